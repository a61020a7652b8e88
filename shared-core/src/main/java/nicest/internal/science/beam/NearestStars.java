package nicest.internal.science.beam;

import nicest.internal.science.sky.Angle;
import nicest.internal.science.sky.Direction;

/**
 * The N stars nearest to a point, with equal weights (Sect. 2.2): a top-hat that ends at the last.
 */
public final class NearestStars extends Window {
  private static final double GROWTH = 1.4;

  private final int count;
  private final double mostReach;
  private final double firstReach;

  /** Takes fewer stars where a disc of the greatest diameter does not hold {@code count}. */
  public NearestStars(int count, Angle mostDiameter, double starsPerSteradian) {
    this.count = count;
    mostReach = mostDiameter.rad() / 2;
    double nearlyAlwaysEnough = count + 2 * Math.sqrt(count) + 1;
    firstReach =
        Math.min(
            mostReach, KernelShape.TOPHAT.fwhmFor(nearlyAlwaysEnough, starsPerSteradian).rad() / 2);
  }

  @Override
  public void fill(Beam beam, Direction point, WeightedStars stars) {
    double reach = 0;
    do {
      reach = Math.min(mostReach, Math.max(firstReach, reach * GROWTH));
      beam.collect(point, reach);
      beam.dropRejected(stars);
    } while (beam.size() < count && reach < mostReach);
    if (beam.size() >= count) {
      beam.keepNearest(count);
    }
    beam.weigh(KernelShape.TOPHAT);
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
