package nicest.internal.science.beam;

import java.util.Arrays;
import nicest.internal.base.Selection;
import nicest.internal.science.sky.Angle;
import nicest.internal.science.sky.Cells;
import nicest.internal.science.sky.Direction;
import nicest.internal.science.sky.SkyPositions;

/**
 * The stars near a point. One per thread.
 *
 * <p>It is filled in two steps. {@link #collect} finds the stars within a reach, and holds for each
 * its (distance / reach)^2; the beam can then be narrowed. {@link #weigh} turns those into weights.
 *
 * <p>Most of a map's time is spent here. Short loops without branches are quicker than one long
 * one, and the compiler can vectorise some.
 */
public final class Beam {
  private static final double UNIT2 = SkyPositions.UNIT * SkyPositions.UNIT;
  private static final double ARCMIN_PER_RAD = Angle.ofRad(1).arcmin();

  private final StarIndex index;
  private int[] slots = new int[1024];
  private double[] weights = new double[1024];
  private double[] scratch = new double[0];
  private int size;
  private double reachRad;
  private KernelShape shape;
  private Direction centre;

  public Beam(StarIndex index) {
    this.index = index;
  }

  /** Collects and weighs around one of the index's own stars, which is included. */
  public void gatherAround(int slot, Kernel kernel) {
    collect(index.position(slot), kernel.reachRad);
    weigh(kernel.shape);
  }

  void collect(Direction point, double newReachRad) {
    centre = point;
    reachRad = newReachRad;
    double reach2 = reachRad * reachRad;
    // The series of the squared chord, (2 sin(reach / 2))^2.
    long edge = (long) (UNIT2 / 2 * reach2 * (1 - reach2 * (1.0 / 12 - reach2 * (1.0 / 360))));
    int x = SkyPositions.fixed(point.x());
    int y = SkyPositions.fixed(point.y());
    int z = SkyPositions.fixed(point.z());
    double u = index.plane.u(point);
    double v = index.plane.v(point);
    Cells cells = index.cells;
    double reach = reachRad + 3 / SkyPositions.UNIT;
    size = 0;
    int lastRow = cells.row(v + reach);
    for (int row = cells.row(v - reach); row <= lastRow; row++) {
      double below = cells.rowStart(row) - v;
      double gap = below > 0 ? below : Math.max(0, -below - cells.height);
      if (gap < reach) {
        double half = Math.sqrt(reach * reach - gap * gap);
        int first = row * cells.columns();
        scan(
            index.cellStarts[first + cells.column(u - half)],
            index.cellStarts[first + cells.column(u + half) + 1],
            x,
            y,
            z,
            edge);
      }
    }
    toFractions(weights, size, 1 / reach2);
  }

  /**
   * Appends the stars of a run that lie within the edge, each with half its squared chord in fixed
   * point.
   */
  private void scan(int start, int end, long x, long y, long z, long edge) {
    if (size + end - start > slots.length) {
      slots = Arrays.copyOf(slots, 2 * (size + end - start));
      weights = Arrays.copyOf(weights, slots.length);
    }
    int n = size;
    for (int slot = start; slot < end; slot++) {
      long dx = index.xs[slot] - x;
      long dy = index.ys[slot] - y;
      long dz = index.zs[slot] - z;
      // Halved, it fits in 63 bits even for opposite points.
      long half = (dx * dx + dy * dy + dz * dz) >>> 1;
      slots[n] = slot;
      weights[n] = half;
      n += (int) ((half - edge) >>> 63);
    }
    size = n;
  }

  /** Gives (distance / reach)^2, from the series of (2 asin(chord / 2))^2. */
  private static void toFractions(double[] values, int count, double perReach2) {
    for (int i = 0; i < count; i++) {
      double chord2 = values[i] * (2 / UNIT2);
      values[i] = chord2 * (1 + chord2 * (1.0 / 12 + chord2 * (1.0 / 90))) * perReach2;
    }
  }

  /** Reads the sign bit: a branch on a star's distance could not be predicted. */
  private static int oneIfNegative(double value) {
    return (int) (Double.doubleToRawLongBits(value) >>> 63);
  }

  /** Leaves out the stars whose weight is 0. */
  public void dropRejected(WeightedStars stars) {
    int n = 0;
    for (int i = 0; i < size; i++) {
      slots[n] = slots[i];
      weights[n] = weights[i];
      n += stars.weight(slots[i]) > 0 ? 1 : 0;
    }
    size = n;
  }

  /** Leaves out the stars whose extinction is more than {@code limit} from {@code centre}. */
  void dropBeyond(double centre, double limit) {
    int n = 0;
    for (int i = 0; i < size; i++) {
      slots[n] = slots[i];
      weights[n] = weights[i];
      n += Math.abs(index.extinction(slots[i]) - centre) <= limit ? 1 : 0;
    }
    size = n;
  }

  /** Returns what the weights would add up to after {@link #narrow}. */
  double weightSum(KernelShape profile, double areaFraction) {
    double scale = 1 / areaFraction;
    double sum = 0;
    for (int i = 0; i < size; i++) {
      double fraction2 = weights[i] * scale;
      int inside = oneIfNegative(fraction2 - 1);
      sum += inside * profile.weight(inside * fraction2);
    }
    return sum;
  }

  /** Shrinks the beam to a fraction of its area. */
  void narrow(double areaFraction) {
    double scale = 1 / areaFraction;
    int n = 0;
    for (int i = 0; i < size; i++) {
      double fraction2 = weights[i] * scale;
      slots[n] = slots[i];
      weights[n] = fraction2;
      n += oneIfNegative(fraction2 - 1);
    }
    size = n;
    reachRad *= Math.sqrt(areaFraction);
  }

  /** Shrinks the beam to its nearest stars. Of several at the last distance, the first are kept. */
  void keepNearest(int count) {
    System.arraycopy(weights, 0, scratch(), 0, size);
    double last = Selection.select(scratch, size, count - 1);
    int atLast = count;
    for (int i = 0; i < size; i++) {
      atLast -= oneIfNegative(weights[i] - last);
    }
    int n = 0;
    for (int i = 0; i < size; i++) {
      if (weights[i] < last || weights[i] == last && atLast-- > 0) {
        slots[n] = slots[i];
        weights[n++] = weights[i] == last ? 1 : weights[i] / last;
      }
    }
    size = n;
    reachRad *= Math.sqrt(last);
  }

  void weigh(KernelShape profile) {
    shape = profile;
    profile.weigh(weights, size);
  }

  /** Returns an array with room for a value per star, which the beam may overwrite. */
  public double[] scratch() {
    if (scratch.length < size) {
      scratch = new double[slots.length];
    }
    return scratch;
  }

  public int size() {
    return size;
  }

  /** Returns the i-th star's slot in the index. */
  public int slot(int i) {
    return slots[i];
  }

  /** Returns the place in the beam of a star that is in it. */
  public int placeOf(int slot) {
    return Arrays.binarySearch(slots, 0, size, slot);
  }

  /** Returns the i-th star's spatial weight. */
  public double weight(int i) {
    return weights[i];
  }

  public Direction centre() {
    return centre;
  }

  public KernelShape shape() {
    return shape;
  }

  public double reachRad() {
    return reachRad;
  }

  public double fwhmArcmin() {
    return reachRad * ARCMIN_PER_RAD / shape.reachPerFwhm;
  }

  /** Returns the integral of the weight over the sky. */
  public double areaArcmin2() {
    return shape.area(reachRad * ARCMIN_PER_RAD);
  }
}
