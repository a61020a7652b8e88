package nicest.internal.science.sky;

import nicest.internal.base.Text;

/** A system of longitude and latitude. */
public enum Frame {
  ICRS(Direction.of(1, 0, 0), Direction.of(0, 0, 1)),
  /** Defined by the ICRS place of its pole and the longitude of the ICRS pole (Hipparcos). */
  GALACTIC(192.85948, 27.12825, 122.93192);

  private final Direction origin;
  private final Direction quarter;
  private final Direction pole;

  Frame(Direction origin, Direction pole) {
    this.origin = origin;
    this.quarter = pole.cross(origin);
    this.pole = pole;
  }

  Frame(double poleRaDeg, double poleDecDeg, double icrsPoleLonDeg) {
    double ra = Math.toRadians(poleRaDeg);
    double dec = Math.toRadians(poleDecDeg);
    double lon = Math.toRadians(icrsPoleLonDeg);
    pole = Direction.of(Math.cos(dec) * Math.cos(ra), Math.cos(dec) * Math.sin(ra), Math.sin(dec));
    Direction east = Direction.of(-Math.sin(ra), Math.cos(ra), 0);
    origin = Direction.sum(Math.cos(lon), pole.cross(east), Math.sin(lon), east, 0, pole);
    quarter = pole.cross(origin);
  }

  public Direction direction(double lonDeg, double latDeg) {
    double cos = Degrees.cos(latDeg);
    return Direction.unitSum(
        cos * Degrees.cos(lonDeg),
        origin,
        cos * Degrees.sin(lonDeg),
        quarter,
        Degrees.sin(latDeg),
        pole);
  }

  /** Returns the longitude, from 0 up to 360. */
  public double lonDeg(Direction point) {
    double lon = Math.toDegrees(Math.atan2(point.dot(quarter), point.dot(origin)));
    return lon < 0 ? (lon + 360) % 360 : lon;
  }

  public double latDeg(Direction point) {
    double x = point.dot(origin);
    double y = point.dot(quarter);
    return Math.toDegrees(Math.atan2(point.dot(pole), Math.sqrt(x * x + y * y)));
  }

  /** Writes a position as "l = 209.855, b = -20.266" or "RA = ..., Dec = ...". */
  public String describe(Direction point) {
    return Text.format(
        this == GALACTIC ? "l = %.3f, b = %.3f" : "RA = %.3f, Dec = %.3f",
        lonDeg(point),
        latDeg(point));
  }
}
