package nicest.internal.method;

import nicest.internal.base.Text;
import nicest.internal.science.average.CountedMean;
import nicest.internal.science.average.Estimator;
import nicest.internal.science.stars.Response;
import nicest.internal.science.tiles.StarStore;
import nicest.internal.settings.MapSettings;

/** The calibrated weights, held to the number of stars that the background can put in a beam. */
final class CountedMethod extends Method {
  CountedMethod() {
    super(
        "counted",
        "Counted NICEST",
        "is calibrated, and counts the stars so as to withstand young ones",
        KERNEL,
        MapSettings.FOREGROUND,
        MapSettings.BACKGROUND);
  }

  @Override
  public Estimator estimator(MethodInputs inputs) {
    Response response = inputs.response();
    double foreground = inputs.foreground(response.starFading());
    inputs.report.fact("Method", "counted NICEST, foreground = %s", Text.number(foreground, 6));
    inputs.warnOfPixelClip();
    return new CountedMean(
        response, BackgroundChoice.choose(inputs, Boost.of(response)), foreground);
  }

  @Override
  public StarStore.Kept needs() {
    return StarStore.Kept.LIKENESS;
  }

  @Override
  public double scaleError() {
    return COUNTING_SCALE;
  }

  @Override
  public String citation() {
    return "its counted method, which builds on Lombardi (2009),";
  }
}
