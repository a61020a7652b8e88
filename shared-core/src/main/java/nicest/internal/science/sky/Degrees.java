package nicest.internal.science.sky;

/**
 * Sines and cosines of angles in degrees, good to the last digit or two and several times faster
 * than {@link Math}'s: a table of whole degrees, and a short series for the rest.
 */
final class Degrees {
  private static final int MOST = 1080;
  private static final double RAD = Math.PI / 180;
  private static final double[] SINES = new double[2 * MOST + 91];

  static {
    for (int i = 0; i < SINES.length; i++) {
      int deg = i % 360;
      double size = Math.sin(Math.min(deg % 180, 180 - deg % 180) * RAD);
      SINES[i] = deg > 180 ? -size : size;
    }
  }

  private Degrees() {}

  static double sin(double deg) {
    return shiftedSin(deg, 0);
  }

  static double cos(double deg) {
    return shiftedSin(deg, 90);
  }

  private static double shiftedSin(double deg, int shift) {
    if (!(Math.abs(deg) < MOST - 90)) {
      return Math.sin((deg % 360 + shift) * RAD);
    }
    double whole = Math.rint(deg);
    double rest = (deg - whole) * RAD;
    double square = rest * rest;
    int at = (int) whole + MOST + shift;
    return SINES[at] * (1 - square * (1.0 / 2 - square * (1.0 / 24 - square * (1.0 / 720))))
        + SINES[at + 90] * rest * (1 - square * (1.0 / 6 - square * (1.0 / 120)));
  }
}
