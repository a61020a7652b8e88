package nicest.internal.science.control;

import java.util.Arrays;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.IntToDoubleFunction;
import java.util.function.LongPredicate;
import java.util.stream.IntStream;
import nicest.internal.base.Job;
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

  private static final int BLOCK = 1 << 12;

  private Samples() {}

  /** Returns about so many rows, chosen by their magnitudes. */
  public static int[] of(Catalogue stars, int most) {
    return share(stars, most / (double) stars.size());
  }

  /** Returns the rows of about a share of the stars, which may be above 1. */
  public static int[] share(Catalogue stars, double share) {
    // The top bit is left out: an automatic control field is chosen by it.
    return byHash(
        stars, hash -> (hash << 1 >>> 11) * 0x1p-53 < share, new LongAdder(), Job.serial());
  }

  /** Returns the rows whose hashes pass a test, and adds up the hashes of all. */
  static int[] byHash(Catalogue stars, LongPredicate taken, LongAdder sum, Job job) {
    int[][] parts = new int[stars.size() / BLOCK + 1][0];
    job.forRanges(
        "Sampling the stars",
        stars.size(),
        BLOCK,
        (start, end) -> {
          long[] hashes = new long[end - start];
          int[] rows = new int[hashes.length];
          int found = 0;
          long total = 0;
          StarHash.of(stars, start, end, hashes);
          for (int i = 0; i < hashes.length; i++) {
            total += hashes[i];
            rows[found] = start + i;
            found += taken.test(hashes[i]) ? 1 : 0;
          }
          sum.add(total);
          parts[start / BLOCK] = Arrays.copyOf(rows, found);
        });
    return Arrays.stream(parts).flatMapToInt(Arrays::stream).toArray();
  }

  /** Returns about so many rows that have positions, chosen by those. */
  public static int[] of(SkyPositions stars, int most) {
    double bound = 0x1p32 * most / stars.size();
    return IntStream.range(0, stars.size())
        .filter(
            star -> StarHash.ofPosition(stars.x(star), stars.y(star)) < bound && stars.has(star))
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
