package nicest.internal.science.sky;

import java.util.Arrays;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import nicest.internal.base.Job;

/** Stars that can be gone through again and again, though they may not fit in memory at once. */
public interface StarBatches {
  /** Takes some of the stars, and a test for those of them that can go into a map. */
  void forEach(BiConsumer<SkyPositions, IntPredicate> visitor);

  /** Takes all the stars, usable or not, a strip at a time. */
  default void forEachStrip(Consumer<Strip> visitor) {
    forEach(
        (positions, usable) -> {
          for (Strip strip = new Strip(positions); strip.next(); ) {
            visitor.accept(strip);
          }
        });
  }

  /**
   * Returns the low and the high end of each of some ranges, which are widened on all cores.
   *
   * @param widener widens such an array to hold a strip's values
   */
  default double[] ranges(int count, BiConsumer<Strip, double[]> widener, Job job) {
    double[] empty = new double[2 * count];
    Arrays.setAll(empty, end -> end % 2 == 0 ? Double.MAX_VALUE : -Double.MAX_VALUE);
    double[] all = empty.clone();
    forEach(
        (positions, usable) ->
            job.forRanges(
                "",
                positions.size(),
                1 << 16,
                (start, end) -> {
                  double[] own = empty.clone();
                  for (Strip strip = new Strip(positions, start, end); strip.next(); ) {
                    widener.accept(strip, own);
                  }
                  synchronized (all) {
                    Arrays.setAll(
                        all, i -> i % 2 == 0 ? Math.min(all[i], own[i]) : Math.max(all[i], own[i]));
                  }
                }));
    return all;
  }

  /** Returns a single batch. */
  static StarBatches of(SkyPositions positions, IntPredicate usable) {
    return visitor -> visitor.accept(positions, usable);
  }
}
