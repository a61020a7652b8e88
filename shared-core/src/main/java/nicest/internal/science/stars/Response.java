package nicest.internal.science.stars;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import nicest.internal.base.Job;
import nicest.internal.base.NicestException;
import nicest.internal.base.Text;

/**
 * How a survey responds to extinction, learnt by reddening its control field, and the two functions
 * of a star's estimate A that undo it.
 *
 * <p>With u = g(A) / V, the boost g makes sum(u) the same behind every extinction, and the offset d
 * makes the u-weighted mean of A - d(A) equal to that extinction. Both ln g and d are straight
 * between knots, at each of which the control field is observed. Eq. 34 is the case ln g = beta A,
 * d = beta V.
 */
public final class Response {
  /** Knots must lie well apart against the stars' scatter, or the fit would ring. */
  private static final double LEAST_STEP_MAG = 0.5;

  private static final double STEP_PER_SCATTER = 2;
  private static final double STEP_UNIT_MAG = 0.25;

  /**
   * Beyond these the fit has failed: what it leaves of the weight and the mean, and its offsets.
   */
  private static final double MOST_WEIGHT_MISS = 0.02;

  private static final double MOST_MISS_MAG = 0.005;
  private static final double MOST_OFFSET_STEPS = 0.5;

  /** A fit that fails is tried with wider steps, up to this: two clumps of colours need them. */
  private static final double WIDEST_RETRY_MAG = 1;

  private static final int MOST_KNOTS = 13;
  private static final int LEAST_STARS_AT_FIRST_STEP = 100;
  private static final int LEAST_STARS = 300;

  /** Beyond the last knot, ln g keeps its mean slope over this many steps. */
  private static final int TAIL_STEPS = 3;

  private static final int ROUNDS = 30;

  public final ReddenedControl control;
  private final List<ReddeningTrial> knots;
  private final int last;
  private final double step;

  /** The bias left a third of the way to the first knot, about where it is greatest. */
  public final double residualMag;

  private final boolean stable;
  private final double[] logBoosts;
  private final double[] offsets;

  private Response(ReddenedControl control, List<ReddeningTrial> knots, ReddeningTrial between) {
    this.control = control;
    this.knots = knots;
    last = knots.size() - 1;
    step = knots.get(1).truth;
    logBoosts = new double[last + 1];
    offsets = new double[last + 1];
    double weightMiss =
        settle(
            logBoosts,
            k -> Math.log(knots.get(0).sum(this::boost) / knots.get(k).sum(this::boost)));
    double miss = settle(offsets, k -> miss(knots.get(k)));
    residualMag = miss(between);
    stable =
        weightMiss < MOST_WEIGHT_MISS
            && miss < MOST_MISS_MAG
            && Arrays.stream(offsets)
                .allMatch(offset -> Math.abs(offset) < MOST_OFFSET_STEPS * step);
  }

  private double miss(ReddeningTrial screen) {
    return screen.sum(a -> boost(a) * value(a)) / screen.sum(this::boost) - screen.truth;
  }

  /** Adds its miss to the value at each knot, over and over; returns the greatest miss left. */
  private static double settle(double[] values, IntToDoubleFunction missAt) {
    for (int round = 0; round < ROUNDS; round++) {
      double[] misses = IntStream.range(0, values.length).mapToDouble(missAt).toArray();
      Arrays.setAll(values, k -> values[k] + misses[k]);
    }
    return IntStream.range(0, values.length).mapToDouble(missAt).map(Math::abs).max().getAsDouble();
  }

  /**
   * Reddens the control field until too few of its stars are left.
   *
   * @param clip the map's threshold for outliers, in sigma; infinite for none
   */
  public static Response learn(ReddenedControl control, double clip, Job job) {
    ReddeningTrial clear = new ReddeningTrial(control, 0, clip);
    double step =
        Math.max(
            LEAST_STEP_MAG,
            STEP_UNIT_MAG * Math.ceil(STEP_PER_SCATTER * clear.scatter / STEP_UNIT_MAG));
    do {
      Response response = inSteps(control, clear, step, clip, job);
      if (response.stable) {
        return response;
      }
      step += STEP_UNIT_MAG;
    } while (step <= WIDEST_RETRY_MAG);
    throw NicestException.of(
        "No stable weights can be learnt from this control field, whose stars scatter by %.2f mag"
            + " of A_K.",
        clear.scatter);
  }

  private static Response inSteps(
      ReddenedControl control, ReddeningTrial clear, double step, double clip, Job job) {
    List<ReddeningTrial> knots = new ArrayList<>();
    knots.add(clear);
    while (knots.size() < MOST_KNOTS) {
      job.report("Reddening the control field", knots.size() / (double) MOST_KNOTS);
      ReddeningTrial next = new ReddeningTrial(control, knots.size() * step, clip);
      if (knots.size() == 1 && next.stars < LEAST_STARS_AT_FIRST_STEP) {
        throw NicestException.of(
            "The control field is too small to learn the weights from: %s would be left behind A_K"
                + " = %s, and %d are needed.",
            Text.count(Math.round(next.stars), "star"), step, LEAST_STARS_AT_FIRST_STEP);
      }
      if (knots.size() > 1 && next.stars < LEAST_STARS) {
        break;
      }
      knots.add(next);
    }
    return new Response(control, knots, new ReddeningTrial(control, step / 3, clip));
  }

  /** Returns g(A), kept within the range of a float. */
  public double boost(double extinction) {
    int knot = Math.max(0, Math.min(last, (int) (extinction / step)));
    double logarithm = logBoosts[knot] + slope(extinction) * (extinction - knot * step);
    return Math.exp(Math.max(-80, Math.min(80, logarithm)));
  }

  /** Returns the derivative of ln g: the local beta. */
  public double slope(double extinction) {
    int knot = Math.max(0, (int) (extinction / step));
    int from = knot < last ? knot : Math.max(0, last - TAIL_STEPS);
    int to = knot < last ? knot + 1 : last;
    return (logBoosts[to] - logBoosts[from]) / ((to - from) * step);
  }

  /** Returns A - d(A). Beyond the last knot, d is level. */
  public double value(double extinction) {
    double place = Math.min(last, extinction / step);
    int knot = Math.max(0, Math.min(last - 1, (int) place));
    return extinction - offsets[knot] - (place - knot) * (offsets[knot + 1] - offsets[knot]);
  }

  /** Returns the number of extinctions, from 0 in steps of {@link #stepMag}, that were tried. */
  public int knots() {
    return knots.size();
  }

  public double stepMag() {
    return step;
  }

  /** Returns the greatest extinction that was tried. */
  public double reachMag() {
    return last * step;
  }

  /** Returns the share of the usable stars that is left at a knot. */
  public double starsLeft(int knot) {
    return knots.get(knot).stars / knots.get(0).stars;
  }

  /** Returns the share of the summed weight 1 / V that is left at a knot. */
  public double weightLeft(int knot) {
    return knots.get(knot).sum(a -> 1) / knots.get(0).sum(a -> 1);
  }

  /** Returns the beta by which the number of stars falls over the first magnitudes. */
  public double starFading() {
    return fading(this::starsLeft);
  }

  /** Returns the beta by which their summed weight falls there. */
  public double weightFading() {
    return fading(this::weightLeft);
  }

  private double fading(IntToDoubleFunction left) {
    int knot = Math.min(last, TAIL_STEPS);
    return -Math.log(left.applyAsDouble(knot)) / (knot * step);
  }
}
