package nicest.internal.experiment.validate;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Optional;
import java.util.Random;
import nicest.internal.Fields;
import nicest.internal.base.Job;
import nicest.internal.experiment.simulate.Cloud;
import nicest.internal.experiment.simulate.Survey;
import nicest.internal.input.Inputs;
import nicest.internal.input.file.TableFiles;
import nicest.internal.input.table.NamedTable;
import nicest.internal.method.Method;
import nicest.internal.method.Methods;
import nicest.internal.pipeline.MapResult;
import nicest.internal.pipeline.Pipeline;
import nicest.internal.science.catalogue.Catalogue;
import nicest.internal.science.control.ColourMixture;
import nicest.internal.science.control.ControlField;
import nicest.internal.science.map.Plane;
import nicest.internal.science.sky.Frame;
import nicest.internal.science.sky.SkyGrid;
import nicest.internal.science.stars.Xnicer;
import nicest.internal.settings.Settings;
import nicest.internal.settings.StarSettings;
import nicest.testing.NeedsSharedData;
import nicest.testing.SharedData;
import org.junit.jupiter.api.Test;

class MixtureTest {
  private static final SkyGrid FIELD = Fields.area(Frame.GALACTIC, 30, 10, 1);
  private static final Catalogue DEEP =
      SurveyTrials.deepField().observe(Cloud.CLEAR, FIELD, 8000, new Random(1));
  private static final double[] RATIOS = Fields.LAW.ratios(Survey.BANDS);

  private static ColourMixture fit(Catalogue control) {
    return ColourMixture.fit(control, Optional.empty(), Job.silent());
  }

  private static double scatter(Inputs inputs, String words) {
    return HeldOut.scatter(
        new Pipeline().stars(inputs, Fields.settings(words), Job.silent()).extinctions);
  }

  @Test
  void oneClumpGivesOneComponentWithoutThePhotometricNoise() {
    ColourMixture mixture = fit(Fields.control());
    assertEquals(1, mixture.size());
    assertEquals(0.16, mixture.component(0).scatter(0), 0.005);
    assertEquals(0.075, mixture.component(0).scatter(1), 0.005);
    assertEquals(0.008, mixture.component(0).covariance(0, 1), 0.001);
  }

  @Test
  void starsAndGalaxiesAreToldApart() {
    ColourMixture mixture = fit(DEEP);
    assertEquals(2, mixture.size());
    assertEquals(0.52, mixture.component(0).mean(0), 0.02);
    assertEquals(0.18, mixture.component(0).mean(1), 0.02);
    assertEquals(0.06, mixture.component(0).scatter(1), 0.01);
    assertEquals(0.75, mixture.component(1).mean(1), 0.04);
  }

  /** The likelihood is summed over a grid of extinctions, with the 2 x 2 algebra written out. */
  @Test
  void aStarGetsTheMeanAndVarianceOfItsPosterior() {
    ColourMixture mixture = fit(DEEP);
    Xnicer xnicer = new Xnicer(mixture, RATIOS);
    Random random = new Random(2);
    for (int trial = 0; trial < 40; trial++) {
      double jh = 0.4 + random.nextDouble();
      double hk = 0.1 + random.nextDouble();
      double[] e = random.doubles(3, 0.02, 0.2).toArray();
      boolean hasJ = trial % 4 > 0;
      double[] moments = new double[3];
      for (double a = -4; a < 5; a += 0.002) {
        for (int k = 0; k < mixture.size(); k++) {
          ControlField part = mixture.component(k);
          double x = jh - part.mean(0) - a * (RATIOS[0] - RATIOS[1]);
          double y = hk - part.mean(1) - a * (RATIOS[1] - RATIOS[2]);
          double xx = hasJ ? part.covariance(0, 0) + e[0] * e[0] + e[1] * e[1] : 1e12;
          double yy = part.covariance(1, 1) + e[1] * e[1] + e[2] * e[2];
          double xy = part.covariance(0, 1) - e[1] * e[1];
          double det = xx * yy - xy * xy;
          double p =
              mixture.share(k)
                  * Math.exp(-(yy * x * x - 2 * xy * x * y + xx * y * y) / (2 * det))
                  / Math.sqrt(det);
          moments[0] += p;
          moments[1] += p * a;
          moments[2] += p * a * a;
        }
      }
      assertTrue(
          xnicer.estimate(
              Fields.star(new double[] {hasJ ? 15 + hk + jh : Double.NaN, 15 + hk, 15}, e)));
      double mean = moments[1] / moments[0];
      assertEquals(mean, xnicer.extinction(), 1e-6);
      assertEquals(moments[2] / moments[0] - mean * mean, xnicer.variance(), 1e-6);
    }
    assertFalse(
        xnicer.estimate(Fields.star(new double[] {Double.NaN, Double.NaN, 15}, new double[3])));
    assertTrue(Double.isNaN(xnicer.extinction()));
  }

  @NeedsSharedData
  @Test
  void heldOutStarsScatterLess() {
    Inputs deep = HeldOut.split(DEEP, new Random(3));
    assertTrue(scatter(deep, "intrinsic=mixture") < 0.8 * scatter(deep, ""));
    Inputs orion =
        HeldOut.split(
            HeldOut.read(TableFiles.read(SharedData.orionControl()), Settings.NONE, Job.silent()),
            new Random(3));
    assertTrue(scatter(orion, "intrinsic=mixture") < Math.min(0.198, scatter(orion, "")));
  }

  @Test
  void itServesEveryMethod() {
    Inputs inputs =
        new Inputs(
            Fields.table(
                SurveyTrials.deepField().observe(point -> 0.3, FIELD, 8000, new Random(4))),
            Fields.table(DEEP));
    Pipeline pipeline = new Pipeline();
    for (Method method : Methods.ALL) {
      MapResult result =
          pipeline.map(inputs, Fields.settings("intrinsic=mixture method=" + method), Job.silent());
      assertEquals(0.3, Fields.mean(result.map(), Plane.EXTINCTION), 0.05, method.name());
      assertEquals(2, result.recipe().chosen().get(StarSettings.COMPONENTS));
    }
  }

  @Test
  void settingsThatCannotWorkAreRefused() {
    NamedTable few = Fields.table(Fields.observe(Cloud.CLEAR, FIELD, 120, 5));
    Inputs inputs = new Inputs(few, few);
    assertEquals(
        1,
        Fields.map(inputs, "intrinsic=mixture").stars().control().mixture().orElseThrow().size());
    Fields.assertRefused(
        () -> Fields.map(inputs, "intrinsic=mixture components=8"), "fewer components=");
    Fields.assertRefused(() -> Fields.map(inputs, "components=2"), "intrinsic=mixture");
    Fields.assertRefused(
        () ->
            Fields.map(new Inputs(few, null), "intrinsic=mixture colours=0.5,0.1 scatter=0.1,0.1"),
        "typed colours");
  }
}
