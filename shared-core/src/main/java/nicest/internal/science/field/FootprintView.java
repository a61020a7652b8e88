package nicest.internal.science.field;

import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import nicest.internal.science.sky.Angle;
import nicest.internal.science.sky.Cells;
import nicest.internal.science.sky.Direction;
import nicest.internal.science.sky.SkyPlane;
import nicest.internal.science.sky.SkyPositions;
import nicest.internal.science.sky.Strip;

/** The footprint as seen from one side: a raster that knows which cells are outside it. */
final class FootprintView {
  static final int DISC_RADIUS_CELLS = 8;

  /** A gap in which the disc can roam over 25 square degrees was not surveyed. */
  private static final double UNSURVEYED_SR = Math.pow(Angle.ofDeg(5).rad(), 2);

  final SkyPlane plane;
  final Cells cells;
  final BitRaster occupied;
  private final double leastDepth;
  BitRaster outside;

  FootprintView(SkyPlane plane, double sideRad, double leastDepth) {
    this.plane = plane;
    this.leastDepth = leastDepth;
    cells = plane.cells(sideRad, sideRad, DISC_RADIUS_CELLS + 2);
    occupied = new BitRaster(cells);
  }

  void mark(SkyPositions positions) {
    for (Strip strip = new Strip(positions); strip.next(); ) {
      mark(plane.cellsOf(strip, cells), strip.along(2, plane.pole()), strip.size());
    }
  }

  private void mark(int[] found, double[] depths, int size) {
    int columns = cells.columns();
    for (int i = 0; i < size; i++) {
      if (depths[i] > leastDepth) {
        occupied.set(found[i] / columns, found[i] % columns);
      }
    }
  }

  /** Returns the cell of a position in fixed point; -1 if it is out of view. */
  int cellOf(int x, int y, int z) {
    return SkyPositions.dot(x, y, z, plane.pole()) > leastDepth ? plane.cellOf(x, y, z, cells) : -1;
  }

  void rollDisc(boolean wide) {
    int columns = cells.columns();
    BitRaster blocked = occupied.dilated(DISC_RADIUS_CELLS);
    BitRaster centres = new BitRaster(cells);
    IntPredicate open = cell -> !blocked.get(cell / columns, cell % columns);
    boolean[] reached = new boolean[cells.size()];
    IntConsumer keep = cell -> centres.set(cell / columns, cell % columns);
    FloodFill.fill(columns, reached, 0, open, keep);
    boolean[] kept = new boolean[wide ? cells.size() : 0];
    for (int seed = 0; wide && seed < reached.length; seed++) {
      if (!reached[seed] && open.test(seed)) {
        int[] size = {0};
        FloodFill.fill(columns, reached, seed, open, cell -> size[0]++);
        if (size[0] * cells.width * cells.height > UNSURVEYED_SR) {
          FloodFill.fill(columns, kept, seed, open, keep);
        }
      }
    }
    outside = centres.dilated(DISC_RADIUS_CELLS);
  }

  /** Tells whether a point is in view, and in a cell that is not set. */
  boolean avoids(BitRaster set, Direction point) {
    return plane.depth(point) > 0
        && !set.get(cells.row(plane.v(point)), cells.column(plane.u(point)));
  }
}
