package nicest.internal.science.map;

import java.util.Arrays;
import java.util.List;
import nicest.internal.base.Selection;

/** The plain mean or the median of a beam's stars. */
final class NeighbourAverage extends Average {
  static final List<Plane> PLANES =
      Arrays.asList(Plane.EXTINCTION, Plane.NOISE, Plane.ERROR, Plane.NEFF, Plane.DELTA2);

  private final StarIndex index;
  private final boolean median;

  NeighbourAverage(StarIndex index, boolean median) {
    this.index = index;
    this.median = median;
  }

  @Override
  boolean compute(Beam beam) {
    int n = beam.size();
    if (n == 0) {
      return false;
    }
    double[] extinctions = beam.scratch();
    double mean = 0;
    double variance = 0;
    for (int i = 0; i < n; i++) {
      extinctions[i] = index.extinctions[beam.slot(i)];
      mean += extinctions[i];
      variance += 1.0 / index.inverseVariances[beam.slot(i)];
    }
    mean /= n;
    variance /= n;
    double scatter = 0;
    for (int i = 0; i < n; i++) {
      scatter += (extinctions[i] - mean) * (extinctions[i] - mean);
    }
    scatter /= n;
    // For Gaussian errors the median's variance rises from the mean's to pi / 2 times that.
    double perStar = median && n > 2 ? Math.PI / 2 / (n + Math.PI / 2 - 1) : 1.0 / n;
    set(Plane.EXTINCTION, median ? Selection.median(extinctions, n) : mean);
    set(Plane.NOISE, Math.sqrt(variance * perStar));
    set(Plane.ERROR, Math.sqrt(TotalError.chance(variance * perStar, scatter * perStar, n)));
    set(Plane.NEFF, n);
    set(Plane.DELTA2, scatter - variance * (n - 1) / n);
    return true;
  }
}
