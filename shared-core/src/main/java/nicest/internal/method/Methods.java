package nicest.internal.method;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import nicest.internal.settings.Choice;
import nicest.internal.settings.Group;
import nicest.internal.settings.Setting;
import nicest.internal.settings.Syntax;

/** The list of the methods, and the setting that chooses among them. */
public final class Methods {
  /** The default comes first. */
  public static final List<Method> ALL =
      Collections.unmodifiableList(
          Arrays.asList(
              new NicestMethod(),
              new CountedMethod(),
              new CalibratedMethod(),
              new NicerMethod(),
              NeighbourMethod.mean(),
              NeighbourMethod.median()));

  public static final Setting<Method> METHOD =
      Setting.of(Group.MAP, "method", "Method", Syntax.choice(ALL, Method::name))
          .byDefault(ALL.get(0).name())
          .help(ALL.stream().map(Method::help).collect(Collectors.joining("; ", "", ".")));

  /** The plain mean, which the plane NICER of any map holds. */
  public static final Choice NICER = METHOD.is("nicer");

  private Methods() {}
}
