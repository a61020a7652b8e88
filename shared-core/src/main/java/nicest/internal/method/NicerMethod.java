package nicest.internal.method;

import nicest.internal.science.average.Estimator;
import nicest.internal.science.average.TotalError;
import nicest.internal.science.average.WeightedMean;
import nicest.internal.settings.MapSettings;
import nicest.internal.settings.Report;

/**
 * NICER (Eq. 1): the mean with inverse-variance weights. The count slope only sets its bias plane.
 */
final class NicerMethod extends Method {
  NicerMethod() {
    super(
        "nicer", "NICER", "is the plain weighted mean, as in the paper", KERNEL, MapSettings.ALPHA);
  }

  @Override
  public Estimator estimator(MethodInputs inputs) {
    double fading = inputs.countFading();
    inputs.report.fact("Method", title());
    return new WeightedMean(0, fading, 0, new TotalError(0, false));
  }

  @Override
  public void reviewMass(Report.Builder report) {
    warnThatMassesReadLow(report);
  }

  @Override
  public String citation() {
    return "the NICER method (Lombardi & Alves 2001)";
  }
}
