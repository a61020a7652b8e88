package nicest.core.catalogue;

/** Why a star with enough photometry was left out. */
public enum Cut {
  FOREGROUND("in front of the cloud");

  private final String words;

  Cut(String words) {
    this.words = words;
  }

  /** Returns words that follow a number of stars. */
  public String words() {
    return words;
  }
}
