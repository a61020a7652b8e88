package nicest.internal.science.average;

import nicest.internal.science.beam.Beam;
import nicest.internal.science.beam.StarIndex;
import nicest.internal.science.beam.WeightedStars;
import nicest.internal.science.map.Plane;
import nicest.internal.science.members.BeamShares;

/**
 * The weighted mean of the counted method. With u from {@link BeamShares}, x = A - d(A) from the
 * {@link Response}, p = u / sum(u) and M = sum(p x), it is M, raised for any area that no star
 * claims.
 *
 * <p>Its error is the sum over the stars of the squared change that each one makes. One more star
 * takes a share p of the beam from what held it before, and so moves the map by p (x - B). B is the
 * extinction of the area that is given up: the unclaimed area, or else what the other stars yield
 * as lambda rises.
 */
final class CountedAverage extends Average {
  /**
   * Area that no star claims is denser than the rest by this fraction, about the contrast of a
   * cloud within a beam. It is set on the paper's experiment, and does nothing where there is no
   * dust.
   */
  private static final double UNCLAIMED_CONTRAST = 0.7;

  /** Where members are half of a beam's stars, the gas behind them is hardly seen. */
  private static final double CROWDED = 2;

  /** Fewer stars than this could be too many by chance. */
  private static final double LEAST_SURPLUS = 10;

  private final StarIndex index;
  private final BeamShares shares;
  private final CountedMean method;
  private final BeamSums plain;
  private final float[] values;
  private final double beta;

  /** Takes x for each slot. */
  CountedAverage(WeightedStars stars, float[] values, BeamShares shares, CountedMean method) {
    this.shares = shares;
    this.method = method;
    index = stars.index();
    beta = method.response.weightFading();
    plain = new BeamSums(stars);
    this.values = values;
  }

  @Override
  public boolean compute(Beam beam) {
    plain.fillPlain(beam);
    if (plain.sumW == 0) {
      return false;
    }
    plain.setPlain(this, beam, beta);
    double background = method.capacity.starsPerArcmin2(beam.centre());
    double capacity = method.capacity.of(beam, background);
    shares.solve(beam, capacity);
    average(beam, capacity);
    set(Plane.EXCESS, shares.excess());
    set(Plane.LIMIT, value(Plane.EXCESS) > CROWDED && shares.surplus() > LEAST_SURPLUS ? 1 : 0);
    set(Plane.BACKGROUND, background);
    return true;
  }

  private void average(Beam beam, double capacity) {

    double sumU = 0;
    double sumUx = 0;
    double given = 0;
    double givenX = 0;
    for (int i = 0; i < beam.size(); i++) {
      double u = shares.share(i);
      double ux = u * values[beam.slot(i)];
      sumU += u;
      sumUx += ux;
      given += u * shares.give(i);
      givenX += ux * shares.give(i);
    }
    double mean = sumUx / sumU;
    double claimed = shares.isMet() ? 1 : Math.min(1, sumU / capacity);
    double denser = UNCLAIMED_CONTRAST * Math.max(0, mean);
    double pivot = shares.isMet() ? givenX / given : mean + claimed * denser;
    double sampled = 0;
    double propagated = 0;
    double sumPp = 0;
    double perU = 1 / sumU;
    for (int i = 0; i < beam.size(); i++) {
      double p = shares.share(i) * perU;
      double offset = values[beam.slot(i)] - pivot;
      double leftOut =
          p / (p < CalibratedAverage.LEAST_REST ? 1 - p : CalibratedAverage.LEAST_REST);
      double change = leftOut * offset;
      double lever = p * (1 + beta * shares.kept(i) * offset);

      sampled += change * change;
      propagated += lever * lever * index.variance(beam.slot(i));
      sumPp += p * p;
    }
    double scale = 1 / (1 - method.foreground);
    set(Plane.EXTINCTION, (mean + (1 - claimed) * denser) * scale);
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
