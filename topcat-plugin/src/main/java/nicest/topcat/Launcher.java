package nicest.topcat;

import java.io.IOException;
import uk.ac.starlink.topcat.Driver;

/** Starts TOPCAT with the plugin switched on. It takes TOPCAT's own arguments. */
public final class Launcher {
  private Launcher() {}

  public static void main(String[] arguments) throws IOException {
    Hooks.register();
    Driver.main(arguments);
  }
}
