package nicest.internal.experiment.validate;

import java.util.stream.IntStream;
import nicest.internal.science.map.ExtinctionMap;
import nicest.internal.science.map.Plane;
import nicest.internal.science.map.Quantity;
import nicest.internal.science.sky.SkyGrid;

/**
 * How the maps of one recipe differed from the smoothed truth, in A_K. NaN stands for no pixels.
 */
public final class Score {
  /** ERROR is held to its promise where NEFF is at least this. */
  private static final double LEAST_NEFF = 10;

  private static final int REGIONS = Region.values().length;

  private final SkyGrid grid;
  private final Means truths;
  private final Means pixelErrors;
  private final Means errors = new Means(REGIONS);
  private final Means drawErrors = new Means(REGIONS);
  private final Means covered = new Means(REGIONS);
  private final Means coveredAtAll = new Means(REGIONS);
  private final Means coveredByReading = new Means(REGIONS);
  private final Means regionTruths = new Means(REGIONS);
  private final Means numbers = new Means(REGIONS);
  private final Means expectedBiases = new Means(REGIONS);

  Score(SkyGrid grid) {
    this.grid = grid;
    truths = new Means(grid.size());
    pixelErrors = new Means(grid.size());
  }

  /** Adds one draw. The pixels are sorted into regions by {@code guide}. */
  void add(ExtinctionMap map, double[] truth, double[] guide) {
    Means draw = new Means(REGIONS);
    boolean predicts = map.storedPlanes().contains(Plane.NICERBIAS);
    for (int pixel = 0; pixel < truth.length; pixel++) {
      double error = map.value(Plane.EXTINCTION, pixel) - truth[pixel];
      if (!Double.isNaN(error + guide[pixel])) {
        int region = Region.of(guide[pixel]).ordinal();
        truths.add(pixel, truth[pixel]);
        pixelErrors.add(pixel, error);
        draw.add(region, error);
        numbers.add(region, map.value(Plane.NEFF, pixel));
        expectedBiases.add(region, predicts ? map.value(Plane.NICERBIAS, pixel) : Double.NaN);
        regionTruths.add(region, truth[pixel]);
        int within = Math.abs(error) <= map.value(Plane.ERROR, pixel) ? 1 : 0;
        coveredAtAll.add(region, within);
        coveredByReading.add(Region.of(map.value(Plane.EXTINCTION, pixel)).ordinal(), within);
        if (map.value(Plane.NEFF, pixel) >= LEAST_NEFF) {
          covered.add(region, within);
        }
      }
    }
    errors.merge(draw);
    for (int region = 0; region < REGIONS; region++) {
      drawErrors.add(region, draw.mean(region));
    }
  }

  Score merge(Score other) {
    truths.merge(other.truths);
    pixelErrors.merge(other.pixelErrors);
    errors.merge(other.errors);
    drawErrors.merge(other.drawErrors);
    covered.merge(other.covered);
    coveredAtAll.merge(other.coveredAtAll);
    coveredByReading.merge(other.coveredByReading);
    regionTruths.merge(other.regionTruths);
    numbers.merge(other.numbers);
    expectedBiases.merge(other.expectedBiases);
    return this;
  }

  /** Returns the mean of the map minus the truth. */
  public double bias(Region region) {
    return errors.mean(region.ordinal());
  }

  /** Returns the 1-sigma error of {@link #bias}, from the scatter between draws. */
  public double biasError(Region region) {
    return drawErrors.error(region.ordinal());
  }

  /** Returns Eq. 39. */
  public double meanSquareError(Region region) {
    return errors.meanSquare(region.ordinal());
  }

  /** Returns the share of pixels with NEFF of 10 or more that lie within ERROR of the truth. */
  public double coverage(Region region) {
    return covered.mean(region.ordinal());
  }

  /** Returns the share of all pixels that lie within ERROR of the truth. */
  public double coverageAtAnyNumber(Region region) {
    return coveredAtAll.mean(region.ordinal());
  }

  /** Returns that share among the pixels whose own value, not their truth, is in a region. */
  public double coverageByReading(Region region) {
    return coveredByReading.mean(region.ordinal());
  }

  /** Returns the bias that the maps would have if they were multiplied by a factor. */
  public double rescaledBias(Region region, double factor) {
    return factor * bias(region) + (factor - 1) * regionTruths.mean(region.ordinal());
  }

  /** Returns the mean of NEFF. */
  public double weightNumber(Region region) {
    return numbers.mean(region.ordinal());
  }

  /** Returns the mean of the plane that predicts NICER's bias (Eq. 8). */
  public double expectedNicerBias(Region region) {
    return expectedBiases.mean(region.ordinal());
  }

  ExtinctionMap truthMap() {
    return asMap(truths);
  }

  ExtinctionMap biasMap() {
    return asMap(pixelErrors);
  }

  /** Returns each pixel's mean truth, bias and root mean square error. */
  double[][] pixels() {
    return new double[][] {
      truths.means(),
      pixelErrors.means(),
      IntStream.range(0, grid.size())
          .mapToDouble(pixel -> Math.sqrt(pixelErrors.meanSquare(pixel)))
          .toArray()
    };
  }

  private ExtinctionMap asMap(Means means) {
    float[] values = new float[grid.size()];
    for (int pixel = 0; pixel < values.length; pixel++) {
      values[pixel] = (float) means.mean(pixel);
    }
    return new ExtinctionMap(grid, Quantity.AK, values);
  }
}
