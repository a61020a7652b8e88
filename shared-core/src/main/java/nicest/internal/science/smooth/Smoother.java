package nicest.internal.science.smooth;

import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.function.Supplier;
import nicest.internal.base.Job;
import nicest.internal.science.average.Average;
import nicest.internal.science.beam.Beam;
import nicest.internal.science.beam.PixelClip;
import nicest.internal.science.beam.StarIndex;
import nicest.internal.science.beam.WeightedStars;
import nicest.internal.science.map.Plane;
import nicest.internal.science.sky.Direction;

/**
 * Averages one tile's stars around points of the sky.
 *
 * <p>Each point sums its own stars in the index's order, so the bits do not depend on the number of
 * threads.
 */
final class Smoother {
  private final MapPlan plan;
  private final WeightedStars stars;
  private final Supplier<Average> averages;

  /** Takes the slots of the index that are left out. */
  Smoother(StarIndex index, MapPlan plan, BitSet rejected, Job job) {
    this.plan = plan;
    stars = plan.estimator.weigh(index, rejected, job);
    averages = plan.estimator.averages(stars, job);
  }

  /** Returns the planes, blank outside the footprint and wherever no star is in reach. */
  Map<Plane, float[]> planes(List<Direction> centres, Job job) {
    return planes(centres, plan::covers, average -> true, job);
  }

  /** Returns the planes at the nodes of a {@link Lattice}, blank where they cannot serve it. */
  Map<Plane, float[]> nodes(List<Direction> nodes, Job job) {
    return planes(nodes, Objects::nonNull, Average::isSmooth, job);
  }

  private Map<Plane, float[]> planes(
      List<Direction> points, Predicate<Direction> wanted, Predicate<Average> kept, Job job) {
    Plane[] planes = plan.planes().toArray(new Plane[0]);
    double[] scales =
        Arrays.stream(planes).mapToDouble(plane -> Math.pow(plan.perAk, plane.power)).toArray();
    float[][] values = job.newFloats(planes.length, points.size());
    job.forRanges(
        "Smoothing",
        points.size(),
        1 << 9,
        (start, end) -> {
          Beam beam = new Beam(stars.index());
          Average average = averages.get();
          for (int i = start; i < end && !job.isCancelled(); i++) {
            Direction point = points.get(i);
            boolean filled =
                wanted.test(point) && compute(point, beam, average) && kept.test(average);
            for (int p = 0; p < planes.length; p++) {
              values[p][i] = filled ? (float) (average.value(planes[p]) * scales[p]) : Float.NaN;
            }
          }
        });
    Map<Plane, float[]> result = new EnumMap<>(Plane.class);
    for (int p = 0; p < planes.length; p++) {
      result.put(planes[p], values[p]);
    }
    return result;
  }

  private boolean compute(Direction point, Beam beam, Average average) {
    plan.window.fill(beam, point, stars);
    if (plan.pixelClip.isPresent()) {
      PixelClip.apply(beam, stars, plan.pixelClip.get());
    }
    average.set(Plane.FWHM, beam.fwhmArcmin());
    if (plan.zero.isPresent()) {
      average.set(Plane.ZERO, plan.zero.get().applyAsDouble(point));
    }
    return average.compute(beam);
  }
}
