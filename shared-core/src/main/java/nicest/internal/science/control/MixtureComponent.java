package nicest.internal.science.control;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * One Gaussian of a mixture while it is being fitted.
 *
 * <p>For a star with residual r and T = C + E, let q = T^-1 r. With means over the stars weighted
 * by their membership, a round of expectation-maximisation adds C mean(q) to the centre and C
 * [mean(q q' - T^-1) - mean(q) mean(q)'] C to the covariance.
 */
final class MixtureComponent {
  /** Added to each colour's variance in use, so that no component can shrink to a line. */
  private static final double LEAST_VARIANCE = 1e-4;

  private static final int AXIS_ROUNDS = 30;

  private final int n;
  private final double[] mean;
  private final double[][] covariance;
  private double share = 1;

  private final double[][] factor;
  private final double[] residual;

  /** Row i holds column i of the inverse of the factor. */
  private final double[][] inverse;

  private final double[] pull;
  private double members;
  private final double[] pulls;
  private final double[][] excess;

  private MixtureComponent(int n) {
    this.n = n;
    mean = new double[n];
    covariance = new double[n][n];
    factor = new double[n][n];
    residual = new double[n];
    inverse = new double[n][n];
    pull = new double[n];
    pulls = new double[n];
    excess = new double[n][n];
  }

  MixtureComponent(ControlField start) {
    this(start.colours());
    Arrays.setAll(mean, start::mean);
    for (int i = 0; i < n * n; i++) {
      covariance[i / n][i % n] = start.covariance(i / n, i % n);
    }
  }

  MixtureComponent(MixtureComponent other) {
    this(other.n);
    share = other.share;
    Arrays.setAll(mean, i -> other.mean[i]);
    Arrays.setAll(covariance, i -> other.covariance[i].clone());
  }

  double share() {
    return share;
  }

  double scatterHeld() {
    return share * IntStream.range(0, n).mapToDouble(i -> covariance[i][i]).sum();
  }

  ControlField asField() {
    double[][] used = Arrays.stream(covariance).map(double[]::clone).toArray(double[][]::new);
    IntStream.range(0, n).forEach(i -> used[i][i] += LEAST_VARIANCE);
    return new ControlField(mean.clone(), used, 0);
  }

  /** Divides along the longest axis, keeping the pair's mean and covariance; returns the twin. */
  MixtureComponent split() {
    double[] axis = IntStream.range(0, n).mapToDouble(i -> 1.0 / (i + 1)).toArray();
    double variance = 0;
    for (int round = 0; round < AXIS_ROUNDS; round++) {
      double[] next = times(covariance, axis);
      double length = Math.sqrt(Cholesky.dot(next, next));
      Arrays.setAll(axis, i -> length > 0 ? next[i] / length : 0);
      variance = length;
    }
    double shift = Math.sqrt(variance / 2);
    share /= 2;
    for (int i = 0; i < n * n; i++) {
      covariance[i / n][i % n] -= shift * shift * axis[i / n] * axis[i % n];
    }
    MixtureComponent twin = new MixtureComponent(this);
    for (int i = 0; i < n; i++) {
      mean[i] -= shift * axis[i];
      twin.mean[i] += shift * axis[i];
    }
    return twin;
  }

  /**
   * Returns the share times the density at a star, but for a constant factor.
   *
   * @param variances of the star's magnitudes, one more than there are colours
   */
  double density(double[] colours, double[] variances) {
    for (int i = 0; i < n; i++) {
      residual[i] = colours[i] - mean[i];
      for (int j = 0; j < i; j++) {
        factor[i][j] = covariance[i][j] - (j == i - 1 ? variances[i] : 0);
      }
      factor[i][i] = covariance[i][i] + LEAST_VARIANCE + variances[i] + variances[i + 1];
    }
    if (!Cholesky.factor(factor, n)) {
      return 0;
    }
    Cholesky.whiten(factor, n, residual);
    return share
        * Math.exp(-Cholesky.dot(residual, residual) / 2)
        / Cholesky.rootDeterminant(factor, n);
  }

  /** Counts the star last given to {@link #density} with the given membership. */
  void count(double membership) {
    members += membership;
    for (int i = 0; i < n; i++) {
      Arrays.fill(inverse[i], 0);
      inverse[i][i] = 1;
      Cholesky.whiten(factor, n, inverse[i]);
      pull[i] = Cholesky.dot(inverse[i], residual);
      pulls[i] += membership * pull[i];
      for (int j = 0; j <= i; j++) {
        excess[i][j] += membership * (pull[i] * pull[j] - Cholesky.dot(inverse[i], inverse[j]));
      }
    }
  }

  /** Moves to the fit of the stars counted, out of the given number, and forgets them. */
  void update(int stars) {
    share = members / stars;
    if (members > 0) {
      Arrays.setAll(pulls, i -> pulls[i] / members);
      for (int i = 0; i < n; i++) {
        for (int j = 0; j <= i; j++) {
          excess[i][j] = excess[i][j] / members - pulls[i] * pulls[j];
          excess[j][i] = excess[i][j];
        }
      }
      double[] step = times(covariance, pulls);
      Arrays.setAll(mean, i -> mean[i] + step[i]);
      double[][] change =
          Arrays.stream(covariance)
              .map(row -> times(covariance, times(excess, row)))
              .toArray(double[][]::new);
      for (int i = 0; i < n * n; i++) {
        covariance[i / n][i % n] += (change[i / n][i % n] + change[i % n][i / n]) / 2;
      }
    }
    members = 0;
    Arrays.fill(pulls, 0);
    Arrays.stream(excess).forEach(row -> Arrays.fill(row, 0));
  }

  private static double[] times(double[][] matrix, double[] vector) {
    return Arrays.stream(matrix).mapToDouble(row -> Cholesky.dot(row, vector)).toArray();
  }
}
