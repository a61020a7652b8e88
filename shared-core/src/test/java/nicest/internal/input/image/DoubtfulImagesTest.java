package nicest.internal.input.image;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import nicest.internal.Fields;
import nicest.internal.base.Message;
import nicest.internal.science.map.Plane;
import nicest.internal.science.sky.Frame;
import nicest.internal.science.sky.SkyGrid;
import nicest.internal.settings.Settings;
import nicest.testing.Program;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Images whose headers can be read in two ways, or whose values are not what they are called. */
class DoubtfulImagesTest {
  @TempDir static Path folder;

  private final List<Message> notices = new ArrayList<>();

  @BeforeAll
  static void writeImages() {
    Program.python(
        """
        import os, sys, numpy as np
        from astropy.io import fits
        os.chdir(sys.argv[1])
        data = np.linspace(1, 2, 480, dtype='f4').reshape(20, 24)
        def write(name, code, scale=1, **more):
            cards = dict(CTYPE1='GLON-' + code, CTYPE2='GLAT-' + code, CRVAL1=210., CRVAL2=-25.,
                         CRPIX1=1., CRPIX2=1., CDELT1=-.5, CDELT2=.5)
            cards.update(more)
            header = fits.Header({k: v for k, v in cards.items() if v is not None})
            fits.writeto(name + '.fits', data * np.float32(scale), header)
        write('car', 'CAR')
        write('equator', 'CAR', CRVAL2=0.)
        write('modern', 'CAR', LONPOLE=180., LATPOLE=65.)
        terms = dict(PV1_1=1., PV2_1=1., PV1_4=1e-3)
        write('cdelt', 'TPV', **terms)
        write('cd', 'TPV', CDELT1=None, CDELT2=None, CD1_1=-.5, CD2_2=.5, **terms)
        write('columns', 'TAN', 1e21)
        write('deep', 'TAN', 150)
        """,
        folder);
  }

  private SkyGrid grid(String name) {
    notices.clear();
    return MapReader.readGrid(folder.resolve(name), notices::add);
  }

  @Test
  void carOffTheEquatorIsAPlainGridOnRequest() {
    SkyGrid tilted = grid("car.fits");
    assertTrue(notices.toString().contains("#plain"), notices.toString());
    // The first row is a great circle, here followed for 10 degrees from its southernmost point.
    assertEquals(
        Math.toDegrees(Math.asin(Math.sin(Math.toRadians(-25)) * Math.cos(Math.toRadians(10)))),
        Frame.GALACTIC.latDeg(tilted.direction(20, 0)),
        1e-9);
    for (String name : List.of("car.fits#plain", "car.fits#0,plain")) {
      assertEquals(
          0, grid(name).direction(20, 10).distanceRad(Frame.GALACTIC.direction(200, -20)), 1e-12);
      assertEquals(List.of(), notices);
    }
  }

  @Test
  void aHeaderWithOneReadingGetsNoNotice() {
    for (String name : List.of("equator.fits", "modern.fits", "cd.fits")) {
      grid(name);
      assertEquals(List.of(), notices, name);
    }
  }

  @Test
  void tpvWithCdeltIsReadAsWithAMatrixAndSaidToDifferInAstropy() {
    assertEquals(
        0,
        grid("cd.fits").direction(20, 10).distanceRad(grid("cdelt.fits").direction(20, 10)),
        1e-12);
    assertTrue(notices.toString().contains("astropy"), notices.toString());
  }

  private static double firstExtinction(String name) {
    return MapReader.open(folder.resolve(name), Settings.NONE)
        .extinction(Settings.NONE.with(MapReader.QUANTITY, "av"))
        .map()
        .value(Plane.EXTINCTION, 0);
  }

  @Test
  void columnDensitiesAreNotTakenForMagnitudes() {
    Fields.assertRefused(() -> firstExtinction("columns.fits"), "column densities");
    assertEquals(150, firstExtinction("deep.fits"));
  }
}
