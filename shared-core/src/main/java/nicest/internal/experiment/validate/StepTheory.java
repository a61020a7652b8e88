package nicest.internal.experiment.validate;

import java.util.Arrays;

/**
 * The mean of each estimator across the step cloud of Eq. 14, for stars without errors. Lengths are
 * in units in which the density without dust is 1, and x is the distance into the dense side.
 */
final class StepTheory {
  static final double THIN = 0.1;
  static final double DENSE = 0.9;
  static final double BETA = 0.34 * 1.55 * Math.log(10);

  /** The cloud hides stars by Eq. 2. */
  static final StepTheory HIDING = new StepTheory(BETA);

  /** The ideal, in which it hides none. */
  static final StepTheory UNIFORM = new StepTheory(0);

  private static final int RINGS = 600;
  private static final double LOG_STEP = 0.2;

  private final double thinDensity;
  private final double denseDensity;

  private StepTheory(double beta) {
    thinDensity = Math.exp(-beta * THIN);
    denseDensity = Math.exp(-beta * DENSE);
  }

  /** Rings around a point, with the mean number of stars in each on either side of the step. */
  private final class Rings {
    private final double[] radii = new double[RINGS];
    private final double[] thin = new double[RINGS];
    private final double[] dense = new double[RINGS];

    Rings(double x, double reach) {
      for (int i = 0; i < RINGS; i++) {
        radii[i] = (i + 0.5) * reach / RINGS;
        double area = 2 * Math.PI * radii[i] * reach / RINGS;
        double share = Math.acos(Math.max(-1, Math.min(1, -x / radii[i]))) / Math.PI;
        thin[i] = thinDensity * area * (1 - share);
        dense[i] = denseDensity * area * share;
      }
    }
  }

  private static double extinction(double shareOfDense) {
    return THIN + (DENSE - THIN) * shareOfDense;
  }

  /** Returns Eq. 4, the limit of many stars, with weights s exp(beta A). */
  double manyStars(double x, Profile kernel, double beta) {
    Rings rings = new Rings(x, kernel.reach);
    double thin = 0;
    double dense = 0;
    for (int i = 0; i < RINGS; i++) {
      thin += rings.thin[i] * kernel.weight(rings.radii[i]) * Math.exp(beta * THIN);
      dense += rings.dense[i] * kernel.weight(rings.radii[i]) * Math.exp(beta * DENSE);
    }
    return extinction(dense / (thin + dense));
  }

  /** Returns Eqs. 20-23, exact for any number of stars, with weights s exp(beta A). */
  double movingAverage(double x, Profile kernel, double beta) {
    Rings rings = new Rings(x, kernel.reach);
    double[] weights = Arrays.stream(rings.radii).map(kernel::weight).toArray();
    double boost = Math.exp(beta * (DENSE - THIN));
    double share = 0;
    for (double logS = -20; logS < 20; logS += LOG_STEP) {
      double s = Math.exp(logS);
      double q = 0;
      double dense = 0;
      for (int i = 0; i < RINGS; i++) {
        double w = weights[i];
        double fall = Math.exp(-s * w * boost);
        q += rings.thin[i] * Math.expm1(-s * w) + rings.dense[i] * (fall - 1);
        dense += rings.dense[i] * w * boost * fall;
      }
      share += Math.exp(q) * dense * s * LOG_STEP;
    }
    return extinction(
        share / -Math.expm1(-Arrays.stream(rings.thin).sum() - Arrays.stream(rings.dense).sum()));
  }

  /** Returns Eqs. 9-10. */
  double nearestMean(double x, int count) {
    Rings rings = ringsFor(x, count);
    double within = 0;
    double share = 0;
    for (int i = 0; i < RINGS; i++) {
      double stars = rings.thin[i] + rings.dense[i];
      share += rings.dense[i] * Profile.fewerThan(count, within + stars / 2) / count;
      within += stars;
    }
    return extinction(share);
  }

  /**
   * Returns the mean of the median of an odd number of stars. Given where the next star lies, they
   * are scattered independently within it, so the number on the dense side is binomial.
   */
  double nearestMedian(double x, int count) {
    Rings rings = ringsFor(x, count);
    double within = 0;
    double dense = 0;
    double share = 0;
    for (int i = 0; i < RINGS; i++) {
      double stars = rings.thin[i] + rings.dense[i];
      double nextIsHere =
          Profile.fewerThan(count + 1, within) - Profile.fewerThan(count + 1, within + stars);
      share += nextIsHere * majority(count, (dense + rings.dense[i] / 2) / (within + stars / 2));
      within += stars;
      dense += rings.dense[i];
    }
    return extinction(share);
  }

  private Rings ringsFor(double x, int count) {
    return new Rings(x, Math.sqrt(Profile.enoughFor(count + 1) / (Math.PI * denseDensity)));
  }

  private static double majority(int count, double chance) {
    double ways = 1;
    double sum = 0;
    for (int against = 0; 2 * against < count; against++) {
      sum += ways * Math.pow(chance, count - against) * Math.pow(1 - chance, against);
      ways *= (count - against) / (against + 1.0);
    }
    return sum;
  }
}
