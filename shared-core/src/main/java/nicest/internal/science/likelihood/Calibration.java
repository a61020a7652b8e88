package nicest.internal.science.likelihood;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import nicest.internal.base.Job;
import nicest.internal.science.control.Populations;
import nicest.internal.science.stars.ControlModel;
import nicest.internal.science.stars.Star;
import nicest.internal.science.stars.StarEstimator;
import nicest.internal.science.stars.Thinning;

/**
 * Turns a star's {@link Posterior} into an unbiased estimate, as learnt by putting the control
 * stars behind known clouds.
 *
 * <p>A posterior mean leans towards its prior. The estimate is mean + G score - d, with the gain G
 * such that on average it does not depend on where the prior is centred, and the offset d such that
 * it equals the truth.
 */
final class Calibration {
  private static final double[] NODES = {0, 0.1, 0.2, 0.35, 0.5, 0.75, 1, 1.5, 2, 3};
  private static final int STARS = 30_000;
  private static final int ROUNDS = 4;

  /** The neighbours of a star in dense gas are taken to be at least this share of the usual. */
  private static final double LEAST_LEFT = 0.15;

  /** The gain is about the variance of a star's estimate, in square magnitudes. */
  private static final double MOST_GAIN = 4;

  private final Foreground foreground;
  private final Populations populations;
  private final Thinning thinning;
  private final int nodes;
  private final double[] gains = new double[NODES.length];
  private final double[] offsets = new double[NODES.length];
  private final double[] weights = new double[NODES.length];
  private final double[] noises = new double[NODES.length];

  Calibration(
      Supplier<Posterior> posteriors,
      Foreground foreground,
      ControlModel control,
      Thinning thinning,
      Job job) {
    this.foreground = foreground;
    populations = control.populations();
    this.thinning = thinning;
    nodes = (int) Arrays.stream(NODES).filter(node -> node <= thinning.reachMag).count();
    Trial[] trials = new Trial[nodes];
    Arrays.setAll(trials, node -> new Trial(node, posteriors.get(), control.newEstimator()));
    job.forRanges(
        "Reddening the control field",
        nodes,
        1,
        (node, end) -> thinning.control.observe(trials[node]::draw, STARS, trials[node]::see));
    // The offset is looked up at the prior's mean, so the gain must make up for its slope too.
    for (int round = 0; round < ROUNDS; round++) {
      double[] before = offsets.clone();
      for (int node = 0; node < nodes; node++) {
        int low = Math.max(0, node - 1);
        int high = Math.min(nodes - 1, node + 1);
        trials[node].solve((before[high] - before[low]) / (NODES[high] - NODES[low]));
      }
    }
  }

  /**
   * The control stars behind one log-normal cloud, each read with a prior too low and one too high.
   */
  private final class Trial {
    private final int node;
    private final Posterior posterior;
    private final StarEstimator plain;
    private final Prior[] priors = new Prior[2];
    private final Star clear = new Star(thinning.control.bands().size());

    /** For each prior the sums of u, u mean and u score; and over both, those of the squares. */
    private final double[][] sums = new double[2][3];

    private final double[] squares = new double[3];
    private double truth;
    private double truths;
    private double trials;

    Trial(int node, Posterior posterior, StarEstimator plain) {
      this.plain = plain;
      this.node = node;
      this.posterior = posterior;
      double mean = NODES[node];
      double doubt =
          (thinning.scatter * thinning.scatter + Prior.spread(mean, foreground.fraction))
              / (Neighbours.NUMBER * Math.max(LEAST_LEFT, thinning.at(mean)));
      Arrays.setAll(
          priors, side -> new Prior(mean + (2 * side - 1) * Math.sqrt(doubt), doubt).widened());
    }

    double draw(Star star, SplittableRandom random) {
      double normal =
          Math.sqrt(-2 * Math.log(1 - random.nextDouble()))
              * Math.cos(2 * Math.PI * random.nextDouble());
      truth = Prior.at(NODES[node], normal);
      truths += truth;
      trials++;
      double chance = random.nextDouble();
      boolean inFront =
          foreground.fraction > 0
              && posterior.load(clear, clear.copy(star).localise(populations), foreground)
              && chance < posterior.inFrontIfClear();
      return inFront ? 0 : truth;
    }

    void see(Star star) {
      plain.estimate(star);
      double variance = plain.variance();
      if (posterior.load(star, star.localise(populations), foreground)) {
        for (int side = 0; side < 2; side++) {
          posterior.update(priors[side], 1, variance);
          double u = posterior.weight * posterior.boost;
          double miss = posterior.mean - truth;
          sums[side][0] += u;
          sums[side][1] += u * posterior.mean;
          sums[side][2] += u * posterior.score;
          squares[0] += u * miss * miss;
          squares[1] += u * miss * posterior.score;
          squares[2] += u * posterior.score * posterior.score;
        }
      }
    }

    void solve(double offsetSlope) {
      double[] means = {sums[0][1] / sums[0][0], sums[1][1] / sums[1][0]};
      double[] scores = {sums[0][2] / sums[0][0], sums[1][2] / sums[1][0]};
      double lean = means[1] - means[0] - offsetSlope * (priors[1].mean - priors[0].mean);
      // A posterior that does not lean needs no gain, and noise must not give it a negative one.
      double gain =
          lean > 0 && scores[0] > scores[1]
              ? Math.min(MOST_GAIN, lean / (scores[0] - scores[1]))
              : 0;
      double both = sums[0][0] + sums[1][0];
      gains[node] = gain;
      offsets[node] = (means[0] + means[1] + gain * (scores[0] + scores[1])) / 2 - truths / trials;
      weights[node] = both / 2 / (trials * thinning.usableShare);
      noises[node] = (squares[0] + gain * (2 * squares[1] + gain * squares[2])) / both;
    }
  }

  /** Tells whether stars were left at every node. */
  boolean isSound() {
    return Arrays.stream(offsets).allMatch(Double::isFinite);
  }

  /** Beyond the nodes, each table is level. */
  private double at(double[] table, double extinction) {
    int node = 0;
    while (node < nodes - 2 && NODES[node + 1] < extinction) {
      node++;
    }
    double fraction = (extinction - NODES[node]) / (NODES[node + 1] - NODES[node]);
    return table[node] + Math.max(0, Math.min(1, fraction)) * (table[node + 1] - table[node]);
  }

  double estimate(Posterior star, Prior prior) {
    return star.mean + at(gains, prior.mean) * star.score - at(offsets, prior.mean);
  }

  /** Returns the weight that, times its boost, adds up to the number of stars with no dust. */
  double weight(Posterior star, Prior prior) {
    return star.weight / at(weights, prior.mean);
  }

  /** Returns the variance of an estimate about the star's own extinction. */
  double noise(double extinction) {
    return at(noises, extinction);
  }
}
