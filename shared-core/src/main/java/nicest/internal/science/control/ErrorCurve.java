package nicest.internal.science.control;

import nicest.internal.science.catalogue.Catalogue;

/** The mean photometric error of a band as a function of magnitude. It never falls. */
public final class ErrorCurve {
  private static final double FIRST_MAG = -5;
  private static final double BIN_MAG = 0.2;
  private static final int BINS = 201;
  private static final int LEAST_STARS = 10;

  private final double[] errors = new double[BINS];

  /** Measures one band. Where stars are too few, the curve is level. */
  public ErrorCurve(Catalogue stars, int band) {
    int[] counts = new int[BINS];
    for (int star = 0; star < stars.size(); star++) {
      float magnitude = stars.magnitude(band, star);
      if (!Float.isNaN(magnitude)) {
        int bin = (int) ((magnitude - FIRST_MAG) / BIN_MAG);
        counts[bin]++;
        errors[bin] += stars.error(band, star);
      }
    }
    int last = BINS - 1;
    while (last >= 0 && counts[last] < LEAST_STARS) {
      last--;
    }
    // Going brighter, keep the least so far: saturated stars have large errors of another kind.
    double least = last < 0 ? 0 : errors[last] / counts[last];
    for (int bin = BINS - 1; bin >= 0; bin--) {
      least = counts[bin] < LEAST_STARS ? least : Math.min(least, errors[bin] / counts[bin]);
      errors[bin] = least;
    }
  }

  public double at(double magnitude) {
    double place = Math.max(0, Math.min(BINS - 2, (magnitude - FIRST_MAG) / BIN_MAG - 0.5));
    int bin = (int) place;
    return errors[bin] + (place - bin) * (errors[bin + 1] - errors[bin]);
  }
}
