package nicest.internal.output.fits;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import nicest.internal.Fields;
import nicest.internal.product.MapProduct;
import nicest.internal.science.map.ExtinctionMap;
import nicest.internal.science.map.Plane;
import nicest.internal.science.map.Quantity;
import nicest.internal.science.sky.Angle;
import nicest.internal.science.sky.Direction;
import nicest.internal.science.sky.Frame;
import nicest.internal.science.sky.Projection;
import nicest.internal.science.sky.SkyGrid;
import nicest.testing.Program;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProjectionTest {
  @TempDir Path folder;

  /** Compares every pixel with astropy's position for it, and with the way back. */
  private static void assertPlacedAsByAstropy(SkyGrid grid, Path file) {
    String[] lines =
        Program.python(
                """
                import sys, numpy as np
                from astropy.io import fits
                from astropy.wcs import WCS
                h = fits.getheader(sys.argv[1])
                y, x = np.indices((h['NAXIS2'], h['NAXIS1']))
                for lon, lat in zip(*WCS(h).wcs_pix2world(x.ravel(), y.ravel(), 0)):
                    print(str(lon).replace('nan', 'NaN'), str(lat).replace('nan', 'NaN'))
                """,
                file)
            .split("\n");
    assertEquals(grid.size(), lines.length);
    for (int pixel = 0; pixel < lines.length; pixel++) {
      double[] place =
          Arrays.stream(lines[pixel].split(" ")).mapToDouble(Double::parseDouble).toArray();
      assertEquals(Double.isNaN(place[0]), grid.onSky(pixel) == null, "pixel " + pixel);
      if (grid.onSky(pixel) != null) {
        Direction expected = grid.frame.direction(place[0], place[1]);
        assertEquals(0, grid.direction(pixel).distanceRad(expected), 1e-10);
        assertEquals(pixel % grid.width, grid.x(expected), 1e-6);
        assertEquals(pixel / grid.width, grid.y(expected), 1e-6);
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"SIN, ICRS, 350, -70, 3.1", "CAR, GALACTIC, 200, -30, 4.9", "AIT, ICRS, 10, 25, 8.7"})
  void aWrittenGridIsWhereAstropyPutsIt(
      Projection projection, Frame frame, double lon, double lat, double pixelDeg) {
    SkyGrid grid = SkyGrid.centred(frame, projection, lon, lat, Angle.ofDeg(pixelDeg), 41, 21);
    assertEquals(0, grid.centre().distanceRad(frame.direction(lon, lat)), 1e-12);
    Path file = folder.resolve("map.fits");
    ExtinctionMap map =
        new ExtinctionMap(grid, Quantity.AK, Map.of(Plane.EXTINCTION, new float[grid.size()]));
    new MapWriter(MapProduct.captioned(map, "")).write(file);
    assertPlacedAsByAstropy(Fields.grid(file), file);
    assertEquals(0, Fields.grid(file).direction(20, 3).distanceRad(grid.direction(20, 3)), 1e-12);
  }

  @Test
  void aCarGridMayLieAcrossItsSeam() {
    SkyGrid grid =
        new SkyGrid(
            Frame.GALACTIC,
            Projection.CAR,
            new double[2],
            new double[] {200, 0},
            new double[] {-1, 0, 0, 1},
            41,
            1);
    assertEquals(5, grid.x(Frame.GALACTIC.direction(195, 0)), 1e-9);
    assertEquals(30, grid.x(Frame.GALACTIC.direction(170, 0)), 1e-9);
  }
}
