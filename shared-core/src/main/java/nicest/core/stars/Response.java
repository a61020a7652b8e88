package nicest.core.stars;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import nicest.core.base.Job;
import nicest.core.base.NicestException;
import nicest.core.base.Text;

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
  /**
   * The spacing of the knots in A_K. It is well above a star's error, which keeps the fit stable.
   */
  public static final double STEP_MAG = 0.5;

  private static final int MOST_KNOTS = 13;
  private static final int LEAST_STARS_AT_FIRST_STEP = 100;
  private static final int LEAST_STARS = 300;

  /** Beyond the last knot, ln g keeps its mean slope over this many steps. */
  private static final int TAIL_STEPS = 3;

  private static final int ROUNDS = 12;

  private final ReddenedControl control;
  private final List<Screening> knots;
  private final int last;
  private final double[] logBoosts;
  private final double[] offsets;

  private Response(ReddenedControl control, List<Screening> knots) {
    this.control = control;
    this.knots = knots;
    last = knots.size() - 1;
    logBoosts = new double[last + 1];
    offsets = new double[last + 1];
    for (int round = 0; round < ROUNDS; round++) {
      double[] sums = knots.stream().mapToDouble(knot -> knot.sum(this::boost)).toArray();
      Arrays.setAll(logBoosts, k -> logBoosts[k] - Math.log(sums[k] / sums[0]));
    }
    for (int round = 0; round < ROUNDS; round++) {
      double[] misses =
          knots.stream()
              .mapToDouble(
                  knot -> knot.sum(a -> boost(a) * value(a)) / knot.sum(this::boost) - knot.truth())
              .toArray();
      Arrays.setAll(offsets, k -> offsets[k] + misses[k]);
    }
  }

  /**
   * Reddens the control field until too few of its stars are left.
   *
   * @param clip the map's threshold for outliers, in sigma; infinite for none
   */
  public static Response learn(ReddenedControl control, double clip, Job job) {
    List<Screening> knots = new ArrayList<>();
    while (knots.size() < MOST_KNOTS) {
      job.report("Reddening the control field", knots.size() / (double) MOST_KNOTS);
      Screening next = new Screening(control, knots.size() * STEP_MAG, clip);
      if (knots.size() == 1 && next.stars() < LEAST_STARS_AT_FIRST_STEP) {
        throw new NicestException(
            Text.format(
                "The control field is too small for method=calibrated: %s would be left behind A_K"
                    + " = %s, and it needs %d. Give a control= with thousands of stars, or use"
                    + " method=nicest.",
                Text.count(Math.round(next.stars()), "star"), STEP_MAG, LEAST_STARS_AT_FIRST_STEP));
      }
      if (knots.size() > 1 && next.stars() < LEAST_STARS) {
        break;
      }
      knots.add(next);
    }
    return new Response(control, knots);
  }

  /** Returns g(A), kept within the range of a float. */
  public double boost(double extinction) {
    int knot = Math.max(0, Math.min(last, (int) (extinction / STEP_MAG)));
    double logarithm = logBoosts[knot] + slope(extinction) * (extinction - knot * STEP_MAG);
    return Math.exp(Math.max(-80, Math.min(80, logarithm)));
  }

  /** Returns the derivative of ln g: the local beta. */
  public double slope(double extinction) {
    int knot = Math.max(0, (int) (extinction / STEP_MAG));
    int from = knot < last ? knot : Math.max(0, last - TAIL_STEPS);
    int to = knot < last ? knot + 1 : last;
    return (logBoosts[to] - logBoosts[from]) / ((to - from) * STEP_MAG);
  }

  /** Returns A - d(A). Beyond the knots, d is level. */
  public double value(double extinction) {
    double place = Math.max(0, Math.min(last, extinction / STEP_MAG));
    int knot = Math.min(last - 1, (int) place);
    return extinction - offsets[knot] - (place - knot) * (offsets[knot + 1] - offsets[knot]);
  }

  public ReddenedControl control() {
    return control;
  }

  /** Returns the number of extinctions, from 0 in steps of {@link #STEP_MAG}, that were tried. */
  public int knots() {
    return knots.size();
  }

  /** Returns the greatest of them. */
  public double reachMag() {
    return last * STEP_MAG;
  }

  /** Returns the share of the usable stars that is left at a knot. */
  public double starsLeft(int knot) {
    return knots.get(knot).stars() / knots.get(0).stars();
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
    return -Math.log(left.applyAsDouble(knot)) / (knot * STEP_MAG);
  }
}
