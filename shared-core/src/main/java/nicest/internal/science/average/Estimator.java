package nicest.internal.science.average;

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

  /** Prepares for one tile of stars, and returns a maker of averages, one for each thread. */
  Supplier<Average> averages(WeightedStars stars, Job job);
}
