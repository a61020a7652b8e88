package nicest.internal.science.stars;

import nicest.internal.science.control.Populations;
import nicest.internal.science.control.Unreddened;

/** Measures each star against the unreddened colours of its own class and place. */
final class LocalEstimator implements StarEstimator {
  private final Populations populations;
  private final StarEstimator[] estimators;
  private final Star shifted;
  private StarEstimator current;

  private LocalEstimator(Populations populations, double[] ratios) {
    this.populations = populations;
    estimators =
        populations.all().stream().map(own -> plain(own, ratios)).toArray(StarEstimator[]::new);
    shifted = new Star(ratios.length);
    current = estimators[0];
  }

  /** Returns the simplest estimator that serves. */
  static StarEstimator of(Populations populations, double[] ratios) {
    return populations.isUniform()
        ? plain(populations.together(), ratios)
        : new LocalEstimator(populations, ratios);
  }

  private static StarEstimator plain(Unreddened colours, double[] ratios) {
    return colours.mixture.isPresent()
        ? new Xnicer(colours.mixture.get(), ratios)
        : new Nicer(colours.field, ratios);
  }

  @Override
  public boolean estimate(Star star) {
    current = estimators[shifted.copy(star).localise(populations)];
    return current.estimate(shifted);
  }

  @Override
  public double extinction() {
    return current.extinction();
  }

  @Override
  public double variance() {
    return current.variance();
  }

  @Override
  public double misfit() {
    return current.misfit();
  }

  @Override
  public double percentile(double sigmas) {
    return current.percentile(sigmas);
  }
}
