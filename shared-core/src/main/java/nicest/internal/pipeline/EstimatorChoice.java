package nicest.internal.pipeline;

import java.util.Optional;
import nicest.internal.base.Job;
import nicest.internal.base.Text;
import nicest.internal.science.catalogue.Band;
import nicest.internal.science.control.CountSlope;
import nicest.internal.science.map.Estimator;
import nicest.internal.science.map.ForegroundFraction;
import nicest.internal.science.map.Method;
import nicest.internal.science.map.StarIndex;
import nicest.internal.science.map.TotalError;
import nicest.internal.science.map.ZeroReading;
import nicest.internal.science.stars.Response;
import nicest.internal.settings.MapSettings;
import nicest.internal.settings.Report;
import nicest.internal.settings.Setting;
import nicest.internal.settings.Settings;

/** Sets the parameters of the estimator, from the settings or the data. */
final class EstimatorChoice {
  /** Typical of 2MASS near the Galactic plane (Lombardi 2009). */
  private static final String TYPICAL_ALPHA = "0.34";

  private static final double LEAST_ALPHA = 0.1;
  private static final double MOST_ALPHA = 0.7;
  private static final double MOST_ALPHA_ERROR = 0.05;

  /** Above this, a mistaken fraction would move the map by more than its usual error. */
  private static final double HIGH_FOREGROUND = 0.08;

  /** About the noise of a pixel in a thin part of a default map. */
  private static final double HIGH_ZERO_MAG = 0.04;

  private final Estimator estimator;
  private final ForegroundFraction measured;

  private EstimatorChoice(Estimator estimator, ForegroundFraction measured) {
    this.estimator = estimator;
    this.measured = measured;
  }

  Estimator estimator() {
    return estimator;
  }

  Optional<ForegroundFraction> measuredForeground() {
    return Optional.ofNullable(measured);
  }

  /** Returns A_band / A_K of the band that limits detection. */
  static double klambda(Calibration calibration, Settings settings, Report.Builder report) {
    return report.choose(
        settings,
        MapSettings.KLAMBDA,
        () -> Text.number(calibration.law().ratio(calibration.limitingBand()), 6));
  }

  static EstimatorChoice choose(
      Calibration calibration, StarIndex index, Settings settings, Report.Builder report, Job job) {
    Method method = settings.get(MapSettings.METHOD);
    double klambda = klambda(calibration, settings, report);
    Response response =
        method == Method.CALIBRATED
            ? calibration.response(
                settings.get(MapSettings.CLIP).orElse(Double.POSITIVE_INFINITY), job)
            : null;
    double fading =
        response != null
            ? response.starFading()
            : method.takesNeighbours()
                ? 0
                : alpha(calibration, settings, report) * klambda * Math.log(10);
    Optional<Double> given = settings.get(MapSettings.FOREGROUND);
    ForegroundFraction found =
        given.isPresent() ? null : ForegroundFraction.measure(index, fading, job);
    double foreground = given.orElseGet(() -> foreground(found, settings, report));
    report.fact(
        "Method",
        method == Method.NICEST
            ? Text.format(
                "NICEST with klambda = %s, beta = %.3f, foreground = %s",
                Text.number(klambda, 6), fading, Text.number(foreground, 6))
            : response != null
                ? "calibrated NICEST, foreground = " + Text.number(foreground, 6)
                : method == Method.NICER
                    ? "NICER"
                    : (method == Method.MEDIAN ? "median" : "mean") + " of the nearest stars");
    Optional<Double> clip = settings.get(MapSettings.PIXEL_CLIP);
    clip.ifPresent(
        sigmas -> report.fact("Clipping", "at " + Text.number(sigmas, 6) + " sigma in each pixel"));
    if (clip.isPresent() && method.boosts()) {
      report.warn(
          "pixelclip= drops the reddened stars that NICEST relies on, so cores read low. Use it"
              + " with method=nicer to compare with published maps, or leave it off.");
    }
    double pixelClip = clip.orElse(Double.POSITIVE_INFINITY);
    TotalError errors =
        new TotalError(
            method == Method.NICEST ? overshoot(calibration, fading, report, job) : 0,
            settings.get(MapSettings.UNSEEN));
    if (method.boosts() && settings.get(MapSettings.UNSEEN)) {
      report.fact(
          "Errors", "cautious where a beam may miss dense gas; unseen=off gives typical ones");
    }
    if (response != null) {
      ResponseReview.review(response, index, report);
      return new EstimatorChoice(new Estimator(response, foreground, pixelClip, errors), found);
    }
    return new EstimatorChoice(new Estimator(method, fading, foreground, pixelClip, errors), found);
  }

  /** Reports what NICEST reads where there is no dust, and returns its share of beta V. */
  private static double overshoot(
      Calibration calibration, double beta, Report.Builder report, Job job) {
    Optional<ZeroReading> zero = calibration.zero(beta, job);
    if (!zero.isPresent()) {
      return 0;
    }
    double mag = zero.get().mag();
    report.fact("Zero", Text.format("the control field itself reads A_K = %.3f mag", mag));
    if (Math.abs(mag) > HIGH_ZERO_MAG) {
      report.warn(
          Text.format(
              "NICEST as published reads A_K = %.2f mag on the control field, where it should read"
                  + " 0, so the whole map is off by about that. Either the colours scatter too much"
                  + " for its correction term, or the control field has dust of its own. Use"
                  + " method=calibrated, which removes the offset, more bands=, or a clearer"
                  + " control=.",
              mag));
    }
    return zero.get().overshoot();
  }

  private static double alpha(Calibration calibration, Settings settings, Report.Builder report) {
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
    String origin =
        fit.map(
                slope ->
                    Text.format(
                        " +- %.3f, fitted for %.2f < %s < %.2f",
                        slope.error(), slope.brightMag(), band, slope.faintMag()))
            .orElse(", assumed");
    if (settings.has(MapSettings.ALPHA)) {
      origin = ", given";
    } else if (!fit.isPresent() && settings.get(MapSettings.METHOD) == Method.NICEST) {
      report.warn(
          "The number counts in "
              + band
              + " give no reliable slope, so the typical alpha = "
              + TYPICAL_ALPHA
              + " was assumed. Give alpha=, or a larger control field that has no magnitude cuts.");
    }
    report.fact("Alpha", Text.number(alpha, 6) + origin);
    return alpha;
  }

  private static double foreground(
      ForegroundFraction found, Settings settings, Report.Builder report) {
    String value =
        found.isReliable()
            ? Text.format("%.3f", Math.min(MapSettings.MOST_FOREGROUND, found.fraction()))
            : "0";
    if (found.isReliable()) {
      report.fact(
          "Foreground",
          Text.format(
              "%s +- %s, from %s against %s deg2 of dark cloud",
              value,
              Text.number(found.error(), 2),
              Text.count(found.stars(), "unreddened star"),
              Text.number(found.areaDeg2(), 2)));
      if (found.fraction() > HIGH_FOREGROUND) {
        report.warn(
            "The foreground fraction found, "
                + value
                + ", is high. The cloud's own young stars, or gaps in the cloud, also look like"
                + " foreground, and would make the whole map read high. If the cloud is near, give"
                + " foreground= as a number.");
      }
    } else {
      report.fact("Foreground", "not measurable, taken as 0");
      report.warn(
          "The cloud is too thin for foreground=auto: too little of it is dark enough to tell"
              + " foreground stars from background ones, so no correction was made. Give"
              + " foreground= as a number, or parallaxes and distance=.");
    }
    report.record(
        settings.with(MapSettings.FOREGROUND, Setting.AUTO), MapSettings.FOREGROUND, value);
    return Double.parseDouble(value);
  }
}
