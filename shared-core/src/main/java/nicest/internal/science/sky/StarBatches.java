package nicest.internal.science.sky;

import java.util.function.BiConsumer;
import java.util.function.IntPredicate;

/** Stars that can be gone through again and again, though they may not fit in memory at once. */
public interface StarBatches {
  /** Takes some of the stars, and a test for those of them that can go into a map. */
  void forEach(BiConsumer<SkyPositions, IntPredicate> visitor);

  /** Returns a single batch. */
  static StarBatches of(SkyPositions positions, IntPredicate usable) {
    return visitor -> visitor.accept(positions, usable);
  }
}
