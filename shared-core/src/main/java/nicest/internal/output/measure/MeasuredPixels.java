package nicest.internal.output.measure;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.function.IntConsumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import nicest.internal.base.Job;
import nicest.internal.science.map.ExtinctionMap;
import nicest.internal.science.map.Plane;
import nicest.internal.science.sky.Direction;
import nicest.internal.science.sky.SkyGrid;

/** The pixels of a map whose centres lie in a region, with their true areas. */
final class MeasuredPixels {
  final ExtinctionMap map;
  private final BitSet filled = new BitSet();
  private final BitSet blank = new BitSet();
  private final float[] steradians;

  MeasuredPixels(ExtinctionMap map, Predicate<Direction> region, Job job) {
    this.map = map;
    SkyGrid grid = map.grid();
    steradians = new float[grid.size()];
    job.forRanges(
        "Measuring the pixels",
        grid.size(),
        1 << 14,
        (start, end) -> {
          for (int pixel = start; pixel < end; pixel++) {
            if (region.test(grid.direction(pixel))) {
              steradians[pixel] = (float) new PixelShape(grid, pixel).steradians();
            }
          }
        });
    for (int pixel = 0; pixel < steradians.length; pixel++) {
      if (steradians[pixel] > 0) {
        (Double.isFinite(value(pixel)) ? filled : blank).set(pixel);
      }
    }
  }

  IntStream filled() {
    return filled.stream();
  }

  IntStream blank() {
    return blank.stream();
  }

  boolean isFilled(int pixel) {
    return filled.get(pixel);
  }

  double value(int pixel) {
    return map.value(Plane.EXTINCTION, pixel);
  }

  double steradians(int pixel) {
    return steradians[pixel];
  }

  /** Returns the blank pixels that filled ones enclose: holes, not the sky beyond the catalogue. */
  IntStream holes() {
    SkyGrid grid = map.grid();
    BitSet open = new BitSet();
    Deque<Integer> front = new ArrayDeque<>();
    IntConsumer reach =
        pixel -> {
          if (!open.get(pixel) && !Double.isFinite(value(pixel))) {
            open.set(pixel);
            front.add(pixel);
          }
        };
    IntStream.range(0, grid.size()).filter(pixel -> isOnEdge(grid, pixel)).forEach(reach);
    while (!front.isEmpty()) {
      Arrays.stream(neighbours(grid, front.remove())).forEach(reach);
    }
    return blank().filter(pixel -> !open.get(pixel));
  }

  static boolean isOnEdge(SkyGrid grid, int pixel) {
    int x = pixel % grid.width;
    int y = pixel / grid.width;
    return x == 0 || y == 0 || x == grid.width - 1 || y == grid.height - 1;
  }

  /** Returns the eight pixels around one, or those of them that exist. */
  static int[] neighbours(SkyGrid grid, int pixel) {
    int[] found = new int[8];
    int count = 0;
    for (int i = 0; i < 9; i++) {
      int other = grid.index(pixel % grid.width + i % 3 - 1, pixel / grid.width + i / 3 - 1);
      if (other >= 0 && other != pixel) {
        found[count++] = other;
      }
    }
    return count == found.length ? found : Arrays.copyOf(found, count);
  }
}
