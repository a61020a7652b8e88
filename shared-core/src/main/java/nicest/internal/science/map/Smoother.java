package nicest.internal.science.map;

import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import nicest.internal.base.Job;
import nicest.internal.science.sky.Direction;

/**
 * Fills pixels with averages of the stars around their centres.
 *
 * <p>Each pixel sums its own stars in the index's order, so the bits do not depend on the number of
 * threads.
 */
public final class Smoother {
  private final StarIndex index;
  private final Window window;
  private final Estimator estimator;
  private final float[] boosts;

  /** Prepares to average the index's stars, less those whose catalogue rows are rejected. */
  public Smoother(StarIndex index, Window window, Estimator estimator, BitSet rejected, Job job) {
    this.index = index;
    this.window = window;
    this.estimator = estimator;
    boosts = new float[index.size()];
    job.forRanges(
        "Weighting the stars",
        boosts.length,
        1 << 16,
        (start, end) -> {
          for (int slot = start; slot < end; slot++) {
            boosts[slot] =
                rejected.get(index.rows[slot]) ? 0 : estimator.boost(index.extinctions[slot]);
          }
        });
  }

  /**
   * Returns the planes, blank outside the footprint and wherever no star is in reach.
   *
   * @param centres the direction of each pixel, which is all that is known of the grid; null for
   *     none
   * @param perAk the factor from A_K to the extinction reported
   */
  public Map<Plane, float[]> planes(
      int pixels,
      IntFunction<Direction> centres,
      Predicate<Direction> footprint,
      double perAk,
      Job job) {
    return planes(pixels, centres, footprint, perAk, false, job);
  }

  /** Returns the planes at the nodes of a {@link Lattice}, blank where they cannot serve it. */
  Map<Plane, float[]> nodes(int count, IntFunction<Direction> centres, double perAk, Job job) {
    return planes(count, centres, point -> true, perAk, true, job);
  }

  private Map<Plane, float[]> planes(
      int pixels,
      IntFunction<Direction> centres,
      Predicate<Direction> footprint,
      double perAk,
      boolean onlySmooth,
      Job job) {
    Plane[] planes = planes(window, estimator).toArray(new Plane[0]);
    double[] scales =
        Arrays.stream(planes).mapToDouble(plane -> Math.pow(perAk, plane.power())).toArray();
    float[][] values = job.newFloats(planes.length, pixels);
    job.forRanges(
        "Smoothing",
        pixels,
        1 << 9,
        (start, end) -> {
          Beam beam = new Beam(index);
          Average average = estimator.newAverage(index, boosts);
          for (int pixel = start; pixel < end && !job.isCancelled(); pixel++) {
            Direction point = centres.apply(pixel);
            boolean filled = point != null && footprint.test(point);
            if (filled) {
              window.fill(beam, point, boosts);
              estimator.clip(beam, index, boosts);
              filled = average.compute(beam) && (!onlySmooth || average.isSmooth());
              average.set(Plane.FWHM, beam.fwhmArcmin());
            }
            for (int p = 0; p < planes.length; p++) {
              values[p][pixel] =
                  filled ? (float) (average.value(planes[p]) * scales[p]) : Float.NaN;
            }
          }
        });
    Map<Plane, float[]> result = new EnumMap<>(Plane.class);
    for (int p = 0; p < planes.length; p++) {
      result.put(planes[p], values[p]);
    }
    return result;
  }

  static List<Plane> planes(Window window, Estimator estimator) {
    return Stream.concat(
            estimator.planes().stream(), window.varies() ? Stream.of(Plane.FWHM) : Stream.empty())
        .collect(Collectors.toList());
  }
}
