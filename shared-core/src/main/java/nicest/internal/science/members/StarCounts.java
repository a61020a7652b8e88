package nicest.internal.science.members;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import nicest.internal.science.control.StarHash;
import nicest.internal.science.sky.Cells;
import nicest.internal.science.sky.Direction;
import nicest.internal.science.sky.SkyPlane;
import nicest.internal.science.stars.StarExtinctions;
import nicest.internal.science.tiles.StarSource;

/**
 * A field's boosted weight, sum(g / V), in cells of equal area that lie wholly inside it. Without
 * members that sum does not depend on the dust, but only on how dense the background is.
 */
public final class StarCounts {
  private static final double STARS_PER_CELL = 80;
  private static final double LEAST_STARS_PER_CELL = 20;
  private static final double LEAST_CELLS = 150;
  private static final double MOST_CELLS = 20_000;

  /** How finely a field is counted. */
  public enum Detail {
    /** For the background of a map. */
    FINE(0.1, 250, 2),
    /** For a quick check on every run. */
    COARSE(0.2, 100, 1);

    /** The least side of a cell, unless the field is small. */
    private final double finestRad;

    /** Where a cell would hold more stars, they are sampled. */
    private final double mostPerCell;

    /** The nodes of a {@link Background} in each sigma of its window. */
    final double nodesPerSigma;

    Detail(double finestDeg, double mostPerCell, double nodesPerSigma) {
      finestRad = Math.toRadians(finestDeg);
      this.mostPerCell = mostPerCell;
      this.nodesPerSigma = nodesPerSigma;
    }
  }

  final Detail detail;

  /** The view of each half of the sky goes on a little, so that its last cells have neighbours. */
  private static final double LEAST_DEPTH = -0.3;

  final List<CellSums> cells = new ArrayList<>();

  /** The area of a cell times the share of the stars that were counted, in steradians. */
  final double area;

  final double cellRad2;
  final double radiusRad;
  private final SkyPlane plane;
  private final Cells raster;
  private final CellSums[] cellSums;

  /**
   * Counts a field.
   *
   * @param covered tells whether a point was surveyed
   */
  public StarCounts(
      StarSource field, DoubleUnaryOperator boost, Predicate<Direction> covered, Detail detail) {
    this.detail = detail;
    plane = field.plane();
    radiusRad = plane.radius().rad();
    double perCell =
        Math.max(
            plane.count() / MOST_CELLS,
            Math.max(LEAST_STARS_PER_CELL, Math.min(STARS_PER_CELL, plane.count() / LEAST_CELLS)));
    raster =
        plane.equalAreaCells(
            Math.max(
                Math.min(detail.finestRad, radiusRad / 16), Math.sqrt(perCell / field.density())),
            LEAST_DEPTH);
    double share =
        Math.min(1, detail.mostPerCell / (field.density() * raster.width * raster.height));
    cellRad2 = raster.width * raster.height;
    area = share * cellRad2;
    cellSums = new CellSums[(plane.isWide() ? 2 : 1) * raster.size()];
    long threshold = (long) (share * (1L << 32));
    field.forEachStar(
        (x, y, z, a, variance) -> {
          if (StarHash.ofPosition(x, y) < threshold) {
            count(x, y, z, a, variance);
          }
        });
    for (int cell = 0; cell < cellSums.length; cell++) {
      keepIfInside(cell, covered, boost);
    }
    cells.sort(Comparator.comparingDouble(cell -> cell.centre.z()));
  }

  private void count(int x, int y, int z, float extinction, float variance) {
    for (int view = 0; view * raster.size() < cellSums.length; view++) {
      int cell = plane.equalAreaCellOf(x, y, z, 1 - 2 * view, LEAST_DEPTH, raster);
      if (cell >= 0) {
        int at = view * raster.size() + cell;
        cellSums[at] = cellSums[at] == null ? new CellSums() : cellSums[at];
        cellSums[at].add(extinction, variance);
      }
    }
  }

  private void keepIfInside(int cell, Predicate<Direction> covered, DoubleUnaryOperator boost) {
    CellSums sums = cellSums[cell];
    if (sums == null) {
      return;
    }
    int side = cell < raster.size() ? 1 : -1;
    int column = cell % raster.columns();
    int row = cell % raster.size() / raster.columns();
    sums.centre = plane.equalAreaPoint(raster, column + 0.5, row + 0.5, side);
    boolean inside = !plane.isWide() || side * plane.depth(sums.centre) > 0;
    // Five points each way find any gap that the footprint knows.
    for (int i = 0; i < 25 && inside; i++) {
      inside =
          covered.test(plane.equalAreaPoint(raster, column + i % 5 / 4.0, row + i / 5 / 4.0, side));
    }
    double sum = 0;
    int around = 0;
    for (int i = 0; i < 9 && inside; i++) {
      int next = cell + (i / 3 - 1) * raster.columns() + i % 3 - 1;
      if (i != 4 && next >= 0 && next < cellSums.length && cellSums[next] != null) {
        sum += cellSums[next].extinction();
        around++;
      }
    }
    if (around > 0) {
      sums.extinctionAround = sum / around;
      sums.boost(boost);
      cells.add(sums);
    }
  }

  /** Returns the boosted weight per steradian over all the cells; NaN if there is none. */
  public double meanDensity() {
    return cells.stream().mapToDouble(cell -> cell.boosted / area).average().orElse(Double.NaN);
  }

  /** Returns the mean boosted weight of a clear field's usable stars, counted as in a cell. */
  public static double weightPerStar(StarExtinctions clear, DoubleUnaryOperator boost) {
    CellSums all = new CellSums();
    IntStream.range(0, clear.size())
        .filter(clear::hasEstimate)
        .forEach(star -> all.add(clear.extinction(star), clear.variance(star)));
    all.boost(boost);
    return all.boosted / all.stars;
  }
}
