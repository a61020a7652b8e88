package nicest.internal.pipeline;

import nicest.internal.science.stars.StarExtinctions;
import nicest.internal.settings.Report;

/** The outcome of the per-star work. */
public final class StarResult {
  private final Inputs inputs;
  private final StarExtinctions extinctions;
  private final Calibration calibration;
  private final boolean foregroundRemoved;
  private final Report report;

  StarResult(
      Inputs inputs,
      StarExtinctions extinctions,
      Calibration calibration,
      boolean foregroundRemoved,
      Report report) {
    this.foregroundRemoved = foregroundRemoved;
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

  /** Tells whether the stars in front of the cloud were removed by their parallaxes. */
  public boolean foregroundRemoved() {
    return foregroundRemoved;
  }

  public Report report() {
    return report;
  }
}
