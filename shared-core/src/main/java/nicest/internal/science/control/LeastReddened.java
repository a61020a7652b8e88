package nicest.internal.science.control;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import nicest.internal.science.catalogue.Catalogue;

/**
 * Finds a control field inside the science field: the tenth of its stars with the bluest
 * surroundings. For a gradient, blueness is measured from a plane laid under the cells, and every
 * cell that may lie on that plane is taken.
 *
 * <p>The stars are split into two halves, and each half is taken from the cells that the other half
 * finds bluest. Choosing and measuring with the same stars would pick up their noise, and shift the
 * zero of the whole map.
 */
public final class LeastReddened {
  private static final int STARS_PER_CELL = 400;
  private static final int LEAST_CELLS = 25;
  private static final int LEAST_CELLS_FOR_GRADIENT = 100;
  private static final double FRACTION = 0.1;
  private static final int WANTED_STARS = 300;
  private static final int LEAST_TO_CHOOSE_FROM = 150;

  /** The share of the cells that are bluer than the plane. */
  private static final double BELOW_PLANE = 0.15;

  /** A cell up to this many of its standard errors above the plane may be clear. */
  private static final double CLEAR_SIGMAS = 2.5;

  private static final int PLANE_ROUNDS = 60;
  private static final double LEAST_MISS_MAG = 1e-4;

  private final Patches patches;
  private final int[] counts;
  private final double[] sums;
  private final double[] squares;

  /** Makes the tally of one half of the stars. */
  private LeastReddened(Patches patches) {
    this.patches = patches;
    counts = new int[patches.size()];
    sums = new double[patches.size()];
    squares = new double[patches.size()];
  }

  /** Returns the control stars; the catalogue itself where they are too few to choose among. */
  public static Catalogue select(Catalogue science, double[] ratios, Zero zero) {
    IntPredicate complete = star -> science.isComplete(star) && science.positions().has(star);
    int total = (int) IntStream.range(0, science.size()).filter(complete).count();
    if (total < LEAST_TO_CHOOSE_FROM) {
      return science;
    }
    double cells =
        zero == Zero.CONSTANT
            ? LEAST_CELLS
            : Math.max(LEAST_CELLS, Math.min(LEAST_CELLS_FOR_GRADIENT, total / 100));
    Patches patches =
        new Patches(science.positions(), complete, Math.min(STARS_PER_CELL, total / cells));
    IntToDoubleFunction redness = redness(science, ratios);
    LeastReddened[] halves = {new LeastReddened(patches), new LeastReddened(patches)};
    IntStream.range(0, science.size())
        .filter(complete.and(patches::holds))
        .forEach(star -> halves[half(science, star)].add(star, redness.applyAsDouble(star)));
    int wanted = (int) Math.max(FRACTION * total, Math.min(WANTED_STARS, total / 3)) / 2;
    BitSet[] chosen = {halves[0].choose(wanted, zero), halves[1].choose(wanted, zero)};
    return science.select(
        star -> patches.holds(star) && chosen[1 - half(science, star)].get(patches.of(star)));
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

  private void add(int star, double redness) {
    int cell = patches.of(star);
    counts[cell]++;
    sums[cell] += redness;
    squares[cell] += redness * redness;
  }

  private double mean(int cell) {
    return sums[cell] / counts[cell];
  }

  private BitSet choose(int wanted, Zero zero) {
    int[] occupied = Arrays.stream(counts).filter(n -> n > 0).sorted().toArray();
    // An opaque core shows only its few foreground stars, which are blue: skip sparse cells.
    double leastCount = occupied.length == 0 ? 1 : 0.7 * occupied[occupied.length / 2];
    int[] cells =
        IntStream.range(0, counts.length).filter(cell -> counts[cell] >= leastCount).toArray();
    if (zero == Zero.CONSTANT) {
      return bluest(cells, this::mean, wanted);
    }
    IntToDoubleFunction height = heightAbovePlane(cells);
    double variance =
        Samples.quantile(
            cells, cell -> squares[cell] / counts[cell] - mean(cell) * mean(cell), 0.25);
    BitSet chosen = bluest(cells, height, wanted);
    Arrays.stream(cells)
        .filter(
            cell -> height.applyAsDouble(cell) < CLEAR_SIGMAS * Math.sqrt(variance / counts[cell]))
        .forEach(chosen::set);
    return chosen;
  }

  /** Returns the bluest cells that together hold the wanted number of stars. */
  private BitSet bluest(int[] cells, IntToDoubleFunction redness, int wanted) {
    Iterator<Integer> sorted =
        Arrays.stream(cells)
            .boxed()
            .sorted(Comparator.comparingDouble(redness::applyAsDouble))
            .iterator();
    BitSet chosen = new BitSet();
    int taken = 0;
    while (taken < wanted && sorted.hasNext()) {
      int cell = sorted.next();
      chosen.set(cell);
      taken += counts[cell];
    }
    return chosen;
  }

  /** Lays a plane under the cells by quantile regression, solved by reweighted least squares. */
  private IntToDoubleFunction heightAbovePlane(int[] cells) {
    double[] plane = new double[3];
    double middleU = Samples.mean(cells, cell -> patches.place(cell)[0]);
    double middleV = Samples.mean(cells, cell -> patches.place(cell)[1]);
    IntToDoubleFunction height =
        cell -> {
          double[] place = patches.place(cell);
          return mean(cell)
              - (plane[0] + plane[1] * (place[0] - middleU) + plane[2] * (place[1] - middleV));
        };
    for (int round = 0; round < PLANE_ROUNDS; round++) {
      double[][] normal = new double[3][3];
      double[] step = new double[3];
      for (int cell : cells) {
        double miss = height.applyAsDouble(cell);
        double pull = miss > 0 ? BELOW_PLANE : 1 - BELOW_PLANE;
        double weight = round == 0 ? 1 : pull / Math.max(LEAST_MISS_MAG, Math.abs(miss));
        double[] place = patches.place(cell);
        double[] terms = {1, place[0] - middleU, place[1] - middleV};
        for (int i = 0; i < 3; i++) {
          step[i] += weight * terms[i] * miss;
          for (int j = 0; j <= i; j++) {
            normal[i][j] += weight * terms[i] * terms[j];
          }
        }
      }
      // A strip one cell wide has no tilt across it, and this leaves that tilt at 0.
      normal[1][1] += 1e-6 * normal[0][0];
      normal[2][2] += 1e-6 * normal[0][0];
      if (Cholesky.factor(normal, 3)) {
        Cholesky.solve(normal, 3, step);
        Arrays.setAll(plane, i -> plane[i] + step[i]);
      }
    }
    return height;
  }
}
