package nicest.internal.science.likelihood;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import nicest.internal.base.Job;
import nicest.internal.science.beam.Beam;
import nicest.internal.science.beam.StarIndex;
import nicest.internal.science.control.Cholesky;
import nicest.internal.science.control.StarHash;
import nicest.internal.science.field.ForegroundFraction;
import nicest.internal.science.stars.Star;
import nicest.internal.science.stars.Thinning;
import nicest.internal.science.tiles.StarSource;

/**
 * Fits the {@link Foreground} to a sample of the stars that are seen against a field's dusty parts,
 * by expectation-maximisation. Each component of the colours has its own share in front, since
 * nearby dwarfs lie there and galaxies do not.
 */
final class ForegroundFit {
  private static final double SAMPLE = 100_000;

  /** Dust is thick enough from this extinction, and from so many times the stars' scatter. */
  private static final double DUSTY_MAG = 0.4;

  private static final double DUSTY_SIGMAS = 3;

  /** Each component's share leans on that of all sources, as on so many stars. */
  private static final double BORROWED_STARS = 20;

  private static final double FIRST_SHARE = 0.1;
  private static final double MOST_SHARE = 0.95;
  private static final int ROUNDS = 15;

  /** A star that is seen against the dust. */
  private static final class Witness {
    Star star;
    int population;
    double variance;
    Neighbours.Reading around;
  }

  final Neighbours neighbours;
  private final List<Witness> witnesses = new ArrayList<>();
  private final List<SourceModel> models;
  private final Posterior posterior;

  /** The foreground stars that were found, and the stars that their sky would hold with no dust. */
  private double found;

  private double room;

  ForegroundFit(
      StarSource field,
      Neighbours neighbours,
      List<SourceModel> models,
      Posterior posterior,
      Thinning thinning,
      Job job) {
    this.neighbours = neighbours;
    this.models = models;
    this.posterior = posterior;
    double share = Math.min(1, SAMPLE / field.plane().count());
    double dusty = Math.max(DUSTY_MAG, DUSTY_SIGMAS * thinning.scatter);

    field.forEachTile(
        neighbours.kernel.reachRad,
        (tile, own) -> {
          StarIndex index = tile.index();
          float[] weights = neighbours.weights(index);
          Beam beam = new Beam(index);
          for (int slot = 0; slot < index.size(); slot++) {
            if (StarHash.ofPosition(index.x(slot), index.y(slot)) < 0x1p32 * share
                && own.test(index.row(slot))) {
              Witness witness = new Witness();
              witness.around = neighbours.around(slot, index, weights, beam);
              if (witness.around.mean > dusty) {
                witness.star = new Star(thinning.control.bands().size());
                witness.population = index.traits.load(index.row(slot), witness.star);
                witness.variance = index.variance(slot);
                witnesses.add(witness);
              }
            }
          }
        },
        job);
  }

  /** Measures the share of all sources that lies in front. */
  synchronized ForegroundFraction measure(Job job) {
    fit(FIRST_SHARE, false, job);
    return new ForegroundFraction((int) Math.round(found), room, Double.NaN);
  }

  /** Divides a known share of all sources among the components. */
  synchronized Foreground divide(double fraction, Job job) {
    return fit(fraction, true, job);
  }

  private Foreground fit(double fraction, boolean known, Job job) {
    Foreground foreground = Foreground.even(models, fraction);
    for (int round = 0; round < ROUNDS; round++) {
      job.report("Counting foreground stars", round / (double) ROUNDS);
      double[][] shares = improve(foreground);
      double total =
          IntStream.range(0, shares.length)
              .mapToDouble(i -> Cholesky.dot(shares[i], models.get(i).abundances))
              .sum();
      double factor = known ? fraction / total : 1;
      // As floats, the shares do not depend on the order of the stars.
      Arrays.stream(shares)
          .forEach(own -> Arrays.setAll(own, k -> (float) Math.min(MOST_SHARE, factor * own[k])));
      foreground = new Foreground(known ? fraction : Math.min(MOST_SHARE, total), shares);
    }
    return foreground;
  }

  private double[][] improve(Foreground foreground) {
    Function<Neighbours.Reading, Prior> priors = neighbours.priors(foreground.fraction);
    double[][] counts = Foreground.even(models, 0).shares;
    found = 0;
    room = 0;
    for (Witness witness : witnesses) {
      posterior.load(witness.star, witness.population, foreground);
      posterior.update(priors.apply(witness.around), 0, witness.variance);
      double[] own = counts[witness.population];
      for (int k = 0; k < own.length; k++) {
        double chance = posterior.inFront(k);
        own[k] += chance;
        found += chance;
      }
      room += posterior.stars;
    }
    double overall = (found + FIRST_SHARE) / (room + 1);
    for (int i = 0; i < counts.length; i++) {
      double[] own = counts[i];
      double[] abundances = models.get(i).abundances;
      Arrays.setAll(
          own, k -> (own[k] + BORROWED_STARS * overall) / (room * abundances[k] + BORROWED_STARS));
    }
    return counts;
  }
}
