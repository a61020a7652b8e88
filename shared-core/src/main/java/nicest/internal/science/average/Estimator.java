package nicest.internal.science.average;

import java.util.BitSet;
import java.util.List;
import java.util.function.Supplier;
import nicest.internal.base.Job;
import nicest.internal.science.beam.StarIndex;
import nicest.internal.science.beam.WeightedStars;
import nicest.internal.science.map.Plane;

/** How a method turns the stars of a beam into values, with all its parameters set. */
public interface Estimator {
  /** Returns the planes that its averages fill, the extinction first. */
  List<Plane> planes();

  /** Returns how much a star counts. */
  default double weight(StarIndex index, int slot) {
    return index.weight(slot);
  }

  /** Returns how many stars one with the given extinction stands for. */
  default double boost(double extinction) {
    return 1;
  }

  /** Weighs and boosts the stars of one tile, given the slots that are left out. */
  default WeightedStars weigh(StarIndex index, BitSet rejected, Job job) {
    return new WeightedStars(
        index,
        slot -> rejected.get(slot) ? 0 : weight(index, slot),
        slot -> boost(index.extinction(slot)),
        job);
  }

  /** Returns how far from a star those lie on which its value depends. */
  default double reachRad() {
    return 0;
  }

  /** Prepares for one tile of stars, and returns a maker of averages, one for each thread. */
  Supplier<Average> averages(WeightedStars stars, Job job);
}
