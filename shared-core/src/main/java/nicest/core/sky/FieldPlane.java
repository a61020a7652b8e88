package nicest.core.sky;

import java.util.Arrays;
import java.util.function.IntPredicate;

/**
 * A set of stars seen from straight above: their orthographic projection onto a plane with axes u
 * and v, in radians near the middle.
 *
 * <p>The axes are the stars' principal axes, so whatever is counted in cells of this plane stays
 * the same when the sky is rotated or the rows are shuffled. No distance is longer in the plane
 * than on the sphere, which makes it safe for finding neighbours.
 */
public final class FieldPlane {
  private static final int STARS_PER_DENSITY_CELL = 30;

  private final SkyPositions positions;
  private final IntPredicate members;
  private final Direction pole;
  private final Direction axisU;
  private final Direction axisV;
  private final int count;
  private final double halfU;
  private final double halfV;
  private final double leastDepth;

  private FieldPlane(SkyPositions positions, IntPredicate members, Direction pole) {
    this.positions = positions;
    this.members = members;
    this.pole = pole;
    Direction a =
        pole.cross(Math.abs(pole.z()) < 0.9 ? Direction.of(0, 0, 1) : Direction.of(1, 0, 0));
    Direction b = pole.cross(a);
    double difference = 0;
    double product = 0;
    for (int star = 0; star < positions.size(); star++) {
      if (members.test(star)) {
        double p = positions.dot(star, a);
        double q = positions.dot(star, b);
        difference += p * p - q * q;
        product += p * q;
      }
    }
    double turn = Math.atan2(2 * product, difference) / 2;
    axisU = Direction.sum(Math.cos(turn), a, Math.sin(turn), b, 0, pole);
    axisV = pole.cross(axisU);
    int found = 0;
    double maxU = 0;
    double maxV = 0;
    double minDepth = 1;
    for (int star = 0; star < positions.size(); star++) {
      if (members.test(star)) {
        found++;
        maxU = Math.max(maxU, Math.abs(u(star)));
        maxV = Math.max(maxV, Math.abs(v(star)));
        minDepth = Math.min(minDepth, depth(star));
      }
    }
    count = found;
    halfU = maxU;
    halfV = maxV;
    leastDepth = minDepth;
  }

  /** Projects every star that has a position, about their mean direction. */
  public static FieldPlane of(SkyPositions positions) {
    Direction[] axes = {Direction.of(1, 0, 0), Direction.of(0, 1, 0), Direction.of(0, 0, 1)};
    double x = 0;
    double y = 0;
    double z = 0;
    for (int star = 0; star < positions.size(); star++) {
      x += positions.dot(star, axes[0]);
      y += positions.dot(star, axes[1]);
      z += positions.dot(star, axes[2]);
    }
    boolean balanced = x == 0 && y == 0 && z == 0;
    return new FieldPlane(positions, positions::has, balanced ? axes[0] : Direction.of(x, y, z));
  }

  /** Projects the stars within a radius, less than 90 degrees, of a given centre. */
  public static FieldPlane around(SkyPositions positions, Direction centre, Angle radius) {
    double least = Math.cos(radius.rad());
    return new FieldPlane(positions, star -> positions.dot(star, centre) > least, centre);
  }

  public SkyPositions positions() {
    return positions;
  }

  /** Tells whether a star is one of those projected. */
  public boolean contains(int star) {
    return members.test(star);
  }

  /** Returns the number of stars projected. */
  public int count() {
    return count;
  }

  public Direction pole() {
    return pole;
  }

  /** Returns the distance from the pole to the farthest star. */
  public Angle radius() {
    return Angle.ofRad(Math.acos(Math.max(-1, leastDepth)));
  }

  public double u(int star) {
    return positions.dot(star, axisU);
  }

  public double u(Direction point) {
    return point.dot(axisU);
  }

  public double v(int star) {
    return positions.dot(star, axisV);
  }

  public double v(Direction point) {
    return point.dot(axisV);
  }

  /** Returns the component along the pole: 1 in the middle, negative on the far side. */
  public double depth(int star) {
    return positions.dot(star, pole);
  }

  public double depth(Direction point) {
    return point.dot(pole);
  }

  /**
   * Covers the stars with cells of the wanted size, or larger ones where that would take more than
   * about four cells per star.
   *
   * @param margin the number of empty cells to add on each side
   */
  public Cells cells(double widthRad, double heightRad, int margin) {
    double limit = Math.min(1 << 27, Math.max(1 << 20, 4.0 * count));
    double scale = 1;
    while ((2 * halfU / (widthRad * scale) + 2) * (2 * halfV / (heightRad * scale) + 2) > limit) {
      scale *= 1.1;
    }
    return new Cells(halfU, halfV, widthRad * scale, heightRad * scale, margin);
  }

  /**
   * Returns the accepted stars per steradian in a typical part of the field: the median over
   * occupied cells, so that gaps, clusters and the outline of the field do not count.
   */
  public double typicalDensity(IntPredicate accepted) {
    double least = Angle.ofArcsec(1).rad();
    double density = Math.max(1, count) / (4 * Math.max(least, halfU) * Math.max(least, halfV));
    double perCell = Math.max(1, Math.min(STARS_PER_DENSITY_CELL, count / 16.0));
    for (int pass = 0; pass < 4; pass++) {
      double side = Math.sqrt(perCell / density);
      Cells cells = cells(side, side, 0);
      int[] counts = new int[cells.size()];
      for (int star = 0; star < positions.size(); star++) {
        if (members.test(star) && accepted.test(star)) {
          counts[cells.index(u(star), v(star))]++;
        }
      }
      int[] occupied = Arrays.stream(counts).filter(n -> n > 0).sorted().toArray();
      if (occupied.length == 0) {
        break;
      }
      double before = density;
      density = occupied[occupied.length / 2] / (cells.width() * cells.height());
      if (density < 1.5 * before) {
        break;
      }
    }
    return density;
  }
}
