package nicest.internal.science.likelihood;

import java.util.Arrays;
import nicest.internal.science.stars.Nicer;
import nicest.internal.science.stars.Star;

/**
 * One star's likelihood, as a Gaussian in A for each component of a {@link SourceModel}. An
 * instance is for one thread.
 */
final class Components {
  /** The density of sources whose colours say nothing, such as blends and bad photometry. */
  static final double ODD = 0.003;

  final int size;
  final double[] extinctions;
  final double[] variances;
  private final double[] scales;
  private final double[] misfits;
  private final SourceModel model;
  private final double[] ratios;
  private final Nicer[] parts;
  private double magnitude;
  private double ratio;

  Components(SourceModel model, double[] ratios) {
    this.model = model;
    this.ratios = ratios;
    size = model.mixture.size();
    parts = new Nicer[size];
    Arrays.setAll(parts, k -> new Nicer(model.mixture.component(k), ratios));
    extinctions = new double[size];
    variances = new double[size];
    scales = new double[size];
    misfits = new double[size];
  }

  /** Takes a star; returns false if it has no two bands that dust dims differently. */
  boolean load(Star star) {
    for (int k = 0; k < size; k++) {
      Nicer part = parts[k];
      if (!part.estimate(star)) {
        return false;
      }
      extinctions[k] = part.extinction();
      variances[k] = part.variance();
      scales[k] = part.evidenceScale();
      misfits[k] = part.bands() > 2 ? part.misfit() : 0;
    }
    int band = model.nearestBand(star);
    magnitude = model.magnitude(star, band);
    ratio = ratios[band];
    return true;
  }

  /**
   * Returns the density of the star's colours in a component, if its extinction is Gaussian.
   *
   * @param perVariance one over the sum of that variance and the component's own
   */
  double density(int k, double mean, double perVariance) {
    double miss = extinctions[k] - mean;
    double chi2 = misfits[k] + miss * miss * perVariance;
    return chi2 > 60 ? 0 : scales[k] * Math.sqrt(perVariance) * Math.exp(-chi2 / 2);
  }

  /**
   * Returns a component's share of the sources that are as bright as this one would be without
   * dust.
   */
  double share(int k, double extinction) {
    return model.share(k, magnitude - ratio * extinction);
  }

  /** Returns the density of the star's colours and magnitude in a component, with no dust. */
  double clear(int k) {
    return share(k, 0) * density(k, 0, 1 / variances[k]);
  }

  /** Returns the density of a star's colours in each component, with no dust. */
  double[] unreddened(Star star) {
    double[] densities = new double[size];
    if (load(star)) {
      Arrays.setAll(densities, k -> density(k, 0, 1 / variances[k]));
    }
    return densities;
  }
}
