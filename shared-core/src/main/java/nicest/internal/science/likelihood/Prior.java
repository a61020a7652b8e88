package nicest.internal.science.likelihood;

import java.util.Arrays;
import nicest.internal.science.control.Cholesky;

/**
 * What is expected of a star's extinction before the star itself is looked at: a log-normal cloud
 * about a local mean, taken as two Gaussians of which the second is its tail.
 */
final class Prior {
  static final int PARTS = 2;

  /** The standard deviation of ln A about the local mean, as in simulated clouds. */
  private static final double CONTRAST = 0.25;

  /**
   * The parts' shares, their offsets in standard deviations of ln A, and the share of its variance
   * that each keeps.
   */
  private static final double[] SHARES = {0.85, 0.15};

  private static final double[] OFFSETS = {-0.3, 1.7};
  private static final double KEPT = 0.49;

  private static final double VARIANCE = Math.expm1(CONTRAST * CONTRAST);
  private static final double KEPT_VARIANCE = Math.expm1(KEPT * CONTRAST * CONTRAST);
  private static final double[] UNSCALED =
      Arrays.stream(OFFSETS).map(offset -> Math.exp(offset * CONTRAST)).toArray();
  private static final double[] MEANS =
      Arrays.stream(UNSCALED).map(mean -> mean / Cholesky.dot(SHARES, UNSCALED)).toArray();

  final double mean;

  /** The variance of that mean. */
  private final double doubt;

  private final double positive;

  /** The variance that is added to each part. */
  final double widening;

  Prior(double mean, double doubt) {
    this(mean, doubt, 0);
  }

  private Prior(double mean, double doubt, double widening) {
    this.widening = widening;
    this.mean = mean;
    this.doubt = doubt;
    positive = Math.max(0, mean);
  }

  double share(int part) {
    return SHARES[part];
  }

  double centre(int part) {
    return mean + (MEANS[part] - 1) * positive;
  }

  /** Returns the variance of a part, without the widening. */
  double variance(int part) {
    return doubt + KEPT_VARIANCE * MEANS[part] * MEANS[part] * positive * positive;
  }

  /**
   * Returns the prior by which a star is read. Dense gas is less like any one model, and its stars
   * need no help from one, so the prior widens by the square of its mean in magnitudes, up to that
   * mean itself.
   */
  Prior widened() {
    double width = positive * Math.min(1, positive);
    return new Prior(mean, doubt, width * width);
  }

  /**
   * Returns the variance of the stars' true extinctions about a local mean, with a share of them in
   * front.
   */
  static double spread(double mean, double foreground) {
    return mean > 0 ? (VARIANCE + foreground) * mean * mean : 0;
  }

  /**
   * Returns the extinction that lies so many standard deviations from the median of such a cloud.
   */
  static double at(double mean, double sigmas) {
    return mean * Math.exp(CONTRAST * (sigmas - CONTRAST / 2));
  }
}
