package nicest.internal.science.control;

import nicest.internal.science.catalogue.Catalogue;

/** Chance that belongs to a star, so that no order of rows or file format changes a result. */
public final class StarHash {
  private StarHash() {}

  /** Returns 64 well-mixed bits from a star's magnitudes. */
  public static long of(Catalogue stars, int star) {
    long hash = 0;
    for (int band = 0; band < stars.bands().size(); band++) {
      hash = (hash + Math.round(1000.0 * stars.magnitude(band, star))) * 0x9E3779B97F4A7C15L;
      hash ^= hash >>> 29;
    }
    return hash;
  }

  /** Tells whether a star belongs to a random sample that holds the given share of all stars. */
  public static boolean isSampled(Catalogue stars, int star, double share) {
    // The top bit is left out: an automatic control field is chosen by it.
    return (of(stars, star) << 1 >>> 11) * 0x1p-53 < share;
  }
}
