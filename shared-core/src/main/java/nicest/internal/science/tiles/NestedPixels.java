package nicest.internal.science.tiles;

import java.util.function.BiPredicate;
import nicest.internal.science.sky.Direction;

/**
 * Pixels numbered so that each aligned run of 4^level of them is a square, made of four such runs
 * of the level below.
 */
public interface NestedPixels {
  /** Returns the level of the largest squares. */
  int topLevel();

  /** Returns how many of the largest squares there are. */
  int roots();

  /** Returns the centre of a pixel; null if the number stands for none. Any thread may ask. */
  Direction centre(long pixel);

  /**
   * Tells whether a square may hold a wanted pixel.
   *
   * @param wanted tells whether a disc, given by its centre and radius in radians, may hold one
   */
  boolean mayMatter(long first, int level, BiPredicate<Direction, Double> wanted);
}
