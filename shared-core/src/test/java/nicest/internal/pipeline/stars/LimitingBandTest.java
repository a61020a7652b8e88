package nicest.internal.pipeline.stars;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import nicest.internal.Fields;
import nicest.internal.experiment.simulate.Cloud;
import nicest.internal.input.Inputs;
import nicest.internal.pipeline.MapResult;
import nicest.internal.science.catalogue.Band;
import nicest.internal.science.catalogue.Catalogue;
import nicest.internal.science.map.ExtinctionMap;
import nicest.internal.science.map.Plane;
import nicest.internal.science.sky.Frame;
import nicest.internal.settings.MapSettings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LimitingBandTest {
  private static final double[] BOX = {10, 11, 20, 21};

  /** Stripes far finer than the beam, whose mean is 0.75. */
  private static final Cloud STRIPES =
      point -> Math.floor(Frame.GALACTIC.lonDeg(point) * 200) % 2 == 0 ? 0.25 : 1.25;

  private static Inputs survey(double iracShare) {
    KnownSky sky = new KnownSky(1);
    sky.bands = 5;
    sky.iracShare = iracShare;
    return KnownSky.inputs(
        sky.observe(STRIPES, 40_000, BOX), sky.observe(Cloud.CLEAR, 20_000, BOX));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.1, 0.6, 1})
  void moreBandsKeepTheCorrection(double iracShare) {
    Inputs inputs = survey(iracShare);
    double threeBands = miss(inputs, "J,H,K");
    for (String bands : List.of("J,H,K,I1,I2", "H,K,I1")) {
      double miss = miss(inputs, bands);
      assertTrue(miss < threeBands + 0.02, bands + ": " + miss + " against " + threeBands);
    }
  }

  private static double miss(Inputs inputs, String bands) {
    ExtinctionMap map = Fields.map(inputs, "fwhm=15arcmin bands=" + bands).map();
    return Math.abs(Fields.mean(map, Plane.EXTINCTION) - 0.75);
  }

  @Test
  void aBandThatFewStarsHaveLimitsNothing() {
    MapResult result = Fields.map(survey(0.1), "bands=I2,I1,K,H,J");
    assertTrue(result.report().facts().get("Limiting band").startsWith("H, "));
    assertEquals(Band.H, result.stars().control().limitingBand());
    assertEquals(1.55, result.recipe().chosen().get(MapSettings.KLAMBDA));
  }

  @Test
  void whereTheBlueBandsAreShallowARedOneLimits() {
    KnownSky sky = new KnownSky(2);
    sky.bands = 5;
    sky.limits = new double[] {12.5, 12, 15, 15, 15};
    Catalogue clear = sky.observe(Cloud.CLEAR, 20_000, BOX);
    assertEquals(
        Band.K,
        KnownSky.stars(KnownSky.inputs(clear, clear), "bands=J,H,K,I1").control().limitingBand());
  }

  @Test
  void threeBandsAsPublishedAlwaysTakeHAndWarnIfThatIsWrong() {
    KnownSky sky = new KnownSky(3);
    sky.limits = new double[] {16, 15, 12};
    Catalogue clear = sky.observe(Cloud.CLEAR, 5000, BOX);
    StarResult stars = KnownSky.stars(KnownSky.inputs(clear, clear), "");
    assertEquals(Band.H, stars.control().limitingBand());
    assertTrue(KnownSky.warns(stars, "klambda=2.5"));
  }
}
