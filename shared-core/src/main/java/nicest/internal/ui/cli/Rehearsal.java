package nicest.internal.ui.cli;

import java.util.Arrays;
import java.util.List;

/**
 * Makes small maps from the usual kinds of file, so that a {@link ClassArchive} has their classes.
 */
public final class Rehearsal {
  /** The first is large enough to be read as a download is. */
  private static final List<String> COMMANDS =
      Arrays.asList(
          "simulate out=large.csv control=control.fits field=2deg density=20000",
          "map in=large.csv control=control.fits out=map.fits",
          "simulate out=small.ecsv field=0.3deg density=20000",
          "map in=small.ecsv out=map.fits fwhm=2arcmin",
          "simulate out=small.tbl control=small.vot field=0.3deg density=20000",
          "map in=small.tbl control=small.vot out=map.fits");

  private Rehearsal() {}

  /** Works in the current folder, and exits with 0 if every command succeeds. */
  public static void main(String[] arguments) {
    Main.prepare();
    Terminal terminal = Terminal.system();
    boolean passed =
        COMMANDS.stream()
            .allMatch(command -> Main.run(Arrays.asList(command.split(" ")), terminal) == 0);
    System.exit(passed ? 0 : 1);
  }
}
