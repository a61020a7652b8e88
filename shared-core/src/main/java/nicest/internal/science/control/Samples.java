package nicest.internal.science.control;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import nicest.internal.base.Selection;
import nicest.internal.science.catalogue.Catalogue;

/** Ways to look at a part of a large catalogue. */
public final class Samples {
  /** The standard deviation of a Gaussian over its median absolute deviation. */
  private static final double SIGMA_PER_DEVIATION = 1.4826;

  private Samples() {}

  /** Returns evenly spaced rows. That takes no pass over the stars, and is enough for a check. */
  public static int[] spaced(int size, int most) {
    int count = Math.min(most, size);
    return IntStream.range(0, count).map(i -> (int) ((long) i * size / count)).toArray();
  }

  /** Returns about so many rows, and the same stars in whatever order the rows come. */
  public static int[] hashed(Catalogue stars, int most) {
    double share = most / (double) stars.size();
    return IntStream.range(0, stars.size())
        .filter(star -> share >= 1 || StarHash.isSampled(stars, star, share))
        .toArray();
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
