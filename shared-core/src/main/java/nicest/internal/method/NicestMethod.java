package nicest.internal.method;

import nicest.internal.base.Text;
import nicest.internal.science.average.Estimator;
import nicest.internal.science.average.WeightedMean;
import nicest.internal.science.average.ZeroReading;
import nicest.internal.settings.FileSettings;
import nicest.internal.settings.MapSettings;
import nicest.internal.settings.Report;
import nicest.internal.settings.StarSettings;

/** NICEST as published (Eq. 34): reddened stars weigh more, to stand for those that dust hides. */
final class NicestMethod extends Method {
  /** About the noise of a pixel in a thin part of a default map. */
  private static final double HIGH_ZERO_MAG = 0.04;

  NicestMethod() {
    super(
        "nicest",
        "NICEST",
        "is the paper's correction for the stars that dense gas hides",
        KERNEL,
        MapSettings.ALPHA,
        MapSettings.FOREGROUND,
        MapSettings.UNSEEN);
  }

  @Override
  public Estimator estimator(MethodInputs inputs) {
    double beta = inputs.countFading();
    inputs.warnOfAssumedSlope();
    double foreground = inputs.foreground(beta);
    inputs.report.fact(
        "Method",
        "NICEST with klambda = %s, beta = %.3f, foreground = %s",
        Text.number(inputs.klambda(), 6),
        beta,
        Text.number(foreground, 6));
    inputs.warnOfPixelClip();
    inputs.warnOfMembers(Boost.of(beta));
    double overshoot =
        inputs
            .control
            .controlExtinctions(inputs.job)
            .map(stars -> review(new ZeroReading(stars, beta), inputs.report))
            .orElse(0.0);
    return new WeightedMean(beta, beta, foreground, inputs.totalError(overshoot));
  }

  /** Reports what NICEST reads where there is no dust, and returns its share of beta V. */
  private static double review(ZeroReading zero, Report.Builder report) {
    report.fact("Zero", "the control field itself reads A_K = %.3f mag", zero.mag());
    if (Math.abs(zero.mag()) > HIGH_ZERO_MAG) {
      report.warn(
          "NICEST as published reads A_K = %.2f mag on the control field, where it should read 0,"
              + " so the whole map is off by about that. Either the colours scatter too much for"
              + " its correction term, or the control field has dust of its own. Use %s, which"
              + " removes the offset, more %s, or a clearer %s.",
          zero.mag(), Methods.BEST, StarSettings.BANDS, FileSettings.CONTROL);
    }
    return zero.overshoot();
  }
}
