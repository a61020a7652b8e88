package nicest.internal.science.likelihood;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import nicest.internal.Fields;
import nicest.internal.base.Job;
import nicest.internal.experiment.simulate.Cloud;
import nicest.internal.experiment.simulate.Survey;
import nicest.internal.input.Inputs;
import nicest.internal.input.table.NamedTable;
import nicest.internal.pipeline.Pipeline;
import nicest.internal.science.control.ControlField;
import nicest.internal.science.sky.Frame;
import nicest.internal.science.stars.ControlModel;
import nicest.internal.science.stars.Thinning;
import nicest.internal.settings.Settings;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The closed forms against sums over a fine grid of extinctions, from the colours themselves. */
class PosteriorTest {
  private static final double[] RATIOS = Survey.LAW.ratios(Survey.BANDS);
  private static final double[] ERRORS = {0.07, 0.05, 0.04};
  private static final double STEP_MAG = 0.001;

  /** So faint that no dust moves a star out of the last bin, where the closed form is exact. */
  private static final double FAINT_MAG = 30;

  private static List<SourceModel> models;
  private static Thinning thinning;

  @BeforeAll
  static void learn() {
    NamedTable clear =
        Fields.table(
            new Survey(Survey.DEEP_PER_DEG2, 0)
                .deep()
                .observe(Cloud.CLEAR, Fields.area(Frame.GALACTIC, 10, 5, 0.6), new Random(1)));
    ControlModel control =
        new Pipeline().stars(new Inputs(clear, clear), Settings.NONE, Job.serial()).control();
    models = SourceModel.fit(control, Job.serial());
    thinning = control.thinning(Double.POSITIVE_INFINITY, Job.serial());
    assertTrue(models.get(0).mixture.size() >= 3, "blue stars, dwarfs and galaxies");
  }

  /** Returns the density of a star's colours behind some dust, less its factors of 2 pi. */
  private static double likelihood(double[] star, double a) {
    SourceModel model = models.get(0);
    double sum = 0;
    for (int k = 0; k < model.mixture.size(); k++) {
      ControlField kind = model.mixture.component(k);
      double x = star[0] - star[1] - kind.mean(0) - (RATIOS[0] - RATIOS[1]) * a;
      double y = star[1] - star[2] - kind.mean(1) - (RATIOS[1] - RATIOS[2]) * a;
      double xx = kind.covariance(0, 0) + ERRORS[0] * ERRORS[0] + ERRORS[1] * ERRORS[1];
      double yy = kind.covariance(1, 1) + ERRORS[1] * ERRORS[1] + ERRORS[2] * ERRORS[2];
      double xy = kind.covariance(0, 1) - ERRORS[1] * ERRORS[1];
      double det = xx * yy - xy * xy;
      double density =
          Double.isNaN(x)
              ? Math.exp(-y * y / yy / 2) / Math.sqrt(yy)
              : Math.exp(-(yy * x * x - 2 * xy * x * y + xx * y * y) / det / 2) / Math.sqrt(det);
      sum += model.share(k, FAINT_MAG) * density;
    }
    return sum;
  }

  private static double density(Prior prior, double a) {
    double sum = 0;
    for (int part = 0; part < Prior.PARTS; part++) {
      double variance = prior.variance(part) + prior.widening;
      sum +=
          prior.share(part)
              * Math.exp(-Math.pow(a - prior.centre(part), 2) / variance / 2)
              / Math.sqrt(2 * Math.PI * variance);
    }
    return sum;
  }

  private static double integral(DoubleUnaryOperator f) {
    return IntStream.range(-3000, 8000).mapToDouble(i -> f.applyAsDouble(i * STEP_MAG)).sum()
        * STEP_MAG;
  }

  private static double[] star(double jh, double hk) {
    return new double[] {FAINT_MAG + hk + jh, FAINT_MAG + hk, FAINT_MAG};
  }

  private static Posterior read(double[] star, Prior prior, double foreground) {
    Posterior posterior = new Posterior(models, RATIOS, thinning);
    assertTrue(posterior.load(Fields.star(star, ERRORS), 0, Foreground.even(models, foreground)));
    posterior.update(prior, 0, thinning.variance(0));
    return posterior;
  }

  @ParameterizedTest
  @CsvSource({
    "0.58, 0.27, 0",
    "0.58, 0.27, -0.1",
    "0.8, 0.72, 0.05",
    "0.9, 0.5, 0.3",
    "NaN, 0.7, 0.4",
    "2.0, 1.1, 1.2",
    "NaN, 1.8, 2.5"
  })
  void theMeanTheScoreAndTheBoostAreThoseOfTheIntegrals(double jh, double hk, double around) {
    double[] star = star(jh, hk);
    Prior prior = new Prior(around, 0.004).widened();
    Posterior posterior = read(star, prior, 0);
    DoubleUnaryOperator joint = a -> density(prior, a) * likelihood(star, a);
    double evidence = integral(joint);
    assertEquals(integral(a -> a * joint.applyAsDouble(a)) / evidence, posterior.mean, 1e-6);

    double shift = 1e-4;
    double higher = integral(a -> density(prior, a - shift) * likelihood(star, a));
    double lower = integral(a -> density(prior, a + shift) * likelihood(star, a));
    assertEquals(Math.log(higher / lower) / (2 * shift), posterior.score, 1e-4);

    // The closed form takes the thinning as one exponential, so it is near and not exact.
    double seen = integral(a -> joint.applyAsDouble(a) * thinning.at(a));
    double odd = Components.ODD * integral(a -> density(prior, a) * thinning.at(a));
    assertEquals(1, posterior.stars / ((evidence + odd) / (seen + odd)), 0.03);
  }

  @ParameterizedTest
  @CsvSource({"0.58, 0.27, 0.1", "0.58, 0.27, 0.3", "0.7, 0.35, 0.3", "0.8, 0.72, 0.6"})
  void theChanceOfLyingInFrontFollowsBayes(double jh, double hk, double around) {
    double fraction = 0.2;
    double[] star = star(jh, hk);
    Prior prior = new Prior(around, 0.004);
    Posterior posterior = read(star, prior, fraction);
    double front = fraction * (likelihood(star, 0) + Components.ODD);
    double behind =
        (1 - fraction)
            * integral(
                a -> density(prior, a) * thinning.at(a) * (likelihood(star, a) + Components.ODD));
    assertEquals(
        fraction * likelihood(star, 0) / (front + behind),
        IntStream.range(0, models.get(0).mixture.size()).mapToDouble(posterior::inFront).sum(),
        0.005);
  }

  @Test
  void thePriorHasItsMeanAndTheScatterOfItsCloud() {
    Prior prior = new Prior(1.2, 0);
    assertEquals(1, integral(a -> density(prior, a)), 1e-9);
    assertEquals(1.2, integral(a -> a * density(prior, a)), 1e-9);
    assertEquals(
        1,
        Math.sqrt(integral(a -> Math.pow(a - 1.2, 2) * density(prior, a)) / Prior.spread(1.2, 0)),
        0.1);
  }

  @Test
  void aStarWithImpossibleColoursCountsForNothingAndOneWithOneBandIsNotRead() {
    Posterior odd = read(star(-3, 6), new Prior(0.3, 0.004), 0);
    assertTrue(odd.weight > 0 && odd.weight < 1e-5, "" + odd.weight);
    assertTrue(Double.isFinite(odd.mean + odd.score + odd.boost));
    assertFalse(
        odd.load(
            Fields.star(new double[] {Double.NaN, Double.NaN, 15}, ERRORS),
            0,
            Foreground.even(models, 0)));
  }
}
