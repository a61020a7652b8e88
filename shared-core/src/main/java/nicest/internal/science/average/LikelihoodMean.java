package nicest.internal.science.average;

import java.util.BitSet;
import java.util.List;
import java.util.function.Supplier;
import nicest.internal.base.Job;
import nicest.internal.science.beam.Beam;
import nicest.internal.science.beam.StarIndex;
import nicest.internal.science.beam.WeightedStars;
import nicest.internal.science.likelihood.StarReader;
import nicest.internal.science.map.Plane;
import nicest.internal.science.members.BeamCapacity;
import nicest.internal.science.members.BeamShares;

/** The likelihood method: the values of a {@link StarReader}, held to each beam's capacity. */
public final class LikelihoodMean implements Estimator {
  /**
   * In dense gas, area that no star claims is denser than the rest by this fraction. In thinner gas
   * a want of stars is mostly chance, and says ever less of hidden cores.
   */
  private static final double UNCLAIMED_CONTRAST = 0.5;

  private final StarReader reader;
  private final BeamCapacity capacity;

  public LikelihoodMean(StarReader reader, BeamCapacity capacity) {
    this.reader = reader;
    this.capacity = capacity.inStars();
  }

  @Override
  public List<Plane> planes() {
    return CapacityAverage.PLANES;
  }

  @Override
  public double reachRad() {
    return reader.reachRad();
  }

  /** The usual weights make the plane NICER. The map has those of the readings. */
  @Override
  public WeightedStars weigh(StarIndex index, BitSet rejected, Job job) {
    return new WeightedStars(
        index, slot -> rejected.get(slot) ? 0 : index.weight(slot), reader.read(index, job).boosts);
  }

  @Override
  public Supplier<Average> averages(WeightedStars stars, Job job) {
    StarReader.Readings read = reader.read(stars.index(), job);
    float[] odds = BeamShares.odds(stars.index(), job);
    return () -> new Mean(stars, read, odds);
  }

  private final class Mean extends CapacityAverage {
    Mean(WeightedStars stars, StarReader.Readings read, float[] odds) {
      super(
          stars,
          read.values,
          new BeamShares(stars, odds, read.weights),
          capacity,
          reader.thinning().weightBeta);
    }

    @Override
    double denser(double mean) {
      return mean > 0 ? UNCLAIMED_CONTRAST * mean * StarReader.denseness(mean) : 0;
    }

    /**
     * A star that lies behind the cloud with the chance b in truth counts in full or not at all,
     * which divides the variance of its change by b.
     */
    @Override
    void finish(Beam beam, double extinction, double perU, double pivot) {
      double sampled = 0;
      double sumPp = 0;
      for (int i = 0; i < beam.size(); i++) {
        double p = shares.share(i) * perU;
        double change = leftOut(p) * (values[beam.slot(i)] - pivot);
        sampled += change * change / (Math.max(shares.behind(i), p) + Double.MIN_NORMAL);
        sumPp += p * p;
      }
      double propagated = reader.noise(extinction) * sumPp;
      set(Plane.EXTINCTION, extinction);
      set(Plane.NOISE, Math.sqrt(propagated));
      set(Plane.ERROR, Math.sqrt(Math.max(sampled, TotalError.least(propagated, 1 / sumPp))));
      set(Plane.NEFF, 1 / sumPp);
    }
  }
}
