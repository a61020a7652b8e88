package nicest.internal.science.beam;

import nicest.internal.science.sky.Angle;
import nicest.internal.science.sky.Direction;

/**
 * A kernel as wide as it must be to hold a chosen weight number (Sect. 6).
 *
 * <p>The weight number is Eq. 26 for the density that the kernel itself measures, rho = sum(s) /
 * int s; for a Gaussian, 2 sum(s). Unlike sum(s)^2 / sum(s^2) it only grows with the width, so
 * there is one solution, it varies smoothly over the sky, and a ring of far stars cannot satisfy
 * it.
 */
public final class AdaptiveKernel extends Window {
  private static final double FIRST_MARGIN = 1.2;
  private static final double GROWTH = 1.4;
  private static final double TOLERANCE = 1e-4;
  private static final int MOST_STEPS = 60;

  private final KernelShape shape;
  private final double wantedSum;
  private final double leastReach;
  private final double mostReach;
  private final double firstReach;

  /** The search at each point starts from the width that suits the typical density. */
  public AdaptiveKernel(
      KernelShape shape,
      double weightNumber,
      Angle leastFwhm,
      Angle mostFwhm,
      double starsPerSteradian) {
    this.shape = shape;
    wantedSum = shape.weightSumFor(weightNumber);
    leastReach = leastFwhm.rad() * shape.reachPerFwhm;
    mostReach = mostFwhm.rad() * shape.reachPerFwhm;
    double typical = shape.fwhmFor(weightNumber, starsPerSteradian).rad() * shape.reachPerFwhm;
    firstReach = Math.max(leastReach, Math.min(mostReach, FIRST_MARGIN * typical));
  }

  @Override
  public void fill(Beam beam, Direction point, WeightedStars stars) {
    double reach = firstReach;
    double excess = excessWithin(reach, beam, point, stars);
    while (excess < 0 && reach < mostReach) {
      reach = Math.min(mostReach, reach * GROWTH);
      excess = excessWithin(reach, beam, point, stars);
    }
    if (excess > 0) {
      beam.narrow(solve(beam, leastReach * leastReach / (reach * reach), excess));
    }
    beam.weigh(shape);
  }

  private double excessWithin(double reach, Beam beam, Direction point, WeightedStars stars) {
    beam.collect(point, reach);
    beam.dropRejected(stars);
    return beam.weightSum(shape, 1) - wantedSum;
  }

  /**
   * Returns the fraction of the beam's area at which the sum is the one wanted. The sum is nearly
   * linear in the area, which suits false position (in its Illinois form).
   */
  private double solve(Beam beam, double least, double excessOfWhole) {
    double low = least;
    double high = 1;
    double atLow = beam.weightSum(shape, low) - wantedSum;
    double atHigh = excessOfWhole;
    if (atLow >= 0) {
      return low;
    }
    double last = 0;
    for (int step = 0; step < MOST_STEPS && high - low > TOLERANCE * high; step++) {
      double area = low - atLow * (high - low) / (atHigh - atLow);
      double excess = beam.weightSum(shape, area) - wantedSum;
      if (Math.abs(excess) < TOLERANCE * wantedSum) {
        return area;
      }
      if (excess > 0) {
        high = area;
        atHigh = excess;
        atLow *= last > 0 ? 0.5 : 1;
      } else {
        low = area;
        atLow = excess;
        atHigh *= last < 0 ? 0.5 : 1;
      }
      last = excess;
    }
    return high;
  }

  @Override
  public double mostReachRad() {
    return mostReach;
  }

  @Override
  public boolean varies() {
    return true;
  }
}
