package nicest.internal.science.field;

import java.util.Optional;
import nicest.internal.science.beam.Kernel;
import nicest.internal.science.beam.StarIndex;
import nicest.internal.science.sky.Cells;
import nicest.internal.science.sky.SkyPositions;

/**
 * The stars under a wide kernel, merged into groups a sixth of its FWHM across. A few hundred
 * groups give the mean and variance of a star's thousands of neighbours to a few per cent.
 */
final class GroupedNeighbours {
  private static final double GROUPS_PER_FWHM = 6;

  /** With fewer stars in reach, they are as quickly taken one by one. */
  private static final double LEAST_IN_REACH = 1000;

  private static final double LEAST_SPATIAL_WEIGHT = 30;

  /**
   * Where a group keeps its count, its sums of w, w A and w A^2, and its sums of w x, w y and w z.
   */
  private static final int COUNT = 0;

  private static final int MOMENTS = 1;
  private static final int PLACE = 4;
  private static final int FIELDS = 7;

  private final StarIndex index;
  private final Kernel kernel;
  private final Cells cells;
  private final double[] groups;

  private GroupedNeighbours(StarIndex index, Kernel kernel, Cells cells) {
    this.index = index;
    this.kernel = kernel;
    this.cells = cells;
    groups = new double[cells.size() * FIELDS];
    for (int slot = 0; slot < index.size(); slot++) {
      int at = index.cellOf(slot, cells) * FIELDS;
      double w = index.weight(slot);
      double a = index.extinction(slot);
      groups[at + COUNT]++;
      groups[at + MOMENTS] += w;
      groups[at + MOMENTS + 1] += w * a;
      groups[at + MOMENTS + 2] += w * a * a;
      groups[at + PLACE] += w * index.x(slot);
      groups[at + PLACE + 1] += w * index.y(slot);
      groups[at + PLACE + 2] += w * index.z(slot);
    }
  }

  /** Returns empty where grouping would not save time. */
  static Optional<GroupedNeighbours> of(StarIndex index, Kernel kernel) {
    double side = kernel.fwhm().rad() / GROUPS_PER_FWHM;
    Cells cells = index.plane().cells(side, side, 0);
    boolean pays =
        Math.PI * kernel.reachRad * kernel.reachRad * index.density() > LEAST_IN_REACH
            && cells.width == side
            && cells.size() < index.size() / 2;
    return pays ? Optional.of(new GroupedNeighbours(index, kernel, cells)) : Optional.empty();
  }

  /**
   * Returns about (A - m)^2 / (s2 + V) for a star; infinity if it has too few neighbours to say.
   */
  double deviation2(int slot) {
    int own = index.cellOf(slot, cells);
    int column = own % cells.columns();
    int row = own / cells.columns();
    int half = (int) (kernel.reachRad / cells.width) + 1;
    double perReach2 = Math.pow(kernel.reachRad * SkyPositions.UNIT, -2);
    double a = index.extinction(slot);
    double sumS = 0;
    double sumW = 0;
    double sumWa = 0;
    double sumWaa = 0;
    for (int r = Math.max(0, row - half); r <= Math.min(cells.rows() - 1, row + half); r++) {
      for (int c = Math.max(0, column - half);
          c <= Math.min(cells.columns() - 1, column + half);
          c++) {
        int at = (r * cells.columns() + c) * FIELDS;
        double perW = 1 / groups[at + MOMENTS];
        double dx = groups[at + PLACE] * perW - index.x(slot);
        double dy = groups[at + PLACE + 1] * perW - index.y(slot);
        double dz = groups[at + PLACE + 2] * perW - index.z(slot);
        // NaN for an empty group.
        double fraction2 = (dx * dx + dy * dy + dz * dz) * perReach2;
        if (fraction2 < 1) {
          double s = kernel.shape.weight(fraction2);
          double self = at == own * FIELDS ? index.weight(slot) : 0;
          sumS += s * groups[at + COUNT];
          sumW += s * (groups[at + MOMENTS] - self);
          sumWa += s * (groups[at + MOMENTS + 1] - self * a);
          sumWaa += s * (groups[at + MOMENTS + 2] - self * a * a);
        }
      }
    }
    double mean = sumWa / sumW;
    return sumS < LEAST_SPATIAL_WEIGHT
        ? Double.POSITIVE_INFINITY
        : (a - mean) * (a - mean) / (sumWaa / sumW - mean * mean + index.variance(slot));
  }
}
