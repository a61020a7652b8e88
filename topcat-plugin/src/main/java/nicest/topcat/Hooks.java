package nicest.topcat;

import java.util.Arrays;
import nicest.internal.input.table.VizierTextBuilder;
import uk.ac.starlink.table.StarTableFactory;
import uk.ac.starlink.util.Loader;

/** The system properties through which TOPCAT finds the plugin's parts. */
final class Hooks {
  private Hooks() {}

  /** Adds the plugin's classes to whatever the user has in those properties. */
  static void register() {
    Loader.loadProperties();
    add("topcat.exttools", ExtinctionTool.class);
    add("topcat.activators", ExtinctionActivation.class);
    add("jel.classes", Extinction.class);
    add(StarTableFactory.KNOWN_BUILDERS_PROPERTY, VizierTextBuilder.class);
  }

  private static void add(String property, Class<?> type) {
    String value = System.getProperty(property, "").trim();
    if (!Arrays.asList(value.split(":")).contains(type.getName())) {
      System.setProperty(property, value.isEmpty() ? type.getName() : value + ":" + type.getName());
    }
  }
}
