package nicest.internal.science.control;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import nicest.internal.Fields;
import nicest.internal.experiment.simulate.Cloud;
import nicest.internal.experiment.simulate.Survey;
import nicest.internal.science.catalogue.Band;
import nicest.internal.science.catalogue.Catalogue;
import nicest.internal.science.sky.Frame;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class ControlTest {
  @Tag("monte-carlo")
  @Test
  void theSlopeAndItsErrorAreRightDespiteAGradualTurnover() {
    Random random = new Random(4);
    int trials = 200;
    double[] pulls = new double[trials];
    for (int trial = 0; trial < trials; trial++) {
      Catalogue.Builder builder = new Catalogue.Builder(List.of(Band.K), Frame.ICRS, 15_000);
      for (int star = 0; star < 15_000; star++) {
        double magnitude = 17 + Math.log10(1 - random.nextDouble()) / 0.3;
        if (magnitude < 15.5 + 0.3 * random.nextGaussian()) {
          builder.set(0, star, magnitude, 0.05);
        }
      }
      CountSlope slope = CountSlope.fit(builder.build(), 0).orElseThrow();
      pulls[trial] = (slope.alpha - 0.3) / slope.error;
    }
    assertEquals(0, Arrays.stream(pulls).average().orElseThrow(), 3 / Math.sqrt(trials));
    assertEquals(
        1, Math.sqrt(Arrays.stream(pulls).map(pull -> pull * pull).average().orElseThrow()), 0.15);
  }

  @Test
  void anAutomaticControlFieldDoesNotPickUpNoise() {
    Catalogue clear = Fields.observe(Cloud.CLEAR, Fields.area(Frame.ICRS, 0, 0, 2), 400_000, 5);
    assertSameColours(
        ControlField.measure(clear),
        ControlField.measure(
            LeastReddened.select(clear, Fields.LAW.ratios(Survey.BANDS), Zero.CONSTANT)));
  }

  @Test
  void anAutomaticControlFieldAvoidsTheCloudAndTheForegroundStarsOfItsOpaquePart() {
    Cloud cloud =
        point -> Frame.ICRS.latDeg(point) > 0.5 ? 20 : Frame.ICRS.latDeg(point) > -0.5 ? 0.3 : 0;
    Catalogue field =
        new Survey(20_000, 0.05).observe(cloud, Fields.area(Frame.ICRS, 0, 0, 2), new Random(6));
    Catalogue chosen = LeastReddened.select(field, Fields.LAW.ratios(Survey.BANDS), Zero.CONSTANT);
    long clear =
        IntStream.range(0, chosen.size())
            .filter(star -> cloud.extinction(chosen.positions().get(star)) == 0)
            .count();
    assertTrue(clear > 0.99 * chosen.size(), clear + " of " + chosen.size());
    assertSameColours(ControlField.measure(Fields.control()), ControlField.measure(chosen));
  }

  private static void assertSameColours(ControlField expected, ControlField actual) {
    for (int i = 0; i < 2; i++) {
      assertEquals(
          expected.mean(i),
          actual.mean(i),
          3 * expected.scatter(i) * Math.sqrt(1.0 / actual.stars + 1.0 / expected.stars));
    }
  }

  @Test
  void impossibleCorrelationsAreRefused() {
    Fields.assertRefused(
        () -> ControlField.of(new double[3], new double[] {1, 1, 1}, new double[] {0.9, 0.9, -0.9}),
        "valid covariance");
  }
}
