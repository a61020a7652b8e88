package nicest.core.map;

/** The parameters of Eq. 34. With beta = 0 and no foreground it is NICER. */
public final class Estimator {
  public static final Estimator NICER = new Estimator(0, 0);

  private final double beta;
  private final double foreground;

  private Estimator(double beta, double foreground) {
    this.beta = beta;
    this.foreground = foreground;
  }

  /**
   * Returns NICEST.
   *
   * @param alpha the slope of the number counts
   * @param klambda A_band / A_K of the band that limits detection
   * @param foreground the fraction of stars in front of the cloud where there is no extinction
   */
  public static Estimator nicest(double alpha, double klambda, double foreground) {
    return new Estimator(alpha * klambda * Math.log(10), foreground);
  }

  public double beta() {
    return beta;
  }

  public double foreground() {
    return foreground;
  }

  /** Returns exp(beta A), kept within the range of a float. */
  float boost(double extinction) {
    return (float) Math.exp(Math.max(-80, Math.min(80, beta * extinction)));
  }
}
