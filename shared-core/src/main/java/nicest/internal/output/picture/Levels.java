package nicest.internal.output.picture;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import nicest.internal.base.Text;
import nicest.internal.science.map.ExtinctionMap;
import nicest.internal.science.map.Plane;

/** Round and telling values: for axis ticks, colour cuts and contours. */
public final class Levels {
  private static final double[] MANTISSAS = {1, 2, 5};

  private Levels() {}

  /**
   * Returns the least of 1, 2 and 5 times a power of ten that is at least the given positive value.
   */
  public static double roundUp(double value) {
    double power = Math.pow(10, Math.floor(Math.log10(value)));
    return Arrays.stream(MANTISSAS)
        .map(m -> m * power)
        .filter(round -> round >= value * (1 - 1e-9))
        .findFirst()
        .orElse(10 * power);
  }

  /** Returns the multiples of a step from low to high. */
  public static double[] multiples(double low, double high, double step) {
    return LongStream.rangeClosed(
            (long) Math.ceil(low / step - 1e-9), (long) Math.floor(high / step + 1e-9))
        .mapToDouble(i -> i * step)
        .toArray();
  }

  /** Returns at most about {@code count} round values from low to high. */
  static double[] ticks(double low, double high, double count) {
    return multiples(low, high, roundUp((high - low) / Math.max(1, count)));
  }

  /** Returns the number of decimal places that a round value needs. */
  static int decimals(double value) {
    return Math.max(0, new BigDecimal(Text.number(value, 9)).scale());
  }

  /**
   * Returns the power of ten to take out of the labels of a range; 0 if they are short as they are.
   */
  static int commonPower(double low, double high) {
    int power = (int) Math.floor(Math.log10(Math.max(Math.abs(low), Math.abs(high))));
    return power < -2 || power > 4 ? power : 0;
  }

  /** Widens a range by at most a few hundredths, to ends that are short to type. */
  static double[] rounded(double[] range) {
    double step = roundUp((range[1] - range[0]) / 100);
    return DoubleStream.of(Math.floor(range[0] / step + 1e-6), Math.ceil(range[1] / step - 1e-6))
        .map(steps -> Double.parseDouble(Text.number(steps * step, 12)))
        .toArray();
  }

  /** Returns the values at the two ends of the colour scale, the first below the second. */
  public static double[] cuts(ExtinctionMap map, Plane plane) {
    double[] cuts = map.quantiles(plane, 0.01, 0.9995);
    if (Double.isNaN(cuts[0]) || plane == Plane.LIMIT) {
      return new double[] {0, 1};
    }
    double half = Math.max(0.5, Math.abs(cuts[0]) / 2);
    return cuts[1] > cuts[0] ? cuts : new double[] {cuts[0] - half, cuts[0] + half};
  }

  /**
   * Returns round extinctions, in steps of 1, 2 and 5, from well above the noise up to the peak.
   */
  public static double[] contours(ExtinctionMap map) {
    return contours(map, Plane.EXTINCTION);
  }

  static double[] contours(ExtinctionMap map, Plane plane) {
    double[] values = map.quantiles(plane, 0.25, 1);
    double noise =
        map.storedPlanes().contains(Plane.ERROR) ? map.quantiles(Plane.ERROR, 0.5)[0] : 0;
    double least = Math.max(values[0] + 4 * noise, values[1] / 20);
    DoubleStream.Builder levels = DoubleStream.builder();
    for (double level = roundUp(least);
        level > 0 && level < values[1];
        level = roundUp(1.1 * level)) {
      levels.add(level);
    }
    return levels.build().toArray();
  }
}
