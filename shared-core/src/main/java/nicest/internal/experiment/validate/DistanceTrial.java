package nicest.internal.experiment.validate;

import java.util.Arrays;
import java.util.Optional;
import java.util.Random;
import java.util.function.DoublePredicate;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import nicest.internal.base.Job;
import nicest.internal.base.Text;
import nicest.internal.experiment.simulate.Cloud;
import nicest.internal.experiment.simulate.LogNormalCloud;
import nicest.internal.experiment.simulate.MapCloud;
import nicest.internal.experiment.simulate.Survey;
import nicest.internal.input.Inputs;
import nicest.internal.input.table.NamedTable;
import nicest.internal.pipeline.Pipeline;
import nicest.internal.science.catalogue.Catalogue;
import nicest.internal.science.distance.DistanceFit;
import nicest.internal.science.sky.Angle;
import nicest.internal.science.sky.Frame;
import nicest.internal.science.sky.SkyGrid;

/** Ridges with young stars at known distances, seen by a survey like 2MASS and by one like Gaia. */
public final class DistanceTrial {
  private static final double[] PARSECS = {150, 400, 800, 1500};
  private static final SkyGrid FIELD =
      SkyGrid.centred(Frame.GALACTIC, 0, 5, Angle.ofArcmin(1.25), 144, 96);
  private static final SkyGrid CLEAR = SkyGrid.centred(Frame.GALACTIC, 10, 5, Angle.ofDeg(2), 1, 1);
  private static final double STARS_PER_DEG2 = 3000;
  private static final int MEMBERS = 1500;

  /**
   * The field stars' number goes as d^2 exp(-d / this), and the members' distances scatter by this
   * share.
   */
  private static final double FIELD_PC = 550;

  private static final double DEPTH = 0.02;

  /**
   * G is about K plus this plus this times J-K, and stars fainter than the last have no parallax.
   */
  private static final double G_OFFSET = 0.3;

  private static final double G_PER_J_K = 3;
  private static final double G_LIMIT = 19.5;

  private final Survey survey;

  /** The stars are drawn from a real JHK control field if there is one, or else as in the paper. */
  public DistanceTrial(Optional<Catalogue> real) {
    Survey plain = new Survey(STARS_PER_DEG2, 0);
    survey = real.map(plain::drawnFrom).orElse(plain);
  }

  /** Observes one cloud, and returns its stars, with their parallaxes, and their control field. */
  public Inputs observe(double parsecs, Random random) {
    MapCloud cloud = LogNormalCloud.ridge(FIELD, 0.33, 0.6, random);
    DoubleSupplier anywhere =
        () ->
            -FIELD_PC
                * Math.log(
                    (1 - random.nextDouble())
                        * (1 - random.nextDouble())
                        * (1 - random.nextDouble()));
    Catalogue stars =
        Catalogue.join(
            Arrays.asList(
                at(
                    survey.observe(Cloud.CLEAR, FIELD, random),
                    anywhere,
                    distance -> distance < parsecs,
                    random),
                at(
                    survey.observe(cloud, FIELD, random),
                    anywhere,
                    distance -> distance >= parsecs,
                    random),
                at(
                    survey.observeMembers(MEMBERS, cloud, random),
                    () -> parsecs * (1 + DEPTH * random.nextGaussian()),
                    distance -> true,
                    random)));
    return new Inputs(Draws.table(stars), Draws.table(survey.observe(Cloud.CLEAR, CLEAR, random)));
  }

  /**
   * Gives stars distances and the parallaxes that Gaia would find, and returns those at some of the
   * distances.
   */
  private static Catalogue at(
      Catalogue stars, DoubleSupplier distances, DoublePredicate kept, Random random) {
    double[] parsecs = DoubleStream.generate(distances).limit(stars.size()).toArray();
    Catalogue.Builder builder =
        new Catalogue.Builder(stars.bands(), Frame.GALACTIC, stars.size()).withParallaxes();
    for (int star = 0; star < stars.size(); star++) {
      builder.positions().set(star, stars.positions().get(star));
      for (int band = 0; band < stars.bands().size(); band++) {
        builder.set(band, star, stars.magnitude(band, star), stars.error(band, star));
      }
      double g =
          stars.magnitude(2, star)
              + G_OFFSET
              + G_PER_J_K * (stars.colour(0, star) + stars.colour(1, star));
      double error = Math.hypot(0.015, 0.07 * Math.pow(10, 0.27 * (g - 17)));
      if (g < G_LIMIT) {
        builder.setParallax(star, 1000 / parsecs[star] + error * random.nextGaussian(), error);
      }
    }
    return builder.build().select(star -> kept.test(parsecs[star]));
  }

  /**
   * Prints how far the fitted distances are from the true ones, and how often their errors cover
   * that.
   */
  public static void run(
      Optional<NamedTable> real, int clouds, long seed, Findings findings, Job job) {
    DistanceTrial trial =
        new DistanceTrial(
            real.map(table -> HeldOut.read(table, Draws.settings("bands=J,H,K"), job)));
    findings.heading(
        "distance=fit on ridges with young stars, "
            + Text.count(clouds, "cloud")
            + " at each distance. The figures are in per cent.");
    findings.row(
        "%7s %6s %8s %7s %13s %16s %13s",
        "true pc", "bias", "scatter", "worst", "stated error", "within interval", "within error");
    for (double parsecs : PARSECS) {
      Means found = new Means(4);
      double worst = 0;
      Random random = new Random(seed + (long) parsecs);
      for (int draw = 0; draw < clouds; draw++) {
        Job part = job.part("Fitting distances", draw / (double) clouds);
        DistanceFit fit =
            new Pipeline()
                .stars(trial.observe(parsecs, random), Draws.settings("distance=fit"), part)
                .distance
                .get();
        double miss = 100 * (fit.parsecs() / parsecs - 1);
        worst = Math.max(worst, Math.abs(miss));
        found.add(0, miss);
        found.add(1, 100 * fit.error() / parsecs);
        found.add(2, fit.nearPc < parsecs && parsecs < fit.farPc ? 100 : 0);
        found.add(3, Math.abs(fit.parsecs() - parsecs) < fit.error() ? 100 : 0);
      }
      findings.row(
          "%7.0f %6.1f %8.1f %7.1f %13.1f %16.0f %13.0f",
          parsecs,
          found.mean(0),
          found.scatter(0),
          worst,
          found.mean(1),
          found.mean(2),
          found.mean(3));
    }
  }
}
