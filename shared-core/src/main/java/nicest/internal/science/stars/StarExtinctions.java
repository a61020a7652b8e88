package nicest.internal.science.stars;

import java.util.function.Supplier;
import nicest.internal.base.Job;
import nicest.internal.science.catalogue.Catalogue;
import nicest.internal.science.control.ControlField;

/** The NICER estimate, in A_K, for every row of a catalogue; NaN where there is none. */
public final class StarExtinctions {
  private final Catalogue catalogue;
  private final float[] extinctions;
  private final float[] variances;
  private final float[] misfits;

  private StarExtinctions(Catalogue catalogue, float[][] columns) {
    this.catalogue = catalogue;
    extinctions = columns[0];
    variances = columns[1];
    misfits = columns[2];
  }

  /** Estimates every star, given A_band / A_K for the catalogue's bands. */
  public static StarExtinctions estimate(
      Catalogue catalogue, ControlField control, double[] ratios, Job job) {
    return estimate(catalogue, () -> new Nicer(control, ratios), job);
  }

  /** Estimates every star, with a new estimator for each range of rows. */
  public static StarExtinctions estimate(
      Catalogue catalogue, Supplier<StarEstimator> estimators, Job job) {
    StarExtinctions result = new StarExtinctions(catalogue, job.newFloats(3, catalogue.size()));
    job.forRanges(
        "Estimating each star",
        catalogue.size(),
        1 << 14,
        (start, end) -> result.fill(estimators.get(), start, end));
    return result;
  }

  private void fill(StarEstimator nicer, int start, int end) {
    double[] magnitudes = new double[catalogue.bands().size()];
    double[] errors = new double[magnitudes.length];
    for (int star = start; star < end; star++) {
      for (int band = 0; band < magnitudes.length; band++) {
        magnitudes[band] = catalogue.magnitude(band, star);
        errors[band] = catalogue.error(band, star);
      }
      nicer.estimate(magnitudes, errors);
      extinctions[star] = (float) nicer.extinction();
      variances[star] = (float) nicer.variance();
      misfits[star] = (float) nicer.misfit();
    }
  }

  public Catalogue catalogue() {
    return catalogue;
  }

  public int size() {
    return extinctions.length;
  }

  public float extinction(int star) {
    return extinctions[star];
  }

  public float variance(int star) {
    return variances[star];
  }

  /** Returns {@link StarEstimator#misfit}. */
  public float misfit(int star) {
    return misfits[star];
  }

  /** Returns the number of bands that a star is measured in. */
  public int bands(int star) {
    return Integer.bitCount(catalogue.measuredBands(star));
  }

  public boolean hasEstimate(int star) {
    return !Float.isNaN(extinctions[star]);
  }

  /** Tells whether a star can go into a map: it has an estimate and a position. */
  public boolean isUsable(int star) {
    return hasEstimate(star) && catalogue.positions().has(star);
  }
}
