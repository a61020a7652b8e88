package nicest.internal.output.picture;

import java.util.Arrays;
import java.util.function.DoubleToIntFunction;
import java.util.stream.IntStream;

/** Colour scales whose lightness changes evenly, so that equal steps in value look equal. */
public enum ColourMap {
  /** Black through purple and orange to pale yellow. */
  EMBER(
      t ->
          oklch(
              0.10 + 0.87 * t,
              0.05 + 0.15 * Math.sin(Math.PI * Math.pow(t, 1.1)) + 0.05 * t,
              275 + 190 * t)),
  /** Deep blue through green to yellow. */
  LAGOON(t -> oklch(0.26 + 0.67 * t, 0.09 + 0.09 * t * t, 290 - 188 * t)),
  GREY(t -> oklch(0.05 + 0.95 * t, 0, 0)),
  /** White to black, as dark clouds look and as they print best. */
  INK(t -> oklch(1 - 0.9 * t, 0, 0)),
  /** Blue through white to red, for differences between limits that are equal and opposite. */
  BALANCE(
      t ->
          oklch(
              0.99 - 1.2 * Math.abs(t - 0.5),
              0.17 * Math.sin(3.8 * Math.abs(t - 0.5)),
              t < 0.5 ? 255 : 28));

  private static final int LEVELS = 256;

  private final DoubleToIntFunction curve;

  /** Worked out at the first use, because most commands draw nothing. */
  private volatile int[] colours;

  ColourMap(DoubleToIntFunction curve) {
    this.curve = curve;
  }

  /** Returns the opaque ARGB colour at a place from 0 to 1. */
  public int argb(double place) {
    if (colours == null) {
      colours = IntStream.range(0, LEVELS).map(i -> curve.applyAsInt(i / (LEVELS - 1.0))).toArray();
    }
    return colours[(int) Math.round(Math.max(0, Math.min(1, place)) * (LEVELS - 1))];
  }

  /**
   * Converts from Ottosson's Oklab in polar form, giving up chroma until sRGB can show the colour.
   */
  private static int oklch(double lightness, double chroma, double hueDeg) {
    double a = chroma * Math.cos(Math.toRadians(hueDeg));
    double b = chroma * Math.sin(Math.toRadians(hueDeg));
    double l = Math.pow(lightness + 0.3963377774 * a + 0.2158037573 * b, 3);
    double m = Math.pow(lightness - 0.1055613458 * a - 0.0638541728 * b, 3);
    double s = Math.pow(lightness - 0.0894841775 * a - 1.2914855480 * b, 3);
    double[] linear = {
      4.0767416621 * l - 3.3077115913 * m + 0.2309699292 * s,
      -1.2684380046 * l + 2.6097574011 * m - 0.3413193965 * s,
      -0.0041960863 * l - 0.7034186147 * m + 1.7076147010 * s
    };
    if (chroma > 0.002 && Arrays.stream(linear).anyMatch(value -> value < 0 || value > 1)) {
      return oklch(lightness, chroma - 0.002, hueDeg);
    }
    int argb = 0xff;
    for (double value : linear) {
      double encoded =
          value <= 0.0031308 ? 12.92 * value : 1.055 * Math.pow(value, 1 / 2.4) - 0.055;
      argb = argb << 8 | (int) Math.round(255 * Math.max(0, Math.min(1, encoded)));
    }
    return argb;
  }
}
