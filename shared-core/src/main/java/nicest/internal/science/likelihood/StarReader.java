package nicest.internal.science.likelihood;

import java.util.function.Function;
import nicest.internal.base.Job;
import nicest.internal.base.Latest;
import nicest.internal.science.beam.Beam;
import nicest.internal.science.beam.StarIndex;
import nicest.internal.science.stars.Star;
import nicest.internal.science.stars.Thinning;

/**
 * Gives each star an unbiased estimate that is as sharp as its surroundings allow. None of it
 * depends on a map's kernel, so a map is a plain smoothing of the stars and keeps its total at any
 * resolution.
 */
public final class StarReader {
  /** What was read of the stars of an index, by slot. */
  public static final class Readings {
    public final float[] values;
    public final float[] weights;
    public final float[] boosts;

    private Readings(StarIndex index, Job job) {
      float[][] arrays = job.newFloats(2, index.size());
      // Each star's likeness to a member is there until its value takes the place.
      values = index.likenesses(job);
      weights = arrays[0];
      boosts = arrays[1];
    }
  }

  private static final double DENSE_MAG = 0.8;

  private final Likelihood likelihood;
  private final Neighbours neighbours;
  private final Foreground foreground;
  private final Calibration calibration;
  private final Latest<Readings> readings = new Latest<>();

  StarReader(
      Likelihood likelihood,
      Neighbours neighbours,
      Foreground foreground,
      Calibration calibration) {
    this.likelihood = likelihood;
    this.neighbours = neighbours;
    this.foreground = foreground;
    this.calibration = calibration;
  }

  public Thinning thinning() {
    return likelihood.thinning;
  }

  /** Returns how dense gas of some extinction is, from 0 to 1. */
  public static double denseness(double extinction) {
    return Math.max(0, Math.min(1, extinction / DENSE_MAG));
  }

  /** Returns the farthest that a neighbour of a star can be. */
  public double reachRad() {
    return neighbours.kernel.reachRad;
  }

  /**
   * Returns the variance of a star's value about its true extinction, in gas of some extinction.
   */
  public double noise(double extinction) {
    return calibration.noise(extinction);
  }

  /** Reads the stars of an index, unless it is the last one read. */
  public Readings read(StarIndex index, Job job) {
    return readings.get(index, () -> readAll(index, job));
  }

  private Readings readAll(StarIndex index, Job job) {
    float[] weights = neighbours.weights(index);
    Function<Neighbours.Reading, Prior> priors = neighbours.priors(foreground.fraction);
    Readings read = new Readings(index, job);
    job.forRanges(
        "Weighing each star",
        index.size(),
        1 << 12,
        (start, end) -> {
          Beam beam = new Beam(index);
          Posterior posterior = likelihood.newPosterior();
          Star star = new Star(thinning().control.bands().size());
          for (int slot = start; slot < end; slot++) {
            int population = index.traits.load(index.row(slot), star);
            Prior prior = priors.apply(neighbours.around(slot, index, weights, beam)).widened();
            posterior.load(star, population, foreground);
            posterior.update(prior, read.values[slot], index.variance(slot));
            read.values[slot] = (float) calibration.estimate(posterior, prior);
            read.weights[slot] = (float) calibration.weight(posterior, prior);
            read.boosts[slot] = (float) posterior.boost;
          }
        });
    return read;
  }
}
