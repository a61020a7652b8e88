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

  /** Returns a fraction from 0 to 1 that is independent of what {@link Samples} makes of a hash. */
  static double secondFraction(long hash) {
    long mixed = (hash + 0x632BE59BD9B4E019L) * 0xBF58476D1CE4E5B9L;
    return ((mixed ^ mixed >>> 31) * 0x94D049BB133111EBL >>> 11) * 0x1p-53;
  }

  /** Returns 32 well-mixed bits from a position in fixed point. */
  public static long ofPosition(int x, int y) {
    return (x * 0x9E3779B97F4A7C15L + y) * 0x9E3779B97F4A7C15L >>> 32;
  }
}
