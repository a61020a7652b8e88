package nicest.internal.science.stars;

import java.util.stream.IntStream;
import nicest.internal.base.Gaussian;
import nicest.internal.science.control.ColourMixture;

/**
 * The estimate for a mixture of intrinsic colours (XNICER, Lombardi 2018).
 *
 * <p>Each component gives a NICER estimate, and has a probability in proportion to its share times
 * the likelihood of the star's colours at any extinction. A and V are the mean and the variance of
 * that mixture. The prior on A is flat, so negative values are kept and reddening adds exactly.
 */
public final class Xnicer implements StarEstimator {
  private static final int HALVINGS = 24;

  private final Nicer[] parts;
  private final double[] logShares;
  private final double[] logOdds;
  private double extinction;
  private double variance;
  private int likeliest;

  /** Prepares for stars with the mixture's bands, whose A_band / A_K are given. */
  public Xnicer(ColourMixture mixture, double[] ratios) {
    parts =
        IntStream.range(0, mixture.size())
            .mapToObj(k -> new Nicer(mixture.component(k), ratios))
            .toArray(Nicer[]::new);
    logShares =
        IntStream.range(0, parts.length).mapToDouble(k -> Math.log(mixture.share(k))).toArray();
    logOdds = new double[parts.length];
  }

  @Override
  public boolean estimate(Star star) {
    extinction = Double.NaN;
    variance = Double.NaN;
    likeliest = 0;
    for (int k = 0; k < parts.length; k++) {
      if (!parts[k].estimate(star)) {
        return false;
      }
      logOdds[k] = logShares[k] + parts[k].logEvidence();
      likeliest = logOdds[k] > logOdds[likeliest] ? k : likeliest;
    }
    double centre = parts[likeliest].extinction();
    double sum = 0;
    double sumD = 0;
    double sumDd = 0;
    for (int k = 0; k < parts.length; k++) {
      double odds = Math.exp(logOdds[k] - logOdds[likeliest]);
      double d = parts[k].extinction() - centre;
      sum += odds;
      sumD += odds * d;
      sumDd += odds * (d * d + parts[k].variance());
    }
    extinction = centre + sumD / sum;
    variance = sumDd / sum - sumD * sumD / (sum * sum);
    return true;
  }

  @Override
  public double extinction() {
    return extinction;
  }

  @Override
  public double variance() {
    return variance;
  }

  /** Solves by bisection: the mixture's percentile lies among those of its components. */
  @Override
  public double percentile(double sigmas) {
    double low = Double.POSITIVE_INFINITY;
    double high = Double.NEGATIVE_INFINITY;
    double[] odds = new double[parts.length];
    for (int k = 0; k < parts.length; k++) {
      odds[k] = Math.exp(logOdds[k] - logOdds[likeliest]);
      low = Math.min(low, parts[k].percentile(sigmas));
      high = Math.max(high, parts[k].percentile(sigmas));
    }
    double wanted = Gaussian.below(sigmas);
    for (int step = 0; step < HALVINGS; step++) {
      double middle = (low + high) / 2;
      double surplus = 0;
      for (int k = 0; k < parts.length; k++) {
        double z = (middle - parts[k].extinction()) / Math.sqrt(parts[k].variance());
        surplus += odds[k] * (Gaussian.below(z) - wanted);
      }
      low = surplus < 0 ? middle : low;
      high = surplus < 0 ? high : middle;
    }
    return (low + high) / 2;
  }

  /** Returns the misfit to the likeliest component. */
  @Override
  public double misfit() {
    return parts[likeliest].misfit();
  }
}
