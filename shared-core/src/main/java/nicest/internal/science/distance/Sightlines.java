package nicest.internal.science.distance;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.DoubleToIntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import nicest.internal.base.Job;
import nicest.internal.science.control.Cholesky;
import nicest.internal.science.stars.StarExtinctions;

/**
 * Stars that have a parallax and are seen against a cloud, and the likelihood of their extinctions.
 */
public final class Sightlines {
  static final double NEAREST_PC = 30;
  static final double FARTHEST_PC = 20_000;

  /**
   * Where each parameter stands in an array. The first two are logarithms, and so is the members'
   * depth.
   */
  static final int DISTANCE = 0;

  static final int MEMBERS = 1;

  /** What stars in front read, and the share of the map's value that those behind add. */
  static final int FRONT = 2;

  static final int SCALE = 3;

  /**
   * The rate at which dust takes stars out of the catalogue of parallaxes, which is mostly optical.
   */
  private static final int LOSS = 4;

  private static final int DEPTH = 5;

  /**
   * The log odds that a member has left the dust on the near side, and reads like a star in front.
   */
  private static final int EXPOSED = 6;

  /**
   * A group of young stars is about this deep, relative to its distance, and lies as near to its
   * cloud.
   */
  private static final double GROUP_DEPTH = 0.03;

  /**
   * The density of the prior for the cloud elsewhere, against that at the group, which may have
   * nothing to do with it.
   */
  private static final double ELSEWHERE = 0.002;

  /** The means and the widths of their priors, which are weak. */
  static final double[] USUAL = {0, 0, 0, 0.9, 3, Math.log(GROUP_DEPTH), -1};

  static final double[] WIDTHS = {Double.POSITIVE_INFINITY, 3, 0.15, 0.25, 2, 0.7, 1.5};

  private static final double STEP = 0.005;
  private static final int STEPS = (int) (Math.log(FARTHEST_PC / NEAREST_PC) / STEP);

  /** Field stars thin out on this scale. It matters only to stars whose parallax is poor. */
  private static final double FIELD_PC = 700;

  private static final double LEAST_RELATIVE_ERROR = 0.007;

  /** A star's own column differs from the beam's by this share. */
  private static final double STRUCTURE = 0.35;

  /**
   * The other members show half of the column on average, and discs add about this, with about this
   * scatter.
   */
  private static final double DISC_MAG = 0.15;

  private static final double DISC_SCATTER_MAG = 0.25;

  /** The density, per magnitude, of stars with a wrong match, parallax or colour. */
  private static final double ODD = 0.02;

  public final double[] parallaxes;
  public final double[] errors;
  public final double[] extinctions;
  public final double[] columns;
  private final double[] variances;

  /** The logarithm of the distance at which the stars pile up, or NaN. */
  private final double group;

  private final BitSet grouped = new BitSet();

  /**
   * Whether the group's stars are redder where the map is higher, so that the cloud cannot lie
   * behind them.
   */
  private final boolean isGroupDusty;

  /** For each star, the density of field stars with its parallax that lie nearer than each step. */
  private final float[][] nearer;

  /** Takes the rows of some stars, and the map's A_K at each. */
  public Sightlines(StarExtinctions stars, int[] rows, IntToDoubleFunction column, Job job) {
    parallaxes = Arrays.stream(rows).mapToDouble(stars.catalogue()::parallaxMas).toArray();
    errors = Arrays.stream(rows).mapToDouble(stars.catalogue()::parallaxErrorMas).toArray();
    extinctions = Arrays.stream(rows).mapToDouble(stars::extinction).toArray();
    variances = Arrays.stream(rows).mapToDouble(stars::variance).toArray();
    columns = Arrays.stream(rows).mapToDouble(column).toArray();
    group = findGroup();
    double groupMas = 1000 / Math.exp(group);
    IntStream.range(0, size())
        .filter(
            i ->
                Math.abs(parallaxes[i] - groupMas)
                    < 3 * Math.hypot(errors[i], GROUP_DEPTH * groupMas))
        .forEach(grouped::set);
    isGroupDusty = correlation(grouped.stream().toArray()) * Math.sqrt(grouped.cardinality()) > 5;
    nearer = new float[rows.length][STEPS + 1];
    double[] parsecs =
        IntStream.range(0, STEPS)
            .mapToDouble(step -> NEAREST_PC * Math.exp((step + 0.5) * STEP))
            .toArray();
    double[] field = Arrays.stream(parsecs).map(Sightlines::fieldDensity).toArray();
    job.forRanges(
        "Fitting the distance",
        rows.length,
        1 << 8,
        (start, end) -> {
          for (int i = start; i < end; i++) {
            double variance =
                Math.pow(Math.hypot(errors[i], LEAST_RELATIVE_ERROR * parallaxes[i]), 2);
            double sum = 0;
            for (int step = 0; step < STEPS; step++) {
              sum += STEP * field[step] * normal(parallaxes[i] - 1000 / parsecs[step], variance);
              nearer[i][step + 1] = (float) sum;
            }
          }
        });
  }

  /**
   * Looks for a shell that holds twice as many stars as those on either side of it, and far more
   * than by chance.
   */
  private double findGroup() {
    double[] logs =
        IntStream.range(0, size())
            .filter(i -> parallaxes[i] > 10 * errors[i])
            .mapToDouble(i -> Math.log(1000 / parallaxes[i]))
            .sorted()
            .toArray();
    DoubleToIntFunction before = log -> Math.abs(Arrays.binarySearch(logs, log) + 1);
    double half = 1.5 * GROUP_DEPTH;
    double most = 6;
    double found = Double.NaN;
    for (double log : logs) {
      int[] ends =
          DoubleStream.of(-3, -1, 1, 3)
              .mapToInt(side -> before.applyAsInt(log + side * half))
              .toArray();
      int inside = ends[2] - ends[1];
      int beside = Math.max(ends[1] - ends[0], ends[3] - ends[2]);
      double sigmas = (inside - beside) / Math.sqrt(inside + beside);
      if (inside > 2 * beside && sigmas > most) {
        most = sigmas;
        found = logs[(ends[1] + ends[2]) / 2];
      }
    }
    return found;
  }

  private double correlation(int[] stars) {
    double[] x = centred(stars, columns);
    double[] y = centred(stars, extinctions);
    return Cholesky.dot(x, y) / Math.sqrt(Cholesky.dot(x, x) * Cholesky.dot(y, y));
  }

  private static double[] centred(int[] stars, double[] values) {
    double mean = Arrays.stream(stars).mapToDouble(i -> values[i]).average().orElse(0);
    return Arrays.stream(stars).mapToDouble(i -> values[i] - mean).toArray();
  }

  private static double fieldDensity(double parsecs) {
    return Math.pow(parsecs / FIELD_PC, 3) * Math.exp(-parsecs / FIELD_PC);
  }

  private static double normal(double miss, double variance) {
    return miss * miss > 80 * variance
        ? 0
        : Math.exp(-miss * miss / (2 * variance)) / Math.sqrt(2 * Math.PI * variance);
  }

  /** Tells whether a star lies at the distance of a young group, and so is not fitted. */
  public boolean isGrouped(int star) {
    return grouped.get(star);
  }

  /** Tells whether the stars pile up at one distance. */
  public boolean hasGroup() {
    return !grouped.isEmpty();
  }

  public int size() {
    return parallaxes.length;
  }

  /**
   * Returns minus the log-likelihood of the extinctions, given the parallaxes, so that no cut on
   * those matters. A star lies in front, behind, or in the cloud itself.
   */
  double misfit(double[] p) {
    double place = Math.max(0, Math.min(STEPS - 1e-6, (p[DISTANCE] - Math.log(NEAREST_PC)) / STEP));
    int step = (int) place;
    double cloudMas = 1000 / Math.exp(Double.isNaN(group) ? p[DISTANCE] : group);
    double members = Math.exp(p[MEMBERS]) * fieldDensity(1000 / cloudMas);
    double depth2 = Math.pow(Math.exp(p[DEPTH]) * cloudMas, 2);
    double discs = DISC_SCATTER_MAG * DISC_SCATTER_MAG;
    double exposed = 1 / (1 + Math.exp(-p[EXPOSED]));
    double sum = 0;
    for (int i = 0;
        i < parallaxes.length;
        i++) { // Members far outnumber the other stars there, and no model of their colours is good
      // enough to see past them.
      if (grouped.get(i)) {
        continue;
      }
      float[] own = nearer[i];
      double column = columns[i];
      double front = own[step] + (place - step) * (own[step + 1] - own[step]);
      double behind = (own[STEPS] - front + 1e-30) * Math.exp(-Math.max(0, p[LOSS]) * column);
      double inside =
          members * column * normal(parallaxes[i] - cloudMas, errors[i] * errors[i] + depth2);
      double a = extinctions[i] - p[FRONT];
      double full = p[SCALE] * column;
      double density =
          front + inside > 0 ? (front + exposed * inside) * normal(a, variances[i]) : 0;
      density += behind * normal(a - full, variances[i] + STRUCTURE * STRUCTURE * full * full);
      density +=
          inside > 0
              ? (1 - exposed)
                  * inside
                  * normal(
                      a - column / 2 - DISC_MAG,
                      variances[i] + STRUCTURE * STRUCTURE * column * column + discs)
              : 0;
      sum -= Math.log(density / (front + behind + inside) + ODD);
    }
    for (int i = 0; i < p.length && i < USUAL.length; i++) {
      sum += Math.pow((p[i] - USUAL[i]) / WIDTHS[i], 2) / 2;
    }
    double half = Math.pow((p[DISTANCE] - group) / GROUP_DEPTH, 2) / 2;
    return Double.isNaN(group)
        ? sum
        : sum
            + (isGroupDusty && p[DISTANCE] > group ? half : -Math.log(ELSEWHERE + Math.exp(-half)));
  }
}
