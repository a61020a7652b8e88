package nicest.internal.science.beam;

import java.util.function.IntToDoubleFunction;
import nicest.internal.base.CountingSort;
import nicest.internal.base.Job;
import nicest.internal.science.sky.Cells;
import nicest.internal.science.sky.FieldPlane;
import nicest.internal.science.sky.SkyPositions;

/**
 * Sorts the usable stars by their cells, keeping their order within each.
 *
 * <p>They are first dealt into bands of whole rows of cells, and each band is then sorted while it
 * is in the processor's cache. One sort over all the cells would miss the cache at every star.
 */
final class SortedStars {
  static final String STAGE = "Sorting the stars";
  private static final int CHUNK = 1 << 16;
  private static final int STARS_PER_BAND = 1 << 15;
  private static final int MOST_BANDS = 256;

  final int[] cellStarts;
  final int[] rows;
  final int[] xs;
  final int[] ys;
  final int[] zs;
  final float[] extinctions;
  final float[] variances;

  private final FieldPlane plane;
  private final Cells cells;
  private final int rowsPerBand;

  SortedStars(
      FieldPlane plane,
      Cells cells,
      IntToDoubleFunction extinction,
      IntToDoubleFunction variance,
      Job job) {
    this.plane = plane;
    this.cells = cells;
    int count = plane.positions().size();
    rowsPerBand = 1 + cells.rows() / Math.min(MOST_BANDS, 1 + count / STARS_PER_BAND);
    int bands = 1 + (cells.rows() - 1) / rowsPerBand;
    short[] bandOf = new short[count];
    int[][] next = new int[1 + count / CHUNK][bands];
    job.forRanges(
        STAGE,
        count,
        CHUNK,
        (start, end) -> findBands(start, end, extinction, bandOf, next[start / CHUNK]));
    int[] bandStarts = countsToSlots(next);
    int[][] whole = job.newInts(4, bandStarts[bands]);
    rows = whole[0];
    xs = whole[1];
    ys = whole[2];
    zs = whole[3];
    float[][] real = job.newFloats(2, rows.length);
    extinctions = real[0];
    variances = real[1];
    job.forRanges(
        STAGE,
        count,
        CHUNK,
        (start, end) -> deal(start, end, extinction, variance, bandOf, next[start / CHUNK]));
    cellStarts = new int[cells.size() + 1];
    cellStarts[cells.size()] = rows.length;
    job.forRanges(STAGE, bands, 1, (band, end) -> sort(band, bandStarts[band], bandStarts[end]));
  }

  private void findBands(
      int start, int end, IntToDoubleFunction extinction, short[] bandOf, int[] counts) {
    for (int star = start; star < end; star++) {
      bandOf[star] = -1;
      if (!Double.isNaN(extinction.applyAsDouble(star)) && plane.contains(star)) {
        bandOf[star] = (short) (cells.row(plane.v(star)) / rowsPerBand);
        counts[bandOf[star]]++;
      }
    }
  }

  /**
   * Replaces each chunk's count for a band with its first slot there; returns where bands start.
   */
  private static int[] countsToSlots(int[][] counts) {
    int[] starts = new int[counts[0].length + 1];
    int slot = 0;
    for (int band = 0; band < counts[0].length; band++) {
      for (int[] chunk : counts) {
        int count = chunk[band];
        chunk[band] = slot;
        slot += count;
      }
      starts[band + 1] = slot;
    }
    return starts;
  }

  private void deal(
      int start,
      int end,
      IntToDoubleFunction extinction,
      IntToDoubleFunction variance,
      short[] bandOf,
      int[] next) {
    SkyPositions positions = plane.positions();
    for (int star = start; star < end; star++) {
      if (bandOf[star] >= 0) {
        int slot = next[bandOf[star]]++;
        rows[slot] = star;
        xs[slot] = positions.x(star);
        ys[slot] = positions.y(star);
        zs[slot] = positions.z(star);
        extinctions[slot] = (float) extinction.applyAsDouble(star);
        variances[slot] = (float) variance.applyAsDouble(star);
      }
    }
  }

  private void sort(int band, int start, int end) {
    int firstCell = band * rowsPerBand * cells.columns();
    int cellCount = Math.min(rowsPerBand * cells.columns(), cells.size() - firstCell);
    int[] places = new int[end - start];
    for (int slot = start; slot < end; slot++) {
      places[slot - start] = plane.cellOf(xs[slot], ys[slot], zs[slot], cells) - firstCell;
    }
    int[] starts = CountingSort.cellsToSlots(places, cellCount);
    for (int cell = 0; cell < cellCount; cell++) {
      cellStarts[firstCell + cell] = start + starts[cell];
    }
    int[] whole = new int[places.length];
    for (int[] values : new int[][] {rows, xs, ys, zs}) {
      move(values, start, places, whole);
    }
    float[] real = new float[places.length];
    move(extinctions, start, places, real);
    move(variances, start, places, real);
  }

  private static void move(int[] values, int start, int[] places, int[] spare) {
    for (int i = 0; i < places.length; i++) {
      spare[places[i]] = values[start + i];
    }
    System.arraycopy(spare, 0, values, start, places.length);
  }

  private static void move(float[] values, int start, int[] places, float[] spare) {
    for (int i = 0; i < places.length; i++) {
      spare[places[i]] = values[start + i];
    }
    System.arraycopy(spare, 0, values, start, places.length);
  }
}
