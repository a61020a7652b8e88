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
  private static final Method LIKELIHOOD = new LikelihoodMethod();
  private static final Method CALIBRATED = new CalibratedMethod();
  private static final Method NICEST = new NicestMethod();

  public static final List<Method> ALL =
      Collections.unmodifiableList(
          Arrays.asList(
              new BestMethod(LIKELIHOOD, CALIBRATED, NICEST),
              LIKELIHOOD,
              new CountedMethod(),
              CALIBRATED,
              NICEST,
              new NicerMethod(),
              NeighbourMethod.mean(),
              NeighbourMethod.median()));

  /** Commands and saved settings rely on this default. The window starts at {@link #BEST}. */
  public static final Setting<Method> METHOD =
      Setting.of(
              Group.MAP,
              "method",
              "Method",
              Syntax.choice(ALL, Method::name).describedBy(Method::help))
          .byDefault(NICEST.name())
          .help(
              ALL.stream()
                  .map(method -> method + " " + method.help())
                  .collect(Collectors.joining("; ", "", ".")));

  public static final Choice BEST = METHOD.is("best");

  /** The plain mean, which the plane NICER of any map holds. */
  public static final Choice NICER = METHOD.is("nicer");

  private Methods() {}
}
