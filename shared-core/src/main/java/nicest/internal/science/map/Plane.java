package nicest.internal.science.map;

/** A layer of a map. Its name is that of its FITS extension. */
public enum Plane {
  EXTINCTION("Extinction", "mag", 1),
  NICER("NICER extinction", "mag", 1),
  NOISE("Star errors, propagated", "mag", 1),
  ERROR("Total 1-sigma error", "mag", 1),
  NEFF("Effective number of stars", "", 0),
  DELTA2("Variance within the beam", "mag2", 2),
  DENSITY("Star density", "arcmin-2", 0),
  /** Eq. 8: -beta times {@link #DELTA2}. */
  NICERBIAS("Expected bias of NICER", "mag", 1),
  /** Present only where the width varies. */
  FWHM("Local FWHM", "arcmin", 0),
  /** The stars found over those that could shine through the dust; above 1 in embedded clusters. */
  EXCESS("Stars found over expected", "", 0),
  /** 1 where young stars crowd a beam, so that its extinction is only a lower limit; else 0. */
  LIMIT("Lower limit", "", 0),
  /** The density that the background stars would have with no dust. */
  BACKGROUND("Unreddened star density", "arcmin-2", 0),
  /** What a gradient of the unreddened colours has taken off the map. */
  ZERO("Zero correction", "mag", 1),
  /** Computed on demand and not saved with the map. */
  DIFFERENCE("Map minus NICER", "mag", 1);

  public final String title;

  /** The unit in FITS spelling; empty for a pure number. */
  public final String unit;

  /** The power of extinction in this plane's dimension. */
  public final int power;

  Plane(String title, String unit, int power) {
    this.title = title;
    this.unit = unit;
    this.power = power;
  }

  /** Tells whether the plane is an extinction, and so has a mass. */
  public boolean isExtinction() {
    return this == EXTINCTION || this == NICER;
  }
}
