package nicest.internal.science.control;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.ToDoubleFunction;

/** The downhill simplex of Nelder and Mead, for a log-likelihood of a few parameters. */
public final class Simplex {
  private static final double TOLERANCE = 1e-3;

  private Simplex() {}

  /** Returns the lowest point found from a start, given a first step along each axis. */
  public static double[] minimise(
      ToDoubleFunction<double[]> function, double[] start, double[] steps, int mostSteps) {
    int n = start.length;
    // Each corner holds its coordinates and then its value.
    double[][] corners = new double[n + 1][];
    for (int i = 0; i <= n; i++) {
      corners[i] = Arrays.copyOf(start, n + 1);
      corners[i][i] += i < n ? steps[i] : 0;
      corners[i][n] = function.applyAsDouble(corners[i]);
    }
    Comparator<double[]> byValue = Comparator.comparingDouble(corner -> corner[n]);
    Arrays.sort(corners, byValue);
    for (int step = 0; step < mostSteps && corners[n][n] - corners[0][n] > TOLERANCE; step++) {
      double[] middle = new double[n];
      for (int i = 0; i < n * n; i++) {
        middle[i % n] += corners[i / n][i % n] / n;
      }
      double[] next = along(function, middle, corners[n], -1);
      if (next[n] < corners[0][n]) {
        double[] farther = along(function, middle, corners[n], -2);
        next = farther[n] < next[n] ? farther : next;
      } else if (next[n] >= corners[n - 1][n]) {
        next = along(function, middle, corners[n], 0.5);
      }
      if (next[n] < corners[n][n]) {
        corners[n] = next;
      } else {
        for (int i = 1; i <= n; i++) {
          corners[i] = along(function, corners[0], corners[i], 0.5);
        }
      }
      Arrays.sort(corners, byValue);
    }
    return Arrays.copyOf(corners[0], n);
  }

  private static double[] along(
      ToDoubleFunction<double[]> function, double[] from, double[] corner, double fraction) {
    int n = corner.length - 1;
    double[] point = new double[n + 1];
    for (int i = 0; i < n; i++) {
      point[i] = from[i] + fraction * (corner[i] - from[i]);
    }
    point[n] = function.applyAsDouble(point);
    return point;
  }
}
