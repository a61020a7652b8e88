package nicest.internal.experiment.simulate;

import java.util.Random;
import nicest.internal.base.Gaussian;
import nicest.internal.science.catalogue.Catalogue;

/**
 * A ground-based JHK survey to K = 19, as with VISTA: blue stars, red dwarfs that take over at
 * faint magnitudes, and galaxies, which are never in front of a cloud.
 */
final class DeepInstrument implements Instrument {
  /** The sources in a square degree that are brighter than {@link #COUNTED_MAG} in K. */
  static final double STARS = 12_000;

  static final double GALAXIES = 9000;

  private static final double COUNTED_MAG = 19;
  private static final double STAR_SLOPE = 0.2;
  private static final double GALAXY_SLOPE = 0.38;

  /** Sources are drawn this far beyond it. Fainter ones are hardly ever seen in two bands. */
  private static final double BEYOND_MAG = 1.2;

  private static final double DRAWN_STARS = STARS * Math.pow(10, STAR_SLOPE * BEYOND_MAG);
  private static final double DRAWN =
      DRAWN_STARS + GALAXIES * Math.pow(10, GALAXY_SLOPE * BEYOND_MAG);

  /** Mean J-H and H-K, and their scatters. */
  private static final double[] BLUE = {0.36, 0.08, 0.06, 0.04};

  private static final double[] DWARF = {0.58, 0.27, 0.06, 0.04};
  private static final double[] GALAXY = {0.8, 0.72, 0.15, 0.18};

  private static final double[] LIMITS_MAG = {20.8, 20.0, 19.2};
  private static final double WIDTH_MAG = 0.25;
  private static final double ERROR_AT_LIMIT_MAG = 0.2;
  private static final double LEAST_ERROR_MAG = 0.02;

  @Override
  public double drawsPerStar() {
    return DRAWN / (STARS + GALAXIES);
  }

  @Override
  public void fieldStar(
      Catalogue.Builder builder, int star, double dust, boolean inFront, Random random) {
    boolean galaxy = random.nextDouble() * DRAWN > DRAWN_STARS;
    double k =
        COUNTED_MAG
            + BEYOND_MAG
            + Math.log10(1 - random.nextDouble()) / (galaxy ? GALAXY_SLOPE : STAR_SLOPE);
    double[] kind =
        galaxy ? GALAXY : random.nextDouble() < Gaussian.below((k - 14.5) / 2) ? DWARF : BLUE;
    double h = k + kind[1] + kind[3] * random.nextGaussian();
    double[] intrinsic = {h + kind[0] + kind[2] * random.nextGaussian(), h, k};
    double extinction = inFront && !galaxy ? 0 : dust;
    for (int band = 0; band < intrinsic.length; band++) {
      measure(builder, band, star, intrinsic[band] + Survey.RATIOS[band] * extinction, random);
    }
  }

  @Override
  public void measure(
      Catalogue.Builder builder, int band, int star, double magnitude, Random random) {
    double beyond = Math.min(1, magnitude - LIMITS_MAG[band]);
    double error = Math.hypot(LEAST_ERROR_MAG, ERROR_AT_LIMIT_MAG * Math.pow(10, 0.4 * beyond));
    double seen = magnitude + error * random.nextGaussian();
    if (random.nextDouble() < Gaussian.below((LIMITS_MAG[band] - seen) / WIDTH_MAG) && seen > 0) {
      builder.set(band, star, seen, error);
    }
  }
}
