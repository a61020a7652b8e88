package nicest.internal.experiment.simulate;

import java.util.Arrays;
import java.util.Random;
import nicest.internal.science.catalogue.Catalogue;
import nicest.internal.science.map.Plane;
import nicest.internal.science.sky.SkyGrid;

/**
 * A cloud's own stars, much as 2MASS sees Orion's. They lie at a random depth, with a surface
 * density that goes as the square of the extinction. 45% have bare photospheres, and the rest
 * discs; a tenth of all also have envelopes.
 */
final class YoungStars {
  private static final double BARE = 0.45;
  private static final double ENVELOPED = 0.1;

  private YoungStars() {}

  /** Returns those of so many members that are seen in at least one band. */
  static Catalogue observe(int count, MapCloud cloud, Instrument instrument, Random random) {
    SkyGrid grid = cloud.grid();
    double[] before = new double[grid.size() + 1];
    for (int pixel = 0; pixel < grid.size(); pixel++) {
      double column = cloud.map().value(Plane.EXTINCTION, pixel);
      before[pixel + 1] =
          before[pixel] + (column > 0 && grid.onSky(pixel) != null ? column * column : 0);
    }
    Catalogue.Builder builder = new Catalogue.Builder(Survey.BANDS, grid.frame, count);
    for (int star = 0; star < count && before[grid.size()] > 0; star++) {
      int pixel =
          Math.max(0, -Arrays.binarySearch(before, random.nextDouble() * before[grid.size()]) - 2);
      builder
          .positions()
          .set(
              star,
              grid.direction(
                  pixel % grid.width + random.nextDouble() - 0.5,
                  pixel / grid.width + random.nextDouble() - 0.5));
      double kind = random.nextDouble();
      double extinction =
          cloud.map().value(Plane.EXTINCTION, pixel) * random.nextDouble()
              + (kind > 1 - ENVELOPED ? 0.5 + 3 * random.nextDouble() : 0);
      double hk = kind < BARE ? 0.22 : 0.25 + 0.65 * random.nextDouble();
      double jh = kind < BARE ? 0.63 : 0.58 * hk + 0.52;
      double k = 11.3 + 1.5 * random.nextGaussian();
      double[] intrinsic = {k + hk + jh, k + hk, k};
      for (int band = 0; band < intrinsic.length; band++) {
        instrument.measure(
            builder, band, star, intrinsic[band] + Survey.RATIOS[band] * extinction, random);
      }
    }
    Catalogue all = builder.build();
    return all.select(star -> all.measuredBands(star) != 0);
  }
}
