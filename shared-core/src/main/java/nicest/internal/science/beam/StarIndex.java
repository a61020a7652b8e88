package nicest.internal.science.beam;

import java.util.function.IntPredicate;
import nicest.internal.base.Job;
import nicest.internal.base.Latest;
import nicest.internal.science.sky.Cells;
import nicest.internal.science.sky.Direction;
import nicest.internal.science.sky.FieldPlane;
import nicest.internal.science.sky.SkyPositions;
import nicest.internal.science.stars.StarExtinctions;
import nicest.internal.science.stars.StarTraits;

/**
 * The usable stars, sorted into cells of their {@link FieldPlane} so that those near a point lie in
 * a few runs of consecutive slots.
 *
 * <p>It depends on neither kernel nor grid, so one index serves every map of the same stars. A star
 * is known by its slot.
 */
public final class StarIndex {
  private static final double STARS_PER_SQUARE_ROW_HEIGHT = 6;
  private static final double COLUMNS_PER_ROW_HEIGHT = 3;

  final FieldPlane plane;
  final Cells cells;

  /** The first slot of each cell, and then the number of slots. */
  final int[] cellStarts;

  /** Each slot's row in the catalogue. */
  private final int[] rows;

  /**
   * The fixed-point components of {@link SkyPositions}, so that no distance depends on the plane.
   */
  final int[] xs;

  final int[] ys;
  final int[] zs;
  private final SkyPositions positions;
  private final float[] extinctions;
  private final float[] variances;
  public final StarTraits traits;
  private final double density;
  private final Latest<float[]> likenesses = new Latest<>();

  /**
   * Takes the extinction, NaN where there is none, its variance, and the traits, for each of the
   * plane's stars.
   */
  public StarIndex(
      FieldPlane plane, float[] extinction, float[] variance, StarTraits traits, Job job) {

    IntPredicate estimated = star -> !Float.isNaN(extinction[star]);
    job.report(SortedStars.STAGE, 0);
    this.plane = plane;
    this.traits = traits;
    density = plane.typicalDensity(estimated);
    double height = Math.sqrt(STARS_PER_SQUARE_ROW_HEIGHT / density);
    cells = plane.cells(height / COLUMNS_PER_ROW_HEIGHT, height, 0);
    SortedStars sorted = new SortedStars(plane, cells, extinction, variance, job);
    cellStarts = sorted.cellStarts;
    rows = sorted.rows;
    xs = sorted.xs;
    ys = sorted.ys;
    zs = sorted.zs;
    positions = sorted.positions;
    extinctions = sorted.extinctions;
    variances = sorted.variances;
  }

  /** Returns the cell of another raster of the plane that holds a slot's star. */
  public int cellOf(int slot, Cells raster) {
    return plane.cellOf(xs[slot], ys[slot], zs[slot], raster);
  }

  /** Returns the positions, by slot. */
  public SkyPositions positions() {
    return positions;
  }

  /** Returns the position of a slot's star. */
  public Direction position(int slot) {
    return Direction.of(xs[slot], ys[slot], zs[slot]);
  }

  /** Returns a star's row in its catalogue. */
  public int row(int slot) {
    return rows[slot];
  }

  /** Returns a fixed-point component of a star's position. */
  public int x(int slot) {
    return xs[slot];
  }

  public int y(int slot) {
    return ys[slot];
  }

  public int z(int slot) {
    return zs[slot];
  }

  public float extinction(int slot) {
    return extinctions[slot];
  }

  public float variance(int slot) {
    return variances[slot];
  }

  /** Returns, for each slot, how much more its star looks like a member than like a field star. */
  public float[] likenesses(Job job) {
    return likenesses.get(this, () -> findLikenesses(job)).clone();
  }

  private float[] findLikenesses(Job job) {
    // The catalogue is read in its own order, which is several times faster.
    float[] byRow = new float[plane.positions.size()];
    job.forRanges(
        "Looking for young stars",
        byRow.length,
        1 << 13,
        (start, end) -> {
          for (int row = start; row < end; row++) {
            byRow[row] = (float) traits.likeness(row);
          }
        });
    float[] bySlot = new float[rows.length];
    for (int slot = 0; slot < bySlot.length; slot++) {
      bySlot[slot] = byRow[rows[slot]];
    }
    return bySlot;
  }

  /** Returns how much a star counts, unless a method or a map decides otherwise. */
  public float weight(int slot) {
    return StarExtinctions.usualWeight(variances[slot]);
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
