package nicest.internal.science.average;

import java.util.Arrays;
import java.util.List;
import nicest.internal.science.beam.Beam;
import nicest.internal.science.beam.WeightedStars;
import nicest.internal.science.map.Plane;

/**
 * The weighted means of NICER and NICEST.
 *
 * <p>With s the spatial weight: w = s times the weight of a star, u = w exp(beta A) and M = sum(u
 * A) / sum(u).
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

  static final double LEAST_SMOOTH_NUMBER = 10;

  private final BeamSums sums;
  private final WeightedMean estimator;
  private double unseen2;
  private boolean smooth;

  BeamAverage(WeightedStars stars, WeightedMean estimator) {
    sums = new BeamSums(stars);
    this.estimator = estimator;
  }

  @Override
  public boolean compute(Beam beam) {
    sums.fill(beam);
    if (sums.sumW == 0) {
      return false;
    }
    double beta = estimator.beta;
    sums.setPlain(this, beam, estimator.fading);
    double perU = 1 / sums.sumU;
    double nicer = value(Plane.NICER);
    double mean = sums.sumUa * perU;
    double number = sums.sumU * sums.sumU / sums.sumUu;
    double correction = beta * sums.sumUv * perU;
    double value = mean - correction;

    // sum(u^2 (A - M)^2) and sum(u^2 V (lever + beta A)^2), multiplied out.
    double lever = 1 - beta * mean;
    double scatter =
        Math.max(0, sums.sumUuaa - mean * (2 * sums.sumUua - mean * sums.sumUu)) * perU * perU;
    double propagated =
        (lever * (lever * sums.sumUuv + 2 * beta * sums.sumUuva) + beta * beta * sums.sumUuvaa)
            * perU
            * perU;
    double spread = (sums.sumUaa * perU - mean * mean) * number / Math.max(1, number - 1);
    double structure =
        TotalError.structure(spread - sums.sumUv * perU, value, estimator.foreground);
    TotalError errors = estimator.errors;
    unseen2 =
        errors.unseen2(
            estimator.fading, value, structure, number, sums.sumW * sums.sumW / sums.sumWw);
    double seen2 =
        errors.biased(TotalError.chance(propagated, scatter, number), correction, value - nicer);
    smooth = number >= LEAST_SMOOTH_NUMBER && unseen2 < seen2 / 4;
    double scale = 1 / (1 - estimator.foreground);
    set(Plane.EXTINCTION, value * scale);

    set(Plane.NOISE, Math.sqrt(propagated) * scale);
    set(Plane.ERROR, Math.sqrt(Math.max(seen2, unseen2)) * scale);
    set(Plane.NEFF, number);

    return true;
  }

  @Override
  public boolean isSmooth() {
    return smooth;
  }

  /** Returns {@link TotalError#unseen2} for the last beam. */
  double unseen2() {
    return unseen2;
  }
}
