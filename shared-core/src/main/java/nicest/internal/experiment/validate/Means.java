package nicest.internal.experiment.validate;

import java.util.stream.IntStream;

/** Running means in a row of bins. */
final class Means {
  private final long[] counts;
  private final double[] sums;
  private final double[] squares;

  Means(int bins) {
    counts = new long[bins];
    sums = new double[bins];
    squares = new double[bins];
  }

  /** Adds a value, unless it is NaN. */
  void add(int bin, double value) {
    if (!Double.isNaN(value)) {
      counts[bin]++;
      sums[bin] += value;
      squares[bin] += value * value;
    }
  }

  /** Adds all of another's values, and returns this. */
  Means merge(Means other) {
    for (int bin = 0; bin < counts.length; bin++) {
      counts[bin] += other.counts[bin];
      sums[bin] += other.sums[bin];
      squares[bin] += other.squares[bin];
    }
    return this;
  }

  long count(int bin) {
    return counts[bin];
  }

  /** Returns NaN for an empty bin. */
  double mean(int bin) {
    return sums[bin] / counts[bin];
  }

  double[] means() {
    return IntStream.range(0, counts.length).mapToDouble(this::mean).toArray();
  }

  double meanSquare(int bin) {
    return squares[bin] / counts[bin];
  }

  /** Returns the sample standard deviation. */
  double scatter(int bin) {
    return Math.sqrt(Math.max(0, squares[bin] - sums[bin] * mean(bin)) / (counts[bin] - 1));
  }

  /** Returns the error of the mean, for independent values. */
  double error(int bin) {
    return scatter(bin) / Math.sqrt(counts[bin]);
  }
}
