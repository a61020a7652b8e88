package nicest.internal.base;

/** The normal distribution. */
public final class Gaussian {
  public static final double FWHM_PER_SIGMA = Math.sqrt(8 * Math.log(2));

  private Gaussian() {}

  /** Returns the chance of a value below z sigma, by a logistic form that is good to 2e-4. */
  public static double below(double z) {
    return 1 / (1 + Math.exp(-z * (1.5976 + 0.070566 * z * z)));
  }
}
