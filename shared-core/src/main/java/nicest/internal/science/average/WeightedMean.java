package nicest.internal.science.average;

import java.util.List;
import java.util.function.Supplier;
import nicest.internal.base.Job;
import nicest.internal.science.beam.WeightedStars;
import nicest.internal.science.map.Plane;

/** Eq. 34, with each star boosted by exp(beta A). NICER is the case of beta = 0. */
public final class WeightedMean implements Estimator {
  final double beta;
  final double fading;
  final double foreground;
  final TotalError errors;

  /**
   * Sets the parameters.
   *
   * @param fading alpha klambda ln 10: the density of stars falls as exp(-fading A)
   * @param foreground the fraction of stars in front of the cloud where there is no extinction
   */
  public WeightedMean(double beta, double fading, double foreground, TotalError errors) {
    this.beta = beta;
    this.fading = fading;
    this.foreground = foreground;
    this.errors = errors;
  }

  @Override
  public List<Plane> planes() {
    return BeamAverage.PLANES;
  }

  @Override
  public double boost(double extinction) {
    return boost(beta, extinction);
  }

  /** Returns exp(beta A), kept within the range of a float. */
  public static double boost(double beta, double extinction) {
    return Math.exp(Math.max(-80, Math.min(80, beta * extinction)));
  }

  @Override
  public Supplier<Average> averages(WeightedStars stars, Job job) {
    return () -> new BeamAverage(stars, this);
  }
}
