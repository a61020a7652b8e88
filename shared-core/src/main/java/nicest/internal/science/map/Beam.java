package nicest.internal.science.map;

import java.util.Arrays;
import nicest.internal.science.sky.Angle;
import nicest.internal.science.sky.Cells;
import nicest.internal.science.sky.Direction;
import nicest.internal.science.sky.SkyPositions;

/**
 * The stars near a point. One per thread.
 *
 * <p>It is filled in two steps. {@link #collect} finds the stars within a reach, and holds for each
 * its (distance / reach)^2; the beam can then be narrowed. {@link #weigh} turns those into weights.
 */
final class Beam {
  private static final double PER_UNIT = 1 / SkyPositions.UNIT;
  private static final double ARCMIN_PER_RAD = Angle.ofRad(1).arcmin();

  private final StarIndex index;
  private int[] slots = new int[1024];
  private double[] weights = new double[1024];
  private double[] scratch = new double[0];
  private int size;
  private double reachRad;
  private KernelShape shape;

  Beam(StarIndex index) {
    this.index = index;
  }

  /** Collects and weighs around one of the index's own stars, which is included. */
  void gatherAround(int slot, Kernel kernel) {
    collect(index.position(slot), kernel.reachRad());
    weigh(kernel.shape());
  }

  void collect(Direction point, double newReachRad) {
    double u = index.plane.u(point);
    double v = index.plane.v(point);
    Cells cells = index.cells;
    reachRad = newReachRad;
    double perReach2 = 1 / (reachRad * reachRad);
    double reach = reachRad + 2 * PER_UNIT;
    size = 0;
    int lastRow = cells.row(v + reach);
    for (int row = cells.row(v - reach); row <= lastRow; row++) {
      double below = cells.rowStart(row) - v;
      double gap = below > 0 ? below : Math.max(0, -below - cells.height());
      if (gap < reach) {
        double half = Math.sqrt(reach * reach - gap * gap);
        int first = row * cells.columns();
        scan(
            index.cellStarts[first + cells.column(u - half)],
            index.cellStarts[first + cells.column(u + half) + 1],
            point,
            perReach2);
      }
    }
    keepInside();
  }

  /** Appends a run of slots. Choosing among them here would make each star wait for the last. */
  private void scan(int start, int end, Direction point, double perReach2) {
    if (size + end - start > slots.length) {
      slots = Arrays.copyOf(slots, 2 * (size + end - start));
      weights = Arrays.copyOf(weights, slots.length);
    }
    double x = point.x() * SkyPositions.UNIT;
    double y = point.y() * SkyPositions.UNIT;
    double z = point.z() * SkyPositions.UNIT;
    int shift = size - start;
    for (int slot = start; slot < end; slot++) {
      double dx = index.xs[slot] - x;
      double dy = index.ys[slot] - y;
      double dz = index.zs[slot] - z;
      double chord2 = (dx * dx + dy * dy + dz * dz) * (PER_UNIT * PER_UNIT);
      slots[slot + shift] = slot;
      // The squared distance, from the series of (2 asin(chord / 2))^2.
      weights[slot + shift] = chord2 * (1 + chord2 * (1.0 / 12 + chord2 * (1.0 / 90))) * perReach2;
    }
    size = end + shift;
  }

  private void keepInside() {
    int n = 0;
    for (int first = 0; first < size; first += Long.SIZE) {
      long inside = 0;
      for (int i = Math.min(size, first + Long.SIZE) - 1; i >= first; i--) {
        inside = inside << 1 | oneIfNegative(weights[i] - 1);
      }
      while (inside != 0) {
        int i = first + Long.numberOfTrailingZeros(inside);
        inside &= inside - 1;
        slots[n] = slots[i];
        weights[n++] = weights[i];
      }
    }
    size = n;
  }

  /** Reads the sign bit: a branch on a star's distance could not be predicted. */
  private static int oneIfNegative(double value) {
    return (int) (Double.doubleToRawLongBits(value) >>> 63);
  }

  /** Leaves out the stars whose boost is 0. */
  void dropRejected(float[] boosts) {
    int n = 0;
    for (int i = 0; i < size; i++) {
      slots[n] = slots[i];
      weights[n] = weights[i];
      n += boosts[slots[i]] > 0 ? 1 : 0;
    }
    size = n;
  }

  /** Leaves out the stars whose extinction is more than {@code limit} from {@code centre}. */
  void dropBeyond(double centre, double limit) {
    int n = 0;
    for (int i = 0; i < size; i++) {
      slots[n] = slots[i];
      weights[n] = weights[i];
      n += Math.abs(index.extinctions[slots[i]] - centre) <= limit ? 1 : 0;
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
    for (int i = 0; i < size; i++) {
      weights[i] = profile.weight(weights[i]);
    }
  }

  /** Returns an array with room for a value per star, which the beam may overwrite. */
  double[] scratch() {
    if (scratch.length < size) {
      scratch = new double[slots.length];
    }
    return scratch;
  }

  int size() {
    return size;
  }

  /** Returns the i-th star's slot in the index. */
  int slot(int i) {
    return slots[i];
  }

  /** Returns the i-th star's spatial weight. */
  double weight(int i) {
    return weights[i];
  }

  double fwhmArcmin() {
    return reachRad * ARCMIN_PER_RAD / shape.reachPerFwhm();
  }

  /** Returns the integral of the weight over the sky. */
  double areaArcmin2() {
    return shape.area(reachRad * ARCMIN_PER_RAD);
  }
}
