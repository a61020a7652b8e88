package nicest.internal.science.field;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import nicest.internal.science.tiles.StarSource;

/**
 * Tells the gaps inside a footprint, such as masks and missing frames, from its starless cores.
 *
 * <p>A void is a patch that holds no source and is at least five star spacings wide. It is a gap if
 * the stars on its rim are hardly redder than the field's, and dense enough that the void should
 * have held many. Dust that could empty a patch would show on its rim.
 */
final class Gaps {
  private static final int VOID_RADIUS_CELLS = 2;

  /** The rim is the three cells beyond the void. */
  private static final int RIM_RADIUS_CELLS = 5;

  private static final double LEAST_MISSING_STARS = 25;
  private static final double MOST_RIM_EXCESS_MAG = 0.3;

  private final FootprintView view;
  private final int columns;
  private final List<Hollow> voids = new ArrayList<>();
  private final BitRaster onRim;
  private final Map<Integer, Hollow> rims = new HashMap<>();

  private static final class Hollow {
    final List<Integer> centres = new ArrayList<>();
    int area;
    int rimArea;
    int rimStars;
    int redStars;
  }

  private Gaps(FootprintView view) {
    this.view = view;
    columns = view.cells.columns();
    onRim = new BitRaster(view.cells);
  }

  /** Returns the cells of a view that were not surveyed: those outside, and those in gaps. */
  static BitRaster unsurveyed(FootprintView view, StarSource field) {
    Gaps gaps = new Gaps(view);
    gaps.findVoids();
    if (!gaps.voids.isEmpty()) {
      gaps.countRims(field);
    }
    BitRaster centres = new BitRaster(view.cells);
    for (Hollow patch : gaps.voids) {
      if (patch.rimStars * (double) patch.area > LEAST_MISSING_STARS * patch.rimArea
          && 2 * patch.redStars < patch.rimStars) {
        patch.centres.forEach(cell -> centres.set(cell / gaps.columns, cell % gaps.columns));
      }
    }
    BitRaster all = centres.dilated(VOID_RADIUS_CELLS);
    all.add(view.outside);
    return all;
  }

  private void findVoids() {
    BitRaster blocked = view.occupied.dilated(VOID_RADIUS_CELLS);
    blocked.add(view.outside);
    BitRaster centres = new BitRaster(view.cells);
    IntPredicate open = cell -> !blocked.get(cell / columns, cell % columns);
    boolean[] reached = new boolean[view.cells.size()];
    for (int row = 0; row < view.cells.rows(); row++) {
      for (int column = 0; column < columns; column++) {
        if (!blocked.get(row, column) && !reached[row * columns + column]) {
          Hollow patch = new Hollow();
          FloodFill.fill(columns, reached, row * columns + column, open, patch.centres::add);
          patch.centres.forEach(cell -> centres.set(cell / columns, cell % columns));
          voids.add(patch);
        }
      }
    }
    BitRaster empty = centres.dilated(VOID_RADIUS_CELLS);
    for (Hollow patch : voids) {
      Set<Integer> seen = new HashSet<>();
      patch.area = patch.centres.size();
      for (int cell : patch.centres) {
        if (!IntStream.of(cell - 1, cell + 1, cell - columns, cell + columns)
            .allMatch(next -> next >= 0 && next < reached.length && reached[next])) {
          surround(patch, cell, centres, empty, seen);
        }
      }
    }
  }

  /** Adds the cells around one on a void's edge to its area or its rim. */
  private void surround(
      Hollow patch, int cell, BitRaster centres, BitRaster empty, Set<Integer> seen) {
    for (int row = Math.max(0, cell / columns - RIM_RADIUS_CELLS);
        row <= Math.min(view.cells.rows() - 1, cell / columns + RIM_RADIUS_CELLS);
        row++) {
      for (int column = Math.max(0, cell % columns - RIM_RADIUS_CELLS);
          column <= Math.min(columns - 1, cell % columns + RIM_RADIUS_CELLS);
          column++) {
        if (centres.get(row, column) || view.outside.get(row, column)) {
          continue;
        }
        if (empty.get(row, column)) {
          patch.area += seen.add(row * columns + column) ? 1 : 0;
        } else if (!onRim.get(row, column)) {
          onRim.set(row, column);
          rims.put(row * columns + column, patch);
          patch.rimArea++;
        }
      }
    }
  }

  private void countRims(StarSource field) {
    double[] sums = new double[2];
    field.forEachStar(
        (x, y, z, extinction, variance) -> {
          sums[0]++;
          sums[1] += extinction;
        });
    double red = sums[1] / sums[0] + MOST_RIM_EXCESS_MAG;
    field.forEachStar(
        (x, y, z, extinction, variance) -> {
          int cell = view.cellOf(x, y, z);
          if (cell >= 0 && onRim.get(cell / columns, cell % columns)) {
            Hollow patch = rims.get(cell);
            patch.rimStars++;
            patch.redStars += extinction > red ? 1 : 0;
          }
        });
  }
}
