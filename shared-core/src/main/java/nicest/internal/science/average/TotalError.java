package nicest.internal.science.average;

/**
 * The error of a pixel against the smoothed truth: chance, known biases, and gas that no star
 * shows. Its constants are fitted to simulations: see docs/method.md and docs/validation.md.
 */
public final class TotalError {
  /** At least this share of the term beta V of Eq. 34 is left as bias in thin regions. */
  private static final double LEAST_OVERSHOOT = 0.14;

  /** The densest parts of a beam are the least likely to have a star, so structure counts more. */
  private static final double STRUCTURE = 1.3;

  /** A few stars can agree by chance: up to this many, the variance is at least P. */
  private static final double FEW_STARS = 2;

  /** Eq. 34 leaves about this share of what it adds to NICER still to be added. */
  private static final double SHORTFALL = 0.25;

  /**
   * The scale of the allowance for unseen gas, and the most that it can be, in units of 1 / beta.
   */
  private static final double UNSEEN = 3000;

  private static final double MOST_UNSEEN = 0.85;

  /** A beam with more stars than this seldom misses its densest gas. */
  private static final double SPARSE_BEAM = 12;

  /** With fewer, X is mostly noise, and the allowance would speckle the plane. */
  private static final double STARS_TO_SHOW_STRUCTURE = 10;

  /** Foreground stars add f0 / (1 - f0) A^2 to a beam's variance on average, but often more. */
  private static final double FOREGROUND_MARGIN = 1.5;

  /** Beyond a known bias, this many sigma more hold 68% of a Gaussian. */
  private static final double ONE_SIDED = 0.47;

  private final double overshoot;
  private final boolean allowsForUnseen;

  /**
   * Takes {@link ZeroReading#overshoot}, or 0 if it is not known, and whether to count unseen gas.
   */
  public TotalError(double overshoot, boolean allowsForUnseen) {
    this.overshoot = Math.max(LEAST_OVERSHOOT, Math.abs(overshoot));
    this.allowsForUnseen = allowsForUnseen;
  }

  /**
   * Returns the variance from the stars' errors and from where they happen to lie: max(S + 1.3
   * max(0, S - P), P min(1, 2 / N)).
   *
   * @param propagated P, the variance of the average from the stars' own errors
   * @param scatter S before the factor N / (N - 1): the variance of the average from the stars'
   *     scatter
   * @param number N, the weight number
   */
  static double chance(double propagated, double scatter, double number) {
    double sampled = number > 1 + 1e-9 ? scatter * number / (number - 1) : 0;
    return Math.max(
        sampled + STRUCTURE * Math.max(0, sampled - propagated), least(propagated, number));
  }

  /** Returns the least variance of an average whose stars may agree by chance. */
  static double least(double propagated, double number) {
    return propagated * Math.min(1, FEW_STARS / number);
  }

  /** Widens a variance by the biases of Eq. 34, given its term beta V and its excess over NICER. */
  double biased(double chance, double correction, double overNicer) {
    double under = SHORTFALL * Math.max(0, overNicer);
    double variance = chance + under * under;
    double over = overshoot * correction;
    double oneSided = over + ONE_SIDED * Math.sqrt(variance);
    return Math.max(variance + over * over, oneSided * oneSided);
  }

  /** Returns the part of a beam's variance that is not put down to its foreground stars. */
  static double structure(double variance, double extinction, double foreground) {
    return variance - FOREGROUND_MARGIN * foreground / (1 - foreground) * extinction * extinction;
  }

  /**
   * Returns the square of the least error of a beam whose stars may have missed its densest gas.
   * Each factor is a sign that they have; the powers are fitted to simulations.
   *
   * @param structure X, the variance of the cloud within the beam, as far as its stars show it
   * @param number N, the weight number; it falls below n once red stars have been caught
   * @param plainNumber n, the weight number without the boost
   */
  double unseen2(
      double beta, double extinction, double structure, double number, double plainNumber) {
    if (!allowsForUnseen || beta <= 0 || extinction <= 0 || structure <= 0) {
      return 0;
    }
    // How strongly the cloud's structure modulates the density of stars within the beam.
    double clumpy = cube(beta * beta * structure);
    double deep = Math.sqrt(beta * extinction);
    double sparse =
        square(square(Math.min(1, SPARSE_BEAM / plainNumber)))
            * Math.min(1, SPARSE_BEAM / plainNumber);
    double noRedStarCaught = square(Math.min(1, number / plainNumber));
    double structureIsReal = cube(Math.min(1, number / STARS_TO_SHOW_STRUCTURE));
    double allowance = Math.min(MOST_UNSEEN, UNSEEN * clumpy * deep * sparse * noRedStarCaught);
    return square(allowance * structureIsReal / beta);
  }

  private static double square(double x) {
    return x * x;
  }

  private static double cube(double x) {
    return x * x * x;
  }
}
