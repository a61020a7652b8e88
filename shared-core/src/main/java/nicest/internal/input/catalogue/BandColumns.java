package nicest.internal.input.catalogue;

import nicest.internal.science.catalogue.Catalogue;

/** The two columns of one band, and how their numbers become a magnitude and its error. */
final class BandColumns {
  /** A flux below this many times its error is a limit. */
  static final double SIGMAS = 3;

  private static final double MAGNITUDES_PER_E_FOLD = 2.5 / Math.log(10);

  final int value;

  /** The column of the error, or -1. */
  final int error;

  private final boolean flux;

  /** For a flux, the magnitude of one unit; otherwise the magnitudes in one unit. */
  private final double scale;

  /**
   * For an error that is a flux, its unit over the flux's; otherwise the magnitudes in one unit.
   */
  private final double errorScale;

  private final boolean errorIsFlux;

  private BandColumns(
      int value, int error, boolean flux, double scale, boolean errorIsFlux, double errorScale) {
    this.value = value;
    this.error = error;
    this.flux = flux;
    this.scale = scale;
    this.errorIsFlux = errorIsFlux;
    this.errorScale = errorScale;
  }

  static BandColumns ofMagnitudes(int value, int error, double perUnit, double perErrorUnit) {
    return new BandColumns(value, error, false, perUnit, false, perErrorUnit);
  }

  /** Takes the magnitude of a flux of 1, and the error's unit in that of the flux. */
  static BandColumns ofFluxes(int value, int error, double zeroPoint, double errorUnit) {
    return new BandColumns(value, error, true, zeroPoint, true, errorUnit);
  }

  /** Takes a flux whose error is a fraction of it, with the fraction that an error of 1 is. */
  static BandColumns ofFluxesWithRelativeErrors(
      int value, int error, double zeroPoint, double fraction) {
    return new BandColumns(value, error, true, zeroPoint, false, fraction * MAGNITUDES_PER_E_FOLD);
  }

  /** Returns the fraction of a flux that a small error in magnitudes is. */
  static double fraction(double magnitudes) {
    return magnitudes / MAGNITUDES_PER_E_FOLD;
  }

  /**
   * Gives consecutive stars their photometry, unless it is missing or a limit. The arrays are
   * overwritten; {@code limits} has a bit for each band that a flag calls a limit.
   */
  void set(
      Catalogue.Builder stars,
      int band,
      int start,
      double[] numbers,
      double[] errors,
      int[] limits) {
    if (flux || scale != 1 || errorScale != 1) {
      toMagnitudes(numbers, errors);
    }
    if (error >= 0) {
      setWithErrors(stars, band, start, numbers, errors, limits);
      return;
    }
    for (int row = 0; row < numbers.length; row++) {
      if ((limits[row] >> band & 1) == 0 && numbers[row] != 0) {
        stars.setWithoutError(band, start + row, numbers[row]);
      }
    }
  }

  private static void setWithErrors(
      Catalogue.Builder stars,
      int band,
      int start,
      double[] magnitudes,
      double[] errors,
      int[] limits) {
    for (int row = 0; row < magnitudes.length; row++) {
      if ((limits[row] >> band & 1) == 0) {
        stars.set(band, start + row, magnitudes[row], errors[row]);
      }
    }
  }

  private void toMagnitudes(double[] numbers, double[] errors) {
    for (int row = 0; row < numbers.length; row++) {
      double sigma =
          errors[row] * errorScale * (errorIsFlux ? MAGNITUDES_PER_E_FOLD / numbers[row] : 1);
      errors[row] = flux && sigma > MAGNITUDES_PER_E_FOLD / SIGMAS ? Double.NaN : sigma;
      numbers[row] = flux ? scale - 2.5 * Math.log10(numbers[row]) : numbers[row] * scale;
    }
  }
}
