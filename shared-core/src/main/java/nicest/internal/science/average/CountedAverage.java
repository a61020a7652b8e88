package nicest.internal.science.average;

import nicest.internal.science.beam.Beam;
import nicest.internal.science.beam.StarIndex;
import nicest.internal.science.beam.WeightedStars;
import nicest.internal.science.map.Plane;
import nicest.internal.science.members.BeamShares;

/**
 * The weighted mean of the counted method. With u from {@link BeamShares}, it is that of {@link
 * CalibratedAverage}.
 *
 * <p>Its error is the sum over the stars of the squared change that each one makes. One more star
 * moves the mean by p (x - M), and through lambda takes area from the others, which moves it by -p
 * B, where B is the mean of x - M over the area that is given up.
 */
final class CountedAverage extends Average {
  /** Where members are half of a beam's stars, the gas behind them is hardly seen. */
  private static final double CROWDED = 2;

  /** Fewer stars than this could be too many by chance. */
  private static final double LEAST_SURPLUS = 5;

  private final StarIndex index;
  private final BeamShares shares;
  private final CountedMean method;
  private final BeamAverage plain;
  private final double beta;

  CountedAverage(WeightedStars stars, BeamShares shares, CountedMean method) {
    this.shares = shares;
    this.method = method;
    index = stars.index();
    beta = method.response.weightFading();
    plain =
        new BeamAverage(
            stars, new WeightedMean(0, beta, method.foreground, new TotalError(0, false)));
  }

  @Override
  public boolean compute(Beam beam) {
    if (!plain.compute(beam)) {
      return false;
    }
    BeamAverage.PLANES.forEach(plane -> set(plane, plain.value(plane)));
    double background = method.budget.starsPerArcmin2(beam.centre());
    shares.solve(beam, method.budget.of(beam, background));
    average(beam);
    set(Plane.EXCESS, shares.excess());
    set(Plane.LIMIT, value(Plane.EXCESS) > CROWDED && shares.surplus() > LEAST_SURPLUS ? 1 : 0);
    set(Plane.BACKGROUND, background);
    return true;
  }

  private void average(Beam beam) {
    double[] values = beam.scratch();
    double sumU = 0;
    double sumUx = 0;
    double given = 0;
    double givenX = 0;
    for (int i = 0; i < beam.size(); i++) {
      double u = shares.share(i);
      values[i] = method.response.value(index.extinction(beam.slot(i)));
      sumU += u;
      sumUx += u * values[i];
      given += u * shares.give(i);
      givenX += u * shares.give(i) * values[i];
    }
    double mean = sumUx / sumU;
    double pivot = shares.isMet() ? givenX / given : mean;
    double ratioBias = 0;
    double sampled = 0;
    double propagated = 0;
    double sumPp = 0;
    for (int i = 0; i < beam.size(); i++) {
      double p = shares.share(i) * (1 / sumU);
      double leftOut =
          p / (p < CalibratedAverage.LEAST_REST ? 1 - p : CalibratedAverage.LEAST_REST);
      double change = leftOut * (values[i] - pivot);
      double lever = p * (1 + beta * shares.kept(i) * (values[i] - pivot));
      ratioBias += p * leftOut * (values[i] - mean);
      sampled += change * change;
      propagated += lever * lever * index.variance(beam.slot(i));
      sumPp += p * p;
    }
    double scale = 1 / (1 - method.foreground);
    set(Plane.EXTINCTION, (mean + ratioBias) * scale);
    set(Plane.NOISE, Math.sqrt(propagated) * scale);
    set(Plane.ERROR, Math.sqrt(Math.max(sampled, TotalError.least(propagated, 1 / sumPp))) * scale);
    set(Plane.NEFF, 1 / sumPp);
  }

  /** A flag cannot be interpolated, so only beams far from raising it are smooth. */
  @Override
  public boolean isSmooth() {
    return value(Plane.NEFF) >= BeamAverage.LEAST_SMOOTH_NUMBER
        && value(Plane.EXCESS) < 0.8 * CROWDED;
  }
}
