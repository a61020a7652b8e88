package nicest.core.map;

import nicest.core.base.Job;
import nicest.core.sky.Cells;
import nicest.core.sky.FieldPlane;
import nicest.core.sky.SkyPositions;
import nicest.core.stars.StarExtinctions;

/**
 * The usable stars, sorted into cells of their {@link FieldPlane} so that those near a point lie in
 * a few runs of consecutive slots.
 *
 * <p>It depends on neither kernel nor grid, so one index serves every map of the same stars. The
 * arrays are indexed by slot, and are visible to the package for the sake of its inner loops.
 */
public final class StarIndex {
  private static final double STARS_PER_SQUARE_ROW_HEIGHT = 6;
  private static final double COLUMNS_PER_ROW_HEIGHT = 3;

  final FieldPlane plane;
  final Cells cells;

  /** The first slot of each cell, and then the number of slots. */
  final int[] cellStarts;

  /** Each slot's row in the catalogue. */
  final int[] rows;

  /** Fixed-point components along the plane's u, v and pole. */
  final int[] us;

  final int[] vs;
  final int[] depths;
  final float[] extinctions;
  final float[] inverseVariances;
  private final double density;

  public StarIndex(StarExtinctions stars, FieldPlane plane, Job job) {
    String stage = "Sorting the stars";
    job.report(stage, 0);
    this.plane = plane;
    density = plane.typicalDensity(stars::hasEstimate);
    double height = Math.sqrt(STARS_PER_SQUARE_ROW_HEIGHT / density);
    cells = plane.cells(height / COLUMNS_PER_ROW_HEIGHT, height, 0);
    int[] places = new int[stars.size()];
    job.forRanges(
        stage,
        places.length,
        1 << 16,
        (start, end) -> {
          for (int star = start; star < end; star++) {
            boolean used = stars.hasEstimate(star) && plane.contains(star);
            places[star] = used ? cells.index(plane.u(star), plane.v(star)) : -1;
          }
        });
    cellStarts = cellsToSlots(places, cells.size());
    int size = cellStarts[cells.size()];
    rows = new int[size];
    us = new int[size];
    vs = new int[size];
    depths = new int[size];
    extinctions = new float[size];
    inverseVariances = new float[size];
    job.forRanges(
        stage,
        places.length,
        1 << 16,
        (start, end) -> {
          for (int star = start; star < end; star++) {
            int slot = places[star];
            if (slot >= 0) {
              rows[slot] = star;
              us[slot] = SkyPositions.fixed(plane.u(star));
              vs[slot] = SkyPositions.fixed(plane.v(star));
              depths[slot] = SkyPositions.fixed(plane.depth(star));
              extinctions[slot] = stars.extinction(star);
              inverseVariances[slot] = 1 / stars.variance(star);
            }
          }
        });
  }

  /** A counting sort: replaces each star's cell with its slot, and returns the cells' starts. */
  private static int[] cellsToSlots(int[] places, int cellCount) {
    int[] starts = new int[cellCount + 1];
    for (int cell : places) {
      if (cell >= 0) {
        starts[cell]++;
      }
    }
    for (int cell = 1; cell <= cellCount; cell++) {
      starts[cell] += starts[cell - 1];
    }
    for (int star = places.length - 1; star >= 0; star--) {
      if (places[star] >= 0) {
        places[star] = --starts[places[star]];
      }
    }
    return starts;
  }

  /** Returns the cell of another raster of the plane that holds a slot's star. */
  int cellOf(int slot, Cells raster) {
    return raster.index(us[slot] / SkyPositions.UNIT, vs[slot] / SkyPositions.UNIT);
  }

  public int size() {
    return rows.length;
  }

  public FieldPlane plane() {
    return plane;
  }

  /** Returns the usable stars per steradian in a typical part of the field. */
  public double density() {
    return density;
  }
}
