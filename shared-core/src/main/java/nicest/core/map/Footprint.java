package nicest.core.map;

import java.util.Arrays;
import java.util.function.Predicate;
import nicest.core.base.Job;
import nicest.core.sky.Cells;
import nicest.core.sky.Direction;
import nicest.core.sky.FieldPlane;

/**
 * The part of the sky that a catalogue covers, of any outline.
 *
 * <p>A point is outside if a disc rolled in from beyond the field can cover it without touching a
 * source. Starless patches that the disc cannot reach, such as opaque cores, stay inside. Every row
 * with a position counts, usable or not.
 */
public final class Footprint implements Predicate<Direction> {
  /** The disc holds 200 stars at the typical density, so a cloud at the edge still stops it. */
  private static final double DISC_RADIUS_SPACINGS = 8;

  private static final int DISC_RADIUS_CELLS = 8;

  private final FieldPlane plane;
  private final Cells cells;
  private final boolean[] outside;

  public Footprint(StarIndex index, Kernel kernel, Job job) {
    String stage = "Tracing the footprint";
    plane = index.plane;
    double radius = Math.max(kernel.reachRad(), DISC_RADIUS_SPACINGS / Math.sqrt(index.density()));
    double side = radius / DISC_RADIUS_CELLS;
    cells = plane.cells(side, side, DISC_RADIUS_CELLS + 2);
    boolean[] occupied = new boolean[cells.size()];
    job.forRanges(
        stage,
        plane.positions().size(),
        1 << 16,
        (start, end) -> {
          for (int star = start; star < end; star++) {
            if (plane.contains(star)) {
              occupied[cells.index(plane.u(star), plane.v(star))] = true;
            }
          }
        });
    boolean[] blocked = dilate(occupied);
    job.report(stage, 1);
    boolean[] centres = new boolean[blocked.length];
    FloodFill.fill(cells.columns(), centres, 0, cell -> !blocked[cell], cell -> {});
    outside = dilate(centres);
  }

  /** Tells whether a point is inside. */
  @Override
  public boolean test(Direction point) {
    return plane.depth(point) > 0 && !outside[cells.index(plane.u(point), plane.v(point))];
  }

  /** Returns the cells within the disc's radius of a marked one, spreading a run at a time. */
  private boolean[] dilate(boolean[] marked) {
    int columns = cells.columns();
    int radius = DISC_RADIUS_CELLS;
    boolean[] result = new boolean[marked.length];
    for (int row = 0; row < cells.rows(); row++) {
      int start = 0;
      while (start < columns) {
        int end = start;
        while (end < columns && marked[row * columns + end]) {
          end++;
        }
        for (int r = Math.max(0, row - radius);
            end > start && r <= Math.min(cells.rows() - 1, row + radius);
            r++) {
          int half = (int) Math.sqrt(radius * (radius + 1) - (r - row) * (r - row));
          Arrays.fill(
              result,
              r * columns + Math.max(0, start - half),
              r * columns + Math.min(columns, end + half),
              true);
        }
        start = end + 1;
      }
    }
    return result;
  }
}
