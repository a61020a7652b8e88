package nicest.internal.science.beam;

import nicest.internal.base.CountingSort;
import nicest.internal.base.Job;
import nicest.internal.science.sky.Cells;
import nicest.internal.science.sky.FieldPlane;
import nicest.internal.science.sky.SkyPositions;
import nicest.internal.science.sky.Strip;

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
  final SkyPositions positions;
  final float[] extinctions;
  final float[] variances;

  private final FieldPlane plane;
  private final Cells cells;
  private final int rowsPerBand;

  SortedStars(FieldPlane plane, Cells cells, float[] extinction, float[] variance, Job job) {
    this.plane = plane;
    this.cells = cells;
    int count = plane.positions.size();
    rowsPerBand = 1 + cells.rows() / Math.min(MOST_BANDS, 1 + count / STARS_PER_BAND);
    int bands = 1 + (cells.rows() - 1) / rowsPerBand;
    short[] bandOf = new short[count];
    int[][] next = new int[1 + count / CHUNK][bands];
    job.forRanges(
        STAGE,
        count,
        CHUNK,
        (start, end) -> {
          for (Strip strip = new Strip(plane.positions, start, end); strip.next(); ) {
            findBands(strip, plane.cellsOf(strip, cells), extinction, bandOf, next[start / CHUNK]);
          }
        });
    int[] bandStarts = countsToSlots(next);
    int[][] whole = job.newInts(4, bandStarts[bands]);
    rows = whole[0];
    xs = whole[1];
    ys = whole[2];
    zs = whole[3];
    positions = SkyPositions.over(plane.positions.frame(), xs, ys, zs);
    float[][] real = job.newFloats(2, rows.length);
    extinctions = real[0];
    variances = real[1];
    job.forRanges(
        STAGE,
        count,
        CHUNK,
        (start, end) ->
            Job.inSteps(
                start,
                end,
                (from, to) -> deal(from, to, extinction, variance, bandOf, next[start / CHUNK])));
    cellStarts = new int[cells.size() + 1];
    cellStarts[cells.size()] = rows.length;
    job.forRanges(STAGE, bands, 1, (band, end) -> sort(band, bandStarts[band], bandStarts[end]));
  }

  private void findBands(
      Strip strip, int[] found, float[] extinction, short[] bandOf, int[] counts) {
    int start = strip.start();
    int size = strip.size();
    int cellsPerBand = rowsPerBand * cells.columns();
    for (int i = 0; i < size; i++) {
      bandOf[start + i] = -1;
      if (!Float.isNaN(extinction[start + i]) && strip.has(i)) {
        int band = found[i] / cellsPerBand;
        bandOf[start + i] = (short) band;
        counts[band]++;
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
      int start, int end, float[] extinction, float[] variance, short[] bandOf, int[] next) {
    SkyPositions from = plane.positions;
    for (int star = start; star < end; star++) {
      if (bandOf[star] >= 0) {
        int slot = next[bandOf[star]]++;
        rows[slot] = star;
        xs[slot] = from.x(star);
        ys[slot] = from.y(star);
        zs[slot] = from.z(star);
        extinctions[slot] = extinction[star];
        variances[slot] = variance[star];
      }
    }
  }

  private void sort(int band, int start, int end) {
    int firstCell = band * rowsPerBand * cells.columns();
    int cellCount = Math.min(rowsPerBand * cells.columns(), cells.size() - firstCell);
    int[] places = new int[end - start];
    for (Strip strip = new Strip(positions, start, end); strip.next(); ) {
      shift(plane.cellsOf(strip, cells), -firstCell, places, strip.start() - start, strip.size());
    }
    shift(CountingSort.cellsToSlots(places, cellCount), start, cellStarts, firstCell, cellCount);
    int[] whole = new int[places.length];
    for (int[] values : new int[][] {rows, xs, ys, zs}) {
      CountingSort.move(values, start, places, whole);
    }
    float[] real = new float[places.length];
    move(extinctions, start, places, real);
    move(variances, start, places, real);
  }

  /** Copies the first so many values to a place in another array, each with a number added. */
  private static void shift(int[] values, int added, int[] into, int at, int count) {
    for (int i = 0; i < count; i++) {
      into[at + i] = values[i] + added;
    }
  }

  private static void move(float[] values, int start, int[] places, float[] spare) {
    for (int i = 0; i < places.length; i++) {
      spare[places[i]] = values[start + i];
    }
    System.arraycopy(spare, 0, values, start, places.length);
  }
}
