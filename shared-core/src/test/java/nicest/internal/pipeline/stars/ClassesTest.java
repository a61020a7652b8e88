package nicest.internal.pipeline.stars;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import nicest.internal.Fields;
import nicest.internal.base.Job;
import nicest.internal.experiment.simulate.Cloud;
import nicest.internal.input.Inputs;
import nicest.internal.method.Method;
import nicest.internal.method.Methods;
import nicest.internal.pipeline.MapResult;
import nicest.internal.pipeline.Pipeline;
import nicest.internal.science.catalogue.Catalogue;
import nicest.internal.science.control.ColourMixture;
import nicest.internal.science.map.Plane;
import nicest.internal.science.map.Quantity;
import nicest.internal.science.stars.ControlModel;
import nicest.internal.science.stars.StarEstimator;
import nicest.internal.science.stars.StarExtinctions;
import org.junit.jupiter.api.Test;
import uk.ac.starlink.table.ColumnData;

class ClassesTest {
  private static final double[] BOX = {10, 11, 20, 21};
  private static final double SCREEN = 0.4;
  private static final Catalogue FIELD = observe(point -> SCREEN, 1);
  private static final Catalogue CLEAR = observe(Cloud.CLEAR, 2);
  private static final Inputs INPUTS = KnownSky.inputs(FIELD, CLEAR);

  private static Catalogue observe(Cloud cloud, long seed) {
    KnownSky sky = new KnownSky(seed);
    sky.galaxyShare = 0.5;
    return sky.observe(cloud, 15_000, BOX);
  }

  private static Catalogue only(Catalogue stars, String label) {
    return stars.select(star -> stars.classOf(star).equals(label));
  }

  @Test
  void eachClassReadsAsItWouldAlone() {
    StarExtinctions both = KnownSky.stars(INPUTS, "classes=kind").extinctions;
    for (String label : List.of("star", "galaxy")) {
      StarExtinctions alone =
          KnownSky.stars(KnownSky.inputs(only(FIELD, label), only(CLEAR, label)), "").extinctions;
      int row = 0;
      for (int star = 0; star < FIELD.size(); star++) {
        if (FIELD.classOf(star).equals(label)) {
          assertEquals(alone.extinction(row), both.extinction(star));
          assertEquals(alone.variance(row++), both.variance(star));
        }
      }
    }
  }

  @Test
  void everyMethodReadsTheScreen() {
    Pipeline pipeline = new Pipeline();
    for (Method method : Methods.ALL) {
      MapResult result =
          pipeline.map(INPUTS, Fields.settings("classes=kind method=" + method), Job.silent());
      assertEquals(SCREEN, Fields.mean(result.map(), Plane.EXTINCTION), 0.02, method.name());
    }
  }

  @Test
  void aClassThatTheControlFieldLacksIsWarnedOfAndNoCommonClassIsRefused() {
    Catalogue stars = only(CLEAR, "star");
    assertTrue(
        KnownSky.warns(
            KnownSky.stars(KnownSky.inputs(FIELD, stars), "classes=kind"), "\"galaxy\""));
    Fields.assertRefused(
        () -> KnownSky.stars(KnownSky.inputs(only(FIELD, "galaxy"), stars), "classes=kind"),
        "No class of the field",
        "\"star\"");
  }

  @Test
  void thePercentilesHoldTheirSharesOfTheTruth() throws IOException {
    StarResult result = KnownSky.stars(INPUTS, "intrinsic=mixture");
    List<ColumnData> columns = PercentileColumns.of(result, Quantity.AK);
    double[] shares = {0.16, 0.5, 0.84};
    StarExtinctions stars = result.extinctions;
    for (int i = 0; i < shares.length; i++) {
      double above = 0;
      int count = 0;
      for (int star = 0; star < stars.size(); star++) {
        float value = (Float) columns.get(i).readValue(star);
        assertEquals(stars.hasEstimate(star), !Float.isNaN(value));
        if (FIELD.isComplete(star)) {
          above += value > SCREEN ? 1 : 0;
          count++;
        }
      }
      assertEquals(shares[i], above / count, 0.04);
    }
    assertEquals(List.of(), PercentileColumns.of(KnownSky.stars(INPUTS, ""), Quantity.AK));
  }

  /** With H and K alone, a source is a reddened star or a galaxy, and its mean lies between. */
  @Test
  void thePercentilesOfTwoPeaksAreThoseOfTheSummedDensity() {
    ControlModel model = KnownSky.stars(INPUTS, "intrinsic=mixture components=2").control();
    ColourMixture mixture = model.mixture().orElseThrow();
    StarEstimator estimator = model.newEstimator();
    estimator.estimate(
        Fields.star(new double[] {Double.NaN, 14, 13}, new double[] {0, 0.03, 0.04}));
    for (double[] point : new double[][] {{-0.994458, 0.16}, {0, 0.5}, {0.994458, 0.84}}) {
      double below = 0;
      for (double a = estimator.percentile(point[0]) - 0.0005; a > -4; a -= 0.001) {
        for (int k = 0; k < 2; k++) {
          double variance = mixture.component(k).covariance(1, 1) + 0.0025;
          double miss = 1 - mixture.component(k).mean(1) - 0.55 * a;
          below +=
              mixture.share(k)
                  * 0.55
                  * 0.001
                  * Math.exp(-miss * miss / (2 * variance))
                  / Math.sqrt(2 * Math.PI * variance);
        }
      }
      assertEquals(point[1], below, 0.001);
    }
  }
}
