package nicest.internal.output.picture;

import java.util.Arrays;
import nicest.internal.base.Text;
import nicest.internal.science.sky.Frame;

/** Round steps of longitude or latitude, and the labels of their multiples. */
final class SkyLabels {
  private static final double[] SEXAGESIMAL_STEPS = {1, 2, 5, 10, 15, 20, 30};
  private static final double[] HOUR_STEPS = {1, 2, 3, 4, 6};

  private final boolean equatorial;
  private final boolean longitude;

  SkyLabels(Frame frame, boolean longitude) {
    equatorial = frame == Frame.ICRS;
    this.longitude = longitude;
  }

  String title() {
    if (equatorial) {
      return longitude ? "Right ascension (ICRS)" : "Declination (ICRS)";
    }
    return longitude ? "Galactic longitude" : "Galactic latitude";
  }

  /** Returns a round step of at least the given size, or the largest that there is. */
  double step(double leastDeg) {
    if (equatorial && longitude) {
      return leastDeg > 7.5
          ? 15
              * Arrays.stream(HOUR_STEPS)
                  .filter(hours -> 15 * hours >= leastDeg)
                  .findFirst()
                  .orElse(6)
          : 15 * sexagesimal(leastDeg / 15);
    }
    if (leastDeg > 10) {
      return leastDeg <= 15 ? 15 : leastDeg <= 30 || !longitude ? 30 : leastDeg <= 60 ? 60 : 90;
    }
    return equatorial ? sexagesimal(leastDeg) : Levels.roundUp(Math.max(1e-6, leastDeg));
  }

  private static double sexagesimal(double least) {
    if (least <= 0.5 / 3600) {
      return Levels.roundUp(Math.max(0.1, 3600 * least)) / 3600;
    }
    for (double unit : new double[] {1.0 / 3600, 1.0 / 60, 1}) {
      for (double step : SEXAGESIMAL_STEPS) {
        if (step * unit >= least) {
          return step * unit;
        }
      }
    }
    return 30;
  }

  String label(double deg, double stepDeg) {
    double value = longitude ? (Math.round(deg * 3.6e6) / 3.6e6 + 720) % 360 : Math.abs(deg);
    String sign = longitude || deg == 0 ? "" : deg < 0 ? "\u2212" : "+";
    if (!equatorial) {
      return sign + Text.format("%." + Levels.decimals(stepDeg) + "f\u00b0", value);
    }
    return longitude
        ? fields(value / 15, stepDeg / 15, "^{h}", "^{m}", "^{s}")
        : sign + fields(value, stepDeg, "\u00b0", "\u2032", "\u2033");
  }

  /** Writes only as many sexagesimal fields as the step needs. */
  private static String fields(
      double value, double step, String whole, String minute, String second) {
    long tenths = Math.round(value * 36_000);
    long stepTenths = Math.round(step * 36_000);
    return tenths / 36_000
        + whole
        + (stepTenths < 36_000 ? Text.format("%02d", tenths / 600 % 60) + minute : "")
        + (stepTenths < 600
            ? Text.format("%02d", tenths / 10 % 60)
                + (stepTenths < 10 ? "." + tenths % 10 : "")
                + second
            : "");
  }
}
