package nicest.internal.science.map;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.stream.IntStream;
import nicest.internal.base.Job;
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
  private final int columns;
  private final int rows;
  private int interpolated;

  public Lattice(SkyGrid grid, Kernel kernel) {
    this.grid = grid;
    step = Math.max(1, kernel.fwhm().deg() / NODES_PER_FWHM / grid.pixel().deg());
    columns = (int) ((grid.width() - 1) / step) + POINTS;
    rows = (int) ((grid.height() - 1) / step) + POINTS;
  }

  /** Tells whether there are fewer nodes than pixels. */
  public boolean saves() {
    return (double) columns * rows < grid.size();
  }

  /** Returns the planes, as {@link Smoother#planes} would. */
  public Map<Plane, float[]> planes(Smoother smoother, Recipe recipe, Job job) {
    Map<Plane, float[]> nodes = smoother.nodes(columns * rows, this::node, recipe.perAk(), job);
    Map<Plane, float[]> fine = new EnumMap<>(Plane.class);
    nodes.forEach((plane, values) -> fine.put(plane, interpolate(values, POINTS, job)));
    boolean[] trusted = new boolean[grid.size()];
    Arrays.fill(trusted, true);
    for (Plane plane : Arrays.asList(Plane.EXTINCTION, Plane.NICER)) {
      float[] rough = interpolate(nodes.get(plane), POINTS - 2, job);
      float[] values = fine.get(plane);
      for (int pixel = 0; pixel < rough.length; pixel++) {
        trusted[pixel] &= Math.abs(rough[pixel] - values[pixel]) < TOLERANCE_MAG * recipe.perAk();
      }
    }
    int[] rest =
        IntStream.range(0, grid.size())
            .filter(pixel -> !trusted[pixel] || !isCovered(pixel, recipe))
            .toArray();
    smoother
        .planes(rest.length, i -> grid.onSky(rest[i]), recipe::covers, recipe.perAk(), job)
        .forEach(
            (plane, values) -> {
              float[] target = fine.get(plane);
              for (int i = 0; i < rest.length; i++) {
                target[rest[i]] = values[i];
              }
            });
    interpolated = grid.size() - rest.length;
    return fine;
  }

  /** Returns how many pixels {@link #planes} interpolated. */
  public int interpolated() {
    return interpolated;
  }

  private boolean isCovered(int pixel, Recipe recipe) {
    Direction centre = grid.onSky(pixel);
    return centre != null && recipe.covers(centre);
  }

  private Direction node(int node) {
    double x = (node % columns - BEFORE) * step;
    double y = (node / columns - BEFORE) * step;
    return grid.isOnSky(x, y) ? grid.direction(x, y) : null;
  }

  private float[] interpolate(float[] nodes, int points, Job job) {
    int skipped = (POINTS - points) / 2;
    double[][] across = new double[grid.width()][];
    Arrays.setAll(across, x -> weights(x, points));
    float[] values = new float[grid.size()];
    job.forRanges(
        "Interpolating",
        grid.height(),
        1,
        (y, end) -> {
          double[] up = weights(y, points);
          double[] line = new double[columns];
          for (int k = 0; k < points; k++) {
            int first = ((int) (y / step) + skipped + k) * columns;
            for (int column = 0; column < columns; column++) {
              line[column] += up[k] * nodes[first + column];
            }
          }
          for (int x = 0; x < across.length; x++) {
            int first = (int) (x / step) + skipped;
            double sum = 0;
            for (int k = 0; k < points; k++) {
              sum += across[x][k] * line[first + k];
            }
            values[y * across.length + x] = (float) sum;
          }
        });
    return values;
  }

  /** Returns Lagrange's weights of the nodes around a pixel, along one axis. */
  private double[] weights(int pixel, int points) {
    double place = pixel / step - (int) (pixel / step) + points / 2 - 1;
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
