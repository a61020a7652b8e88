package nicest.internal.science.catalogue;

/** Why a star with enough photometry was left out. */
public enum Cut {
  FOREGROUND("in front of the cloud"),
  CONTAMINATED("flagged as contaminated"),
  EXTENDED("in or on an extended source"),
  MINOR_PLANET("flagged as minor planets"),
  NOISE("classed as noise or saturated"),
  DUPLICATE("flagged as duplicates"),
  LARGE_ERROR("cut by maxerror"),
  MAGNITUDE("cut by magrange"),
  EXCLUDED("marked in the exclude column"),
  LISTED("listed in excludetable");

  private final String words;

  Cut(String words) {
    this.words = words;
  }

  /** Returns words that follow a number of stars. */
  public String words() {
    return words;
  }
}
