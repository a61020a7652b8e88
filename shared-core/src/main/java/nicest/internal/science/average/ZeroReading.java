package nicest.internal.science.average;

import nicest.internal.science.stars.StarExtinctions;

/**
 * What Eq. 34 reads, with many stars per beam, on stars that have no dust in front of them.
 *
 * <p>Its term beta V is right for Gaussian errors of variance V. Real stars scatter less than V
 * says, and not symmetrically, so the reading is not quite zero.
 */
public final class ZeroReading {
  /** Stars beyond this many sigma are left out, as the default rejection would leave them. */
  private static final double OUTLIER = 5;

  private final double correction;
  private final double reading;

  public ZeroReading(StarExtinctions control, double beta) {
    double sumW = 0;
    double sumWaa = 0;
    for (int star = 0; star < control.size(); star++) {
      if (control.hasEstimate(star)) {
        double a = control.extinction(star);
        double weight = StarExtinctions.usualWeight(control.variance(star));
        sumW += weight;
        sumWaa += weight * a * a;
      }
    }
    double sumU = 0;
    double sumUa = 0;
    double sumUv = 0;
    for (int star = 0; star < control.size(); star++) {
      double a = control.extinction(star);
      double variance = control.variance(star);
      if (a * a <= OUTLIER * OUTLIER * (sumWaa / sumW + variance)) {
        double u =
            WeightedMean.boost(beta, a) * StarExtinctions.usualWeight(control.variance(star));
        sumU += u;
        sumUa += u * a;
        sumUv += u * variance;
      }
    }
    correction = sumU > 0 ? beta * sumUv / sumU : 0;
    reading = sumU > 0 ? sumUa / sumU - correction : 0;
  }

  /** Returns the reading in A_K. */
  public double mag() {
    return reading;
  }

  /** Returns the share of the term beta V that is left as bias. */
  public double overshoot() {
    return correction > 0 ? -reading / correction : 0;
  }
}
