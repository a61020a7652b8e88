package nicest.core.pipeline;

import java.util.Optional;
import nicest.core.base.Text;
import nicest.core.catalogue.Band;
import nicest.core.control.CountSlope;
import nicest.core.map.Estimator;
import nicest.core.map.Method;
import nicest.core.settings.MapSettings;
import nicest.core.settings.Report;
import nicest.core.settings.Settings;

/** Sets the parameters of the estimator, from the settings or the control field. */
final class EstimatorChoice {
  /** Typical of 2MASS near the Galactic plane (Lombardi 2009). */
  private static final String TYPICAL_ALPHA = "0.34";

  private static final double LEAST_ALPHA = 0.1;
  private static final double MOST_ALPHA = 0.7;
  private static final double MOST_ALPHA_ERROR = 0.05;

  private EstimatorChoice() {}

  static Estimator choose(Calibration calibration, Settings settings, Report.Builder report) {
    double foreground = settings.get(MapSettings.FOREGROUND);
    if (settings.get(MapSettings.METHOD) == Method.NICER) {
      if (foreground > 0) {
        report.warn(
            "foreground= was not applied, because that correction holds only for NICEST. Use"
                + " method=nicest to apply it.");
      }
      report.fact("Method", "NICER");
      return Estimator.NICER;
    }
    Band band = calibration.limitingBand();
    Optional<CountSlope> fit =
        calibration
            .slope()
            .filter(
                slope ->
                    slope.error() < MOST_ALPHA_ERROR
                        && slope.alpha() > LEAST_ALPHA
                        && slope.alpha() < MOST_ALPHA);
    double alpha =
        report.choose(
            settings,
            MapSettings.ALPHA,
            () -> fit.map(slope -> Text.format("%.3f", slope.alpha())).orElse(TYPICAL_ALPHA));
    double klambda =
        report.choose(
            settings, MapSettings.KLAMBDA, () -> Text.number(calibration.law().ratio(band), 6));
    String origin =
        fit.map(
                slope ->
                    Text.format(
                        " +- %.3f, fitted for %.2f < %s < %.2f",
                        slope.error(), slope.brightMag(), band, slope.faintMag()))
            .orElse(", assumed");
    if (settings.has(MapSettings.ALPHA)) {
      origin = ", given";
    } else if (!fit.isPresent()) {
      report.warn(
          "The number counts in "
              + band
              + " give no reliable slope, so the typical alpha = "
              + TYPICAL_ALPHA
              + " was assumed. Give alpha=, or a larger control field that has no magnitude cuts.");
    }
    Estimator estimator = Estimator.nicest(alpha, klambda, foreground);
    report.fact("Alpha", Text.number(alpha, 6) + origin);
    report.fact(
        "Method",
        Text.format(
            "NICEST with klambda = %s, beta = %.3f, foreground = %s",
            Text.number(klambda, 6), estimator.beta(), Text.number(foreground, 6)));
    return estimator;
  }
}
