package nicest.internal.science.catalogue;

/** Why a star with enough photometry was left out. */
public enum Cut {
  FOREGROUND,
  CONTAMINATED,
  EXTENDED,
  MINOR_PLANET,
  NOISE,
  DUPLICATE,
  LARGE_ERROR,
  MAGNITUDE,
  /** Marked in a column that the user named. */
  EXCLUDED,
  /** At a position in a table that the user named. */
  LISTED
}
