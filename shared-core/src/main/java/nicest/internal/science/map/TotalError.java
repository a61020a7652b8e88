package nicest.internal.science.map;

/**
 * The error of a pixel against the smoothed truth.
 *
 * <p>It starts from the observed scatter of the beam's stars, S, which holds both their errors and
 * the chance of where they lie. Scatter beyond the propagated errors P shows structure in the beam,
 * whose densest parts are the least likely to have a star; so that excess counts several times
 * over. The constants are fitted to simulations: see docs/validation.md.
 */
final class TotalError {
  private static final double UNSEEN_STRUCTURE = 2.5;

  /** The share of the term beta V of Eq. 34 that is left as bias, since V is somewhat high. */
  private static final double CORRECTION_ERROR = 0.14;

  /** A few stars can agree by chance: up to this many, the variance is at least P. */
  private static final double FEW_STARS = 2;

  private TotalError() {}

  /**
   * Returns the variance, max(S + 2.5 max(0, S - P), P min(1, 2 / N)) + (0.14 beta V)^2.
   *
   * @param propagated P, the variance of the average from the stars' own errors
   * @param scatter the variance of the average from the stars' scatter, before the factor N / (N -
   *     1)
   * @param number N, the weight number
   * @param correction the term beta V of Eq. 34
   */
  static double variance(double propagated, double scatter, double number, double correction) {
    double sampled = number > 1 + 1e-9 ? scatter * number / (number - 1) : 0;
    double bias = CORRECTION_ERROR * correction;
    return Math.max(
            sampled + UNSEEN_STRUCTURE * Math.max(0, sampled - propagated),
            propagated * Math.min(1, FEW_STARS / number))
        + bias * bias;
  }
}
