package nicest.internal.science.stars;

import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;

/**
 * The rule that keeps out of maps the stars whose bands dust dims nearly alike, such as those seen
 * only at 3.6 and 4.5 microns. A star's contrast is the range of A_band / A_K over its bands.
 *
 * <p>Such a star's estimate is off by a magnitude or more. Its weight is slight, but a boost that
 * grows exponentially with the estimate lets a few of them rule a map. The rule looks only at which
 * bands a star has, so it favours no colour.
 */
public final class BandContrast {
  private static final double USUAL = 0.25;
  private static final double MOST_SHARE_OF_RANGE = 0.2;

  private final BitSet tooShort = new BitSet();

  /** Takes each band's A_band / A_K, and the least contrast that counts. */
  BandContrast(double[] ratios, double least) {
    for (int bands = 0; bands < 1 << ratios.length; bands++) {
      tooShort.set(bands, Integer.bitCount(bands) >= 2 && of(ratios, bands) < least);
    }
  }

  /** Returns the usual least contrast, which is less if all the bands together have little. */
  public static double usual(double[] ratios) {
    return Math.min(USUAL, MOST_SHARE_OF_RANGE * of(ratios, -1));
  }

  private static double of(double[] ratios, int bands) {
    DoubleSummaryStatistics range =
        IntStream.range(0, ratios.length)
            .filter(band -> (bands >> band & 1) != 0)
            .mapToDouble(band -> ratios[band])
            .summaryStatistics();
    return range.getMax() - range.getMin();
  }

  /** Tells whether a star may be mapped, given a bit for each of its bands. */
  public boolean admits(int bands) {
    return !tooShort.get(bands);
  }

  /** Returns the estimates that maps use: those given, with the others blank. */
  public StarExtinctions apply(StarExtinctions stars) {
    return tooShort.isEmpty()
        ? stars
        : stars.only(star -> admits(stars.catalogue().measuredBands(star)));
  }
}
