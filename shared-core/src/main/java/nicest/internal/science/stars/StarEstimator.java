package nicest.internal.science.stars;

/** Estimates the extinction of one star at a time. An instance is for one thread. */
public interface StarEstimator {
  /**
   * Estimates a star's extinction; the other methods then describe that star.
   *
   * @return false if the star has no two bands that dust dims differently
   */
  boolean estimate(Star star);

  /** Returns A_K, or NaN. Negative values are noise and are kept. */
  double extinction();

  /** Returns the variance of A_K, or NaN. */
  double variance();

  /**
   * Returns the chi-squared of the colours about the reddening line, with two degrees of freedom
   * fewer than there are bands; NaN for two bands, which always fit.
   */
  double misfit();

  /** Returns the A_K that has as much chance below it as so many sigma have in a Gaussian. */
  default double percentile(double sigmas) {
    return extinction() + sigmas * Math.sqrt(variance());
  }
}
