package nicest.internal.science.map;

import nicest.internal.science.catalogue.Band;
import nicest.internal.science.catalogue.ReddeningLaw;

/** The band whose extinction is reported. All computation is in A_K. */
public enum Quantity {
  AK(Band.K),
  AV(Band.V);

  private final Band band;

  Quantity(Band band) {
    this.band = band;
  }

  /** Returns the factor that turns A_K into this quantity. */
  public double perAk(ReddeningLaw law) {
    return law.ratio(band);
  }

  /** Returns "A_K" or "A_V". */
  public String symbol() {
    return "A_" + band;
  }
}
