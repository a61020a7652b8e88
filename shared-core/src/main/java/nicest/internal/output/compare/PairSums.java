package nicest.internal.output.compare;

/**
 * Weighted sums over pairs of values, taken about a fixed origin so that they keep their digits.
 */
final class PairSums {
  private final double originX;
  private final double originY;
  private double weight;
  private double sumX;
  private double sumY;
  private double sumXx;
  private double sumXy;
  private double sumYy;

  PairSums(double originX, double originY) {
    this.originX = originX;
    this.originY = originY;
  }

  void add(double x, double y, double w) {
    double dx = x - originX;
    double dy = y - originY;
    weight += w;
    sumX += w * dx;
    sumY += w * dy;
    sumXx += w * dx * dx;
    sumXy += w * dx * dy;
    sumYy += w * dy * dy;
  }

  /** Adds other sums about the same origin. */
  void add(PairSums other) {
    weight += other.weight;
    sumX += other.sumX;
    sumY += other.sumY;
    sumXx += other.sumXx;
    sumXy += other.sumXy;
    sumYy += other.sumYy;
  }

  boolean isEmpty() {
    return weight == 0;
  }

  double meanX() {
    return originX + sumX / weight;
  }

  double meanY() {
    return originY + sumY / weight;
  }

  private double varianceX() {
    return (sumXx - sumX * sumX / weight) / weight;
  }

  private double varianceY() {
    return (sumYy - sumY * sumY / weight) / weight;
  }

  private double covariance() {
    return (sumXy - sumX * sumY / weight) / weight;
  }

  /** Returns the slope of the least-squares line of y on x. */
  double slope() {
    return covariance() / varianceX();
  }

  /** Returns dy/dx of the least-squares line of x on y. */
  double inverseSlope() {
    return varianceY() / covariance();
  }

  double zero() {
    return meanY() - slope() * meanX();
  }

  double correlation() {
    return covariance() / Math.sqrt(varianceX() * varianceY());
  }

  /** Returns the root mean square of y about a line. */
  double rmsAbout(double slope, double zero) {
    double offset = meanY() - slope * meanX() - zero;
    return Math.sqrt(
        Math.max(
            0,
            offset * offset
                + varianceY()
                - 2 * slope * covariance()
                + slope * slope * varianceX()));
  }
}
