package nicest.internal.science.control;

import java.util.Arrays;
import java.util.Optional;
import nicest.internal.science.catalogue.Catalogue;

/**
 * The slope alpha of the number counts, dN/dm proportional to 10^(alpha m).
 *
 * <p>It is the maximum-likelihood value for the unbinned magnitudes in a range that ends well
 * before the counts turn over.
 */
public final class CountSlope {
  private static final double LN10 = Math.log(10);
  private static final double BIN_MAG = 0.1;
  private static final double FIRST_MAG = -5;
  private static final int BINS = 400;
  private static final int PEAK_BINS = 5;
  private static final double BELOW_PEAK_MAG = 1;
  private static final double SPAN_MAG = 4;
  private static final int LEAST_STARS = 50;

  public final double alpha;

  /** The 1-sigma statistical error of alpha. */
  public final double error;

  /** The bright end of the fitted range. */
  public final double brightMag;

  private final int stars;

  private CountSlope(double alpha, double error, double brightMag, int stars) {
    this.alpha = alpha;
    this.error = error;
    this.brightMag = brightMag;
    this.stars = stars;
  }

  /** Fits one band; empty if too few stars lie below the turnover. */
  public static Optional<CountSlope> fit(Catalogue catalogue, int band) {
    double bright = peakMag(catalogue, band) - BELOW_PEAK_MAG - SPAN_MAG;
    int stars = 0;
    double sum = 0;
    for (int star = 0; star < catalogue.size(); star++) {
      double offset = catalogue.magnitude(band, star) - bright;
      if (offset >= 0 && offset < SPAN_MAG) {
        stars++;
        sum += offset / SPAN_MAG;
      }
    }
    if (stars < LEAST_STARS) {
      return Optional.empty();
    }
    // For a density exp(t x) on [0, 1], the likelihood peaks where the model's mean is the
    // sample's.
    double low = -50;
    double high = 50;
    for (int i = 0; i < 60; i++) {
      double t = (low + high) / 2;
      if (meanOfExponential(t) < sum / stars) {
        low = t;
      } else {
        high = t;
      }
    }
    // The Fisher information per star is the model's variance: the derivative of its mean.
    double variance = (meanOfExponential(low + 0.01) - meanOfExponential(low - 0.01)) / 0.02;
    double scale = SPAN_MAG * LN10;
    return Optional.of(
        new CountSlope(low / scale, 1 / (Math.sqrt(stars * variance) * scale), bright, stars));
  }

  private static double meanOfExponential(double t) {
    return Math.abs(t) < 1e-4 ? 0.5 + t / 12 : -1 / Math.expm1(-t) - 1 / t;
  }

  /** Returns the middle of the half magnitude that holds the most stars. */
  static double peakMag(Catalogue catalogue, int band) {
    int[] counts = new int[BINS + 1];
    for (int star = 0; star < catalogue.size(); star++) {
      float magnitude = catalogue.magnitude(band, star);
      if (!Float.isNaN(magnitude)) {
        counts[(int) ((magnitude - FIRST_MAG) / BIN_MAG)]++;
      }
    }
    int best = 0;
    int most = -1;
    for (int bin = 0; bin + PEAK_BINS <= counts.length; bin++) {
      int count = Arrays.stream(counts, bin, bin + PEAK_BINS).sum();
      if (count > most) {
        most = count;
        best = bin;
      }
    }
    return FIRST_MAG + (best + PEAK_BINS / 2.0) * BIN_MAG;
  }

  /** Returns the faint end of the fitted range. */
  public double faintMag() {
    return brightMag + SPAN_MAG;
  }

  /** Returns the fitted number of stars per magnitude. */
  public double starsPerMag(double magnitude) {
    double rate = alpha * LN10;
    return stars * rate * Math.exp(rate * (magnitude - brightMag)) / Math.expm1(rate * SPAN_MAG);
  }
}
