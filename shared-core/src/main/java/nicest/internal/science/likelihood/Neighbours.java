package nicest.internal.science.likelihood;

import java.util.Arrays;
import java.util.function.Function;
import nicest.internal.base.Job;
import nicest.internal.science.beam.Beam;
import nicest.internal.science.beam.Kernel;
import nicest.internal.science.beam.StarIndex;
import nicest.internal.science.stars.ControlModel;
import nicest.internal.science.stars.StarEstimator;
import nicest.internal.science.stars.StarExtinctions;
import nicest.internal.science.stars.Thinning;

/**
 * Gives each star a {@link Prior} from the plain estimates of its neighbours. The star itself is
 * left out, so its own noise cannot draw the prior after it.
 *
 * <p>Their weighted mean reads low, as NICER does. How low is learnt by reddening the control
 * stars.
 */
final class Neighbours {
  /** The weight number of the neighbours, where the stars have their typical density. */
  static final double NUMBER = 25;

  private static final double STEP_MAG = 0.25;
  private static final int MOST_STEPS = 16;
  private static final int STARS = 10_000;

  /** Gauss-Hermite quadrature, in standard deviations. */
  private static final double[] NODES = {-2.857, -1.3556, 0, 1.3556, 2.857};

  private static final double[] NODE_WEIGHTS = {0.01126, 0.22208, 0.53333, 0.22208, 0.01126};

  /** The truth rises at most this many times as fast as the reading. */
  private static final double STEEPEST = 3;

  /** What one star's neighbours read. */
  static final class Reading {
    final double mean;

    /** One over their weight number, and the variance of the mean from their own errors. */
    private final double perNumber;

    private final double noise;

    private Reading(double mean, double perNumber, double noise) {
      this.mean = mean;
      this.perNumber = perNumber;
      this.noise = noise;
    }
  }

  final Kernel kernel;
  private final Thinning thinning;
  private final double boost;

  /**
   * Behind each step of extinction, the logarithm of the stars' summed weight, and the error of
   * their mean.
   */
  private final double[] logWeights;

  private final double[] offsets;

  /**
   * Reddens the control stars.
   *
   * @param boosted whether red neighbours stand for lost ones. That adds noise, and is needed only
   *     where foreground stars would otherwise outweigh them.
   */
  Neighbours(Kernel kernel, ControlModel control, Thinning thinning, boolean boosted, Job job) {
    this.kernel = kernel;
    this.thinning = thinning;
    boost = boosted ? thinning.weightBeta : 0;
    logWeights = new double[Math.min(MOST_STEPS, (int) (thinning.reachMag / STEP_MAG)) + 1];
    offsets = new double[logWeights.length];

    job.forRanges(
        "Reddening the control field",
        logWeights.length,
        1,
        (step, end) -> {
          StarEstimator plain = control.newEstimator();
          double[] sums = {Double.MIN_NORMAL, 0};
          thinning.control.observe(
              (star, random) -> step * STEP_MAG,
              STARS,
              star -> {
                if (plain.estimate(star)) {
                  double w = weight(plain.extinction(), plain.variance());
                  sums[0] += w;
                  sums[1] += w * (plain.extinction() - step * STEP_MAG);
                }
              });
          logWeights[step] = Math.log(sums[0]);
          offsets[step] = sums[1] / sums[0];
        });
  }

  private double weight(double extinction, double variance) {
    return (boost == 0 ? 1 : Math.exp(Math.min(20, boost * (extinction - boost * variance / 2))))
        * StarExtinctions.usualWeight((float) variance);
  }

  /** Returns the weight of each slot of an index. */
  float[] weights(StarIndex index) {
    float[] weights = new float[index.size()];
    for (int slot = 0; slot < weights.length; slot++) {
      weights[slot] = (float) weight(index.extinction(slot), index.variance(slot));
    }
    return weights;
  }

  /** Reads the neighbours of a slot, with a beam of the calling thread's own. */
  Reading around(int slot, StarIndex index, float[] weights, Beam beam) {
    beam.gatherAround(slot, kernel);
    double sumW = 0;
    double sumWa = 0;
    double sumWw = 0;
    double sumWwv = 0;
    for (int i = 0; i < beam.size(); i++) {
      int other = beam.slot(i);
      double w = other == slot ? 0 : beam.weight(i) * weights[other];
      sumW += w;
      sumWa += w * index.extinction(other);
      sumWw += w * w;
      sumWwv += w * w * index.variance(other);
    }
    // For a star alone the doubt is a magnitude, and it hardly matters where the prior is centred.
    // As floats, the values do not depend on the order of a tile's stars.
    return sumWw > 0
        ? new Reading(
            (float) (sumWa / sumW),
            (float) (sumWw / (sumW * sumW)),
            (float) (sumWwv / (sumW * sumW)))
        : new Reading(index.extinction(slot), 1, 1);
  }

  /** Returns what the neighbours read, on average, where a cloud has some local mean. */
  private double expected(double foreground, double mean) {
    int last = offsets.length - 1;
    double sumW = foreground * Math.exp(logWeights[0]);
    double sumWa = sumW * offsets[0];
    for (int i = 0; i < NODES.length; i++) {
      double extinction = Prior.at(mean, NODES[i]);
      double place = Math.min(last, extinction / STEP_MAG);
      int step = Math.min(last - 1, (int) place);
      double logWeight =
          logWeights[step]
              + (place - step) * (logWeights[step + 1] - logWeights[step])
              + (boost - thinning.weightBeta) * (extinction - place * STEP_MAG);
      double w = (1 - foreground) * NODE_WEIGHTS[i] * Math.exp(logWeight);
      sumW += w;
      sumWa +=
          w * (extinction + offsets[step] + (place - step) * (offsets[step + 1] - offsets[step]));
    }
    return sumWa / sumW;
  }

  /** Returns the way from a reading to a prior, given the share of the stars in front. */
  Function<Reading, Prior> priors(double foreground) {
    double[] readings = new double[MOST_STEPS + 1];
    Arrays.setAll(
        readings,
        step ->
            Math.max(
                step == 0 ? Double.NEGATIVE_INFINITY : readings[step - 1] + STEP_MAG / STEEPEST,
                expected(foreground, step * STEP_MAG)));
    return reading -> {
      int step = 0;
      while (step < MOST_STEPS - 1 && readings[step + 1] < reading.mean) {
        step++;
      }
      double slope = STEP_MAG / (readings[step + 1] - readings[step]);
      double mean = step * STEP_MAG + slope * (reading.mean - readings[step]);
      double spread = Prior.spread(mean, foreground);
      return new Prior(mean, slope * slope * (reading.noise + spread * reading.perNumber));
    };
  }
}
