package nicest.internal.method;

import nicest.internal.base.Text;
import nicest.internal.science.average.CalibratedAverage;
import nicest.internal.science.average.Estimator;
import nicest.internal.science.stars.Response;
import nicest.internal.settings.MapSettings;

/** NICEST with its weights and its zero learnt from the control field, and no small-N bias. */
final class CalibratedMethod extends Method {
  CalibratedMethod() {
    super(
        "calibrated",
        "Calibrated NICEST",
        "is NICEST with its weights and its zero learnt from the control field",
        KERNEL,
        MapSettings.FOREGROUND,
        MapSettings.UNSEEN);
  }

  @Override
  public Estimator estimator(MethodInputs inputs) {
    Response response = inputs.response();
    double foreground = inputs.foreground(response.starFading());
    inputs.report.fact("Method", "calibrated NICEST, foreground = %s", Text.number(foreground, 6));
    inputs.warnOfPixelClip();
    ResponseReview.warnOfDepth(response, inputs.report);
    inputs.warnOfMembers(Boost.of(response));
    return CalibratedAverage.estimator(response, foreground, inputs.totalError(0));
  }

  @Override
  public String citation() {
    return "its calibrated method, which builds on Lombardi (2009),";
  }
}
