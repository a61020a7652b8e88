package nicest.internal.science.field;

import java.util.function.IntConsumer;
import java.util.function.IntPredicate;

/** Visits a region of a raster whose cells are joined by their sides. */
final class FloodFill {
  private FloodFill() {}

  /**
   * Marks and visits the seed and every open cell joined to it that is not yet marked.
   *
   * @param marked one flag per cell, row by row
   */
  static void fill(
      int columns, boolean[] marked, int seed, IntPredicate open, IntConsumer visitor) {
    // A front is about as long as the region's outline, where a stack could hold half its area.
    int[] front = {seed};
    int[] ahead = new int[4];
    int size = 1;
    marked[seed] = true;
    while (size > 0) {
      if (ahead.length < 4 * size) {
        ahead = new int[8 * size];
      }
      int found = 0;
      for (int i = 0; i < size; i++) {
        visitor.accept(front[i]);
        for (int side = 0; side < 4; side++) {
          int next = neighbour(columns, marked.length, front[i], side);
          if (next >= 0 && !marked[next] && open.test(next)) {
            marked[next] = true;
            ahead[found++] = next;
          }
        }
      }
      int[] spent = front;
      front = ahead;
      ahead = spent;
      size = found;
    }
  }

  /** Returns the cell across side 0, 1, 2 or 3, or -1 at the edge of the raster. */
  private static int neighbour(int columns, int size, int cell, int side) {
    if (side < 2) {
      int column = cell % columns + 2 * side - 1;
      return column >= 0 && column < columns ? cell + 2 * side - 1 : -1;
    }
    int next = side == 2 ? cell - columns : cell + columns;
    return next >= 0 && next < size ? next : -1;
  }
}
