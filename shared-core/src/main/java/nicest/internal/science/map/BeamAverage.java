package nicest.internal.science.map;

import java.util.Arrays;
import java.util.List;

/**
 * The weighted means of NICER and NICEST.
 *
 * <p>With s the spatial weight: w = s / V, u = w exp(beta A) and M = sum(u A) / sum(u).
 */
final class BeamAverage extends Average {
  static final List<Plane> PLANES =
      Arrays.asList(
          Plane.EXTINCTION,
          Plane.NICER,
          Plane.NOISE,
          Plane.ERROR,
          Plane.NEFF,
          Plane.DELTA2,
          Plane.DENSITY,
          Plane.NICERBIAS);

  private final StarIndex index;
  private final float[] boosts;
  private final Estimator estimator;
  private double unseen2;

  /** Takes exp(beta A) for each slot of the index; 0 leaves a star out. */
  BeamAverage(StarIndex index, float[] boosts, Estimator estimator) {
    this.index = index;
    this.boosts = boosts;
    this.estimator = estimator;
  }

  @Override
  boolean compute(Beam beam) {
    double sumS = 0;
    double sumW = 0;
    double sumWa = 0;
    double sumWaa = 0;
    double sumWw = 0;
    double sumWwv = 0;
    double sumU = 0;
    double sumUa = 0;
    double sumUaa = 0;
    double sumUv = 0;
    for (int i = 0; i < beam.size(); i++) {
      int slot = beam.slot(i);
      double boost = boosts[slot];
      double s = boost > 0 ? beam.weight(i) : 0;
      double a = index.extinctions[slot];
      double w = s * index.inverseVariances[slot];
      sumS += s;
      sumW += w;
      sumWa += w * a;
      sumWaa += w * a * a;
      sumWw += w * w;
      sumWwv += w * s;
      sumU += w * boost;
      sumUa += w * boost * a;
      sumUaa += w * boost * a * a;
      sumUv += s * boost;
    }
    if (sumW == 0) {
      return false;
    }
    double beta = estimator.beta();
    double mean = sumUa / sumU;
    double sumUu = 0;
    double scatter = 0;
    double propagated = 0;
    for (int i = 0; i < beam.size(); i++) {
      int slot = beam.slot(i);
      double uv = beam.weight(i) * boosts[slot];
      double u = uv * index.inverseVariances[slot];
      double residual = index.extinctions[slot] - mean;
      double lever = 1 + beta * residual;
      sumUu += u * u;
      scatter += u * u * residual * residual;
      propagated += u * uv * lever * lever;
    }
    double background = 1 - estimator.foreground();
    double nicer = sumWa / sumW;
    double number = sumU * sumU / sumUu;
    double delta2 = sumWaa / sumW - nicer * nicer + sumWwv / (sumW * sumW) - sumS / sumW;
    double correction = beta * sumUv / sumU;
    double value = mean - correction;
    double spread = (sumUaa / sumU - mean * mean) * number / Math.max(1, number - 1);
    double structure = TotalError.structure(spread - sumUv / sumU, value, estimator.foreground());
    TotalError errors = estimator.errors();
    unseen2 =
        errors.unseen2(estimator.correctedFading(), value, structure, number, sumW * sumW / sumWw);
    double chance = TotalError.chance(propagated / (sumU * sumU), scatter / (sumU * sumU), number);
    double variance = Math.max(unseen2, errors.biased(chance, correction, value - nicer));
    set(Plane.EXTINCTION, value / background);
    set(Plane.NICER, nicer);
    set(Plane.NOISE, Math.sqrt(propagated) / sumU / background);
    set(Plane.ERROR, Math.sqrt(variance) / background);
    set(Plane.NEFF, number);
    set(Plane.DELTA2, delta2);
    set(Plane.DENSITY, sumS / beam.areaArcmin2());
    set(Plane.NICERBIAS, -estimator.fading() * delta2);
    return true;
  }

  /** Returns {@link TotalError#unseen2} for the last beam. */
  double unseen2() {
    return unseen2;
  }
}
