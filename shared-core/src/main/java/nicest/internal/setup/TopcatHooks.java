package nicest.internal.setup;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/** The system properties through which TOPCAT and STILTS find the plugin's classes. */
public final class TopcatHooks {
  /** The class that belongs in each property's colon-separated list. */
  public static final Map<String, String> CLASSES = classes();

  private TopcatHooks() {}

  private static Map<String, String> classes() {
    Map<String, String> classes = new LinkedHashMap<>();
    classes.put("topcat.exttools", "nicest.topcat.ExtinctionTool");
    classes.put("topcat.activators", "nicest.topcat.ExtinctionActivation");
    classes.put("jel.classes", "nicest.topcat.Extinction");
    classes.put("startable.readers", "nicest.topcat.VizierText");
    return Collections.unmodifiableMap(classes);
  }

  /** Tells whether a colon-separated list has a name. */
  public static boolean lists(String list, String name) {
    return Arrays.stream(list.split(":")).map(String::trim).anyMatch(name::equals);
  }
}
