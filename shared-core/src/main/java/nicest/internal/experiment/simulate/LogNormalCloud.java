package nicest.internal.experiment.simulate;

import java.util.Arrays;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import nicest.internal.science.sky.SkyGrid;

/** Generates clouds whose ln A is a Gaussian random field with a power-law spectrum. */
public final class LogNormalCloud {
  /** The power of ln A falls as the wave number to minus this. */
  private static final double SPECTRAL_INDEX = 2.6;

  /** The width of a ridge, as a share of the field's height. */
  private static final double RIDGE_SIGMA = 0.17;

  private static final int WAVES = 1500;
  private static final double SHORTEST_WAVE_PIXELS = 2;

  private LogNormalCloud() {}

  /**
   * Fills a grid with structure on all scales from half the field down to two pixels.
   *
   * @param mean the mean of A_K over the grid
   * @param contrast the standard deviation of ln A_K
   */
  public static MapCloud generate(SkyGrid grid, double mean, double contrast, Random random) {
    return generate(grid, mean, contrast, row -> 1, random);
  }

  /** Does the same for a ridge along the middle row, with nearly clear sky on both sides. */
  public static MapCloud ridge(SkyGrid grid, double mean, double contrast, Random random) {
    return generate(
        grid,
        mean,
        contrast,
        row -> 0.02 + Math.exp(-Math.pow(((row + 0.5) / grid.height - 0.5) / RIDGE_SIGMA, 2) / 2),
        random);
  }

  private static MapCloud generate(
      SkyGrid grid, double mean, double contrast, IntToDoubleFunction profile, Random random) {
    double[] field = sumOfWaves(grid.width, grid.height, random);
    double middle = Arrays.stream(field).average().getAsDouble();
    double spread =
        Math.sqrt(
            Arrays.stream(field).map(f -> (f - middle) * (f - middle)).average().getAsDouble());
    double[] shape =
        Arrays.stream(field)
            .map(f -> Math.exp(spread > 0 ? contrast * (f - middle) / spread : 0))
            .toArray();
    Arrays.setAll(shape, pixel -> shape[pixel] * profile.applyAsDouble(pixel / grid.width));
    double scale = mean / Arrays.stream(shape).average().getAsDouble();
    float[] extinctions = new float[shape.length];
    for (int pixel = 0; pixel < shape.length; pixel++) {
      extinctions[pixel] = (float) (scale * shape[pixel]);
    }
    return new MapCloud(grid, extinctions);
  }

  /** The wave numbers are spaced evenly in their logarithm, so each stands for k^2 of the plane. */
  private static double[] sumOfWaves(int width, int height, Random random) {
    double[] field = new double[width * height];
    double[] cosines = new double[width];
    double[] sines = new double[width];
    double longest = Math.max(width, height) / 2.0;
    for (int wave = 0; wave < WAVES; wave++) {
      double number =
          2 * Math.PI / longest * Math.pow(longest / SHORTEST_WAVE_PIXELS, wave / (WAVES - 1.0));
      double amplitude = Math.pow(number, 1 - SPECTRAL_INDEX / 2);
      double heading = 2 * Math.PI * random.nextDouble();
      double phase = 2 * Math.PI * random.nextDouble();
      for (int x = 0; x < width; x++) {
        cosines[x] = amplitude * Math.cos(number * Math.cos(heading) * x + phase);
        sines[x] = amplitude * Math.sin(number * Math.cos(heading) * x + phase);
      }
      for (int y = 0; y < height; y++) {
        double cos = Math.cos(number * Math.sin(heading) * y);
        double sin = Math.sin(number * Math.sin(heading) * y);
        for (int x = 0; x < width; x++) {
          field[y * width + x] += cosines[x] * cos - sines[x] * sin;
        }
      }
    }
    return field;
  }
}
