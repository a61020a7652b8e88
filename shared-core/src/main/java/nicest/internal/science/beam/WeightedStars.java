package nicest.internal.science.beam;

import java.util.function.IntToDoubleFunction;
import nicest.internal.base.Job;

/**
 * The stars of an index as one map counts them. Each has a weight, which is 0 if it is left out,
 * and a boost, which makes it stand for the stars that its dust hides.
 */
public final class WeightedStars {
  private final StarIndex index;
  private final float[] weights;
  private final float[] boosts;

  /** Takes the weight and the boost of each slot. */
  public WeightedStars(
      StarIndex index, IntToDoubleFunction weight, IntToDoubleFunction boost, Job job) {
    this.index = index;
    float[][] arrays = job.newFloats(2, index.size());
    weights = arrays[0];
    boosts = arrays[1];
    job.forRanges(
        "Weighting the stars",
        index.size(),
        1 << 11,
        (start, end) -> {
          for (int slot = start; slot < end; slot++) {
            weights[slot] = (float) weight.applyAsDouble(slot);
            boosts[slot] = (float) boost.applyAsDouble(slot);
          }
        });
  }

  public StarIndex index() {
    return index;
  }

  public float weight(int slot) {
    return weights[slot];
  }

  public float boost(int slot) {
    return boosts[slot];
  }

  /** Takes the weight of each slot, and boosts that are known. */
  public WeightedStars(StarIndex index, IntToDoubleFunction weight, float[] boosts) {
    this.index = index;
    this.boosts = boosts;
    weights = new float[index.size()];
    for (int slot = 0; slot < weights.length; slot++) {
      weights[slot] = (float) weight.applyAsDouble(slot);
    }
  }
}
