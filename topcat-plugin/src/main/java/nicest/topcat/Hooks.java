package nicest.topcat;

import nicest.internal.setup.TopcatHooks;
import uk.ac.starlink.util.Loader;

/** Switches on the plugin's parts, in a running TOPCAT or STILTS. */
final class Hooks {
  private Hooks() {}

  /** Adds the plugin's classes to whatever the user has in the hosts' properties. */
  static void register() {
    Loader.loadProperties();
    TopcatHooks.CLASSES.forEach(Hooks::add);
  }

  private static void add(String property, String name) {
    String value = System.getProperty(property, "").trim();
    if (!TopcatHooks.lists(value, name)) {
      System.setProperty(property, value.isEmpty() ? name : value + ":" + name);
    }
  }
}
