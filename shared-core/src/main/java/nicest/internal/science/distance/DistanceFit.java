package nicest.internal.science.distance;

import java.util.Arrays;
import java.util.Comparator;
import java.util.OptionalDouble;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import nicest.internal.base.Job;
import nicest.internal.base.Selection;
import nicest.internal.science.control.Cholesky;
import nicest.internal.science.control.Simplex;

/**
 * The distance at which stars begin to show a map's extinction, by maximum likelihood. Its interval
 * is where the profile of that falls by a half.
 */
public final class DistanceFit {
  /** The error of the zero of Gaia's parallaxes (Lindegren et al. 2021, A&amp;A 649, A4). */
  private static final double ZERO_MAS = 0.02;

  private static final double SCAN_STEP = 0.03;
  private static final double FIRST_OFFSET = 0.004;
  private static final double[] FIRST_STEPS = {0.03, 1, 0.04, 0.1, 1, 0.4, 1};
  private static final int MOST_STEPS = 300;
  private static final int PROFILE_STEPS = 60;

  /** A side is bounded if the profile falls this far on it, which is three sigma. */
  private static final double BOUNDED = 4.5;

  /** A second cloud adds this much between stars that are clear of the first, and so many sigma. */
  private static final double SECOND_MAG = 0.15;

  private static final double SECOND_SIGMAS = 6;
  private static final double CLEAR_OF_FIRST = 1.2;
  private static final int LEAST_ON_A_SIDE = 12;

  /** A parallax tells a star's distance if it is this many times its error. */
  private static final double SURE = 5;

  public final Sightlines stars;

  /**
   * The ends of the 68% interval. One that is not bounded is NaN, and the other is then a 95%
   * limit.
   */
  public final double nearPc;

  public final double farPc;

  private final double[] best;

  public DistanceFit(Sightlines stars, Job job) {
    this.stars = stars;
    double[] found = Sightlines.USUAL.clone();
    for (int round = 0; round < 2; round++) {
      job.report("Fitting the distance", round / 3.0);
      found = Simplex.minimise(stars::misfit, scan(found), FIRST_STEPS, MOST_STEPS);
    }
    best = found;
    double[][] sides = new double[2][];
    job.forRanges("Fitting the distance", 2, 1, (side, end) -> sides[side] = profile(2 * side - 1));
    boolean both = sides[0].length > 0 && sides[1].length > 0;
    nearPc = sides[0].length == 0 ? Double.NaN : sides[0][both ? 0 : 1];
    farPc = sides[1].length == 0 ? Double.NaN : sides[1][both ? 0 : 1];
  }

  /**
   * Returns some parameters with the distance that suits them best, with few members or with many.
   */
  private double[] scan(double[] start) {
    double[] found = start;
    double least = Double.POSITIVE_INFINITY;
    for (double log = Math.log(2 * Sightlines.NEAREST_PC);
        log < Math.log(Sightlines.FARTHEST_PC / 2);
        log += SCAN_STEP) {
      for (double members : new double[] {-3, 1}) {
        double[] trial = start.clone();
        trial[Sightlines.DISTANCE] = log;
        trial[Sightlines.MEMBERS] = members;
        double misfit = stars.misfit(trial);
        found = misfit < least ? trial : found;
        least = Math.min(least, misfit);
      }
    }
    return found;
  }

  /** Returns the distances at one and two sigma on a side; none if the stars do not bound it. */
  private double[] profile(int side) {
    double least = stars.misfit(best);
    double[] others = Arrays.copyOfRange(best, 1, best.length);
    double[] crossings = {Double.NaN, Double.NaN};
    double lastOffset = 0;
    double lastSigmas = 0;
    for (double offset = FIRST_OFFSET;
        offset < Math.log(Sightlines.FARTHEST_PC / Sightlines.NEAREST_PC);
        offset *= 2) {
      double log = best[Sightlines.DISTANCE] + side * offset;
      ToDoubleFunction<double[]> misfit =
          rest ->
              stars.misfit(
                  DoubleStream.concat(DoubleStream.of(log), Arrays.stream(rest, 0, best.length - 1))
                      .toArray());
      others =
          Simplex.minimise(
              misfit, others, Arrays.copyOfRange(FIRST_STEPS, 1, best.length), PROFILE_STEPS);
      double sigmas = Math.sqrt(2 * Math.max(0, misfit.applyAsDouble(others) - least));
      for (int i = 0; i < crossings.length; i++) {
        if (Double.isNaN(crossings[i]) && sigmas >= i + 1) {
          double at =
              lastOffset + (offset - lastOffset) * (i + 1 - lastSigmas) / (sigmas - lastSigmas);
          crossings[i] = Math.exp(best[Sightlines.DISTANCE] + side * at);
        }
      }
      if (sigmas * sigmas / 2 > BOUNDED) {
        return crossings;
      }
      lastOffset = offset;
      lastSigmas = sigmas;
    }
    return new double[0];
  }

  /** Tells whether the stars bound the distance on both sides. */
  public boolean isBounded() {
    return !Double.isNaN(nearPc + farPc);
  }

  /** Returns the middle of the interval; NaN for a mere limit. */
  public double parsecs() {
    return Math.sqrt(nearPc * farPc);
  }

  /**
   * Returns the half width of the interval, with the error of the parallaxes' zero added in
   * quadrature.
   */
  public double error() {
    return Math.hypot((farPc - nearPc) / 2, parsecs() * parsecs() * ZERO_MAS / 1000);
  }

  /** Returns what the stars in front read, and what those behind a typical part of the map do. */
  public double[] levels() {
    double typical = Selection.median(stars.columns.clone(), stars.size());
    return new double[] {
      best[Sightlines.FRONT], best[Sightlines.FRONT] + best[Sightlines.SCALE] * typical
    };
  }

  /** Returns the stars whose distances are fairly sure, the nearest first. */
  public int[] sure() {
    return IntStream.range(0, stars.size())
        .filter(i -> stars.parallaxes[i] > SURE * stars.errors[i])
        .boxed()
        .sorted(Comparator.comparingDouble(i -> -stars.parallaxes[i]))
        .mapToInt(i -> i)
        .toArray();
  }

  /**
   * Returns the distance of a second rise of the extinction, in front of the cloud or behind it.
   */
  public OptionalDouble secondCloud() {
    double cloudMas = 1000 / parsecs();
    IntPredicate inFront =
        i -> stars.parallaxes[i] - 3 * stars.errors[i] > cloudMas * CLEAR_OF_FIRST;
    IntPredicate behind =
        i -> stars.parallaxes[i] + 3 * stars.errors[i] < cloudMas / CLEAR_OF_FIRST;
    OptionalDouble near = rise(Arrays.stream(sure()).filter(inFront).toArray(), 0);
    return near.isPresent()
        ? near
        : rise(Arrays.stream(sure()).filter(behind).toArray(), best[Sightlines.SCALE]);
  }

  /**
   * Finds the clearest step up, with distance, in what some stars read beyond a share of the map.
   */
  private OptionalDouble rise(int[] sorted, double share) {
    double[] values =
        Arrays.stream(sorted)
            .mapToDouble(i -> stars.extinctions[i] - share * stars.columns[i])
            .toArray();
    int n = values.length;
    double total = Arrays.stream(values).sum();
    double squares = Cholesky.dot(values, values);
    double before = 0;
    double most = SECOND_SIGMAS;
    OptionalDouble found = OptionalDouble.empty();
    for (int i = 1; i <= n - LEAST_ON_A_SIDE; i++) {
      before += values[i - 1];
      double step = (total - before) / (n - i) - before / i;
      double variance =
          (squares - before * before / i - (total - before) * (total - before) / (n - i)) / (n - 2);
      double sigmas = step / Math.sqrt(variance * n / i / (n - i));
      if (i >= LEAST_ON_A_SIDE && step > SECOND_MAG && sigmas > most) {
        most = sigmas;
        found = OptionalDouble.of(1000 / stars.parallaxes[sorted[i]]);
      }
    }
    return found;
  }
}
