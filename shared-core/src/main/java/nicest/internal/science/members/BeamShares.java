package nicest.internal.science.members;

import java.util.Arrays;
import nicest.internal.base.Job;
import nicest.internal.science.beam.Beam;
import nicest.internal.science.beam.StarIndex;
import nicest.internal.science.beam.WeightedStars;

/**
 * Shares out a beam's area among its stars. One per thread.
 *
 * <p>With w a star's spatial weight times its own, g its boost and b the chance that it lies behind
 * the cloud, its share is u = b w / (1/g + lambda). Lambda makes the shares add up to the beam's
 * {@link BeamCapacity}: it caps the boost where there are too many stars, and lets the reddest
 * claim the missing area where there are too few.
 *
 * <p>The chances b come from fitting the beam as a mixture, by expectation-maximisation. Background
 * stars may have any distribution of extinction that meets the capacity. Members have a broad one,
 * a {@link MemberLikeness} each, and a number that is 0 unless the stars call for them.
 */
public final class BeamShares {
  /**
   * Members lie anywhere in a cloud, and in envelopes: their number falls by e in this much A_K.
   */
  private static final double MEMBER_SCALE_MAG = 2.5;

  /** The background's distribution is known at knots this far apart, about twice a star's error. */
  private static final double KNOT_MAG = 0.5;

  private static final int KNOTS = 20;

  /** Members must raise the likelihood by about this many sigma before any are allowed. */
  private static final double SIGMAS = 2;

  private static final int ROUNDS = 12;

  private static final double TOLERANCE = 1e-5;

  private final WeightedStars stars;
  private final float[] odds;
  private final float[] worth;
  private final double[] knots = new double[KNOTS + 2];
  private int size;

  private double[] spatial = new double[0];
  private double[] weights = spatial;
  private double[] fading = spatial;
  private double[] places = spatial;
  private double[] behind = spatial;
  private double[] perShare = spatial;
  private double found;
  private double found2;
  private double leastLambda;
  private double lambda;
  private double members;

  /** Takes what {@link #odds} gives for the stars. */
  public BeamShares(WeightedStars stars, float[] odds) {
    this(stars, odds, null);
  }

  /** Takes also the weight of each slot, in place of its usual one. */
  public BeamShares(WeightedStars stars, float[] odds, float[] worth) {
    this.stars = stars;
    this.odds = odds;
    this.worth = worth;
  }

  /** Returns the share of the members that lies in each magnitude of extinction. */
  public static double memberDensity(double extinction) {
    return Math.exp(-Math.max(0, extinction) / MEMBER_SCALE_MAG) / MEMBER_SCALE_MAG;
  }

  /** Returns each star's likeness, times the share of all members that have its extinction. */
  public static float[] odds(StarIndex index, Job job) {
    float[] odds = index.likenesses(job);
    job.forRanges(
        "Looking for young stars",
        odds.length,
        1 << 13,
        (start, end) -> {
          for (int slot = start; slot < end; slot++) {
            odds[slot] = (float) (KNOT_MAG * memberDensity(index.extinction(slot)) * odds[slot]);
          }
        });
    return odds;
  }

  /** Shares out a capacity among the stars of a beam, some of which must have a weight. */
  public void solve(Beam beam, double capacity) {
    gather(beam);
    members = 0;
    lambda = 0;
    meet(capacity);
    double unaided = Math.min(0, lambda);
    double penalty = 1 + SIGMAS * Math.sqrt(found2) / found;
    // The slope of the likelihood at no members, which is above 1 if some would fit better.
    double pull = pull(beam) / penalty;
    if (pull > 1) {
      members = found * Math.min(0.3, pull - 1);
      // Calling stars members must not open a gap that only unseen, denser gas could fill.
      leastLambda = unaided;
      for (int round = 0; round < ROUNDS; round++) {
        members = divide(beam) / penalty;
        meet(capacity);
        countBackground();
      }
    }
  }

  private void gather(Beam beam) {
    size = beam.size();
    if (spatial.length < size) {
      spatial = new double[2 * size];
      weights = new double[2 * size];
      fading = new double[2 * size];
      places = new double[2 * size];
      behind = new double[2 * size];
      perShare = new double[2 * size];
    }
    double sum = 0;
    double sum2 = 0;
    float greatest = 0;
    for (int i = 0; i < size; i++) {
      int slot = beam.slot(i);
      boolean counts = stars.weight(slot) > 0;
      double s = counts ? beam.weight(i) : 0;
      float boost = counts ? stars.boost(slot) : Float.MIN_NORMAL;
      double place = stars.index().extinction(slot) * (1 / KNOT_MAG);
      spatial[i] = s;
      weights[i] = s * (worth != null ? worth[slot] : stars.weight(slot));
      fading[i] = boost;
      places[i] = place < 0 ? 0 : place < KNOTS ? place : KNOTS;
      greatest = boost > greatest ? boost : greatest;
      sum += s;
      sum2 += s * s;
    }
    for (int i = 0; i < size; i++) {
      fading[i] = 1 / fading[i];
    }
    Arrays.fill(behind, 0, size, 1);
    found = sum;
    found2 = sum2;
    // No boost is more than doubled.
    leastLambda = -0.5 / greatest;
  }

  /** Solves for lambda by Newton's method on 1 / sum(u), which is nearly straight. */
  private void meet(double capacity) {
    for (int step = 0; step < 100; step++) {
      for (int i = 0; i < size; i++) {
        perShare[i] = 1 / (fading[i] + lambda);
      }
      double sum = 0;
      double slope = 0;
      for (int i = 0; i < size; i++) {
        double u = behind[i] * weights[i] * perShare[i];
        sum += u;
        slope += u * perShare[i];
      }
      double next = Math.max(leastLambda, lambda + (sum / capacity - 1) * sum / slope);
      if (!(Math.abs(next - lambda) * slope > TOLERANCE * sum)) {
        return;
      }
      lambda = next;
    }
  }

  /** Counts, at each knot, the background stars that the capacity allows. */
  private void countBackground() {
    Arrays.fill(knots, 0);
    for (int i = 0; i < size; i++) {
      double allowed = spatial[i] * behind[i] * fading[i] * perShare[i];
      int knot = (int) places[i];
      double above = allowed * (places[i] - knot);
      knots[knot] += allowed - above;
      knots[knot + 1] += above;
    }
  }

  private double backgroundAt(int i) {
    int knot = (int) places[i];
    return knots[knot] + (places[i] - knot) * (knots[knot + 1] - knots[knot]) + Double.MIN_NORMAL;
  }

  private double pull(Beam beam) {
    countBackground();
    double sum = 0;
    for (int i = 0; i < size; i++) {
      sum += spatial[i] * odds[beam.slot(i)] / backgroundAt(i);
    }
    return sum;
  }

  /** Divides each star between the background and the members; returns the members' part. */
  private double divide(Beam beam) {
    double sum = 0;
    for (int i = 0; i < size; i++) {
      double background = backgroundAt(i);
      behind[i] = background / (background + members * odds[beam.slot(i)]);
      sum += spatial[i] * (1 - behind[i]);
    }
    return sum;
  }

  /** Returns u for the beam's i-th star. */
  public double share(int i) {
    return behind[i] * weights[i] * perShare[i];
  }

  /** Returns minus the derivative of ln u by lambda. */
  public double give(int i) {
    return perShare[i];
  }

  /** Returns the part of a star's boost that lambda leaves it. */
  public double kept(int i) {
    return fading[i] * perShare[i];
  }

  /** Tells whether the shares could be made to add up to the capacity. */
  public boolean isMet() {
    return lambda > leastLambda;
  }

  /** Returns the stars found over those that the background can account for. */
  public double excess() {
    double allowed = 0;
    for (double knot : knots) {
      allowed += knot;
    }
    return found / allowed;
  }

  /** Returns the weight number of the stars that the background cannot account for. */
  public double surplus() {
    return (1 - 1 / excess()) * found * found / found2;
  }

  /**
   * Returns the chance that the i-th star is a member, if members are at least a given share of
   * stars.
   */
  public double membership(Beam beam, int i, double leastShare) {
    double own = Math.max(members, leastShare * found) * odds[beam.slot(i)];
    return own / (own + backgroundAt(i));
  }

  /** Returns the chance that the i-th star is no member. */
  public double behind(int i) {
    return behind[i];
  }
}
