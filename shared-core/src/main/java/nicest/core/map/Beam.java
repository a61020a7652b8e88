package nicest.core.map;

import java.util.Arrays;
import nicest.core.sky.Cells;
import nicest.core.sky.Direction;
import nicest.core.sky.SkyPositions;

/** The stars within a kernel's reach of a point, with their spatial weights. One per thread. */
final class Beam {
  private static final double PER_UNIT = 1 / SkyPositions.UNIT;

  private final StarIndex index;
  private int[] slots = new int[1024];
  private double[] weights = new double[1024];
  private int size;

  Beam(StarIndex index) {
    this.index = index;
  }

  void gather(Direction point, Kernel kernel) {
    gather(index.plane.u(point), index.plane.v(point), index.plane.depth(point), kernel);
  }

  /** Gathers around one of the index's own stars, which is included. */
  void gatherAround(int slot, Kernel kernel) {
    gather(
        index.us[slot] * PER_UNIT,
        index.vs[slot] * PER_UNIT,
        index.depths[slot] * PER_UNIT,
        kernel);
  }

  private void gather(double u, double v, double depth, Kernel kernel) {
    Cells cells = index.cells;
    double reach = kernel.reachRad() + 2 * PER_UNIT;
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
            u,
            v,
            depth,
            kernel);
      }
    }
    for (int i = 0; i < size; i++) {
      weights[i] = kernel.weight(weights[i]);
    }
  }

  private void scan(int start, int end, double u, double v, double depth, Kernel kernel) {
    if (size + end - start > slots.length) {
      slots = Arrays.copyOf(slots, 2 * (size + end - start));
      weights = Arrays.copyOf(weights, slots.length);
    }
    int n = size;
    for (int slot = start; slot < end; slot++) {
      double du = index.us[slot] * PER_UNIT - u;
      double dv = index.vs[slot] * PER_UNIT - v;
      double dw = index.depths[slot] * PER_UNIT - depth;
      double fraction2 = kernel.reachFraction2(du * du + dv * dv + dw * dw);
      slots[n] = slot;
      weights[n] = fraction2;
      // Adds 1 if fraction2 < 1, by the sign bit: a branch here could not be predicted.
      n += (int) (Double.doubleToRawLongBits(fraction2 - 1) >>> 63);
    }
    size = n;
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
}
