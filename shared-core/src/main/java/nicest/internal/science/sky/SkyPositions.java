package nicest.internal.science.sky;

import java.util.function.IntPredicate;
import nicest.internal.base.Job;

/**
 * The positions of many stars, some of which may be missing.
 *
 * <p>Each is a unit vector of three fixed-point integers: 12 bytes, good to 0.1 milliarcseconds
 * anywhere on the sky.
 */
public final class SkyPositions {
  /** The fixed-point value of 1. */
  public static final double UNIT = Integer.MAX_VALUE;

  private final Frame frame;
  private final int[] xs;
  private final int[] ys;
  private final int[] zs;

  private SkyPositions(Frame frame, int[] xs, int[] ys, int[] zs) {
    this.frame = frame;
    this.xs = xs;
    this.ys = ys;
    this.zs = zs;
  }

  /** Returns a view of arrays of fixed-point components, which stay their owner's. */
  public static SkyPositions over(Frame frame, int[] xs, int[] ys, int[] zs) {
    return new SkyPositions(frame, xs, ys, zs);
  }

  public int size() {
    return xs.length;
  }

  /** Returns the frame that the positions were given in. */
  public Frame frame() {
    return frame;
  }

  public boolean has(int star) {
    return (xs[star] | ys[star] | zs[star]) != 0;
  }

  /** Returns a fixed-point component. */
  public int x(int star) {
    return xs[star];
  }

  public int y(int star) {
    return ys[star];
  }

  public int z(int star) {
    return zs[star];
  }

  /** Returns the position of a star that {@link #has} one. */
  public Direction get(int star) {
    return Direction.of(xs[star], ys[star], zs[star]);
  }

  /** Returns a star's component along an axis; 0 if it has no position. */
  public double dot(int star, Direction axis) {
    return dot(xs[star], ys[star], zs[star], axis);
  }

  /** Returns the component along an axis of a vector in fixed point. */
  public static double dot(int x, int y, int z, Direction axis) {
    return (x * axis.x() + y * axis.y() + z * axis.z()) * (1 / UNIT);
  }

  /** Stores the fixed-point components of some consecutive stars in three arrays. */
  void copy(int start, int count, double[][] into) {
    copy(xs, start, count, into[0]);
    copy(ys, start, count, into[1]);
    copy(zs, start, count, into[2]);
  }

  private static void copy(int[] values, int start, int count, double[] into) {
    for (int i = 0; i < count; i++) {
      into[i] = values[start + i];
    }
  }

  void addUp(int start, int count, long[] sums) {
    long x = 0;
    long y = 0;
    long z = 0;
    int found = 0;
    for (int star = start; star < start + count; star++) {
      x += xs[star];
      y += ys[star];
      z += zs[star];
      found += (xs[star] | ys[star] | zs[star]) != 0 ? 1 : 0;
    }
    sums[0] += x;
    sums[1] += y;
    sums[2] += z;
    sums[3] += found;
  }

  /** Returns the accepted star nearest to a point, or -1 if there is none. */
  public int nearest(Direction point, IntPredicate accepted) {
    int best = -1;
    double least = Double.POSITIVE_INFINITY;
    for (int star = 0; star < size(); star++) {
      double dx = xs[star] - point.x() * UNIT;
      double dy = ys[star] - point.y() * UNIT;
      double dz = zs[star] - point.z() * UNIT;
      double chord2 = dx * dx + dy * dy + dz * dz;
      if (chord2 < least && has(star) && accepted.test(star)) {
        least = chord2;
        best = star;
      }
    }
    return best;
  }

  /** Collects positions. Threads may set different stars at once; do not use it after building. */
  public static final class Builder {
    private final Frame frame;
    private final int[] xs;
    private final int[] ys;
    private final int[] zs;

    public Builder(Frame frame, int size) {
      this(frame, size, Job.serial());
    }

    public Builder(Frame frame, int size, Job job) {
      this.frame = frame;
      int[][] components = job.newInts(3, size);
      xs = components[0];
      ys = components[1];
      zs = components[2];
    }

    /** Sets a position in the builder's frame. One that is not on the sphere stays missing. */
    public void set(int star, double lonDeg, double latDeg) {
      if (Math.abs(lonDeg) <= 720 && Math.abs(latDeg) <= 90) {
        set(star, frame.direction(lonDeg, latDeg));
      }
    }

    public void set(int star, Direction point) {
      xs[star] = fixed(point.x());
      ys[star] = fixed(point.y());
      zs[star] = fixed(point.z());
    }

    /** Sets a position from its fixed-point components. */
    public void setFixed(int star, int x, int y, int z) {
      xs[star] = x;
      ys[star] = y;
      zs[star] = z;
    }

    public SkyPositions build() {
      return new SkyPositions(frame, xs, ys, zs);
    }
  }

  /** Returns the fixed-point form of a vector component. */
  public static int fixed(double component) {
    return (int) Math.rint(component * UNIT);
  }
}
