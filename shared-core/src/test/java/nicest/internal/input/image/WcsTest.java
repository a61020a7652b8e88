package nicest.internal.input.image;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.DoubleBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nicest.internal.Fields;
import nicest.internal.base.Message;
import nicest.internal.base.Text;
import nicest.internal.output.fits.MapWriter;
import nicest.internal.product.MapProduct;
import nicest.internal.science.map.ExtinctionMap;
import nicest.internal.science.map.Plane;
import nicest.internal.science.map.Quantity;
import nicest.internal.science.sky.Direction;
import nicest.internal.science.sky.SkyGrid;
import nicest.testing.Program;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/**
 * Other programs' grids, as they are read and as a map on them is written, against astropy. A case
 * is a projection code and the keywords in which it differs from a plain header.
 */
class WcsTest {
  private static final String NO_CDELT = "CDELT1=None,CDELT2=None,";
  private static final String CD = "CD1_1=-1.6,CD1_2=1.8,CD2_1=1.2,CD2_2=2.4";
  private static final String PC = "PC1_1=.8,PC1_2=-.9,PC2_1=.4,PC2_2=.8";
  private static final String SIP =
      "A_ORDER=3,B_ORDER=2,A_2_0=1e-3,A_1_2=-2e-5,B_1_1=2e-3,B_0_2=1e-3";
  private static final String TPV =
      "PV1_0=.01,PV1_1=1.01,PV1_2=.02,PV1_4=1e-4,PV1_5=2e-4,PV1_8=1e-6,PV2_1=.99,PV2_2=.01,"
          + "PV2_6=3e-4,PV2_9=2e-6,PV2_13=1e-8,PV2_19=1e-9";

  private static final List<String> READ =
      new ArrayList<>(
          List.of(
              "TAN CROTA2=25",
              "TAN CROTA1=25,CROTA2=25",
              "TAN CROTA1=0,CROTA2=25",
              "TAN " + CD + ",LONPOLE=0",
              "TAN " + CD + ",CROTA2=10",
              "TAN " + PC,
              "TAN " + PC + "," + CD,
              "TAN " + PC.replaceAll("(\\d)_(\\d)", "0$1_0$2"),
              "TAN " + PC.replaceAll("(\\d)_(\\d)", "00$100$2"),
              "TAN " + NO_CDELT + CD.replaceAll("(\\d)_(\\d)", "00$100$2"),
              "TAN " + NO_CDELT + CD.replaceAll("(\\d)_(\\d)", "0$1_0$2"),
              "TAN CRVAL2=90",
              "ZEA CRVAL2=-90",
              "TAN PV1_3=130,PV1_1=0,PV1_2=90",
              "TAN CUNIT1='arcmin',CUNIT2='arcsec',CRVAL2=7200",
              "TAN CTYPE1='DEC--TAN',CTYPE2='RA---TAN',CRVAL1=10," + PC,
              "TAN RADESYS='FK5',EQUINOX='J2000'",
              "TAN-SIP " + SIP,
              "TAN-SIP " + SIP + "," + PC + ",LONPOLE=100,AP_ORDER=2,BP_ORDER=2,AP_2_0=-1e-3",
              "SIN-SIP " + SIP,
              "TPV " + NO_CDELT + CD + "," + TPV,
              "TAN " + NO_CDELT + CD + "," + TPV + ",LONPOLE=170",
              "SIN PV2_1=0,PV2_2=0,LONPOLE=140",
              "SIN PV2_1=.1,PV2_2=.3,LONPOLE=140",
              "NCP CRVAL2=60",
              "NCP CRVAL2=-7,CDELT1=-.02,CDELT2=.02,CROTA2=5",
              "NCP CRVAL2=40,CRPIX1=6",
              "SIN CDELT1=-7,CDELT2=9",
              "ZEA CDELT1=-9,CDELT2=11",
              "ARC CDELT1=-9,CDELT2=11",
              "SFL CDELT1=-11,CDELT2=17,CRVAL2=0",
              "GLS CROTA2=20",
              "GLS CRVAL2=-19",
              "GLS CRVAL2=0",
              "SFL PV1_0=1,PV1_1=0,PV1_2=50",
              "AIT PV1_0=1,PV1_1=0,PV1_2=50",
              "CAR PV1_1=0,PV1_2=50,CRPIX2=-10",
              "CAR CRVAL2=0,PV2_1=0",
              "CAR CRVAL2=10,LATPOLE=-90",
              "CAR CRVAL2=0,LATPOLE=-90",
              "CAR CRVAL2=0,LONPOLE=90,LATPOLE=30",
              "CAR CRVAL2=-40,LONPOLE=180,LATPOLE=50"));

  /** Each with a word of its refusal. */
  private static final Map<String, String> REFUSED =
      Map.ofEntries(
          Map.entry("TAN " + CD + ",PC1_1=1", "CD and PC"),
          Map.entry("TAN PC1_1=1,CROTA2=30", "CROTA2"),
          Map.entry("TAN CROTA1=30", "CROTA1"),
          Map.entry("TAN CROTA2='thirty'", "CROTA2"),
          Map.entry("TAN PC1_2=.1,PC001002=.2", "PC1_2"),
          Map.entry("TAN PC1_3=.1", "PC1_3"),
          Map.entry("TAN CDELT2=None", "CDELT2"),
          Map.entry("TAN CD1_1=.1", "scale"),
          Map.entry("TAN CUNIT1='pixel'", "CUNIT1"),
          Map.entry("TAN EQUINOX='B1950'", "B1950"),
          Map.entry("TAN EQUINOX=1950", "J2000"),
          Map.entry("TAN EQUINOX=2015.5", "J2000"),
          Map.entry("TAN EPOCH=1950", "EPOCH"),
          Map.entry("TAN RADECSYS='FK4',EQUINOX=2000", "FK4"),
          Map.entry("TAN " + SIP, "-SIP"),
          Map.entry("TAN-SIP " + SIP + "," + TPV, "SIP and PV"),
          Map.entry("TPV " + TPV + ",PV1_11=1e-6", "PV1_11"),
          Map.entry("TAN CPDIS1='Lookup'", "CPDIS1"),
          Map.entry("TAN AMDX1=67.", "AMDX1"),
          Map.entry("TAN LONGPOLE=90", "LONGPOLE"),
          Map.entry("ZEA PV2_1=.5", "PV2_1"),
          Map.entry("ZEA PV1_2=60", "PV1_2"),
          Map.entry("CAR LONPOLE=180", "LONPOLE"),
          Map.entry("CAR LATPOLE=0", "LATPOLE"),
          Map.entry("NCP CRVAL2=0", "equator"),
          Map.entry("ZPN PV2_1=1", "ZPN"),
          Map.entry("TAN CTYPE1='ELON-TAN',CTYPE2='ELAT-TAN'", "ELON"));

  /** Astropy gives these no positions, or other ones. */
  private static final List<String> SPECIAL =
      List.of("CAR CRVAL2=0,CRPIX1=110", "CAR CRVAL2=30,CRPIX1=110", "TAN EPOCH=2011.3");

  private static final String POSITIONS =
      """
      import sys, warnings, numpy as np
      from astropy.io import fits
      from astropy.wcs import WCS
      warnings.simplefilter('ignore')
      def save_positions(file):
          y, x = np.indices((12, 15))
          header = fits.getheader(file)
          if 'PV1_5' in header:  # SCAMP's old spelling of TPV, which astropy does not take.
              header.update(CTYPE1='RA---TPV', CTYPE2='DEC--TPV')
          wcs = WCS(header)
          world = wcs.all_pix2world(x.ravel(), y.ravel(), 0)
          np.array([world[wcs.wcs.lng], world[wcs.wcs.lat]]).T.astype('>f8').tofile(file + '.sky')
      """;

  @TempDir static Path folder;
  private static final List<String> ALL = new ArrayList<>();

  @BeforeAll
  static void writeImages() {
    Random random = new Random(2002);
    for (String code : "TAN SIN ZEA ARC STG CAR AIT SFL".split(" ")) {
      for (int i = 0; i < 4; i++) {
        int lat = random.nextInt(120) - 60;
        int lonPole = (lat < 0 ? 180 : 0) + (i < 2 ? 0 : random.nextInt(50) - 25);
        READ.add(
            Text.format(
                "%s CTYPE1='GLON-%1$s',CTYPE2='GLAT-%1$s',CRVAL1=%d,CRVAL2=%d,CROTA2=%d,LONPOLE=%d,LATPOLE=%d",
                code, random.nextInt(360), lat, random.nextInt(360), lonPole, i == 3 ? -90 : 90));
      }
    }
    Stream.of(READ, REFUSED.keySet(), SPECIAL).forEach(ALL::addAll);
    Program.python(
        POSITIONS
            + """
            for i, case in enumerate(sys.argv[3:]):
                code, keywords = case.split(' ')
                cards = dict(CTYPE1='RA---' + code, CTYPE2='DEC--' + code, CRVAL1=100., CRVAL2=50.,
                             CRPIX1=-4., CRPIX2=7., CDELT1=-2., CDELT2=3.)
                cards.update(eval('dict(%s)' % keywords))
                file = '%s/%d.fits' % (sys.argv[1], i)
                header = fits.Header({k: v for k, v in cards.items() if v is not None})
                fits.writeto(file, np.zeros((12, 15), 'f4'), header)
                if i < int(sys.argv[2]):
                    save_positions(file)
            """,
        Stream.concat(Stream.of(folder, READ.size()), ALL.stream()).toArray());
  }

  private static Path image(String name) {
    return folder.resolve(ALL.indexOf(name) + ".fits");
  }

  /** Compares every pixel with astropy's position for it, and with the way back. */
  private static void assertPlacedAsByAstropy(SkyGrid grid, Path file) throws IOException {
    DoubleBuffer places =
        ByteBuffer.wrap(Files.readAllBytes(Path.of(file + ".sky"))).asDoubleBuffer();
    int onSky = 0;
    for (int pixel = 0; pixel < grid.size(); pixel++) {
      Direction expected = grid.frame.direction(places.get(), places.get());
      assertEquals(Double.isNaN(expected.z()), grid.onSky(pixel) == null, "pixel " + pixel);
      if (grid.onSky(pixel) != null) {
        assertEquals(0, grid.direction(pixel).distanceRad(expected), 1e-10);
        assertEquals(pixel % grid.width, grid.x(expected), 1e-6);
        assertEquals(pixel / grid.width, grid.y(expected), 1e-6);
        onSky++;
      }
    }
    assertTrue(onSky > 20);
  }

  @TestFactory
  Stream<DynamicTest> aGridIsReadAsAstropyReadsIt() {
    return DynamicTest.stream(
        READ.stream(),
        name -> name,
        name -> assertPlacedAsByAstropy(Fields.grid(image(name)), image(name)));
  }

  @TestFactory
  Stream<DynamicTest> astropyFindsAMapOnThatGridInTheSamePlace() {
    List<String> names = Stream.concat(READ.stream(), SPECIAL.stream()).toList();
    for (String name : names) {
      SkyGrid grid = Fields.grid(image(name));
      ExtinctionMap map =
          new ExtinctionMap(grid, Quantity.AK, Map.of(Plane.EXTINCTION, new float[grid.size()]));
      new MapWriter(MapProduct.captioned(map, "")).write(written(name));
    }
    Program.python(
        POSITIONS + "for file in sys.argv[1:]: save_positions(file)",
        names.stream().map(WcsTest::written).toArray());
    return DynamicTest.stream(
        names.stream(),
        name -> name,
        name -> {
          assertPlacedAsByAstropy(Fields.grid(image(name)), written(name));
          assertPlacedAsByAstropy(Fields.grid(written(name)), written(name));
        });
  }

  private static Path written(String name) {
    return folder.resolve("map" + ALL.indexOf(name) + ".fits");
  }

  @TestFactory
  Stream<DynamicTest> whatCannotBeFollowedIsRefused() {
    return DynamicTest.stream(
        REFUSED.keySet().stream(),
        name -> name,
        name -> Fields.assertRefused(() -> Fields.grid(image(name)), REFUSED.get(name)));
  }

  @Test
  void aPixelsAreaIsThatBetweenItsNeighbours() {
    for (String name : READ) {
      SkyGrid grid = Fields.grid(image(name));
      Direction here = grid.direction(2, 7);
      double step = 1e-4;
      double[] sides = {
        here.distanceRad(grid.direction(2 + step, 7)),
        here.distanceRad(grid.direction(2, 7 + step)),
        grid.direction(2 + step, 7).distanceRad(grid.direction(2, 7 + step))
      };
      double half = (sides[0] + sides[1] + sides[2]) / 2;
      double heron = Math.sqrt(half * (half - sides[0]) * (half - sides[1]) * (half - sides[2]));
      assertEquals(
          1,
          grid.areaFactor(2, 7) * Math.pow(step * grid.pixel().rad(), 2) / (2 * heron),
          1e-3,
          name);
    }
  }

  @Test
  void aCarGridBeyondHalfATurnKeepsItsPixels() {
    SkyGrid grid = Fields.grid(image(SPECIAL.get(0)));
    IntStream.range(0, 15)
        .forEach(
            x ->
                assertEquals(
                    0,
                    grid.direction(x, 8).distanceRad(grid.frame.direction(100 - 2 * (x - 109), 6)),
                    1e-12));
    // Along the native equator of the oblique one, pixel 0 is 218 degrees east of the reference.
    SkyGrid oblique = Fields.grid(image(SPECIAL.get(1)));
    Direction origin = grid.frame.direction(100, 30);
    double angle = Math.toRadians(218);
    Direction expected =
        Direction.sum(
            Math.cos(angle), origin, Math.sin(angle), grid.frame.direction(190, 0), 0, origin);
    assertEquals(0, oblique.direction(0, 6).distanceRad(expected), 1e-12);
  }

  @Test
  void anEpochThatIsADateIsSaidToBeTakenForOne() {
    List<Message> notices = new ArrayList<>();
    SkyGrid grid = MapReader.readGrid(image(SPECIAL.get(2)), notices::add);
    assertEquals(0, grid.direction(-5, 6).distanceRad(grid.frame.direction(100, 50)), 1e-12);
    assertTrue(notices.toString().contains("EPOCH of 2011.3"));
  }

  /** The linear keywords are fitted to astropy's reading of the plate solution alone. */
  @Test
  void aPlateSolutionMustAgreeWithTheLinearKeywords() {
    Program.python(
        """
        import os, sys, numpy as np
        from astropy.io import fits
        from astropy.wcs import WCS
        from astropy.wcs.utils import fit_wcs_from_points
        os.chdir(sys.argv[1])
        h = fits.Header(dict(NAXIS=2, NAXIS1=15, NAXIS2=12, PLTRAH=5, PLTRAM=42, PLTRAS=10., PLTDECSN='-',
                             PLTDECD=4, PLTDECM=58, PLTDECS=30., CNPIX1=2000, CNPIX2=11000,
                             XPIXELSZ=25., YPIXELSZ=25., PLATEID='TEST'))
        for i in range(1, 7):
            h['PPO%d' % i] = {3: 177000., 6: 176000.}.get(i, 0.)
        terms = [67.2, .3, -200, 1e-4, -2e-4, 3e-4, 1e-4, 2e-6, 1e-6, 3e-6, -1e-6, 1e-6, 1e-10] + [0] * 7
        for i, term in enumerate(terms):
            h['AMDX%d' % (i + 1)] = float(term)
            h['AMDY%d' % (i + 1)] = float(-term if i in (1, 2, 4) else term)
        y, x = np.indices((12, 15)).reshape(2, -1)
        h.update(fit_wcs_from_points((x, y), WCS(h).pixel_to_world(x, y)).to_header())
        fits.writeto('plate.fits', np.zeros((12, 15), 'f4'), h)
        h['CRVAL2'] += 20 / 3600
        fits.writeto('shifted.fits', np.zeros((12, 15), 'f4'), h)
        """,
        folder);
    List<Message> notices = new ArrayList<>();
    MapReader.readGrid(folder.resolve("plate.fits"), notices::add);
    assertTrue(notices.toString().contains("within 0.0 arcsec"), notices.toString());
    Fields.assertRefused(() -> Fields.grid(folder.resolve("shifted.fits")), "20.0 arcsec");
  }
}
