package nicest.internal.experiment.simulate;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import nicest.internal.base.NicestException;
import nicest.internal.science.catalogue.Band;
import nicest.internal.science.catalogue.Catalogue;
import nicest.internal.science.catalogue.ReddeningLaw;
import nicest.internal.science.sky.Direction;
import nicest.internal.science.sky.SkyGrid;

/**
 * A JHK survey as in Sect. 4 of Lombardi 2009: power-law counts, Gaussian intrinsic colours, a
 * constant photometric error, and a hard limit of 15 mag in each band.
 */
public final class Survey {
  public static final List<Band> BANDS =
      Collections.unmodifiableList(Arrays.asList(Band.J, Band.H, Band.K));
  public static final ReddeningLaw LAW = ReddeningLaw.parse("indebetouw");
  public static final double ALPHA = 0.34;
  public static final double LIMIT_MAG = 15;
  public static final double ERROR_MAG = 0.05;

  /** Mean and scatter of the intrinsic J-H and H-K, and their covariance. */
  private static final double[] MEAN = {0.55, 0.15};

  private static final double[] SCATTER = {0.16, 0.075};
  private static final double COVARIANCE = 0.008;

  /** Stars are drawn this far past the limit, since noise lifts some of them over it. */
  private static final double BEYOND_LIMIT_MAG = 0.25;

  private static final double[] RATIOS = LAW.ratios(BANDS);

  private static final long MOST_DRAWS = 500_000_000;

  private final double starsPerDeg2;
  private final double foreground;

  /**
   * Sets up a survey.
   *
   * @param starsPerDeg2 the density of stars with K brighter than the limit, where there is no dust
   * @param foreground the fraction of them in front of the cloud
   */
  public Survey(double starsPerDeg2, double foreground) {
    this.starsPerDeg2 = starsPerDeg2;
    this.foreground = foreground;
  }

  /** Observes the area of a TAN or AIT grid, and returns the stars seen in at least one band. */
  public Catalogue observe(Cloud cloud, SkyGrid area, Random random) {
    double pixelDeg = area.pixel().deg();
    long draws =
        Math.round(
            starsPerDeg2
                * Math.pow(10, ALPHA * BEYOND_LIMIT_MAG)
                * area.size()
                * pixelDeg
                * pixelDeg);
    if (draws > MOST_DRAWS) {
      throw NicestException.of(
          "That would take %,d stars, and one simulation holds %,d at most. Give a lower density="
              + " or a smaller field, or more parts=.",
          draws, MOST_DRAWS);
    }
    Catalogue.Builder builder = new Catalogue.Builder(BANDS, area.frame(), (int) draws);

    for (int star = 0; star < draws; star++) {
      double x = random.nextDouble() * area.width() - 0.5;
      double y = random.nextDouble() * area.height() - 0.5;
      if (random.nextDouble() < area.areaFactor(x, y)) {
        Direction point = area.direction(x, y);
        boolean inFront = random.nextDouble() < foreground;
        double extinction = cloud.extinction(point);
        if (!Double.isNaN(extinction)) {
          builder.positions().set(star, point);
          measure(builder, star, inFront ? 0 : extinction, random);
        }
      }
    }
    Catalogue all = builder.build();
    return all.select(star -> all.measuredBands(star) != 0);
  }

  private static void measure(
      Catalogue.Builder builder, int star, double extinction, Random random) {
    double k = LIMIT_MAG + BEYOND_LIMIT_MAG + Math.log10(1 - random.nextDouble()) / ALPHA;
    double shared = random.nextGaussian();
    double correlation = COVARIANCE / (SCATTER[0] * SCATTER[1]);
    double h =
        k
            + MEAN[1]
            + SCATTER[1]
                * (correlation * shared
                    + Math.sqrt(1 - correlation * correlation) * random.nextGaussian());
    double[] intrinsic = {h + MEAN[0] + SCATTER[0] * shared, h, k};
    for (int band = 0; band < intrinsic.length; band++) {
      double magnitude =
          intrinsic[band] + RATIOS[band] * extinction + ERROR_MAG * random.nextGaussian();
      if (magnitude < LIMIT_MAG) {
        builder.set(band, star, magnitude, ERROR_MAG);
      }
    }
  }
}
