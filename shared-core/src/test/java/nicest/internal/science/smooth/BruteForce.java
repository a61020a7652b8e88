package nicest.internal.science.smooth;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import nicest.internal.base.Job;
import nicest.internal.science.map.Plane;
import nicest.internal.science.sky.Angle;
import nicest.internal.science.sky.Direction;
import nicest.internal.science.sky.Frame;
import nicest.internal.science.sky.SkyPositions;
import nicest.internal.science.stars.ControlModel;
import nicest.internal.science.stars.StarExtinctions;

/**
 * The formulas of the method, written as plainly as possible, for the engine to be tested against.
 */
public final class BruteForce {
  private final StarExtinctions stars;
  private final double sigmaRad;
  private final double[][] positionsRad;

  public BruteForce(StarExtinctions stars, Angle fwhm) {
    this.stars = stars;
    sigmaRad = fwhm.rad() / 2.3548200450309493;
    SkyPositions positions = stars.catalogue().positions();
    positionsRad =
        IntStream.range(0, stars.size())
            .mapToObj(star -> stars.isUsable(star) ? radians(positions.get(star)) : null)
            .toArray(double[][]::new);
  }

  private static double[] radians(Direction point) {
    return new double[] {
      Math.toRadians(Frame.ICRS.lonDeg(point)), Math.toRadians(Frame.ICRS.latDeg(point))
    };
  }

  /**
   * Returns spatial weight, extinction and variance of the accepted stars in reach, by haversine.
   */
  private List<double[]> near(Direction point, IntPredicate accepted) {
    double[] here = radians(point);
    List<double[]> near = new ArrayList<>();
    for (int star = 0; star < stars.size(); star++) {
      double[] there = positionsRad[star];
      if (there != null && Math.abs(there[1] - here[1]) < 4 * sigmaRad && accepted.test(star)) {
        double haversine =
            Math.pow(Math.sin((there[1] - here[1]) / 2), 2)
                + Math.cos(here[1])
                    * Math.cos(there[1])
                    * Math.pow(Math.sin((there[0] - here[0]) / 2), 2);
        double sigmas = 2 * Math.asin(Math.sqrt(haversine)) / sigmaRad;
        if (sigmas < 4) {
          near.add(
              new double[] {
                Math.exp(-sigmas * sigmas / 2), stars.extinction(star), stars.variance(star)
              });
        }
      }
    }
    return near;
  }

  private interface Term {
    double of(double w, double a, double v);
  }

  private static double sum(List<double[]> near, double beta, Term term) {
    return near.stream()
        .mapToDouble(s -> term.of(s[0] / s[2] * Math.exp(beta * s[1]), s[1], s[2]))
        .sum();
  }

  Map<Plane, Double> planes(
      Direction point, double beta, double foreground, double overshoot, IntPredicate accepted) {
    List<double[]> near = near(point, accepted);
    double sumU = sum(near, beta, (u, a, v) -> u);
    double m = sum(near, beta, (u, a, v) -> u * a) / sumU;
    double sumW = sum(near, 0, (w, a, v) -> w);
    double nicer = sum(near, 0, (w, a, v) -> w * a) / sumW;
    double neff = sumU * sumU / sum(near, beta, (u, a, v) -> u * u);
    double noise =
        Math.sqrt(sum(near, beta, (u, a, v) -> Math.pow(u * (1 + beta * (a - m)), 2) * v))
            / sumU
            / (1 - foreground);
    double sampling =
        Math.sqrt(sum(near, beta, (u, a, v) -> Math.pow(u * (a - m), 2)) * neff / (neff - 1))
            / sumU
            / (1 - foreground);
    double s2 = near.size() > 1 ? sampling * sampling : 0;
    double correction = beta * sum(near, beta, (u, a, v) -> u * v) / sumU / (1 - foreground);
    double value = m - correction * (1 - foreground);
    double plainNumber = sumW * sumW / sum(near, 0, (w, a, v) -> w * w);
    double structure =
        sum(near, beta, (u, a, v) -> u * ((a - m) * (a - m) * neff / Math.max(1, neff - 1) - v))
                / sumU
            - 1.5 * foreground / (1 - foreground) * value * value;
    double unseen =
        beta > 0 && value > 0 && structure > 0
            ? Math.min(
                    0.85,
                    3000
                        * Math.sqrt(beta * value)
                        * Math.pow(beta * beta * structure, 3)
                        * Math.pow(Math.min(1, 12 / plainNumber), 5)
                        * Math.pow(Math.min(1, neff / plainNumber), 2))
                * Math.pow(Math.min(1, neff / 10), 3)
                / beta
            : 0;
    double sigma =
        Math.sqrt(
            Math.max(
                    s2 + 1.3 * Math.max(0, s2 - noise * noise),
                    noise * noise * Math.min(1, 2 / neff))
                + Math.pow(0.25 * Math.max(0, value - nicer) / (1 - foreground), 2));
    double bias = Math.max(0.14, Math.abs(overshoot)) * correction;
    double delta2 =
        sum(near, 0, (w, a, v) -> w / sumW * ((a - nicer) * (a - nicer) + w / sumW * v - v));
    return Map.of(
        Plane.EXTINCTION,
        m / (1 - foreground) - correction,
        Plane.NICER,
        nicer,
        Plane.NOISE,
        noise,
        Plane.ERROR,
        Math.max(unseen / (1 - foreground), Math.max(Math.hypot(sigma, bias), bias + 0.47 * sigma)),
        Plane.NEFF,
        neff,
        Plane.DELTA2,
        delta2,
        Plane.NICERBIAS,
        -beta * delta2,
        Plane.DENSITY,
        sum(near, 0, (w, a, v) -> w * v)
            / (2 * Math.PI * Math.pow(Math.toDegrees(sigmaRad) * 60, 2) * (1 - Math.exp(-8))));
  }

  /**
   * Returns the share of beta V that Eq. 34 takes off too much, in a control field with no outlier.
   */
  static double overshoot(ControlModel model, double beta) {
    StarExtinctions control =
        StarExtinctions.estimate(
            model.controlStars().orElseThrow(), model::newEstimator, Job.silent());
    List<double[]> all =
        IntStream.range(0, control.size())
            .filter(control::hasEstimate)
            .mapToObj(star -> new double[] {1, control.extinction(star), control.variance(star)})
            .toList();
    return 1 - sum(all, beta, (u, a, v) -> u * a) / (beta * sum(all, beta, (u, a, v) -> u * v));
  }

  public boolean isOutlier(int star, double clip) {
    List<double[]> near = near(stars.catalogue().positions().get(star), other -> other != star);
    double sumW = sum(near, 0, (w, a, v) -> w);
    double m = sum(near, 0, (w, a, v) -> w * a) / sumW;
    double s2 = sum(near, 0, (w, a, v) -> w * (a - m) * (a - m)) / sumW;
    boolean enough =
        sum(near, 0, (w, a, v) -> w * v) >= 2.5
            && sumW * sumW / sum(near, 0, (w, a, v) -> w * w) >= 5;
    return enough
        && Math.pow(stars.extinction(star) - m, 2) > clip * clip * (s2 + stars.variance(star));
  }
}
