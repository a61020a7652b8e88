package nicest.internal.output.measure;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import nicest.internal.base.Gaussian;
import nicest.internal.base.Job;
import nicest.internal.recipe.Recipe;
import nicest.internal.science.beam.Kernel;
import nicest.internal.science.beam.KernelShape;
import nicest.internal.science.map.ExtinctionMap;
import nicest.internal.science.map.Plane;
import nicest.internal.science.sky.Angle;
import nicest.internal.science.sky.SkyGrid;
import nicest.internal.settings.MapSettings;

/**
 * The error of a sum over pixels that share stars.
 *
 * <p>Gaussian beams of widths s and t, a distance r apart, have errors with the correlation 2 s t /
 * (s^2 + t^2) exp(-r^2 / 2 (s^2 + t^2)). Another kernel counts as the Gaussian of the same weight
 * number, whose correlation has the same integral.
 */
final class SharedErrors {
  private static final double SIGMA_PER_FWHM = 1 / Gaussian.FWHM_PER_SIGMA;
  private static final double REACH_SIGMAS = 5.5;

  /** Where the beam spans many pixels, this many of them along its reach are enough. */
  private static final double SAMPLES_PER_REACH = 8;

  private static final int RANGE = 1 << 12;

  private final SkyGrid grid;
  private final IntToDoubleFunction sigmasRad;

  private SharedErrors(SkyGrid grid, IntToDoubleFunction sigmasRad) {
    this.grid = grid;
    this.sigmasRad = sigmasRad;
  }

  /** Returns empty if the map lacks its errors or its resolution. */
  static Optional<SharedErrors> of(ExtinctionMap map, Recipe recipe) {
    KernelShape shape = recipe.method().shape(recipe.settings());
    double perArcmin =
        new Kernel(shape, Angle.ofArcmin(1)).asGaussian().fwhm().rad() * SIGMA_PER_FWHM;
    if (!map.storedPlanes().contains(Plane.ERROR)) {
      return Optional.empty();
    }
    if (map.storedPlanes().contains(Plane.FWHM)) {
      return Optional.of(
          new SharedErrors(map.grid(), pixel -> perArcmin * map.value(Plane.FWHM, pixel)));
    }
    return recipe
        .find(MapSettings.FWHM)
        .map(fwhm -> new SharedErrors(map.grid(), pixel -> perArcmin * fwhm.arcmin()));
  }

  /** Returns the error of a sum, given what one sigma of each pixel adds to it. */
  double ofSum(float[] shares, Job job) {
    double[] parts = new double[shares.length / RANGE + 1];
    job.forRanges(
        "Adding up the errors",
        shares.length,
        RANGE,
        (start, end) -> {
          for (int pixel = start; pixel < end; pixel++) {
            parts[start / RANGE] += shares[pixel] == 0 ? 0 : shares[pixel] * around(pixel, shares);
          }
        });
    return Math.sqrt(Math.max(0, Arrays.stream(parts).sum()));
  }

  /** Returns the sum of the shares near a pixel, each times its correlation with that pixel. */
  private double around(int pixel, float[] shares) {
    PixelShape shape = new PixelShape(grid, pixel);
    double s = sigmasRad.applyAsDouble(pixel);
    int columns = (int) Math.min(grid.width, shape.columns(REACH_SIGMAS * s));
    int rows = (int) Math.min(grid.height, shape.rows(REACH_SIGMAS * s));
    int stepX = Math.max(1, (int) (columns / SAMPLES_PER_REACH));
    int stepY = Math.max(1, (int) (rows / SAMPLES_PER_REACH));
    int x = pixel % grid.width;
    int y = pixel / grid.width;
    double sum = 0;
    for (int dy = -(rows / stepY) * stepY; dy <= rows; dy += stepY) {
      for (int dx = -(columns / stepX) * stepX; dx <= columns; dx += stepX) {
        int other = grid.index(x + dx, y + dy);
        if (other == pixel) {
          sum += shares[pixel];
        } else if (other >= 0 && shares[other] != 0) {
          double t = sigmasRad.applyAsDouble(other);
          double both = s * s + t * t;
          sum += shares[other] * 2 * s * t / both * Math.exp(-shape.distance2(dx, dy) / (2 * both));
        }
      }
    }
    return sum * stepX * stepY;
  }
}
