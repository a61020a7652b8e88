package nicest.internal.output.compare;

import nicest.internal.output.measure.PixelShape;
import nicest.internal.science.sky.Direction;
import nicest.internal.science.sky.SkyGrid;

/**
 * Reads a map at any point of the sky, smoothed by a Gaussian. A point with more than a twentieth
 * of the Gaussian on blank pixels, or off the map, is blank.
 */
public final class Resampler {
  private static final double REACH_SIGMAS = 4;
  private static final double LEAST_COVER = 0.95;

  /** In pixels, the least sigma at which a sum over pixels has the Gaussian's own variance. */
  private static final double LEAST_SUMMED_SIGMA = 0.7;

  /** Pixels far finer than the Gaussian are first averaged in cells, this many to a sigma. */
  private static final double CELLS_PER_SIGMA = 3;

  /** Three-point Gauss-Hermite quadrature, whose nodes lie at 0 and at sqrt(3) sigma. */
  private static final double[] NODE_WEIGHTS = {1.0 / 6, 2.0 / 3, 1.0 / 6};

  private static final double SNAP = 1e-5;

  private final SkyGrid grid;
  private final float[] values;
  private final double sigmaRad;
  private final int bin;
  private final int columns;
  private final int rows;

  /** For each cell, the sum of its filled pixels and their number. */
  private final float[] sums;

  private final float[] counts;

  public Resampler(SkyGrid grid, float[] values, double sigmaRad) {
    this.grid = grid;
    this.values = values;
    this.sigmaRad = sigmaRad;
    bin = Math.max(1, (int) (sigmaRad / grid.pixel().rad() / CELLS_PER_SIGMA));
    columns = (grid.width + bin - 1) / bin;
    rows = (grid.height + bin - 1) / bin;
    sums = new float[sigmaRad == 0 ? 0 : columns * rows];
    counts = new float[sums.length];
    for (int pixel = 0; pixel < values.length && sigmaRad > 0; pixel++) {
      if (Float.isFinite(values[pixel])) {
        int cell = pixel / grid.width / bin * columns + pixel % grid.width / bin;
        sums[cell] += values[pixel];
        counts[cell]++;
      }
    }
  }

  public double at(Direction point) {
    double x = grid.x(point);
    double y = grid.y(point);
    int pixel = grid.index(x, y);
    if (pixel < 0) {
      return Double.NaN;
    }
    if (sigmaRad == 0) {
      return interpolated(x, y);
    }
    PixelShape shape = new PixelShape(grid, pixel);
    return Math.min(shape.columns(sigmaRad), shape.rows(sigmaRad)) >= LEAST_SUMMED_SIGMA
        ? summed(x, y, shape)
        : byQuadrature(point);
  }

  private double summed(double x, double y, PixelShape shape) {
    // Averaging in cells has already done a little of the smoothing.
    double variance = sigmaRad * sigmaRad - (bin * bin - 1) / 12.0 * shape.steradians();
    double middle = (bin - 1) / 2.0;
    int across = (int) Math.min(2.0 * columns, shape.columns(REACH_SIGMAS * sigmaRad) / bin + 1);
    int up = (int) Math.min(2.0 * rows, shape.rows(REACH_SIGMAS * sigmaRad) / bin + 1);
    int column = (int) Math.round((x - middle) / bin);
    int row = (int) Math.round((y - middle) / bin);
    double sum = 0;
    double filled = 0;
    double all = 0;
    for (int j = row - up; j <= row + up; j++) {
      for (int i = column - across; i <= column + across; i++) {
        double weight =
            Math.exp(-shape.distance2(i * bin + middle - x, j * bin + middle - y) / (2 * variance));
        all += weight * bin * bin;
        if (i >= 0 && i < columns && j >= 0 && j < rows) {
          sum += weight * sums[j * columns + i];
          filled += weight * counts[j * columns + i];
        }
      }
    }
    return filled >= LEAST_COVER * all ? sum / filled : Double.NaN;
  }

  private double byQuadrature(Direction point) {
    Direction u = point.perpendicular();
    Direction v = point.cross(u);
    double step = Math.sqrt(3) * sigmaRad;
    double sum = 0;
    for (int node = 0; node < 9; node++) {
      Direction at = Direction.sum(1, point, (node % 3 - 1) * step, u, (node / 3 - 1) * step, v);
      sum += NODE_WEIGHTS[node % 3] * NODE_WEIGHTS[node / 3] * interpolated(grid.x(at), grid.y(at));
    }
    return sum;
  }

  /** Cubic convolution, which unlike linear interpolation does not widen the beam. */
  private double interpolated(double x, double y) {
    if (grid.index(x, y) < 0) {
      return Double.NaN;
    }
    double sum = 0;
    for (int j = (int) Math.floor(y) - 1; j <= y + 2; j++) {
      for (int i = (int) Math.floor(x) - 1; i <= x + 2; i++) {
        double weight = cubic(i - x) * cubic(j - y);
        if (weight != 0) {
          int pixel = grid.index(i, j);
          sum += pixel < 0 ? Double.NaN : weight * values[pixel];
        }
      }
    }
    return sum;
  }

  /** The Catmull-Rom spline. On a pixel's centre it takes that pixel alone. */
  private static double cubic(double offset) {
    double d = Math.abs(Math.abs(offset - Math.rint(offset)) < SNAP ? Math.rint(offset) : offset);
    return d < 1 ? 1 + d * d * (1.5 * d - 2.5) : d < 2 ? 2 + d * (d * (2.5 - 0.5 * d) - 4) : 0;
  }
}
