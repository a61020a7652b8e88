package nicest.internal.output.measure;

import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.util.Arrays;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nicest.internal.base.NicestException;
import nicest.internal.base.Text;
import nicest.internal.science.sky.Angle;
import nicest.internal.science.sky.Direction;
import nicest.internal.science.sky.Frame;

/** A circle, a box of longitude and latitude, or a polygon, in whichever frame a map has. */
public abstract class SkyRegion {
  private static final int OUTLINE_STEPS = 90;
  private static final String FORMS =
      "give circle:LON,LAT,RADIUS (as in circle:209,-19.4,30arcmin), box:LON1,LON2,LAT1,LAT2 or"
          + " polygon:LON,LAT,LON,LAT,LON,LAT,..., in degrees";

  private SkyRegion() {}

  /** Returns the test of whether a point is inside. */
  abstract Predicate<Direction> in(Frame frame);

  /** Returns points along the boundary. */
  abstract Stream<Direction> outline(Frame frame);

  static SkyRegion parse(String text) {
    String[] parts = Text.lower(text).split("\\s*:\\s*", 2);
    String[] values = parts[parts.length - 1].split("\\s*,\\s*", -1);
    if ("circle".equals(parts[0]) && values.length == 3) {
      return new Circle(longitude(values[0]), latitude(values[1]), Angle.parse(values[2]));
    }
    if ("box".equals(parts[0]) && values.length == 4) {
      return new Box(
          longitude(values[0]), longitude(values[1]), latitude(values[2]), latitude(values[3]));
    }
    if ("polygon".equals(parts[0]) && values.length >= 6 && values.length % 2 == 0) {
      return new Polygon(
          IntStream.range(0, values.length)
              .mapToDouble(i -> i % 2 == 0 ? longitude(values[i]) : latitude(values[i]))
              .toArray());
    }
    throw new NicestException(FORMS);
  }

  private static double longitude(String text) {
    return degrees(text, 360, "longitude");
  }

  private static double latitude(String text) {
    return degrees(text, 90, "latitude");
  }

  private static double degrees(String text, int most, String what) {
    if (!text.matches("[-+]?(\\d+\\.?\\d*|\\.\\d+)") || Math.abs(Double.parseDouble(text)) > most) {
      throw NicestException.of("\"%s\" is not a %s; %s", text, what, FORMS);
    }
    return Double.parseDouble(text);
  }

  private static DoubleStream fractions() {
    return IntStream.range(0, OUTLINE_STEPS).mapToDouble(i -> i / (double) OUTLINE_STEPS);
  }

  /** Returns a direction at right angles to the given one. */
  private static Direction across(Direction point) {
    return point.cross(Math.abs(point.z()) < 0.5 ? Direction.of(0, 0, 1) : Direction.of(1, 0, 0));
  }

  private static final class Circle extends SkyRegion {
    private final double lonDeg;
    private final double latDeg;
    private final double radiusRad;

    Circle(double lonDeg, double latDeg, Angle radius) {
      this.lonDeg = lonDeg;
      this.latDeg = latDeg;
      radiusRad = radius.rad();
    }

    @Override
    Predicate<Direction> in(Frame frame) {
      Direction centre = frame.direction(lonDeg, latDeg);
      return point -> point.distanceRad(centre) <= radiusRad;
    }

    @Override
    Stream<Direction> outline(Frame frame) {
      Direction centre = frame.direction(lonDeg, latDeg);
      Direction u = across(centre);
      Direction v = centre.cross(u);
      double sine = Math.sin(radiusRad);
      return fractions()
          .map(f -> 2 * Math.PI * f)
          .mapToObj(
              t ->
                  Direction.sum(
                      Math.cos(radiusRad), centre, sine * Math.cos(t), u, sine * Math.sin(t), v));
    }
  }

  private static final class Box extends SkyRegion {
    private final double westDeg;
    private final double spanDeg;
    private final double southDeg;
    private final double northDeg;

    Box(double fromLon, double toLon, double lat, double otherLat) {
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
    Predicate<Direction> in(Frame frame) {
      return point -> {
        double lat = frame.latDeg(point);
        return lat >= southDeg && lat <= northDeg && eastOf(frame.lonDeg(point)) <= spanDeg;
      };
    }

    @Override
    Stream<Direction> outline(Frame frame) {
      double height = northDeg - southDeg;
      return fractions()
          .boxed()
          .flatMap(
              f ->
                  Stream.of(
                      frame.direction(westDeg + f * spanDeg, southDeg),
                      frame.direction(westDeg + spanDeg, southDeg + f * height),
                      frame.direction(westDeg + (1 - f) * spanDeg, northDeg),
                      frame.direction(westDeg, northDeg - f * height)));
    }
  }

  /**
   * Its sides are great circles, which are straight on the plane that touches the sky at its
   * middle.
   */
  private static final class Polygon extends SkyRegion {
    private final double[] lonLatDeg;

    Polygon(double[] lonLatDeg) {
      this.lonLatDeg = lonLatDeg;
      Direction[] corners = corners(Frame.ICRS);
      Direction middle = middle(corners);
      if (!Arrays.stream(corners).allMatch(corner -> corner.dot(middle) > 0.1)) {
        throw new NicestException(
            "the polygon spans too much of the sky; give a smaller one, or a box");
      }
    }

    private Direction[] corners(Frame frame) {
      return IntStream.range(0, lonLatDeg.length / 2)
          .mapToObj(i -> frame.direction(lonLatDeg[2 * i], lonLatDeg[2 * i + 1]))
          .toArray(Direction[]::new);
    }

    private static Direction middle(Direction[] corners) {
      return Direction.of(
          Arrays.stream(corners).mapToDouble(Direction::x).sum(),
          Arrays.stream(corners).mapToDouble(Direction::y).sum(),
          Arrays.stream(corners).mapToDouble(Direction::z).sum());
    }

    @Override
    Predicate<Direction> in(Frame frame) {
      Direction[] corners = corners(frame);
      Direction middle = middle(corners);
      Direction u = across(middle);
      Direction v = middle.cross(u);
      Function<Direction, Point2D> onPlane =
          point ->
              new Point2D.Double(
                  point.dot(u) / point.dot(middle), point.dot(v) / point.dot(middle));
      Path2D path = new Path2D.Double(Path2D.WIND_EVEN_ODD);
      Point2D last = onPlane.apply(corners[corners.length - 1]);
      path.moveTo(last.getX(), last.getY());
      Arrays.stream(corners)
          .map(onPlane)
          .forEach(corner -> path.lineTo(corner.getX(), corner.getY()));
      return point -> point.dot(middle) > 0 && path.contains(onPlane.apply(point));
    }

    @Override
    Stream<Direction> outline(Frame frame) {
      Direction[] corners = corners(frame);
      return IntStream.range(0, corners.length)
          .boxed()
          .flatMap(
              i ->
                  fractions()
                      .mapToObj(
                          f ->
                              Direction.sum(
                                  1 - f,
                                  corners[i],
                                  f,
                                  corners[(i + 1) % corners.length],
                                  0,
                                  corners[i])));
    }
  }
}
