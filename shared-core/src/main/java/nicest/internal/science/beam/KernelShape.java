package nicest.internal.science.beam;

import nicest.internal.base.Gaussian;
import nicest.internal.science.sky.Angle;

/** The profile of the spatial weight s, which is 1 at the centre and 0 beyond its reach. */
public enum KernelShape {
  /** Cut at 4 sigma. */
  GAUSSIAN("Gaussian", 4 / Gaussian.FWHM_PER_SIGMA, -Math.expm1(-8) / 8, -Math.expm1(-16) / 16) {
    @Override
    public double weight(double reachFraction2) {
      // exp(-8 f) as exp(-4) (exp(x))^16, whose series is good to 3e-7, and quicker than a table.
      double x = 0.25 - 0.5 * reachFraction2;
      double root =
          1
              + x
                  * (1
                      + x
                          * (1.0 / 2
                              + x
                                  * (1.0 / 6
                                      + x * (1.0 / 24 + x * (1.0 / 120 + x * (1.0 / 720))))));
      root *= root;
      root *= root;
      root *= root;
      return root * root * 0.01831563888873418;
    }
  },
  TOPHAT("top-hat", 0.5, 1, 1) {
    @Override
    public double weight(double reachFraction2) {
      return 1;
    }
  },
  EPANECHNIKOV("Epanechnikov", Math.sqrt(0.5), 1.0 / 2, 1.0 / 3) {
    @Override
    public double weight(double reachFraction2) {
      return Math.max(0, 1 - reachFraction2);
    }
  },
  TRIANGULAR("triangular", 1, 1.0 / 3, 1.0 / 6) {
    @Override
    public double weight(double reachFraction2) {
      return Math.max(0, 1 - Math.sqrt(reachFraction2));
    }
  };

  public final String title;
  public final double reachPerFwhm;
  private final double mean;
  private final double meanSquare;

  /** Takes the means of s and of s^2 over the disc within reach. */
  KernelShape(String title, double reachPerFwhm, double mean, double meanSquare) {
    this.title = title;
    this.reachPerFwhm = reachPerFwhm;
    this.mean = mean;
    this.meanSquare = meanSquare;
  }

  /** Returns the weight where (distance / reach)^2 has the given value, of at most 1. */
  public abstract double weight(double reachFraction2);

  /** Replaces values of (distance / reach)^2 with their weights. */
  final void weigh(double[] values, int count) {
    for (int i = 0; i < count; i++) {
      values[i] = weight(values[i]);
    }
  }

  /**
   * Returns the word that names the shape before "FWHM", with its space. A Gaussian goes without
   * saying.
   */
  public String adjective() {
    return this == GAUSSIAN ? "" : title + " ";
  }

  /** Returns the FWHM whose weight number (Eq. 26), rho (int s)^2 / int s^2, is the one wanted. */
  public Angle fwhmFor(double weightNumber, double starsPerSteradian) {
    return Angle.ofRad(
        Math.sqrt(weightSumFor(weightNumber) / (starsPerSteradian * area(1))) / reachPerFwhm);
  }

  /** Returns the sum of s, rho int s, that goes with a weight number. */
  double weightSumFor(double weightNumber) {
    return weightNumber * meanSquare / mean;
  }

  /** Returns the integral of s over the sky, in the square of the reach's unit. */
  double area(double reach) {
    return Math.PI * reach * reach * mean;
  }
}
