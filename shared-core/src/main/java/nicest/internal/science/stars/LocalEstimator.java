package nicest.internal.science.stars;

import java.util.Arrays;
import java.util.Optional;
import nicest.internal.science.control.ColourGradient;
import nicest.internal.science.control.Populations;
import nicest.internal.science.control.Unreddened;
import nicest.internal.science.sky.Direction;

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

  /** Under a gradient, a star that has no position has no estimate. */
  @Override
  public boolean estimate(Star star) {
    int index = populations.indexOf(star.label());
    current = estimators[index];
    Optional<ColourGradient> gradient = populations.all().get(index).gradient;
    if (!gradient.isPresent()) {
      return current.estimate(star);
    }
    System.arraycopy(star.magnitudes, 0, shifted.magnitudes, 0, star.magnitudes.length);
    System.arraycopy(star.errors, 0, shifted.errors, 0, star.errors.length);
    Optional<Direction> place = star.position();
    if (place.isPresent()) {
      gradient.get().remove(place.get(), shifted.magnitudes);
    } else {
      Arrays.fill(shifted.magnitudes, Double.NaN);
    }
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
