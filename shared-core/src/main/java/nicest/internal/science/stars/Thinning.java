package nicest.internal.science.stars;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import nicest.internal.base.Job;
import nicest.internal.base.NicestException;

/** How dust thins out a survey's stars, learnt by reddening its control field. */
public final class Thinning {
  private static final double TRIAL_MAG = 0.5;
  private static final int MOST_TRIALS = 13;
  private static final int LEAST_STARS = 100;

  /** Beyond the last trial, the stars thin out at their mean rate over this many. */
  private static final int TAIL_TRIALS = 3;

  private static final double FIRST_MAG = -2;
  private static final int STEPS_PER_MAG = 64;

  public final ReddenedControl control;

  /** The beta by which the number of stars falls at first. */
  public final double beta;

  /** The beta for which sum(exp(beta A) / V) is the same in thin gas as in none. */
  public final double weightBeta;

  /** The weighted scatter of the stars' estimates where there is no dust. */
  public final double scatter;

  /** The greatest extinction that was tried. */
  public final double reachMag;

  /** The share of the trials that give a usable star where there is no dust. */
  public final double usableShare;

  private final double[] variances = new double[14 * STEPS_PER_MAG];
  private final double[] left = new double[14 * STEPS_PER_MAG];

  /** Takes the map's threshold for outliers, in sigma; infinite for none. */
  public Thinning(ReddenedControl control, double clip, Job job) {
    this.control = control;
    List<ReddeningTrial> trials = new ArrayList<>();
    do {
      job.report("Reddening the control field", trials.size() / (double) MOST_TRIALS);
      trials.add(new ReddeningTrial(control, trials.size() * TRIAL_MAG, clip));
    } while (trials.size() < MOST_TRIALS && trials.get(trials.size() - 1).stars >= LEAST_STARS);
    trials.removeIf(trial -> trial.stars < LEAST_STARS);
    int last = trials.size() - 1;
    if (last < 1) {
      throw NicestException.of(
          "The control field is too small to learn the weights from: fewer than %d stars would be"
              + " left behind A_K = %s.",
          LEAST_STARS, TRIAL_MAG);
    }
    for (int i = 0; i < left.length; i++) {
      double place = (FIRST_MAG + i / (double) STEPS_PER_MAG) / TRIAL_MAG;
      int from = Math.max(0, place < last ? (int) place : last - TAIL_TRIALS);
      int to = place < last ? from + 1 : last;
      double start = trials.get(from).stars;
      double fraction = (place - from) / (to - from);
      left[i] = start / trials.get(0).stars * Math.pow(trials.get(to).stars / start, fraction);
      variances[i] =
          trials.get(from).variance()
              * Math.pow(
                  trials.get(to).variance() / trials.get(from).variance(),
                  Math.max(0, Math.min(1, fraction)));
    }
    reachMag = last * TRIAL_MAG;
    usableShare = trials.get(0).stars / control.size();
    beta = -Math.log(at(1));
    scatter = trials.get(0).scatter;
    weightBeta = balance(trials.get(0), trials.get(1));
  }

  private static double balance(ReddeningTrial clear, ReddeningTrial thin) {
    double[] beta = {0};
    for (int round = 0; round < 6; round++) {
      DoubleUnaryOperator boost = a -> Math.exp(beta[0] * a);
      beta[0] += Math.log(clear.sum(boost) / thin.sum(boost)) / TRIAL_MAG;
    }
    return beta[0];
  }

  /** Returns the share of the usable stars that is left behind an extinction. */
  public double at(double extinction) {
    return lookUp(left, extinction);
  }

  /** Returns the harmonic mean of the variances of their estimates. */
  public double variance(double extinction) {
    return lookUp(variances, extinction);
  }

  /**
   * Returns the weight of an estimate with some variance, over that of a typical one where there is
   * no dust.
   */
  public double precision(double variance) {
    return variance(0) / variance;
  }

  private static double lookUp(double[] table, double extinction) {
    double place =
        Math.max(0, Math.min(table.length - 2, (extinction - FIRST_MAG) * STEPS_PER_MAG));
    int step = (int) place;
    return table[step] + (place - step) * (table[step + 1] - table[step]);
  }

  /** Returns the mean of that share over a narrow Gaussian. */
  public double mean(double extinction, double variance) {
    return at(extinction) * (1 + beta * beta / 2 * variance);
  }
}
