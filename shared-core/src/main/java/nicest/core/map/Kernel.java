package nicest.core.map;

import java.util.stream.IntStream;
import nicest.core.sky.Angle;

/**
 * The spatial weight s: a Gaussian in great-circle distance, 1 at the centre and cut at 4 sigma.
 */
public final class Kernel {
  /** The widest kernel. Its reach keeps the series in {@link #reachFraction2} good to 1e-7. */
  public static final Angle MAX_FWHM = Angle.ofDeg(5);

  private static final double FWHM_PER_SIGMA = Math.sqrt(8 * Math.log(2));
  private static final double CUT_SIGMAS = 4;
  private static final double EDGE_EXPONENT = CUT_SIGMAS * CUT_SIGMAS / 2;

  /** Linear interpolation in a table of this many steps is good to 2e-6 of the weight. */
  private static final int STEPS = 2048;

  private static final double[] PROFILE =
      IntStream.range(0, STEPS + 2)
          .mapToDouble(i -> Math.exp(-EDGE_EXPONENT * i / STEPS))
          .toArray();

  private final Angle fwhm;
  private final double reachRad;
  private final double perReach2;

  public Kernel(Angle fwhm) {
    this.fwhm = fwhm;
    reachRad = CUT_SIGMAS * fwhm.rad() / FWHM_PER_SIGMA;
    perReach2 = 1 / (reachRad * reachRad);
  }

  /** Returns the FWHM whose weight number (Eq. 26), 4 pi sigma^2 rho, is the one wanted. */
  public static Angle fwhmFor(double weightNumber, double starsPerSteradian) {
    return Angle.ofRad(
        FWHM_PER_SIGMA * Math.sqrt(weightNumber / (4 * Math.PI * starsPerSteradian)));
  }

  public Angle fwhm() {
    return fwhm;
  }

  /** Returns the distance beyond which the weight is zero. */
  public double reachRad() {
    return reachRad;
  }

  /** Returns the integral of the weight over the sky. */
  double areaArcmin2() {
    double sigma = fwhm.arcmin() / FWHM_PER_SIGMA;
    return -2 * Math.PI * sigma * sigma * Math.expm1(-EDGE_EXPONENT);
  }

  /** Returns (distance / reach)^2 for a squared chord c2, from the series of (2 asin(c / 2))^2. */
  double reachFraction2(double c2) {
    return c2 * (1 + c2 * (1.0 / 12 + c2 * (1.0 / 90))) * perReach2;
  }

  /** Returns the weight at a {@link #reachFraction2} of at most 1. */
  double weight(double reachFraction2) {
    double place = reachFraction2 * STEPS;
    int step = (int) place;
    return PROFILE[step] + (place - step) * (PROFILE[step + 1] - PROFILE[step]);
  }
}
