package nicest.internal.science.control;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import nicest.internal.science.catalogue.Catalogue;
import nicest.internal.science.sky.Cells;
import nicest.internal.science.sky.FieldPlane;

/**
 * Finds a control field inside the science field: the tenth of its stars with the bluest
 * surroundings.
 *
 * <p>The stars are split into two halves, and each half is taken from the cells that the other half
 * finds bluest. Choosing and measuring with the same stars would pick up their noise, and shift the
 * zero of the whole map.
 */
public final class LeastReddened {
  private static final int STARS_PER_CELL = 400;
  private static final int LEAST_CELLS = 25;
  private static final double FRACTION = 0.1;
  private static final int WANTED_STARS = 300;
  private static final int LEAST_TO_CHOOSE_FROM = 150;

  private LeastReddened() {}

  /** Returns the control stars; the catalogue itself where they are too few to choose among. */
  public static Catalogue select(Catalogue science, double[] ratios) {
    IntPredicate complete = star -> science.isComplete(star) && science.positions().has(star);
    int total = (int) IntStream.range(0, science.size()).filter(complete).count();
    if (total < LEAST_TO_CHOOSE_FROM) {
      return science;
    }
    FieldPlane plane = FieldPlane.of(science.positions());
    double perCell = Math.min(STARS_PER_CELL, total / (double) LEAST_CELLS);
    double side = Math.sqrt(perCell / plane.typicalDensity(complete));
    Cells cells = plane.cells(side, side, 0);
    IntUnaryOperator cellOf =
        star -> 2 * cells.index(plane.u(star), plane.v(star)) + (plane.depth(star) < 0 ? 1 : 0);
    IntToDoubleFunction redness = redness(science, ratios);

    int[][] counts = new int[2][2 * cells.size()];
    double[][] sums = new double[2][2 * cells.size()];
    IntStream.range(0, science.size())
        .filter(complete)
        .forEach(
            star -> {
              int half = half(science, star);
              int cell = cellOf.applyAsInt(star);
              counts[half][cell]++;
              sums[half][cell] += redness.applyAsDouble(star);
            });
    int wanted = (int) Math.max(FRACTION * total, Math.min(WANTED_STARS, total / 3)) / 2;
    BitSet[] bluest = {bluest(counts[0], sums[0], wanted), bluest(counts[1], sums[1], wanted)};
    return science.select(
        star ->
            science.positions().has(star)
                && bluest[1 - half(science, star)].get(cellOf.applyAsInt(star)));
  }

  /**
   * Returns 0 or 1 from a hash of the magnitudes, which no order of rows or file format changes.
   */
  private static int half(Catalogue science, int star) {
    return (int) (StarHash.of(science, star) >>> 63);
  }

  /** Returns the colour between the most and the least dimmed band. */
  private static IntToDoubleFunction redness(Catalogue science, double[] ratios) {
    Comparator<Integer> byRatio = Comparator.comparingDouble(band -> ratios[band]);
    List<Integer> bands = IntStream.range(0, ratios.length).boxed().collect(Collectors.toList());
    int blue = Collections.max(bands, byRatio);
    int red = Collections.min(bands, byRatio);
    return star -> (double) science.magnitude(blue, star) - science.magnitude(red, star);
  }

  /** Returns the bluest cells that together hold the wanted number of stars. */
  private static BitSet bluest(int[] counts, double[] sums, int wanted) {
    int[] occupied = Arrays.stream(counts).filter(n -> n > 0).sorted().toArray();
    // An opaque core shows only its few foreground stars, which are blue: skip sparse cells.
    double leastCount = occupied.length == 0 ? 1 : 0.7 * occupied[occupied.length / 2];
    Iterator<Integer> cells =
        IntStream.range(0, counts.length)
            .filter(cell -> counts[cell] >= leastCount)
            .boxed()
            .sorted(Comparator.comparingDouble(cell -> sums[cell] / counts[cell]))
            .iterator();
    BitSet chosen = new BitSet();
    int taken = 0;
    while (taken < wanted && cells.hasNext()) {
      int cell = cells.next();
      chosen.set(cell);
      taken += counts[cell];
    }
    return chosen;
  }
}
