package nicest.internal.science.stars;

import java.util.function.IntPredicate;
import java.util.function.Supplier;
import nicest.internal.base.Job;
import nicest.internal.science.catalogue.Catalogue;

/** The NICER estimate, in A_K, for every row of a catalogue; NaN where there is none. */
public final class StarExtinctions {

  private final Catalogue catalogue;
  private final float[] extinctions;
  private final float[] variances;
  private final float[] misfits;
  private StarExtinctions unfiltered = this;

  private StarExtinctions(Catalogue catalogue, float[][] columns) {
    this.catalogue = catalogue;
    extinctions = columns[0];
    variances = columns[1];
    misfits = columns[2];
  }

  /** Estimates every star, with a new estimator for each range of rows. */
  public static StarExtinctions estimate(
      Catalogue catalogue, Supplier<StarEstimator> estimators, Job job) {
    StarExtinctions result = new StarExtinctions(catalogue, job.newFloats(3, catalogue.size()));
    job.forRanges(
        "Estimating each star",
        catalogue.size(),
        1 << 14,
        (start, end) -> {
          StarEstimator estimator = estimators.get();
          Job.inSteps(start, end, (from, to) -> result.fill(estimator, from, to));
        });
    return result;
  }

  private void fill(StarEstimator nicer, int start, int end) {
    Star cursor = new Star(catalogue.bands().size());
    for (int star = start; star < end; star++) {
      nicer.estimate(cursor.load(catalogue, star));
      extinctions[star] = (float) nicer.extinction();
      variances[star] = (float) nicer.variance();
      misfits[star] = (float) nicer.misfit();
    }
  }

  /** Returns a copy in which only the accepted stars have estimates. */
  StarExtinctions only(IntPredicate accepted) {
    StarExtinctions copy =
        new StarExtinctions(
            catalogue, new float[][] {extinctions.clone(), variances.clone(), misfits});
    for (int star = 0; star < size(); star++) {
      if (!accepted.test(star)) {
        copy.extinctions[star] = Float.NaN;
        copy.variances[star] = Float.NaN;
      }
    }
    copy.unfiltered = unfiltered;
    return copy;
  }

  /** Returns the estimates as they were before a {@link BandContrast} blanked any. */
  public StarExtinctions unfiltered() {
    return unfiltered;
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

  /** Returns every star's extinction, in an array that must not be changed. */
  public float[] extinctions() {
    return extinctions;
  }

  /** Returns every star's variance, in an array that must not be changed. */
  public float[] variances() {
    return variances;
  }

  /** Returns the weight that gives a mean of stars the least noise. */
  public static float usualWeight(float variance) {
    return 1 / variance;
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
