package nicest.internal.science.sky;

import java.util.HashMap;
import java.util.Map;
import java.util.function.IntPredicate;
import nicest.internal.base.Selection;

/**
 * A set of stars seen from straight above: their orthographic projection onto a plane with axes u
 * and v, in radians near the middle.
 *
 * <p>The axes are the stars' principal axes, so whatever is counted in cells of this plane stays
 * the same when the sky is rotated or the rows are shuffled. No distance is longer in the plane
 * than on the sphere, which makes it safe for finding neighbours.
 */
public class SkyPlane {
  /** Stars farther than this from the pole are too crowded in the plane for one raster. */
  private static final Angle NARROW = Angle.ofDeg(60);

  private static final int STARS_PER_DENSITY_CELL = 30;
  private static final int MOST_DENSITY_PASSES = 12;

  private final Direction pole;
  private final Direction axisU;
  private final Direction axisV;
  private final int count;
  private final double halfU;
  private final double halfV;
  private final double leastDepth;

  /** About the root mean square of the stars' distances from the pole. */
  final double spreadRad;

  /** Projects every star that has a position, about their mean direction. */
  public SkyPlane(StarBatches stars) {
    long[] sums = new long[4];
    stars.forEachStrip(strip -> strip.addUp(sums));
    count = (int) sums[3];
    boolean balanced = sums[0] == 0 && sums[1] == 0 && sums[2] == 0;
    pole = balanced ? Direction.of(1, 0, 0) : Direction.of(sums[0], sums[1], sums[2]);
    spreadRad =
        Math.sqrt(
            2
                * Math.max(
                    0,
                    1
                        - Math.hypot(Math.hypot(sums[0], sums[1]), sums[2])
                            / SkyPositions.UNIT
                            / count));
    Direction a = pole.perpendicular();
    Direction b = pole.cross(a);
    double[] moments = new double[2];
    stars.forEachStrip(
        strip -> addMoments(strip.along(0, a), strip.along(1, b), strip.size(), moments));
    double turn = Math.atan2(2 * moments[1], moments[0]) / 2;
    axisU = Direction.sum(Math.cos(turn), a, Math.sin(turn), b, 0, pole);
    axisV = pole.cross(axisU);
    double[] extremes = {0, 0, 0, 0, 1, 1};
    stars.forEachStrip(strip -> widen(strip, extremes));
    halfU = Math.max(-extremes[0], extremes[1]);
    halfV = Math.max(-extremes[2], extremes[3]);
    leastDepth = extremes[4];
  }

  /** Projects a cap of less than 90 degrees, whose rasters are sized for a number of stars. */
  public SkyPlane(Direction pole, Angle radius, int count) {
    this.pole = pole;
    this.count = count;
    axisU = pole.perpendicular();
    axisV = pole.cross(axisU);
    halfU = Math.sin(radius.rad());
    halfV = halfU;
    spreadRad = radius.rad();
    leastDepth = Math.cos(radius.rad());
  }

  private static void addMoments(double[] ps, double[] qs, int size, double[] sums) {
    double difference = sums[0];
    double product = sums[1];
    for (int i = 0; i < size; i++) {
      difference += ps[i] * ps[i] - qs[i] * qs[i];
      product += ps[i] * qs[i];
    }
    sums[0] = difference;
    sums[1] = product;
  }

  private void widen(Strip strip, double[] extremes) {
    strip.widen(strip.along(0, axisU), extremes, 0);
    strip.widen(strip.along(0, axisV), extremes, 2);
    strip.widen(strip.along(0, pole), extremes, 4);
  }

  /** Returns the number of stars projected. */
  public final int count() {
    return count;
  }

  public final Direction pole() {
    return pole;
  }

  /** Returns the distance from the pole to the farthest star. */
  public final Angle radius() {
    return Angle.ofRad(Math.acos(Math.max(-1, leastDepth)));
  }

  /** Tells whether the stars spread too far for this one plane to serve a map. */
  public final boolean isWide() {
    return radius().deg() > NARROW.deg();
  }

  public final double u(Direction point) {
    return point.dot(axisU);
  }

  public final double u(SkyPositions positions, int star) {
    return positions.dot(star, axisU);
  }

  private double u(int x, int y, int z) {
    return SkyPositions.dot(x, y, z, axisU);
  }

  public final double v(Direction point) {
    return point.dot(axisV);
  }

  public final double v(SkyPositions positions, int star) {
    return positions.dot(star, axisV);
  }

  private double v(int x, int y, int z) {
    return SkyPositions.dot(x, y, z, axisV);
  }

  /** Returns the cell of a raster that holds a position in fixed point. */
  public final int cellOf(int x, int y, int z, Cells raster) {
    return raster.index(u(x, y, z), v(x, y, z));
  }

  /** Returns the cell of a raster for each star of a strip, until the strip is asked again. */
  public final int[] cellsOf(Strip strip, Cells raster) {
    return strip.cells(strip.along(0, axisU), strip.along(1, axisV), raster);
  }

  /** Returns the direction at right angles to a point that is nearest to the axis u. */
  public final Direction across(Direction point) {
    return Direction.sum(1, axisU, -u(point), point, 0, pole);
  }

  /** Returns the component along the pole: 1 in the middle, negative on the far side. */
  public final double depth(Direction point) {
    return point.dot(pole);
  }

  /**
   * Covers the stars with cells of the wanted size, or larger ones where that would take more than
   * about four cells per star.
   *
   * @param margin the number of empty cells to add on each side
   */
  public final Cells cells(double widthRad, double heightRad, int margin) {
    return cells(halfU, halfV, widthRad, heightRad, margin, Math.min(1 << 27, 4.0 * count));
  }

  /** Covers the stars down to a depth with square cells of Lambert's equal-area projection. */
  public final Cells equalAreaCells(double sideRad, double least) {
    double stretch = Math.sqrt(2 / (1 + Math.max(least, leastDepth)));
    return isWide()
        ? cells(stretch, stretch, sideRad, sideRad, 1, 0)
        : cells(stretch * halfU, stretch * halfV, sideRad, sideRad, 1, 0);
  }

  /**
   * Returns the one of {@link #equalAreaCells} that holds a position; -1 below the least depth.
   *
   * @param side 1 to look down on the pole, -1 on the point opposite
   */
  public final int equalAreaCellOf(int x, int y, int z, int side, double least, Cells raster) {
    double depth = side * SkyPositions.dot(x, y, z, pole);
    double stretch = Math.sqrt(2 / (1 + depth));
    return depth < least ? -1 : raster.index(stretch * u(x, y, z), stretch * v(x, y, z));
  }

  /** Returns the point at a fractional column and row of those cells. */
  public final Direction equalAreaPoint(Cells raster, double column, double row, int side) {
    double u = (column - raster.columns() / 2) * raster.width;
    double v = (row - raster.rows() / 2) * raster.height;
    double depth = 1 - (u * u + v * v) / 2;
    double shrink = Math.sqrt(Math.max(0, 1 + depth) / 2);
    return Direction.sum(side * depth, pole, shrink * u, axisU, shrink * v, axisV);
  }

  private static Cells cells(
      double halfU, double halfV, double width, double height, int margin, double most) {
    double scale = 1;
    while ((2 * halfU / (width * scale) + 2) * (2 * halfV / (height * scale) + 2)
        > Math.max(1 << 20, most)) {
      scale *= 1.1;
    }
    return new Cells(halfU, halfV, width * scale, height * scale, margin);
  }

  /**
   * Returns the usable stars per steradian in a typical part of the field: the median over occupied
   * cells, so that gaps, clusters and the outline of the field do not count. A wide field is
   * counted in Lambert's equal-area projection.
   */
  public final double density(StarBatches stars) {
    boolean wide = isWide();
    double least = Angle.ofArcsec(1).rad();
    double reachU = wide ? 2 : halfU;
    double reachV = wide ? 2 : halfV;
    double density = Math.max(1, count) / (4 * Math.max(least, reachU) * Math.max(least, reachV));
    double perCell = Math.max(1, Math.min(STARS_PER_DENSITY_CELL, count / 16.0));
    for (int pass = 0; pass < MOST_DENSITY_PASSES; pass++) {
      double side = Math.sqrt(perCell / density);
      Cells cells = cells(reachU, reachV, side, side, 0, Math.min(1 << 25, 4.0 * count));
      int[] counts = cells.width == side ? countInRaster(stars, cells) : countSparsely(stars, side);
      int typical = typicalCount(counts, perCell);
      if (typical == 0) {
        break;
      }
      double before = density;
      density = typical / (side * side);
      if (density < 1.5 * before || side < least) {
        break;
      }
    }
    return density;
  }

  private int[] countInRaster(StarBatches stars, Cells cells) {
    int[] counts = new int[cells.size()];
    boolean wide = isWide();
    stars.forEach(
        (positions, usable) -> {
          for (Strip strip = new Strip(positions); strip.next(); ) {
            count(
                strip,
                wide ? equalAreaCellsOf(strip, cells) : cellsOf(strip, cells),
                usable,
                counts);
          }
        });
    return counts;
  }

  /** Counts only the cells that hold a star, for small fields that lie far apart. */
  private int[] countSparsely(StarBatches stars, double side) {
    Map<Long, Integer> counts = new HashMap<>();
    stars.forEach(
        (positions, usable) -> {
          for (int star = 0; star < positions.size(); star++) {
            if (positions.has(star) && usable.test(star)) {
              // Each half of the sky is seen from its own side, so that no cell is long and thin.
              double depth = positions.dot(star, pole);
              double scale = stretch(Math.abs(depth)) / side;
              long cell =
                  Math.round(scale * u(positions, star)) * 1_000_000_007L
                      + Math.round(scale * v(positions, star));
              counts.merge(2 * cell + (depth < 0 ? 1 : 0), 1, Integer::sum);
            }
          }
        });
    return counts.values().stream().mapToInt(n -> n).toArray();
  }

  /** Returns the factor from the orthographic projection to Lambert's. */
  private static double stretch(double depth) {
    return Math.sqrt(2 / Math.max(1e-12, 1 + depth));
  }

  private int[] equalAreaCellsOf(Strip strip, Cells cells) {
    double[] us = strip.along(0, axisU);
    double[] vs = strip.along(1, axisV);
    double[] depths = strip.along(2, pole);
    for (int i = 0; i < strip.size(); i++) {
      us[i] *= stretch(depths[i]);
      vs[i] *= stretch(depths[i]);
    }
    return strip.cells(us, vs, cells);
  }

  private static void count(Strip strip, int[] cells, IntPredicate usable, int[] counts) {
    int start = strip.start();
    int size = strip.size();
    for (int i = 0; i < size; i++) {
      counts[cells[i]] += strip.has(i) && usable.test(start + i) ? 1 : 0;
    }
  }

  /**
   * Returns the median of the counts above 0, or 0 if there is none. If most stars lie in a few
   * cells that are far too full, the others hold only outlying rows, and those few are taken.
   */
  private static int typicalCount(int[] counts, double wanted) {
    long all = 0;
    long crowded = 0;
    for (int count : counts) {
      all += count;
      crowded += count > 10 * wanted ? count : 0;
    }
    double least = crowded > 0.9 * all ? 10 * wanted : 0;
    double[] occupied = new double[(int) Math.min(all, counts.length)];
    int size = 0;
    for (int count : counts) {
      if (count > least) {
        occupied[size++] = count;
      }
    }
    return size == 0 ? 0 : (int) Selection.select(occupied, size, size / 2);
  }
}
