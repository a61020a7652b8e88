package nicest.internal.science.map;

import nicest.internal.science.stars.Response;

/**
 * The weighted mean of {@code method=calibrated}.
 *
 * <p>With u = s g(A) / V and x = A - d(A) from the {@link Response}, p = u / sum(u) and M = sum(p
 * x), it is M + sum(p^2 (x - M) / (1 - p)). The last term is the jackknife's: it cancels most of
 * the bias of a ratio of sums.
 */
final class CalibratedAverage extends Average {
  /** Without this floor, a star that carries a beam alone would have its excess doubled. */
  private static final double LEAST_REST = 0.5;

  private final StarIndex index;
  private final float[] boosts;
  private final Response response;
  private final double background;
  private final BeamAverage plain;

  CalibratedAverage(StarIndex index, float[] boosts, Estimator estimator, Response response) {
    this.index = index;
    this.boosts = boosts;
    this.response = response;
    background = 1 - estimator.foreground();
    plain = new BeamAverage(index, boosts, estimator);
  }

  @Override
  boolean compute(Beam beam) {
    if (!plain.compute(beam)) {
      return false;
    }

    BeamAverage.PLANES.forEach(plane -> set(plane, plain.value(plane)));
    double[] values = beam.scratch();
    double sumU = 0;
    double sumUx = 0;
    for (int i = 0; i < beam.size(); i++) {
      double u = weight(beam, i);
      values[i] = response.value(index.extinctions[beam.slot(i)]);
      sumU += u;
      sumUx += u * values[i];
    }
    double mean = sumUx / sumU;
    double ratioBias = 0;
    double scatter = 0;
    double propagated = 0;
    for (int i = 0; i < beam.size(); i++) {
      int slot = beam.slot(i);
      double p = weight(beam, i) / sumU;
      double residual = values[i] - mean;
      double lever = 1 + response.slope(index.extinctions[slot]) * residual;
      ratioBias += p * p * residual / Math.max(LEAST_REST, 1 - p);
      scatter += p * p * residual * residual;
      propagated += p * p * lever * lever / index.inverseVariances[slot];
    }
    double variance =
        Math.max(TotalError.chance(propagated, scatter, value(Plane.NEFF)), plain.unseen2());
    set(Plane.EXTINCTION, (mean + ratioBias) / background);
    set(Plane.NOISE, Math.sqrt(propagated) / background);
    set(Plane.ERROR, Math.sqrt(variance) / background);
    return true;
  }

  @Override
  boolean isSmooth() {
    return plain.isSmooth();
  }

  private double weight(Beam beam, int i) {
    int slot = beam.slot(i);
    return beam.weight(i) * boosts[slot] * index.inverseVariances[slot];
  }
}
