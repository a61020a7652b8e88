package nicest.internal.science.smooth;

import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import nicest.internal.base.Job;
import nicest.internal.science.map.Plane;
import nicest.internal.science.sky.Angle;
import nicest.internal.science.sky.Direction;
import nicest.internal.science.sky.SkyGrid;

/**
 * Fills a grid whose pixels are much finer than its Gaussian kernel, in a time that does not grow
 * with the kernel: the averages are computed at five nodes per FWHM, and interpolated between them.
 *
 * <p>Each pixel is interpolated twice, by Lagrange's polynomials through 10 and through 8 nodes
 * each way. Where the two disagree, or a node has few stars, the pixel is computed directly.
 */
public final class Lattice {
  private static final double NODES_PER_FWHM = 5;
  private static final int POINTS = 10;

  /** The nodes before the one at or just before a pixel. */
  private static final int BEFORE = POINTS / 2 - 1;

  private static final double TOLERANCE_MAG = 2e-4;

  private final SkyGrid grid;
  private final double step;
  private int interpolated;

  public Lattice(SkyGrid grid, Angle fwhm) {
    this.grid = grid;
    step = Math.max(1, fwhm.deg() / NODES_PER_FWHM / grid.pixel().deg());
  }

  /** Tells whether there are fewer nodes than pixels. */
  public boolean saves() {
    return new Part(0, 0, grid.width, grid.height).nodes().size() < grid.size();
  }

  /** Returns the width of the nodes that serve one pixel. */
  int stencilPixels() {
    return (int) (POINTS * step);
  }

  /** Returns how many pixels have been interpolated. */
  public int interpolated() {
    return interpolated;
  }

  /**
   * The nodes that a rectangle of pixels needs. Where they lie does not depend on the rectangle.
   */
  final class Part {
    private final int left;
    private final int bottom;
    private final int width;
    private final int height;
    private final int columns;

    Part(int left, int bottom, int width, int height) {
      this.left = left;
      this.bottom = bottom;
      this.width = width;
      this.height = height;
      columns = nodeAt(left + width - 1) - nodeAt(left) + POINTS;
    }

    List<Direction> nodes() {
      return new Points(
          columns * (nodeAt(bottom + height - 1) - nodeAt(bottom) + POINTS),
          node -> {
            double x = (nodeAt(left) + node % columns - BEFORE) * step;
            double y = (nodeAt(bottom) + node / columns - BEFORE) * step;
            return grid.isOnSky(x, y) ? grid.direction(x, y) : null;
          });
    }

    /** Returns the rectangle's planes, as {@link Smoother#planes} would. */
    Map<Plane, float[]> planes(List<Direction> centres, Smoother smoother, MapPlan plan, Job job) {
      Map<Plane, float[]> nodes = smoother.nodes(nodes(), job);
      Map<Plane, float[]> fine = new EnumMap<>(Plane.class);
      nodes.forEach((plane, values) -> fine.put(plane, interpolate(values, POINTS, job)));
      BitSet doubtful = new BitSet();
      for (Plane plane : Arrays.asList(Plane.EXTINCTION, Plane.NICER)) {
        float[] rough = interpolate(nodes.get(plane), POINTS - 2, job);
        float[] values = fine.get(plane);
        IntStream.range(0, rough.length)
            .filter(pixel -> !(Math.abs(rough[pixel] - values[pixel]) < TOLERANCE_MAG * plan.perAk))
            .forEach(doubtful::set);
      }
      int[] rest =
          IntStream.range(0, centres.size())
              .filter(pixel -> doubtful.get(pixel) || !plan.covers(centres.get(pixel)))
              .toArray();
      smoother
          .planes(new Points(rest.length, i -> centres.get(rest[i])), job)
          .forEach(
              (plane, values) -> {
                float[] target = fine.get(plane);
                for (int i = 0; i < rest.length; i++) {
                  target[rest[i]] = values[i];
                }
              });
      interpolated += centres.size() - rest.length;
      return fine;
    }

    private float[] interpolate(float[] nodes, int points, Job job) {
      int skipped = (POINTS - points) / 2;
      double[][] across = new double[width][];
      Arrays.setAll(across, x -> weights(left + x, points));
      float[] values = new float[width * height];
      job.forRanges(
          "Interpolating",
          height,
          1,
          (y, end) -> {
            double[] up = weights(bottom + y, points);
            double[] line = new double[columns];
            for (int k = 0; k < points; k++) {
              int first = (nodeAt(bottom + y) - nodeAt(bottom) + skipped + k) * columns;
              for (int column = 0; column < columns; column++) {
                line[column] += up[k] * nodes[first + column];
              }
            }
            for (int x = 0; x < width; x++) {
              int first = nodeAt(left + x) - nodeAt(left) + skipped;
              double sum = 0;
              for (int k = 0; k < points; k++) {
                sum += across[x][k] * line[first + k];
              }
              values[y * width + x] = (float) sum;
            }
          });
      return values;
    }
  }

  /** Returns the node at or just before a pixel, along one axis. */
  private int nodeAt(int pixel) {
    return (int) (pixel / step);
  }

  /** Returns Lagrange's weights of the nodes around a pixel, along one axis. */
  private double[] weights(int pixel, int points) {
    double place = pixel / step - nodeAt(pixel) + points / 2 - 1;
    double[] weights = new double[points];
    for (int k = 0; k < points; k++) {
      weights[k] = 1;
      for (int other = 0; other < points; other++) {
        weights[k] *= other == k ? 1 : (place - other) / (k - other);
      }
    }
    return weights;
  }
}
