package nicest.internal.science.catalogue;

/** What a magnitude of zero stands for. Colours on two systems differ by a constant. */
public enum MagnitudeSystem {
  VEGA("Vega"),
  AB("AB"),
  /** Neither the table nor its user says. */
  UNSTATED("unlabelled");

  public final String word;

  MagnitudeSystem(String word) {
    this.word = word;
  }
}
