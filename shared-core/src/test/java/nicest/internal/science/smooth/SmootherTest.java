package nicest.internal.science.smooth;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Map;
import java.util.stream.IntStream;
import nicest.internal.Fields;
import nicest.internal.base.Job;
import nicest.internal.experiment.simulate.Cloud;
import nicest.internal.input.Inputs;
import nicest.internal.pipeline.MapResult;
import nicest.internal.pipeline.Pipeline;
import nicest.internal.science.catalogue.Catalogue;
import nicest.internal.science.map.ExtinctionMap;
import nicest.internal.science.map.Plane;
import nicest.internal.science.sky.Angle;
import nicest.internal.science.sky.Frame;
import nicest.internal.science.sky.SkyGrid;
import nicest.internal.science.stars.StarExtinctions;
import nicest.internal.settings.Settings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SmootherTest {
  @ParameterizedTest
  @CsvSource({
    "GALACTIC, 0, 5, 2, galactic",
    "ICRS, 0, -30, 2, icrs",
    "ICRS, 10, 90, 2, icrs",
    "GALACTIC, 0, -89.7, 2, galactic",
    "GALACTIC, 355, 40, 30, icrs",
    "ICRS, 200, 70, 30, galactic",
    "ICRS, 83, -5, 0.01, icrs"
  })
  void everyPlaneMatchesBruteForce(
      Frame frame, double lon, double lat, double side, String mapFrame) {
    SkyGrid area = Fields.area(frame, lon, lat, side);
    Angle fwhm = Angle.ofDeg(side / 12);
    Catalogue field =
        Fields.observe(Fields.clump(area.direction(0.1, 0.05), 2, side / 10), area, 3000, 7);
    MapResult result =
        Fields.map(
            field, "alpha=0.34 foreground=0.05 footprint=off fwhm=" + fwhm + " frame=" + mapFrame);
    ExtinctionMap map = result.map();
    BruteForce reference = new BruteForce(result.stars().extinctions, fwhm);
    double beta = 0.34 * 1.55 * Math.log(10);
    double overshoot = BruteForce.overshoot(result.stars().control(), beta);
    for (int pixel = 0; pixel < map.grid().size(); pixel++) {
      Map<Plane, Double> expected =
          reference.planes(
              map.grid().direction(pixel), beta, 0.05, overshoot, star -> !result.isRejected(star));
      for (Plane plane : expected.keySet()) {
        double value = expected.get(Plane.NICER).isNaN() ? Double.NaN : expected.get(plane);
        // Positions are stored to 0.1 mas, which the 3-arcsecond kernel of the smallest field
        // feels.
        double tolerance =
            (side < 1 ? 2e-3 : 2e-5) * (Double.isNaN(value) ? 1 : Math.max(1, Math.abs(value)));
        assertEquals(value, map.value(plane, pixel), tolerance, plane + " at pixel " + pixel);
      }
    }
  }

  @Test
  void theBitsDoNotDependOnTheNumberOfThreads() {
    SkyGrid area = Fields.area(Frame.GALACTIC, 0, 0, 2);
    Inputs inputs =
        Fields.inputs(Fields.observe(Fields.clump(area.centre(), 2, 0.2), area, 150_000, 8));
    ExtinctionMap one =
        new Pipeline().map(inputs, Settings.NONE, new Job(1, (stage, fraction) -> {})).map();
    ExtinctionMap many =
        new Pipeline().map(inputs, Settings.NONE, new Job(7, (stage, fraction) -> {})).map();
    one.planes()
        .forEach(plane -> assertArrayEquals(Fields.values(one, plane), Fields.values(many, plane)));
  }

  /** With H and K alone, no star changes its weight by losing a band, and Eq. 2 holds exactly. */
  @Test
  void nicestRecoversUnresolvedStripesThatNicerReadsLow() {
    Cloud stripes = point -> Math.floor(Frame.ICRS.lonDeg(point) * 200) % 2 == 0 ? 0.1 : 1.1;
    ExtinctionMap map =
        Fields.map(
                Fields.observe(stripes, Fields.area(Frame.ICRS, 50, 0, 1), 100_000, 9),
                "fwhm=6arcmin bands=H,K")
            .map();
    assertTrue(Fields.mean(map, Plane.NICER) < 0.35);
    assertEquals(0.6, Fields.mean(map, Plane.EXTINCTION), 0.07);
  }

  @Test
  void theDensityIsInStarsPerSquareArcminute() {
    SkyGrid area = Fields.area(Frame.ICRS, 50, 0, 1);
    MapResult result = Fields.map(Fields.observe(Cloud.CLEAR, area, 50_000, 10), "size=0.8deg");
    StarExtinctions stars = result.stars().extinctions;
    assertEquals(
        1,
        Fields.mean(result.map(), Plane.DENSITY)
            * 3600
            / IntStream.range(0, stars.size()).filter(stars::isUsable).count(),
        0.02);
  }
}
