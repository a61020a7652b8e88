package nicest.internal.science.control;

import nicest.internal.science.catalogue.Catalogue;

/** Chance that belongs to a star, so that no order of rows or file format changes a result. */
public final class StarHash {
  private StarHash() {}

  /** Returns 64 well-mixed bits from a star's magnitudes. */
  public static long of(Catalogue stars, int star) {
    long hash = 0;
    for (int band = 0; band < stars.bands().size(); band++) {
      hash = mix(hash, stars.magnitude(band, star));
    }
    return hash;
  }

  /**
   * Fills an array of zeros with the hashes of consecutive stars, band by band, which is several
   * times faster.
   */
  static void of(Catalogue stars, int start, int end, long[] hashes) {

    for (int band = 0; band < stars.bands().size(); band++) {
      for (int star = start; star < end; star++) {
        hashes[star - start] = mix(hashes[star - start], stars.magnitude(band, star));
      }
    }
  }

  private static long mix(long hash, float magnitude) {
    // A missing magnitude counts as 0. The sum is positive, so that the cast rounds it.
    int thousandths = Float.isNaN(magnitude) ? 0 : (int) (1000.0 * magnitude + 8000.5) - 8000;
    long mixed = (hash + thousandths) * 0x9E3779B97F4A7C15L;
    return mixed ^ mixed >>> 29;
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
