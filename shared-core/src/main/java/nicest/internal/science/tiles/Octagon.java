package nicest.internal.science.tiles;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import nicest.internal.science.sky.Direction;
import nicest.internal.science.sky.SkyPositions;

/**
 * An octagon around some points, as seen from above one of them. No distance is longer in that view
 * than on the sky, so widening the octagon by an angle takes in every star within that angle.
 */
final class Octagon {
  private static final int AXES = 4;

  private final Direction pole;
  private final Direction[] axes = new Direction[AXES];
  private final double[] lows = new double[AXES];
  private final double[] highs = new double[AXES];
  private double leastDepth = 1;

  private Octagon(Direction pole) {
    this.pole = pole;
    Direction a = pole.perpendicular();
    for (int i = 0; i < AXES; i++) {
      double turn = Math.PI * i / AXES;
      axes[i] = Direction.sum(Math.cos(turn), a, Math.sin(turn), pole.cross(a), 0, pole);
    }
  }

  /** Returns the octagon around the points that are not null, of which there must be one. */
  static Octagon around(List<Direction> points) {
    Direction first = points.stream().filter(Objects::nonNull).findFirst().get();
    Octagon octagon = new Octagon(first);
    for (Direction point : points) {
      if (point != null) {
        octagon.include(point);
      }
    }
    return octagon;
  }

  private void include(Direction point) {
    leastDepth = Math.min(leastDepth, point.dot(pole));
    for (int i = 0; i < AXES; i++) {
      lows[i] = Math.min(lows[i], point.dot(axes[i]));
      highs[i] = Math.max(highs[i], point.dot(axes[i]));
    }
  }

  /** Returns the distance from the first point to the farthest. */
  double spanRad() {
    return Math.acos(Math.max(-1, leastDepth));
  }

  /** Returns about the area within a margin, in steradians. */
  double area(double marginRad) {
    double[] widths = new double[AXES];
    Arrays.setAll(widths, i -> highs[i] - lows[i] + 2 * marginRad);
    return Math.min(widths[0] * widths[2], widths[1] * widths[3]);
  }

  /** Returns the octagon with a margin all round. */
  Region widened(double marginRad) {
    // The positions are rounded to 5e-10.
    double margin = marginRad * (1 + 1e-6) + 1e-8;
    double least = Math.cos(Math.min(Math.PI, spanRad() + margin)) - 1e-8;
    return (x, y, z) -> {
      for (int i = 0; i < AXES; i++) {
        double along = SkyPositions.dot(x, y, z, axes[i]);
        if (along < lows[i] - margin || along > highs[i] + margin) {
          return false;
        }
      }
      return SkyPositions.dot(x, y, z, pole) >= least;
    };
  }

  /** A part of the sky. */
  interface Region {
    /** Takes the fixed-point components of {@link SkyPositions}. */
    boolean contains(int x, int y, int z);
  }
}
