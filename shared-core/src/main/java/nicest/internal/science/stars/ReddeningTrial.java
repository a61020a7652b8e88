package nicest.internal.science.stars;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;

/** What the control stars read behind one known extinction: their weights 1 / V, binned by A. */
final class ReddeningTrial {
  private static final double BIN_MAG = 0.02;
  private static final int HALF_BINS = 300;

  final double truth;
  private final double[] weights = new double[2 * HALF_BINS + 1];
  private final double variance;
  private final double[] sums = new double[weights.length];

  /** The weighted standard deviation of the estimates. */
  final double scatter;

  /** The number of control stars that are left. */
  final double stars;

  /** Leaves out the stars that a map would reject at {@code clip} sigma, which may be infinite. */
  ReddeningTrial(ReddenedControl control, double truth, double clip) {
    this.truth = truth;
    DoubleStream.Builder pairs = DoubleStream.builder();
    control.observe(truth, (a, variance) -> pairs.add(a - truth).add(1 / variance));
    double[] found = pairs.build().toArray();
    double sumW = 0;
    double sumWd = 0;
    double sumWdd = 0;
    for (int i = 0; i < found.length; i += 2) {
      sumW += found[i + 1];
      sumWd += found[i + 1] * found[i];
      sumWdd += found[i + 1] * found[i] * found[i];
    }
    double mean = sumWd / sumW;
    double spread = Math.max(0, sumWdd / sumW - mean * mean);
    scatter = Math.sqrt(spread);
    int seen = 0;
    for (int i = 0; i < found.length; i += 2) {
      double excess = found[i];
      double weight = found[i + 1];
      if (Math.abs(excess - mean) <= clip * Math.sqrt(spread + 1 / weight)) {
        int bin = HALF_BINS + (int) Math.max(-HALF_BINS, Math.min(HALF_BINS, excess / BIN_MAG));
        weights[bin] += weight;
        sums[bin] += weight * (truth + excess);
        seen++;
      }
    }
    variance = seen / Arrays.stream(weights).sum();
    stars = seen / (double) control.repeats;
  }

  /** Returns the sum over those stars of f(A) / V. */
  double sum(DoubleUnaryOperator function) {
    double sum = 0;
    for (int bin = 0; bin < weights.length; bin++) {
      if (weights[bin] > 0) {
        sum += weights[bin] * function.applyAsDouble(sums[bin] / weights[bin]);
      }
    }
    return sum;
  }

  /** Returns the harmonic mean of the stars' variances. */
  double variance() {
    return variance;
  }
}
