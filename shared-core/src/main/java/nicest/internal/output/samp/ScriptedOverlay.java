package nicest.internal.output.samp;

import java.util.function.Consumer;
import nicest.internal.base.Text;
import nicest.internal.output.picture.Levels;
import nicest.internal.science.map.ExtinctionMap;
import nicest.internal.science.map.Plane;
import nicest.internal.science.sky.Direction;
import nicest.internal.science.sky.SkyGrid;

/**
 * Lays a map over the survey on view in Aladin, by script commands. They serve the plugin inside
 * Aladin and a remote sender over SAMP alike.
 *
 * <p>It never asks for Aladin's {@code status}: that reply has characters that SAMP cannot carry,
 * and the call then hangs.
 */
public final class ScriptedOverlay {
  /** A way to reach Aladin. */
  public interface Console {
    /** Runs one command and returns its reply. */
    String run(String command);

    /** Centres the view. */
    void goTo(Direction point);
  }

  private static final int OPACITY_PERCENT = 55;

  /** The lowest values start this far up the colour map, so that they differ from blank pixels. */
  private static final double TINT = 0.05;

  private ScriptedOverlay() {}

  /**
   * Shows a plane.
   *
   * @param loader loads the image under the name that it is given, and waits for that
   * @param label letters, digits and underscores; a plane that has this label is replaced
   * @param moveView whether to bring the map into view, or leave the view as it is
   */
  public static void show(
      Console aladin,
      Consumer<String> loader,
      ExtinctionMap map,
      Plane plane,
      String label,
      boolean moveView) {
    SkyGrid grid = map.grid();
    // A new image would become the base plane. One that replaces a plane, here an empty one, does
    // not.
    aladin.run("rm " + label);
    aladin.run("draw newtool(" + label + ")");
    loader.accept("=" + label);

    double[] cuts = Levels.cuts(map, plane);
    double low = cuts[0] - TINT * (cuts[1] - cuts[0]);
    // Aladin's "fire" runs from dark to bright when reversed.
    aladin.run(
        "cm "
            + label
            + " fire reverse linear noautocut "
            + Text.number(low, 4)
            + ".."
            + Text.number(cuts[1], 4));
    if (moveView) {
      aladin.goTo(grid.centre());
    }
    boolean nothingUnderneath =
        !aladin.run("set " + label + " opacity=" + OPACITY_PERCENT).isEmpty();
    if (nothingUnderneath) {
      aladin.run("cview " + label);
    }
    if (moveView || nothingUnderneath) {
      aladin.run(
          "zoom "
              + Text.number(1.1 * Math.hypot(grid.width, grid.height) * grid.pixel().arcmin(), 4)
              + "arcmin");
    }
  }
}
