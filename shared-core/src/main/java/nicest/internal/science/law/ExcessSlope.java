package nicest.internal.science.law;

/** A measured ratio of two colour excesses, such as E(J-H) / E(H-K). */
public final class ExcessSlope {
  /**
   * The stars behind a cloud are not quite those of the control field: they may be this far off.
   */
  private static final double COLOUR_DOUBT_MAG = 0.03;

  /**
   * Typed colours are means, and the fit needs the centre of their core. On 2MASS the two lie about
   * this far apart in each colour.
   */
  private static final double TYPED_DOUBT_MAG = 0.06;

  private static final double CLEAR_SIGMAS = 4;

  /** Filters and stellar spectra alone change a slope by up to this share. */
  private static final double TOLERATED = 0.08;

  private final Triplet bands;

  /** The colour of the numerator, such as "J-H". */
  public final String upName;

  /** The colour of the denominator. */
  public final String acrossName;

  private final double value;

  /** The statistical 1-sigma error, the control field's share included. */
  public final double error;

  private final double meanAcross;
  public final int stars;

  /** The number of reddened stars too far from the line to count, as discs are. */
  public final int leftOut;

  private final boolean typed;

  /** Takes the slope with its error, and the numbers of the stars kept and left out. */
  ExcessSlope(
      Triplet bands,
      String upName,
      String acrossName,
      double[] slope,
      double meanAcross,
      int[] counts,
      boolean typed) {
    this.typed = typed;
    this.bands = bands;
    this.upName = upName;
    this.acrossName = acrossName;
    value = slope[0];
    error = slope[1];
    this.meanAcross = meanAcross;
    stars = counts[0];
    leftOut = counts[1];
  }

  public double value() {
    return value;
  }

  /** Returns how far off the unreddened colours may be, across the reddening line. */
  public double colourDoubtMag() {
    return typed ? TYPED_DOUBT_MAG * Math.hypot(1, value) : COLOUR_DOUBT_MAG;
  }

  /** Returns what an error of {@link #colourDoubtMag} in the unreddened colours does to it. */
  public double doubt() {
    return colourDoubtMag() / meanAcross;
  }

  /** Returns the slope of the law that the fit began with. */
  public double expected() {
    return bands.expected();
  }

  /** Tells whether neither chance nor the usual systematic errors explain the gap to that law. */
  public boolean contradictsLaw() {
    double gap = Math.abs(value - expected());
    return gap > CLEAR_SIGMAS * error && gap > TOLERATED * Math.abs(expected()) + doubt();
  }

  /** Returns the index of the band that this slope measures. */
  public int band() {
    return bands.band;
  }

  /** Returns that band's A_band / A_K. */
  public double ratio() {
    return bands.ratio(value);
  }

  /** Returns the weighted mean A_K of the stars. */
  public double meanExtinction() {
    return meanAcross / bands.acrossPerAk();
  }
}
