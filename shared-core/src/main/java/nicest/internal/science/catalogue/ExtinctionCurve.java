package nicest.internal.science.catalogue;

import java.util.function.DoubleUnaryOperator;

/** Extinction as a function of wavelength, over the range in which its authors give it. */
final class ExtinctionCurve {
  /** The wavelength that A_K refers to: that of 2MASS Ks. */
  static final double K_MICRONS = 2.159;

  /**
   * The published curve of Gordon et al. is this at V, and its authors divide by that in their
   * dust_extinction.
   */
  private static final double GORDON_AT_V = 0.9854;

  private final DoubleUnaryOperator shape;
  private final double atK;
  final double bluest;
  final double reddest;

  /** Whether the shape is A / A_V, rather than on no scale. */
  final boolean reachesV;

  private ExtinctionCurve(
      DoubleUnaryOperator shape, double bluest, double reddest, boolean reachesV) {
    this.shape = shape;
    this.bluest = bluest;
    this.reddest = reddest;
    this.reachesV = reachesV;
    atK = shape.applyAsDouble(K_MICRONS);
  }

  /** A proportional to lambda^-index. */
  static ExtinctionCurve power(double index) {
    return new ExtinctionCurve(microns -> Math.pow(microns, -index), 0.3, 32, false);
  }

  /** Wang and Chen 2019, ApJ 877, 116: a polynomial below 1 micron, and a power law above. */
  static ExtinctionCurve wangChen() {
    return new ExtinctionCurve(
        microns ->
            microns > 1
                ? 0.3722 * Math.pow(microns, -2.070)
                : polynomial(
                    1 / microns - 1.82,
                    1,
                    0.7499,
                    -0.1086,
                    -0.08909,
                    0.02905,
                    0.01069,
                    0.001707,
                    -0.001002),
        0.3,
        3.33,
        true);
  }

  /** Gordon et al. 2023, ApJ 950, 86: A / A_V = a + b (1 / R_V - 1 / 3.1), less the ultraviolet. */
  static ExtinctionCurve gordon(double rv) {
    double weight = 1 / rv - 1 / 3.1;
    return new ExtinctionCurve(
        microns ->
            blend(
                    microns,
                    0.9,
                    1.1,
                    gordonOptical(1 / microns, weight),
                    gordonInfrared(microns, weight))
                / GORDON_AT_V,
        0.33,
        32,
        true);
  }

  private static double gordonOptical(double x, double weight) {
    return polynomial(x, -0.35848, 0.7122, 0.08746, -0.05403, 0.00674)
        + weight * polynomial(x, 0.12354, -2.68335, 2.01901, -0.39299, 0.03355)
        + (0.03893 + weight * 0.18453) * drude(x, 2.288, 0.243)
        + (0.02965 + weight * 0.19728) * drude(x, 2.054, 0.179)
        + (0.01747 + weight * 0.17130) * drude(x, 1.587, 0.243);
  }

  /** Two power laws that meet at a knee, and the two silicate features. */
  private static double gordonInfrared(double microns, double weight) {
    double knee = 4.30578;
    double halfWidth = 4.78338 / 2;
    double steep = 0.38526 * Math.pow(microns, -1.68467);
    double flat = steep * Math.pow(microns / knee, 1.68467 - 0.78791);
    return blend(microns, knee - halfWidth, knee + halfWidth, steep, flat)
        + 0.06652 * skewedDrude(microns, 9.8434, 2.21205, -0.24703)
        + 0.0267 * skewedDrude(microns, 19.58294, 17, -0.27)
        - weight * 1.01251 * Math.pow(microns, -1.06099);
  }

  private static double drude(double x, double centre, double width) {
    double detuning = (x / centre - centre / x) * centre / width;
    return 1 / (1 + detuning * detuning);
  }

  private static double skewedDrude(double x, double centre, double width, double skew) {
    return drude(x, centre, 2 * width / (1 + Math.exp(skew * (x - centre))));
  }

  /** Goes from one value to another as 3 t^2 - 2 t^3. */
  private static double blend(double x, double start, double end, double before, double after) {
    double t = Math.max(0, Math.min(1, (x - start) / (end - start)));
    return before + (after - before) * t * t * (3 - 2 * t);
  }

  private static double polynomial(double x, double... coefficients) {
    double sum = 0;
    for (int i = coefficients.length - 1; i >= 0; i--) {
      sum = sum * x + coefficients[i];
    }
    return sum;
  }

  boolean covers(double microns) {
    return microns >= bluest && microns <= reddest;
  }

  /** Returns A / A_K. */
  double ratio(double microns) {
    return shape.applyAsDouble(microns) / atK;
  }

  /** Returns A_V / A_K of a curve that {@link #reachesV}. */
  double visualRatio() {
    return 1 / atK;
  }
}
