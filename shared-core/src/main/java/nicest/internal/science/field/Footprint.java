package nicest.internal.science.field;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import nicest.internal.base.Job;
import nicest.internal.science.beam.Kernel;
import nicest.internal.science.sky.Angle;
import nicest.internal.science.sky.Cells;
import nicest.internal.science.sky.Direction;
import nicest.internal.science.sky.SkyPlane;
import nicest.internal.science.sky.SkyPositions;
import nicest.internal.science.sky.StarBatches;

/**
 * The part of the sky that a catalogue covers, of any outline.
 *
 * <p>A point is outside if a disc rolled in from beyond the field can cover it without touching a
 * source. Starless patches that the disc cannot reach, such as opaque cores, stay inside. Every row
 * with a position counts, usable or not.
 *
 * <p>A wide field has no single beyond. It is seen from six sides, and each view answers for the
 * sixth of the sky in its middle. There the disc also starts in any gap too large to be a cloud.
 */
public final class Footprint implements Predicate<Direction> {
  /** The disc holds 200 stars at the typical density, so a cloud at the edge still stops it. */
  private static final double DISC_RADIUS_SPACINGS = 8;

  private static final int DISC_RADIUS_CELLS = 8;

  /** A sixth of the sky reaches 55 degrees. */
  private static final Angle VIEW_RADIUS = Angle.ofDeg(70);

  /** Holds each of the six rasters to 16 million cells. */
  private static final int MOST_STARS_PER_VIEW = 1 << 22;

  /** A gap in which the disc can roam over 25 square degrees was not surveyed. */
  private static final double UNSURVEYED_SR = Math.pow(Angle.ofDeg(5).rad(), 2);

  private final List<View> views = new ArrayList<>();

  /** Takes the stars' plane and their typical density, per steradian. */
  public Footprint(SkyPlane plane, StarBatches stars, double density, Kernel kernel, Job job) {
    String stage = "Tracing the footprint";
    job.report(stage, 0);
    double side =
        Math.max(kernel.reachRad(), DISC_RADIUS_SPACINGS / Math.sqrt(density)) / DISC_RADIUS_CELLS;
    if (plane.isWide()) {
      for (int face = 0; face < 6; face++) {
        int sign = face < 3 ? 1 : -1;
        Direction pole =
            Direction.of(
                face % 3 == 0 ? sign : 0, face % 3 == 1 ? sign : 0, face % 3 == 2 ? sign : 0);
        views.add(
            new View(
                new SkyPlane(pole, VIEW_RADIUS, Math.min(MOST_STARS_PER_VIEW, plane.count())),
                side,
                Math.cos(VIEW_RADIUS.rad())));
      }
    } else {
      views.add(new View(plane, side, 0));
    }
    stars.forEach(
        (positions, usable) ->
            job.forRanges(stage, views.size(), 1, (view, end) -> views.get(view).mark(positions)));
    job.forRanges(stage, views.size(), 1, (view, end) -> views.get(view).rollDisc(plane.isWide()));
  }

  /** Tells whether a point is inside. */
  @Override
  public boolean test(Direction point) {
    View nearest = views.get(0);
    for (int i = 1; i < views.size(); i++) {
      if (views.get(i).plane.depth(point) > nearest.plane.depth(point)) {
        nearest = views.get(i);
      }
    }
    return nearest.isInside(point);
  }

  /** A raster of bits: first the cells that hold a star, and in the end those outside. */
  private static final class View {
    private final SkyPlane plane;
    private final Cells cells;
    private final double leastDepth;
    private long[][] bits;

    View(SkyPlane plane, double sideRad, double leastDepth) {
      this.plane = plane;
      this.leastDepth = leastDepth;
      cells = plane.cells(sideRad, sideRad, DISC_RADIUS_CELLS + 2);
      bits = empty();
    }

    private long[][] empty() {
      return new long[cells.rows()][(cells.columns() + 63) / 64];
    }

    void mark(SkyPositions positions) {
      for (int star = 0; star < positions.size(); star++) {
        if (positions.dot(star, plane.pole()) > leastDepth) {
          set(bits, cells.row(plane.v(positions, star)), cells.column(plane.u(positions, star)));
        }
      }
    }

    void rollDisc(boolean wide) {
      int columns = cells.columns();
      long[][] blocked = dilate(bits);
      long[][] centres = empty();
      IntPredicate open = cell -> !get(blocked, cell / columns, cell % columns);
      boolean[] reached = new boolean[cells.size()];
      IntConsumer keep = cell -> set(centres, cell / columns, cell % columns);
      FloodFill.fill(columns, reached, 0, open, keep);
      boolean[] kept = wide ? new boolean[cells.size()] : null;
      for (int seed = 0; wide && seed < reached.length; seed++) {
        if (!reached[seed] && open.test(seed)) {
          int[] size = {0};
          FloodFill.fill(columns, reached, seed, open, cell -> size[0]++);
          if (size[0] * cells.width() * cells.height() > UNSURVEYED_SR) {
            FloodFill.fill(columns, kept, seed, open, keep);
          }
        }
      }
      bits = dilate(centres);
    }

    boolean isInside(Direction point) {
      return plane.depth(point) > 0
          && !get(bits, cells.row(plane.v(point)), cells.column(plane.u(point)));
    }

    private static void set(long[][] raster, int row, int column) {
      raster[row][column >> 6] |= 1L << column;
    }

    private static boolean get(long[][] raster, int row, int column) {
      return (raster[row][column >> 6] >>> column & 1) != 0;
    }

    /** Returns the cells within the disc's radius of a marked one. */
    private long[][] dilate(long[][] marked) {
      int radius = DISC_RADIUS_CELLS;
      long[][] result = empty();
      for (int row = 0; row < marked.length; row++) {
        long[] spread = marked[row].clone();
        int half = 0;
        for (int away = radius; away >= 0; away--) {
          while ((half + 1) * (half + 1) + away * away <= radius * (radius + 1)) {
            spreadByOne(spread);
            half++;
          }
          addTo(result, row - away, spread);
          addTo(result, row + away, spread);
        }
      }
      return result;
    }

    private static void spreadByOne(long[] words) {
      long before = 0;
      for (int i = 0; i < words.length; i++) {
        long word = words[i];
        long after = i + 1 < words.length ? words[i + 1] : 0;
        words[i] = word | word << 1 | word >>> 1 | before >>> 63 | after << 63;
        before = word;
      }
    }

    private static void addTo(long[][] raster, int row, long[] words) {
      for (int i = 0; row >= 0 && row < raster.length && i < words.length; i++) {
        raster[row][i] |= words[i];
      }
    }
  }
}
