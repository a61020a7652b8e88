package nicest.internal.method;

import java.util.Arrays;
import nicest.internal.base.Text;
import nicest.internal.science.average.Estimator;
import nicest.internal.science.average.NeighbourAverage;
import nicest.internal.science.beam.KernelShape;
import nicest.internal.settings.Choices;
import nicest.internal.settings.MapSettings;
import nicest.internal.settings.Report;
import nicest.internal.settings.Settings;

/** The plain mean, or the median, of the nearest stars (Sect. 2.2). */
final class NeighbourMethod extends Method {
  private final Estimator estimator;

  private NeighbourMethod(String name, String title, Estimator estimator) {
    super(
        name,
        title,
        "is the " + Text.lower(title) + " of the nearest stars, as in the paper",
        Arrays.asList(MapSettings.NEIGHBOURS, MapSettings.MOST_FWHM));
    this.estimator = estimator;
  }

  static Method mean() {
    return new NeighbourMethod("nearest", "Mean", NeighbourAverage.estimator(false));
  }

  static Method median() {
    return new NeighbourMethod("median", "Median", NeighbourAverage.estimator(true));
  }

  @Override
  public Resolution resolution(double density, Choices choices, Report.Builder report) {
    return Resolution.ofNeighbours(density, choices, report);
  }

  @Override
  public KernelShape shape(Settings given) {
    return KernelShape.TOPHAT;
  }

  @Override
  public Estimator estimator(MethodInputs inputs) {
    inputs.report.fact("Method", "%s of the nearest stars", Text.lower(title()));
    return estimator;
  }

  @Override
  public String beamWords(Settings resolved) {
    return resolved
        .find(MapSettings.NEIGHBOURS)
        .map(Resolution::nearest)
        .orElse("the nearest stars");
  }

  @Override
  public String caption(String beamWords) {
    return title() + " of " + beamWords;
  }

  @Override
  public void reviewMass(Report.Builder report) {
    warnThatMassesReadLow(report);
  }
}
