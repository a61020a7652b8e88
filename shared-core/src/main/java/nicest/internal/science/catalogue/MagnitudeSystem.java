package nicest.internal.science.catalogue;

/** What a magnitude of zero stands for. Colours on two systems differ by a constant. */
public enum MagnitudeSystem {
  VEGA("Vega"),
  AB("AB"),
  /** Neither the table nor its user says. */
  UNSTATED("unlabelled");

  private final String word;

  MagnitudeSystem(String word) {
    this.word = word;
  }

  /** Returns the word that goes before "magnitudes". */
  public String word() {
    return word;
  }
}
