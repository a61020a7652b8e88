package nicest.internal.method;

import nicest.internal.base.Text;
import nicest.internal.science.average.CalibratedAverage;
import nicest.internal.science.average.Estimator;
import nicest.internal.science.field.WeightExcess;
import nicest.internal.science.stars.Response;
import nicest.internal.settings.MapSettings;
import nicest.internal.settings.QualitySettings;

/** NICEST with its weights and its zero learnt from the control field, and no small-N bias. */
final class CalibratedMethod extends Method {
  CalibratedMethod() {
    super(
        "calibrated",
        "Calibrated NICEST",
        "also removes the bias that nicest leaves, for masses, at some cost in noise",
        KERNEL,
        MapSettings.FOREGROUND,
        MapSettings.UNSEEN);
  }

  @Override
  public Estimator estimator(Evidence evidence) {
    Response response = evidence.response();
    double foreground = evidence.foreground(response.starFading());
    evidence.report.fact(
        "Method", "calibrated NICEST, foreground = %s", Text.number(foreground, 6));
    evidence.warnOfPixelClip();
    WeightExcess.find(evidence.field, response)
        .ifPresent(
            ratio ->
                evidence.report.warn(
                    "The dusty parts hold more stars than could shine through them: the field's"
                        + " boosted weight is %.1f times that of its clear parts. Young stars"
                        + " inside the cloud do that, and make this map and its masses read high."
                        + " Remove them with %s or %s, and compare with %s.",
                    ratio,
                    QualitySettings.EXCLUDE_TABLE,
                    QualitySettings.EXCLUDE,
                    Methods.METHOD.is("nicer")));
    return CalibratedAverage.estimator(response, foreground, evidence.totalError(0));
  }
}
