package nicest.internal.science.control;

import java.util.Arrays;
import nicest.internal.base.Gaussian;
import nicest.internal.science.catalogue.Catalogue;

/**
 * The chance that a band is measured, as a function of magnitude.
 *
 * <p>The counts near the limit are fitted, by maximum likelihood, with a power law times the
 * falling edge c(m) = Phi((limit - m) / width). The power law is local: nothing is assumed of the
 * brighter stars.
 */
public final class Completeness {
  private static final double FIRST_MAG = -5;
  private static final double BIN_MAG = 0.04;
  private static final int BINS = 1005;
  private static final double BEFORE_PEAK_MAG = 2.5;
  private static final double LEAST_WIDTH_MAG = 0.01;
  private static final double MOST_WIDTH_MAG = 1.5;

  /** The share of sources that may lie anywhere, so that a stray one cannot move the edge. */
  private static final double STRAYS = 1e-3;

  private static final int MOST_STEPS = 400;

  /** The magnitude at which half the stars are measured. */
  public final double limitMag;

  /** The standard deviation of the edge. */
  public final double widthMag;

  private Completeness(double limitMag, double widthMag) {
    this.limitMag = limitMag;
    this.widthMag = widthMag;
  }

  /** Fits one band, which some stars must have. */
  public static Completeness fit(Catalogue stars, int band) {
    int[] counts = new int[BINS];
    for (int star = 0; star < stars.size(); star++) {
      float magnitude = stars.magnitude(band, star);
      if (!Float.isNaN(magnitude)) {
        counts[bin(magnitude)]++;
      }
    }
    double peak = CountSlope.peakMag(stars, band);
    int first = bin(peak - BEFORE_PEAK_MAG);
    int[] near = Arrays.copyOfRange(counts, first, bin(peak + 2 * BEFORE_PEAK_MAG) + 1);
    double start = FIRST_MAG + first * BIN_MAG;
    double[] best =
        Simplex.minimise(
            p -> misfit(near, p[0], new Completeness(p[1], width(p[2]))),
            new double[] {0.7, peak + 0.3 - start, Math.log(0.2)},
            new double[] {0.2, 0.2, 0.7},
            MOST_STEPS);
    return new Completeness(start + best[1], width(best[2]));
  }

  private static int bin(double magnitude) {
    return Math.max(0, Math.min(BINS - 1, (int) ((magnitude - FIRST_MAG) / BIN_MAG)));
  }

  private static double width(double logarithm) {
    return Math.min(MOST_WIDTH_MAG, LEAST_WIDTH_MAG + Math.exp(logarithm));
  }

  /** Returns minus the log-likelihood of counts whose first bin starts at magnitude 0. */
  private static double misfit(int[] counts, double rate, Completeness edge) {
    double[] model = new double[counts.length];
    double total = 0;
    for (int bin = 0; bin < counts.length; bin++) {
      double middle = (bin + 0.5) * BIN_MAG;
      model[bin] = Math.exp(rate * middle) * edge.at(middle);
      total += model[bin];
    }
    double sum = 0;
    for (int bin = 0; bin < counts.length; bin++) {
      if (counts[bin] > 0) {
        sum -= counts[bin] * Math.log(model[bin] / total + STRAYS / counts.length);
      }
    }
    return Double.isNaN(sum) ? Double.POSITIVE_INFINITY : sum;
  }

  /** Returns c(m). */
  public double at(double magnitude) {
    double z = (magnitude - limitMag) / widthMag;
    return z < -6 ? 1 : z > 8 ? 0 : Gaussian.below(-z);
  }
}
