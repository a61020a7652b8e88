package nicest.internal.input.image;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import nicest.internal.Cli;
import nicest.internal.Fields;
import nicest.internal.output.table.TableOutput;
import nicest.internal.science.map.ExtinctionMap;
import nicest.internal.science.map.Plane;
import nicest.internal.science.region.SkyRegion;
import nicest.internal.science.sky.Direction;
import nicest.internal.science.sky.Frame;
import nicest.internal.science.sky.SkyGrid;
import nicest.internal.settings.Settings;
import nicest.testing.MapWindow;
import nicest.testing.Program;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * HEALPix tables that healpy wrote, in which each pixel holds its own number in the ring scheme.
 */
class HealpixTableTest {
  @TempDir static Path folder;

  @BeforeAll
  static void write() {
    Program.python(
        """
        import os, sys, numpy as np, healpy as hp
        os.chdir(sys.argv[1])
        ring = np.arange(12 * 32 ** 2, dtype='f4')
        ring[ring % 7 == 0] = hp.UNSEEN
        disc = np.full_like(ring, hp.UNSEEN)
        inside = hp.query_disc(32, hp.ang2vec(2, 35, lonlat=True), np.radians(25))
        disc[inside] = ring[inside]
        def write(name, values, nest=False, dtype=np.float32, **more):
            hp.write_map(name, hp.reorder(values, r2n=True) if nest else values, nest, dtype, **more)
        write('ring.fits', ring, coord='G', extra_header=[('BMAJ', 4.0)])
        write('nested.fits', ring, True, coord='C', fits_IDL=False)
        write('double.fits.gz', ring, True, np.float64, coord='G', extra_header=[('BMAJ', 4.0)])
        write('partial-ring.fits', disc, coord='C', partial=True)
        write('partial-nested.fits', disc, True, coord='G', partial=True)
        write('columns.fits', [0 * ring + 1, ring], coord='G', column_names=['EBV', 'NUMBER'], column_units=['mag', ''])
        write('frameless.fits', ring)
        write('ecliptic.fits', ring, coord='E')
        """,
        folder);
  }

  private static MapReader open(String name) {
    return MapReader.open(
        folder.resolve(name),
        Settings.NONE,
        name.startsWith("partial")
            ? SkyWindow.ALL
            : SkyWindow.around(Optional.of(SkyRegion.parse("circle:2,35,25deg"))));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "ring.fits | GALACTIC",
        "nested.fits | ICRS",
        "double.fits.gz | GALACTIC",
        "partial-ring.fits | ICRS",
        "partial-nested.fits | GALACTIC",
        "columns.fits#number | GALACTIC",
        "columns.fits#2 | GALACTIC",
        "frameless.fits#icrs | ICRS",
        "frameless.fits#1,galactic | GALACTIC"
      })
  void everyPlaceHasThePixelThatHealpyFindsThere(String name, Frame frame) {
    ExtinctionMap map = open(name).map();
    SkyGrid grid = map.grid();
    assertEquals(frame, grid.frame);
    for (double turn = 0; turn < 6.28; turn += 0.5) {
      Direction rim = frame.direction(2 + 24 * Math.sin(turn), 35 + 22 * Math.cos(turn));
      assertTrue(grid.index(rim) >= 0, "The grid cuts off the disc");
    }
    String samples =
        IntStream.range(0, grid.size())
            .mapToObj(
                pixel ->
                    frame.lonDeg(grid.direction(pixel))
                        + " "
                        + frame.latDeg(grid.direction(pixel))
                        + " "
                        + map.value(Plane.EXTINCTION, pixel))
            .collect(Collectors.joining(" "));
    Program.python(
        """
        import sys, numpy as np, healpy as hp
        lon, lat, found = np.array(sys.argv[1].split(), float).reshape(-1, 3).T
        pixel = hp.ang2pix(32, lon, lat, lonlat=True)
        blank = pixel % 7 == 0
        if sys.argv[2].startswith('partial'):
            blank |= ~np.isin(pixel, hp.query_disc(32, hp.ang2vec(2, 35, lonlat=True), np.radians(25)))
        np.testing.assert_array_equal(found, np.where(blank, np.nan, pixel))
        """,
        samples, name);
  }

  @Test
  void whatIsInDoubtIsSaidOrRefused() {
    assertTrue(open("columns.fits").notices().toString().contains("#EBV, #NUMBER"));
    Fields.assertRefused(() -> open("columns.fits#tau"), "no column \"tau\"", "#NUMBER");
    Fields.assertRefused(() -> open("frameless.fits"), "COORDSYS", "#galactic or #icrs");
    Fields.assertRefused(() -> open("ring.fits#icrs"), "COORDSYS is 'G'");
    Fields.assertRefused(() -> open("ecliptic.fits"), "ecliptic");
  }

  /** E(B-V) = 1 is A_K = 3.1 x 0.112, which weighs 183.2 Msun for each magnitude and pc^2. */
  @Test
  void theWholeSkyIsPlottedComparedAndWeighed() {
    String reddening = "in=" + folder.resolve("columns.fits#EBV");
    double suns = 3.1 * 0.112 * 183.2 * 100 * 100 * 4 * Math.PI;
    assertEquals(
        suns,
        MapWindow.mass(Cli.run("measure", reddening, "distance=100pc").succeeded().out()),
        0.01 * suns);
    Cli.run("plot", reddening, "out=" + folder.resolve("sky.png")).succeeded();
    Program same =
        Cli.run(
                "compare",
                "in=" + folder.resolve("ring.fits"),
                "with=" + folder.resolve("double.fits.gz"))
            .succeeded();
    assertEquals(1, number(same, "Slope:\\s+"), 0.01);
  }

  private static double number(Program run, String before) {
    Matcher found = Pattern.compile(before + "([\\d.]+)").matcher(run.out());
    assertTrue(found.find(), run.out());
    return Double.parseDouble(found.group(1));
  }

  @Test
  void ourOwnTableWeighsWhatOurImageDoes() {
    SkyGrid area = Fields.area(Frame.GALACTIC, 10, 5, 1);
    Path stars = folder.resolve("stars.fits");
    Path control = folder.resolve("control.fits");
    TableOutput.write(
        Fields.table(Fields.observe(Fields.clump(area.centre(), 1.5, 0.12), area, 6000, 1)).table(),
        stars);
    TableOutput.write(Fields.table(Fields.control()).table(), control);
    for (String healpix : List.of("off", "partial")) {
      Cli.run(
              "map",
              "in=" + stars,
              "control=" + control,
              "method=nicest",
              "fwhm=4arcmin",
              "distance=2kpc",
              "healpix=" + healpix,
              "out=" + folder.resolve(healpix + ".fits"))
          .succeeded();
    }
    for (String part : List.of("threshold=0.3", "region=circle:10,5,0.35deg")) {
      Program image = Cli.run("measure", "in=" + folder.resolve("off.fits"), part).succeeded();
      Program table = Cli.run("measure", "in=" + folder.resolve("partial.fits"), part).succeeded();
      assertEquals(1, MapWindow.mass(table.out()) / MapWindow.mass(image.out()), 0.01, part);
      String error = "Mass:.*\\+- ";
      assertEquals(1, number(table, error) / number(image, error), 0.1, part);
    }
  }
}
