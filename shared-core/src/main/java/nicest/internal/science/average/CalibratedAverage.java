package nicest.internal.science.average;

import java.util.List;
import java.util.function.Supplier;
import nicest.internal.base.Job;
import nicest.internal.science.beam.Beam;
import nicest.internal.science.beam.StarIndex;
import nicest.internal.science.beam.WeightedStars;
import nicest.internal.science.map.Plane;
import nicest.internal.science.stars.Response;

/**
 * The weighted mean of the calibrated method.
 *
 * <p>With u = s g(A) / V and x = A - d(A) from the {@link Response}, p = u / sum(u) and M = sum(p
 * x), it is M + sum(p^2 (x - M) / (1 - p)). The last term is the jackknife's: it cancels most of
 * the bias of a ratio of sums.
 */
public final class CalibratedAverage extends Average {
  /** Without this floor, a star that carries a beam alone would have its excess doubled. */
  static final double LEAST_REST = 0.5;

  private final StarIndex index;
  private final WeightedStars stars;
  private final Response response;
  private final double background;
  private final BeamAverage plain;

  private CalibratedAverage(WeightedStars stars, WeightedMean mean, Response response) {
    this.stars = stars;
    this.response = response;
    index = stars.index();
    background = 1 - mean.foreground;
    plain = new BeamAverage(stars, mean);
  }

  /** Returns the estimator, given the fraction of stars in front of the cloud. */
  public static Estimator estimator(Response response, double foreground, TotalError errors) {
    WeightedMean mean = new WeightedMean(0, response.weightFading(), foreground, errors);
    return new Estimator() {
      @Override
      public List<Plane> planes() {
        return BeamAverage.PLANES;
      }

      @Override
      public double boost(double extinction) {
        return response.boost(extinction);
      }

      @Override
      public Supplier<Average> averages(WeightedStars stars, Job job) {
        return () -> new CalibratedAverage(stars, mean, response);
      }
    };
  }

  @Override
  public boolean compute(Beam beam) {
    if (!plain.compute(beam)) {
      return false;
    }

    BeamAverage.PLANES.forEach(plane -> set(plane, plain.value(plane)));
    double[] values = beam.scratch();
    double sumU = 0;
    double sumUx = 0;
    for (int i = 0; i < beam.size(); i++) {
      double u = weight(beam, i);
      values[i] = response.value(index.extinction(beam.slot(i)));
      sumU += u;
      sumUx += u * values[i];
    }
    double mean = sumUx / sumU;
    double ratioBias = 0;
    double scatter = 0;
    double propagated = 0;
    for (int i = 0; i < beam.size(); i++) {
      int slot = beam.slot(i);
      double p = weight(beam, i) / sumU;
      double residual = values[i] - mean;
      double lever = 1 + response.slope(index.extinction(slot)) * residual;
      ratioBias += p * p * residual / Math.max(LEAST_REST, 1 - p);
      scatter += p * p * residual * residual;
      propagated += p * p * lever * lever * index.variance(slot);
    }
    double variance =
        Math.max(TotalError.chance(propagated, scatter, value(Plane.NEFF)), plain.unseen2());
    set(Plane.EXTINCTION, (mean + ratioBias) / background);
    set(Plane.NOISE, Math.sqrt(propagated) / background);
    set(Plane.ERROR, Math.sqrt(variance) / background);
    return true;
  }

  @Override
  public boolean isSmooth() {
    return plain.isSmooth();
  }

  private double weight(Beam beam, int i) {
    int slot = beam.slot(i);
    return beam.weight(i) * stars.boost(slot) * stars.weight(slot);
  }
}
