package nicest.internal.experiment.simulate;

import java.util.Random;
import nicest.internal.science.catalogue.Catalogue;

/**
 * The survey of Sect. 4 of Lombardi 2009: power-law counts, Gaussian intrinsic colours, a constant
 * photometric error, and a hard limit of 15 mag in each band.
 */
final class PaperInstrument implements Instrument {
  /** Mean and scatter of the intrinsic J-H and H-K, and their covariance. */
  private static final double[] MEAN = {0.55, 0.15};

  private static final double[] SCATTER = {0.16, 0.075};
  private static final double COVARIANCE = 0.008;

  /** Stars are drawn this far past the limit, since noise lifts some of them over it. */
  private static final double BEYOND_LIMIT_MAG = 0.25;

  @Override
  public double drawsPerStar() {
    return Math.pow(10, Survey.ALPHA * BEYOND_LIMIT_MAG);
  }

  @Override
  public void fieldStar(
      Catalogue.Builder builder, int star, double dust, boolean inFront, Random random) {
    double extinction = inFront ? 0 : dust;
    double k =
        Survey.LIMIT_MAG + BEYOND_LIMIT_MAG + Math.log10(1 - random.nextDouble()) / Survey.ALPHA;
    double shared = random.nextGaussian();
    double correlation = COVARIANCE / (SCATTER[0] * SCATTER[1]);
    double own = Math.sqrt(1 - correlation * correlation) * random.nextGaussian();
    double h = k + MEAN[1] + SCATTER[1] * (correlation * shared + own);
    double[] intrinsic = {h + MEAN[0] + SCATTER[0] * shared, h, k};
    for (int band = 0; band < intrinsic.length; band++) {
      measure(builder, band, star, intrinsic[band] + Survey.RATIOS[band] * extinction, random);
    }
  }

  @Override
  public void measure(
      Catalogue.Builder builder, int band, int star, double magnitude, Random random) {
    double seen = magnitude + Survey.ERROR_MAG * random.nextGaussian();
    if (seen < Survey.LIMIT_MAG) {
      builder.set(band, star, seen, Survey.ERROR_MAG);
    }
  }
}
