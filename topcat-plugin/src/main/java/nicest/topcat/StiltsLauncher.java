package nicest.topcat;

import uk.ac.starlink.ttools.Stilts;

/** Starts STILTS with the plugin's functions and format. It takes STILTS' own arguments. */
public final class StiltsLauncher {
  private StiltsLauncher() {}

  public static void main(String[] arguments) {
    Hooks.register();
    Stilts.main(arguments);
  }
}
