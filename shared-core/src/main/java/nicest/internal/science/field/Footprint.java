package nicest.internal.science.field;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import nicest.internal.base.Job;
import nicest.internal.science.sky.Angle;
import nicest.internal.science.sky.Direction;
import nicest.internal.science.sky.SkyPlane;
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

  /** A sixth of the sky reaches 55 degrees. */
  private static final Angle VIEW_RADIUS = Angle.ofDeg(70);

  /** Holds each of the six rasters to 16 million cells. */
  private static final int MOST_STARS_PER_VIEW = 1 << 22;

  final List<FootprintView> views = new ArrayList<>();

  /** Takes the stars' typical density, per steradian, and the reach of the map's kernel. */
  public Footprint(SkyPlane plane, StarBatches stars, double density, double reachRad, Job job) {
    String stage = "Tracing the footprint";
    job.report(stage, 0);
    double side = discRadiusRad(density, reachRad) / FootprintView.DISC_RADIUS_CELLS;
    if (plane.isWide()) {
      for (int face = 0; face < 6; face++) {
        int sign = face < 3 ? 1 : -1;
        Direction pole =
            Direction.of(
                face % 3 == 0 ? sign : 0, face % 3 == 1 ? sign : 0, face % 3 == 2 ? sign : 0);
        views.add(
            new FootprintView(
                new SkyPlane(pole, VIEW_RADIUS, Math.min(MOST_STARS_PER_VIEW, plane.count())),
                side,
                Math.cos(VIEW_RADIUS.rad())));
      }
    } else {
      views.add(new FootprintView(plane, side, 0));
    }
    stars.forEach(
        (positions, usable) ->
            job.forRanges(stage, views.size(), 1, (view, end) -> views.get(view).mark(positions)));
    job.forRanges(stage, views.size(), 1, (view, end) -> views.get(view).rollDisc(plane.isWide()));
  }

  /** Returns the radius of the disc, which alone decides the outline of given stars. */
  public static double discRadiusRad(double density, double reachRad) {
    return Math.max(reachRad, DISC_RADIUS_SPACINGS / Math.sqrt(density));
  }

  /** Tells whether a point is inside. */
  @Override
  public boolean test(Direction point) {
    FootprintView view = views.get(nearestView(point));
    return view.avoids(view.outside, point);
  }

  int nearestView(Direction point) {
    int nearest = 0;
    for (int i = 1; i < views.size(); i++) {
      nearest =
          views.get(i).plane.depth(point) > views.get(nearest).plane.depth(point) ? i : nearest;
    }
    return nearest;
  }
}
