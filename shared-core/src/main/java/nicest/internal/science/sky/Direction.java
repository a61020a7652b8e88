package nicest.internal.science.sky;

/** A point on the sky: a unit vector with ICRS components. */
public final class Direction {
  private final double x;
  private final double y;
  private final double z;

  private Direction(double x, double y, double z) {
    this.x = x;
    this.y = y;
    this.z = z;
  }

  /** Returns the direction of a non-zero vector. */
  public static Direction of(double x, double y, double z) {
    double scale = 1 / Math.sqrt(x * x + y * y + z * z);
    return new Direction(x * scale, y * scale, z * scale);
  }

  /** Returns the direction of {@code p a + q b + r c}. */
  public static Direction sum(double p, Direction a, double q, Direction b, double r, Direction c) {
    return of(
        p * a.x + q * b.x + r * c.x, p * a.y + q * b.y + r * c.y, p * a.z + q * b.z + r * c.z);
  }

  /** Returns {@code p a + q b + r c}, which is known to have a length of 1. */
  static Direction unitSum(double p, Direction a, double q, Direction b, double r, Direction c) {
    return new Direction(
        p * a.x + q * b.x + r * c.x, p * a.y + q * b.y + r * c.y, p * a.z + q * b.z + r * c.z);
  }

  /** Returns some direction at right angles to this one. */
  public Direction perpendicular() {
    return cross(Math.abs(z) < 0.9 ? of(0, 0, 1) : of(1, 0, 0));
  }

  public double x() {
    return x;
  }

  public double y() {
    return y;
  }

  public double z() {
    return z;
  }

  public double dot(Direction other) {
    return x * other.x + y * other.y + z * other.z;
  }

  /** Returns the direction of the cross product with one that is not parallel. */
  public Direction cross(Direction other) {
    return of(y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
  }

  /** Returns the great-circle distance. */
  public double distanceRad(Direction other) {
    double dx = x - other.x;
    double dy = y - other.y;
    double dz = z - other.z;
    return 2 * Math.asin(Math.min(1, Math.sqrt(dx * dx + dy * dy + dz * dz) / 2));
  }
}
