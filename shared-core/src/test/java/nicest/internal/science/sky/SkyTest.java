package nicest.internal.science.sky;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Random;
import nicest.internal.Fields;
import org.junit.jupiter.api.Test;

class SkyTest {
  @Test
  void theGalacticCentreIsWhereTheCataloguesPutIt() {
    Direction centre = Frame.GALACTIC.direction(0, 0);
    assertEquals(266.40499, Frame.ICRS.lonDeg(centre), 2e-5);
    assertEquals(-28.93617, Frame.ICRS.latDeg(centre), 2e-5);
    assertEquals(122.93192, Frame.GALACTIC.lonDeg(Frame.ICRS.direction(0, 90)), 1e-9);
  }

  @Test
  void pixelsAndPositionsRoundTripAnywhere() {
    Random random = new Random(1);
    for (int i = 0; i < 500; i++) {
      double lat = i < 10 ? 90 - 180 * (i % 2) : 180 * random.nextDouble() - 90;
      SkyGrid grid =
          SkyGrid.centred(
              Frame.values()[i % 2], 360 * random.nextDouble(), lat, Angle.ofDeg(0.3), 100, 70);
      int pixel = random.nextInt(grid.size());
      SkyPositions.Builder builder = new SkyPositions.Builder(grid.frame, 1);
      builder.set(
          0, grid.frame.lonDeg(grid.direction(pixel)), grid.frame.latDeg(grid.direction(pixel)));
      Direction stored = builder.build().get(0);
      assertEquals(pixel, grid.index(stored));
      assertEquals(0, stored.distanceRad(grid.direction(pixel)), Angle.ofArcsec(1e-4).rad());
    }
  }

  @Test
  void eastIsLeftAndTheFarSideIsOffTheGrid() {
    SkyGrid grid = SkyGrid.centred(Frame.ICRS, 0, 0, Angle.ofDeg(1), 11, 11);
    assertEquals(
        5 - Math.toDegrees(Math.tan(Math.toRadians(3))), grid.x(Frame.ICRS.direction(3, 0)), 1e-12);
    assertEquals(-1, grid.index(Frame.ICRS.direction(180, 0)));
  }

  @Test
  void anglesNeedAUnitAndSurviveWriting() {
    assertEquals(5, Angle.parse("300 arcsec").arcmin());
    assertEquals("6arcmin", Angle.parse("0.1deg").toString());
    assertEquals("100arcsec", Angle.parse("100\"").toString());
    Fields.assertRefused(() -> Angle.parse("5"), "unit");
  }

  @Test
  void theTypicalDensityIgnoresTheGapBetweenTwoFields() {
    SkyPositions.Builder builder = new SkyPositions.Builder(Frame.ICRS, 20_000);
    Random random = new Random(2);
    for (int star = 0; star < 20_000; star++) {
      builder.set(star, star % 2 * 20 + random.nextDouble(), random.nextDouble());
    }
    assertEquals(
        10_000,
        FieldPlane.of(builder.build()).typicalDensity(star -> true)
            * Math.pow(Math.toRadians(1), 2),
        1000);
  }
}
