package nicest.internal.science.average;

import nicest.internal.science.beam.Beam;
import nicest.internal.science.beam.StarIndex;
import nicest.internal.science.beam.WeightedStars;
import nicest.internal.science.map.Plane;
import nicest.internal.science.members.BeamShares;

/** The mean of the counted method, in which x is A - d(A) from the {@link Response}. */
final class CountedAverage extends CapacityAverage {

  /**
   * Area that no star claims is denser than the rest by this fraction, about the contrast of a
   * cloud within a beam. It is set on the paper's experiment, and does nothing where there is no
   * dust.
   */
  private static final double UNCLAIMED_CONTRAST = 0.7;

  private final StarIndex index;
  private final double scale;

  CountedAverage(WeightedStars stars, float[] values, BeamShares shares, CountedMean method) {
    super(stars, values, shares, method.capacity, method.response.weightFading());
    index = stars.index();
    scale = 1 / (1 - method.foreground);
  }

  @Override
  double denser(double mean) {
    return UNCLAIMED_CONTRAST * Math.max(0, mean);
  }

  @Override
  void finish(Beam beam, double extinction, double perU, double pivot) {
    double sampled = 0;
    double propagated = 0;
    double sumPp = 0;
    for (int i = 0; i < beam.size(); i++) {
      double p = shares.share(i) * perU;
      double offset = values[beam.slot(i)] - pivot;
      double change = leftOut(p) * offset;
      double lever = p * (1 + beta * shares.kept(i) * offset);
      sampled += change * change;
      propagated += lever * lever * index.variance(beam.slot(i));
      sumPp += p * p;
    }
    set(Plane.EXTINCTION, extinction * scale);
    set(Plane.NOISE, Math.sqrt(propagated) * scale);
    set(Plane.ERROR, Math.sqrt(Math.max(sampled, TotalError.least(propagated, 1 / sumPp))) * scale);
    set(Plane.NEFF, 1 / sumPp);
  }
}
