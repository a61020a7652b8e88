package nicest.internal.science.region;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import nicest.internal.base.NicestException;
import nicest.internal.science.sky.Direction;
import nicest.internal.science.sky.Frame;

/** One closed figure on the sky. */
abstract class SkyShape {
  private static final int OUTLINE_STEPS = 90;

  abstract boolean contains(Direction point);

  /** Returns the point of the boundary that is a fraction, from 0 to 1, of the way round. */
  abstract Direction boundary(double fraction);

  /** Returns the number of sides, each of which takes an equal share of the way round. */
  int sides() {
    return 4;
  }

  /** Returns points along the boundary, the last of which is the first again. */
  final List<Direction> outline() {
    int steps = sides() * Math.max(2, 4 * OUTLINE_STEPS / sides());
    return IntStream.rangeClosed(0, steps)
        .mapToObj(i -> boundary(i % steps / (double) steps))
        .collect(Collectors.toList());
  }

  static SkyShape circle(Frame frame, double lonDeg, double latDeg, double radiusRad) {
    return new Centred(frame, lonDeg, latDeg, new double[] {radiusRad, radiusRad}, 0, true);
  }

  /**
   * An ellipse or a rectangle, in true distances and bearings from its centre. Its first axis is
   * turned from the west towards the north, as in DS9.
   */
  static final class Centred extends SkyShape {
    private final Direction centre;
    private final Direction first;
    private final Direction second;
    private final double[] halfAxesRad;
    private final boolean round;

    Centred(
        Frame frame,
        double lonDeg,
        double latDeg,
        double[] halfAxesRad,
        double turnRad,
        boolean round) {
      centre = frame.direction(lonDeg, latDeg);
      Direction east = frame.direction(lonDeg + 90, 0);
      first =
          Direction.sum(-Math.cos(turnRad), east, Math.sin(turnRad), centre.cross(east), 0, centre);
      second = first.cross(centre);
      this.halfAxesRad = halfAxesRad.clone();
      this.round = round;
    }

    @Override
    boolean contains(Direction point) {
      double distance = point.distanceRad(centre);
      if (distance > halfAxesRad[0] + halfAxesRad[1]) {
        return false;
      }
      double bearing = Math.atan2(point.dot(second), point.dot(first));
      return reach(Math.cos(bearing) / halfAxesRad[0], Math.sin(bearing) / halfAxesRad[1])
              * distance
          <= 1;
    }

    /** Returns 1 on the boundary, for offsets in units of the half axes. */
    private double reach(double u, double v) {
      return round ? Math.sqrt(u * u + v * v) : Math.max(Math.abs(u), Math.abs(v));
    }

    @Override
    Direction boundary(double fraction) {
      double u = Math.cos(2 * Math.PI * fraction);
      double v = Math.sin(2 * Math.PI * fraction);
      double x = halfAxesRad[0] * u / reach(u, v);
      double y = halfAxesRad[1] * v / reach(u, v);
      double distance = Math.hypot(x, y);
      double sine = Math.sin(distance) / distance;
      return Direction.sum(Math.cos(distance), centre, sine * x, first, sine * y, second);
    }
  }

  /** The sky between two meridians and two parallels. */
  static final class Box extends SkyShape {
    private final Frame frame;
    private final double westDeg;
    private final double spanDeg;
    private final double southDeg;
    private final double northDeg;

    Box(Frame frame, double fromLon, double toLon, double lat, double otherLat) {
      this.frame = frame;
      westDeg = fromLon;
      spanDeg = toLon - fromLon >= 360 ? 360 : eastOf(toLon);
      southDeg = Math.min(lat, otherLat);
      northDeg = Math.max(lat, otherLat);
      if (toLon < fromLon && spanDeg > 180) {
        throw new NicestException(
            "a box runs eastwards from its first longitude, so this one would go the long way round"
                + " the sky; swap the two longitudes");
      }
    }

    private double eastOf(double lonDeg) {
      return (lonDeg - westDeg + 720) % 360;
    }

    @Override
    boolean contains(Direction point) {
      double lat = frame.latDeg(point);
      return lat >= southDeg && lat <= northDeg && eastOf(frame.lonDeg(point)) <= spanDeg;
    }

    @Override
    Direction boundary(double fraction) {
      double way = 4 * fraction;
      double east = Math.max(0, Math.min(1, Math.min(way, 3 - way)));
      double north = Math.max(0, Math.min(1, Math.min(way - 1, 4 - way)));
      return frame.direction(westDeg + east * spanDeg, southDeg + north * (northDeg - southDeg));
    }
  }

  /**
   * Its sides are great circles, which are straight on the plane that touches the sky at its
   * middle.
   */
  static final class Polygon extends SkyShape {
    private final Direction[] corners;
    private final Direction middle;
    private final Direction across;
    private final Direction up;
    private final double[] xs;
    private final double[] ys;

    Polygon(Frame frame, double[] lonLatDeg) {
      corners =
          IntStream.range(0, lonLatDeg.length / 2)
              .mapToObj(i -> frame.direction(lonLatDeg[2 * i], lonLatDeg[2 * i + 1]))
              .toArray(Direction[]::new);
      middle =
          Direction.of(
              Arrays.stream(corners).mapToDouble(Direction::x).sum(),
              Arrays.stream(corners).mapToDouble(Direction::y).sum(),
              Arrays.stream(corners).mapToDouble(Direction::z).sum());
      if (!Arrays.stream(corners).allMatch(corner -> corner.dot(middle) > 0.1)) {
        throw new NicestException(
            "the polygon spans too much of the sky; give a smaller one, or a box");
      }
      across = middle.perpendicular();
      up = middle.cross(across);
      xs = Arrays.stream(corners).mapToDouble(c -> c.dot(across) / c.dot(middle)).toArray();
      ys = Arrays.stream(corners).mapToDouble(c -> c.dot(up) / c.dot(middle)).toArray();
    }

    /** A point is inside if a ray from it crosses an odd number of sides. */
    @Override
    boolean contains(Direction point) {
      double depth = point.dot(middle);
      double x = point.dot(across) / depth;
      double y = point.dot(up) / depth;
      boolean inside = false;
      for (int i = 0; i < xs.length && depth > 0; i++) {
        int j = (i + 1) % xs.length;
        inside ^=
            ys[i] > y != ys[j] > y && x < xs[i] + (y - ys[i]) * (xs[j] - xs[i]) / (ys[j] - ys[i]);
      }
      return inside;
    }

    @Override
    int sides() {
      return corners.length;
    }

    @Override
    Direction boundary(double fraction) {
      int side = (int) (fraction * corners.length);
      double along = fraction * corners.length - side;
      return Direction.sum(
          1 - along, corners[side], along, corners[(side + 1) % corners.length], 0, middle);
    }
  }
}
