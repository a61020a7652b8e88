package nicest.internal.science.control;

import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import nicest.internal.base.Selection;
import nicest.internal.science.catalogue.Catalogue;
import nicest.internal.science.sky.SkyPositions;

/**
 * Samples of a catalogue, and their statistics. A star is taken for its content and never for its
 * row, so no order of rows or of files changes a sample.
 */
public final class Samples {
  /** The standard deviation of a Gaussian over its median absolute deviation. */
  private static final double SIGMA_PER_DEVIATION = 1.4826;

  private Samples() {}

  /** Returns about so many rows, chosen by their magnitudes. */
  public static int[] of(Catalogue stars, int most) {
    return share(stars, most / (double) stars.size());
  }

  /** Returns the rows of about a share of the stars, which may be above 1. */
  public static int[] share(Catalogue stars, double share) {
    // The top bit is left out: an automatic control field is chosen by it.
    return where(
        stars.size(),
        star -> share >= 1 || (StarHash.of(stars, star) << 1 >>> 11) * 0x1p-53 < share);
  }

  /** Returns about so many rows that have positions, chosen by those. */
  public static int[] of(SkyPositions stars, int most) {
    double bound = 0x1p32 * most / stars.size();
    return where(
        stars.size(),
        star -> StarHash.ofPosition(stars.x(star), stars.y(star)) < bound && stars.has(star));
  }

  private static int[] where(int size, IntPredicate taken) {
    return IntStream.range(0, size).filter(taken).toArray();
  }

  /** Returns a quantile of the rows' finite values; NaN if there are none. */
  public static double quantile(int[] rows, IntToDoubleFunction value, double fraction) {
    double[] values = new double[rows.length];
    int found = 0;
    for (int row : rows) {
      values[found] = value.applyAsDouble(row);
      found += Double.isFinite(values[found]) ? 1 : 0;
    }
    return found == 0
        ? Double.NaN
        : Selection.select(values, found, Math.min(found - 1, (int) (fraction * found)));
  }

  /** Returns the standard deviation of the values' core, which their tails do not change. */
  public static double coreScatter(int[] rows, IntToDoubleFunction value) {
    double median = quantile(rows, value, 0.5);
    return SIGMA_PER_DEVIATION
        * quantile(rows, row -> Math.abs(value.applyAsDouble(row) - median), 0.5);
  }

  static double mean(int[] rows, IntToDoubleFunction value) {
    double sum = 0;
    for (int row : rows) {
      sum += value.applyAsDouble(row);
    }
    return sum / rows.length;
  }

  static double scatter(int[] rows, IntToDoubleFunction value) {
    double mean = mean(rows, value);
    double sum = 0;
    for (int row : rows) {
      double miss = value.applyAsDouble(row) - mean;
      sum += miss * miss;
    }
    return Math.sqrt(sum / rows.length);
  }
}
