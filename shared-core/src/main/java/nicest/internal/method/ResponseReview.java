package nicest.internal.method;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import nicest.internal.base.Text;
import nicest.internal.science.catalogue.Band;
import nicest.internal.science.stars.ReddenedControl;
import nicest.internal.science.stars.Response;
import nicest.internal.settings.FileSettings;
import nicest.internal.settings.Report;
import nicest.internal.settings.StarSettings;

/** Reports what was learnt by reddening the control field, and warns where it may not hold. */
final class ResponseReview {
  private static final double SHORT_REACH_MAG = 1.5;
  private static final double HIGH_RESIDUAL_MAG = 0.02;

  private ResponseReview() {}

  /** Warns if the control field seems shallower than it is, which makes the boosts too large. */
  static void warnOfDepth(Response response, Report.Builder report) {
    List<Band> deeper = response.control.deeperBands();
    if (!deeper.isEmpty()) {
      report.warn(
          "Reddened stars go deeper in %s than the control field does, so the calibration loses"
              + " them too soon and dense parts read high. Use a control field of the same depth,"
              + " and catalogues that keep stars with any two bands; or use %s.",
          Text.join(", ", deeper), Methods.BEST);
    }
  }

  static void completeness(ReddenedControl control, Report.Builder report) {
    report.fact(
        "Completeness",
        IntStream.range(0, control.bands().size())
            .mapToObj(
                band ->
                    Text.format(
                        "%s = %.2f (width %.2f)",
                        control.bands().get(band),
                        control.completeness(band).limitMag,
                        control.completeness(band).widthMag))
            .collect(Collectors.joining(", ", "half at ", "")));
  }

  static void review(Response response, Report.Builder report) {
    completeness(response.control, report);
    report.fact(
        "Calibration",
        "beta = %.2f for the stars, %.2f for their weight; zero %.3f, residual %.3f; up to A_K"
            + " = %s",
        response.starFading(),
        response.weightFading(),
        -response.value(0),
        response.residualMag,
        Text.number(response.reachMag(), 3));
    if (Math.abs(response.residualMag) > HIGH_RESIDUAL_MAG) {
      report.warn(
          "The stars scatter too much for an exact calibration: thin parts of the map are off by"
              + " about %.2f mag of A_K. More %s, or %s, may lessen that.",
          response.residualMag, StarSettings.BANDS, StarSettings.INTRINSIC.is("mixture"));
    }

    warnOfReach(response.reachMag(), report);
  }

  static void warnOfReach(double reachMag, Report.Builder report) {
    if (reachMag < SHORT_REACH_MAG) {
      report.warn(
          "The control field has stars enough to calibrate only up to A_K = %.1f; beyond that the"
              + " weights are extrapolated. Give a larger %s.",
          reachMag, FileSettings.CONTROL);
    }
  }
}
