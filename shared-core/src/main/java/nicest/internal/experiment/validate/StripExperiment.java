package nicest.internal.experiment.validate;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import nicest.internal.base.Job;
import nicest.internal.input.Inputs;
import nicest.internal.pipeline.Pipeline;
import nicest.internal.science.catalogue.Band;
import nicest.internal.science.catalogue.Catalogue;
import nicest.internal.science.map.ExtinctionMap;
import nicest.internal.science.map.Plane;
import nicest.internal.science.sky.Angle;
import nicest.internal.science.sky.Frame;
import nicest.internal.science.sky.SkyGrid;
import nicest.internal.settings.Settings;

/**
 * Maps a long, narrow strip of toy stars again and again, and averages along it. Where there is no
 * dust there is one star per square arcminute; dust thins them by Eq. 2.
 */
final class StripExperiment {
  /** The places across the strip, in arcminutes from its middle. */
  static final double[] PLACES = IntStream.rangeClosed(-8, 8).mapToDouble(i -> i / 2.0).toArray();

  private static final int WIDTH = 32;
  private static final int LENGTH = 200;
  private static final SkyGrid AREA =
      SkyGrid.centred(Frame.GALACTIC, 0, 0, Angle.ofArcmin(1), WIDTH, LENGTH);
  private static final double K_H = 1.55;
  private static final double LEAST_SCATTER = 0.001;

  /** The mean map at each place. */
  static final class Cut {
    final Means extinction = new Means(PLACES.length);
    private final Means widths = new Means(PLACES.length);

    /** Returns the mean local FWHM in arcminutes, where the window has one. */
    double fwhm(int place) {
      return widths.mean(place);
    }

    private void add(ExtinctionMap map) {
      Means along = new Means(PLACES.length);
      boolean varies = map.storedPlanes().contains(Plane.FWHM);
      for (int pixel = 0; pixel < map.grid().size(); pixel++) {
        along.add(pixel % PLACES.length, map.value(Plane.EXTINCTION, pixel));
        widths.add(pixel % PLACES.length, varies ? map.value(Plane.FWHM, pixel) : Double.NaN);
      }
      IntStream.range(0, PLACES.length).forEach(place -> extinction.add(place, along.mean(place)));
    }

    private Cut merge(Cut other) {
      extinction.merge(other.extinction);
      widths.merge(other.widths);
      return this;
    }
  }

  private final DoubleUnaryOperator cloud;
  private final double noise;

  /** Takes A_K as a function of the place, and the error of each star's estimate of it. */
  StripExperiment(DoubleUnaryOperator cloud, double noise) {
    this.cloud = cloud;
    this.noise = noise;
  }

  /** Returns the step cloud of Eq. 14, with stars that have no errors. */
  static StripExperiment step() {
    return new StripExperiment(x -> x < 0 ? StepTheory.THIN : StepTheory.DENSE, 0);
  }

  List<Cut> run(List<String> recipes, int draws, long seed, Job job) {
    Settings base =
        Draws.settings(
            "alpha=0.34 clip=off footprint=off frame=galactic centre=0,0 pixel=0.5arcmin"
                + " size=8.5arcmin,"
                + (LENGTH - 24)
                + "arcmin colours=0 scatter="
                + Math.max(LEAST_SCATTER, noise * (K_H - 1)));
    List<Settings> all =
        recipes.stream()
            .map(words -> base.with(Draws.settings(words)))
            .collect(Collectors.toList());
    List<List<Cut>> batches =
        Draws.run(
            "Mapping a strip",
            draws,
            seed,
            () -> all.stream().map(recipe -> new Cut()).collect(Collectors.toList()),
            (random, cuts, inner) -> {
              Inputs inputs = new Inputs(Draws.table(observe(random)), null);
              Pipeline pipeline = new Pipeline();
              for (int i = 0; i < all.size(); i++) {
                cuts.get(i).add(pipeline.map(inputs, all.get(i), inner).map());
              }
            },
            job);
    return Draws.merge(batches, Cut::merge);
  }

  private Catalogue observe(Random random) {
    Catalogue.Builder builder =
        new Catalogue.Builder(Arrays.asList(Band.H, Band.K), Frame.GALACTIC, WIDTH * LENGTH);
    for (int star = 0; star < WIDTH * LENGTH; star++) {
      double x = random.nextDouble() * WIDTH;
      double extinction = cloud.applyAsDouble(x - WIDTH / 2.0);
      if (random.nextDouble() < Math.exp(-StepTheory.BETA * extinction)) {
        builder.positions().set(star, AREA.direction(x - 0.5, random.nextDouble() * LENGTH - 0.5));
        builder.setWithoutError(
            0, star, 10 + (K_H - 1) * (extinction + noise * random.nextGaussian()));
        builder.setWithoutError(1, star, 10);
      }
    }
    Catalogue all = builder.build();
    return all.select(all::isComplete);
  }
}
