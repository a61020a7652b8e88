package nicest.core.map;

import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.Map;
import java.util.function.Predicate;
import nicest.core.base.Job;
import nicest.core.catalogue.ReddeningLaw;
import nicest.core.sky.Direction;
import nicest.core.sky.SkyGrid;

/**
 * Fills a grid with kernel averages of the stars.
 *
 * <p>Each pixel sums its own stars in the index's order, so the bits do not depend on the number of
 * threads.
 */
public final class Smoother {
  private static final Plane[] PLANES = {
    Plane.EXTINCTION, Plane.NICER, Plane.NOISE, Plane.ERROR, Plane.NEFF, Plane.DELTA2, Plane.DENSITY
  };

  private final StarIndex index;
  private final Kernel kernel;
  private final Estimator estimator;
  private final float[] boosts;

  /** Prepares to average the index's stars, less those whose catalogue rows are rejected. */
  public Smoother(StarIndex index, Kernel kernel, Estimator estimator, BitSet rejected, Job job) {
    this.index = index;
    this.kernel = kernel;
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

  /** Makes the map, blank outside the footprint and wherever no star is in reach. */
  public ExtinctionMap map(
      SkyGrid grid, Predicate<Direction> footprint, Quantity quantity, ReddeningLaw law, Job job) {
    double perAk = quantity.perAk(law);
    double[] scales =
        Arrays.stream(PLANES).mapToDouble(plane -> Math.pow(perAk, plane.power())).toArray();
    float[][] values = new float[PLANES.length][grid.size()];
    job.forRanges(
        "Smoothing",
        grid.size(),
        1 << 9,
        (start, end) -> {
          Beam beam = new Beam(index);
          BeamAverage average = new BeamAverage(index, boosts, estimator);
          for (int pixel = start; pixel < end && !job.isCancelled(); pixel++) {
            Direction point = grid.direction(pixel);
            boolean filled = footprint.test(point);
            if (filled) {
              beam.gather(point, kernel);
              filled = average.compute(beam, kernel);
            }
            for (int p = 0; p < PLANES.length; p++) {
              values[p][pixel] =
                  filled ? (float) (average.value(PLANES[p]) * scales[p]) : Float.NaN;
            }
          }
        });
    Map<Plane, float[]> planes = new EnumMap<>(Plane.class);
    for (int p = 0; p < PLANES.length; p++) {
      planes.put(PLANES[p], values[p]);
    }
    return new ExtinctionMap(grid, quantity, planes);
  }
}
