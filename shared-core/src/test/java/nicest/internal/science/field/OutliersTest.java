package nicest.internal.science.field;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import java.util.stream.IntStream;
import nicest.internal.Fields;
import nicest.internal.experiment.simulate.Cloud;
import nicest.internal.experiment.simulate.Survey;
import nicest.internal.pipeline.MapResult;
import nicest.internal.science.catalogue.Catalogue;
import nicest.internal.science.map.Plane;
import nicest.internal.science.sky.Angle;
import nicest.internal.science.sky.Frame;
import nicest.internal.science.sky.SkyGrid;
import nicest.internal.science.smooth.BruteForce;
import nicest.internal.science.stars.StarExtinctions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OutliersTest {
  @ParameterizedTest
  @ValueSource(doubles = {2, 3, 5})
  void theShortcutFindsJustTheStarsThatTheFullTestFinds(double clip) {
    SkyGrid area = Fields.area(Frame.GALACTIC, 0, 0, 1);
    Cloud clump = Fields.clump(area.centre(), 2, 0.08);
    Random random = new Random(11);
    Cloud spiky =
        point ->
            clump.extinction(point)
                + (random.nextDouble() < 0.01 ? 5 * random.nextDouble() - 2 : 0);
    MapResult result =
        Fields.map(Fields.observe(spiky, area, 8000, 12), "fwhm=3.5arcmin clip=" + clip);
    StarExtinctions stars = result.stars().extinctions;
    BruteForce reference = new BruteForce(stars, Angle.ofArcmin(3.5));
    int[] expected =
        IntStream.range(0, stars.size())
            .filter(star -> stars.isUsable(star) && reference.isOutlier(star, clip))
            .toArray();
    assertTrue(expected.length > 10);
    assertArrayEquals(
        expected, IntStream.range(0, stars.size()).filter(result::isRejected).toArray());
  }

  @Test
  void aStarAloneInADenseCoreIsKept() {
    SkyGrid area = Fields.area(Frame.GALACTIC, 0, 0, 1);
    Cloud core =
        point -> {
          double arcmin = Angle.ofRad(point.distanceRad(area.centre())).arcmin();
          return arcmin > 4 ? 0 : 99;
        };
    Catalogue field = Fields.observe(core, area, 10_000, 13);
    Catalogue.Builder builder = new Catalogue.Builder(Survey.BANDS, Frame.GALACTIC, field.size());
    for (int star = 0; star < field.size(); star++) {
      builder.positions().set(star, star == 0 ? area.centre() : field.positions().get(star));
      for (int band = 0; band < 3; band++) {
        builder.set(
            band,
            star,
            star == 0
                ? 10 + 3 * Fields.LAW.ratio(Survey.BANDS.get(band))
                : field.magnitude(band, star),
            0.05);
      }
    }
    MapResult result = Fields.map(builder.build(), "fwhm=3arcmin");
    assertFalse(result.isRejected(0));
    assertTrue(result.map().valueAt(Plane.EXTINCTION, area.centre()) > 2.3);
  }
}
