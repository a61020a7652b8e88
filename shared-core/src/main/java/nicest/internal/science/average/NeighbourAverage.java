package nicest.internal.science.average;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import nicest.internal.base.Job;
import nicest.internal.base.Selection;
import nicest.internal.science.beam.Beam;
import nicest.internal.science.beam.StarIndex;
import nicest.internal.science.beam.WeightedStars;
import nicest.internal.science.map.Plane;

/** The plain mean or the median of a beam's stars. */
public final class NeighbourAverage extends Average {

  private final StarIndex index;
  private final boolean median;

  private NeighbourAverage(StarIndex index, boolean median) {
    this.index = index;
    this.median = median;
  }

  /** Returns the estimator, for which every star counts alike. */
  public static Estimator estimator(boolean median) {
    return new Estimator() {
      @Override
      public List<Plane> planes() {
        return Arrays.asList(Plane.EXTINCTION, Plane.NOISE, Plane.ERROR, Plane.NEFF, Plane.DELTA2);
      }

      @Override
      public double weight(StarIndex index, int slot) {
        return 1;
      }

      @Override
      public Supplier<Average> averages(WeightedStars stars, Job job) {
        return () -> new NeighbourAverage(stars.index(), median);
      }
    };
  }

  @Override
  public boolean compute(Beam beam) {
    int n = beam.size();
    if (n == 0) {
      return false;
    }
    double[] extinctions = beam.scratch();
    double mean = 0;
    double variance = 0;
    for (int i = 0; i < n; i++) {
      extinctions[i] = index.extinction(beam.slot(i));
      mean += extinctions[i];
      variance += index.variance(beam.slot(i));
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
