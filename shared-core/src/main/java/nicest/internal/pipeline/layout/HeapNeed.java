package nicest.internal.pipeline.layout;

import java.util.List;
import nicest.internal.base.Failures;
import nicest.internal.base.Message;
import nicest.internal.base.NicestException;
import nicest.internal.base.Text;
import nicest.internal.input.Inputs;
import nicest.internal.method.Methods;
import nicest.internal.science.map.Plane;
import nicest.internal.settings.GridSettings;
import nicest.internal.settings.Settings;
import nicest.internal.settings.StarSettings;
import nicest.internal.settings.TileSettings;

/** The heap that a run takes, from the sizes of its arrays. */
public final class HeapNeed {
  /** Position 12, cut 1, estimates 12, the sorted index 32, and its cells up to 16. */
  private static final int BYTES_PER_STAR = 73;

  private static final int BYTES_PER_BAND = 8;

  /** A method that counts the background adds a star's calibrated value and its odds, twice. */
  private static final int BYTES_IF_COUNTED = 12;

  private static final int BASE_MB = 64;

  /** The collector needs room to move large arrays. */
  private static final double SLACK = 1.3;

  private HeapNeed() {}

  /** Refuses a grid whose planes alone exceed the heap, before any is allocated. */
  static void checkGrid(long pixels) {
    if (pixels * Float.BYTES * 6 > Runtime.getRuntime().maxMemory()) {
      throw NicestException.of(
          "%s Or choose a larger %s or a smaller %s.",
          Failures.heapAdvice("A map of " + Text.count(pixels, "pixel"), megabytes(0, pixels)),
          GridSettings.PIXEL,
          GridSettings.SIZE);
    }
  }

  /**
   * Tells whether the stars alone would take nearly all the heap, so that a run is not worth
   * trying.
   */
  public static boolean isTooLarge(Inputs inputs, Settings settings) {
    return (double) inputs.science().table().getRowCount() * bytesPerStar(settings)
        > 0.9 * Runtime.getRuntime().maxMemory();
  }

  private static int bytesPerStar(Settings settings) {
    return BYTES_PER_STAR
        + BYTES_PER_BAND * settings.find(StarSettings.BANDS).map(List::size).orElse(3);
  }

  /** Returns the message for a run that ran out; {@code pixels} is 0 before the grid is known. */
  public static NicestException exhausted(
      Inputs inputs, Settings settings, long pixels, Throwable cause) {
    long rows =
        Math.max(0, inputs.science().table().getRowCount())
            + inputs
                .control()
                .map(control -> Math.max(0, control.table().getRowCount()))
                .orElse(0L);

    int added = BYTES_IF_COUNTED * settings.get(Methods.METHOD).needs().ordinal();
    return new NicestException(
        Message.of(
            "Java ran out of memory. %s%s",
            Failures.heapAdvice(
                "A run on "
                    + Text.count(rows, "row")
                    + (pixels > 0 ? " and " + Text.count(pixels, "pixel") : ""),
                megabytes(rows * (bytesPerStar(settings) + added), pixels)),
            settings.find(TileSettings.SPILL).orElse(false)
                ? ""
                : " Or map from disk, with nicest map "
                    + TileSettings.SPILL.is("on").words(Message.Wording.COMMAND)
                    + "."),
        cause);
  }

  private static long megabytes(long starBytes, long pixels) {
    double bytes = starBytes + (double) pixels * Float.BYTES * (Plane.values().length + 2);
    return BASE_MB + (long) (SLACK * bytes / (1 << 20));
  }
}
