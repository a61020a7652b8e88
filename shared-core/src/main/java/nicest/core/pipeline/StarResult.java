package nicest.core.pipeline;

import nicest.core.settings.Report;
import nicest.core.stars.StarExtinctions;

/** The outcome of the per-star work. */
public final class StarResult {
  private final Inputs inputs;
  private final StarExtinctions extinctions;
  private final Calibration calibration;
  private final Report report;

  StarResult(Inputs inputs, StarExtinctions extinctions, Calibration calibration, Report report) {
    this.inputs = inputs;
    this.extinctions = extinctions;
    this.calibration = calibration;
    this.report = report;
  }

  public Inputs inputs() {
    return inputs;
  }

  /** Returns the estimates, one for each row of the science table. */
  public StarExtinctions extinctions() {
    return extinctions;
  }

  public Calibration calibration() {
    return calibration;
  }

  public Report report() {
    return report;
  }
}
