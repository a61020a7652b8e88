package nicest.core.map;

import java.util.Arrays;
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
    int[] stack = {seed};
    int size = 1;
    marked[seed] = true;
    while (size > 0) {
      int cell = stack[--size];
      visitor.accept(cell);
      if (size + 4 > stack.length) {
        stack = Arrays.copyOf(stack, 2 * size + 4);
      }
      for (int side = 0; side < 4; side++) {
        int next = neighbour(columns, marked.length, cell, side);
        if (next >= 0 && !marked[next] && open.test(next)) {
          marked[next] = true;
          stack[size++] = next;
        }
      }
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
