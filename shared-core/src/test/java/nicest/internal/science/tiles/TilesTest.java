package nicest.internal.science.tiles;

import static nicest.internal.Fields.values;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nicest.internal.Cli;
import nicest.internal.Fields;
import nicest.internal.experiment.simulate.Cloud;
import nicest.internal.input.file.FileSets;
import nicest.internal.input.table.CatalogueTable;
import nicest.internal.output.table.TableOutput;
import nicest.internal.pipeline.MapResult;
import nicest.internal.science.catalogue.Catalogue;
import nicest.internal.science.map.Plane;
import nicest.internal.science.sky.Angle;
import nicest.internal.science.sky.Direction;
import nicest.internal.science.sky.Frame;
import nicest.internal.science.sky.Projection;
import nicest.internal.science.sky.SkyGrid;
import nicest.internal.science.stars.StarExtinctions;
import nicest.internal.settings.MapSettings;
import nicest.testing.Program;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TilesTest {
  private static final SkyGrid SKY =
      SkyGrid.centred(Frame.GALACTIC, Projection.AIT, 0, 0, Angle.ofDeg(1), 325, 163);

  /** At a corner of the cube of cells, so that three faces meet in the field. */
  private static final Direction CORNER = Direction.of(1, 1, 1);

  @TempDir static Path data;
  @TempDir Path folder;

  private static Catalogue sky;

  /** Adds a young star with a disc to every two hundred, and deals the stars into three files. */
  private static Catalogue deal(Catalogue seen, String name) {
    Catalogue.Builder builder =
        new Catalogue.Builder(seen.bands(), seen.positions().frame(), seen.size());
    for (int star = 0; star < seen.size(); star++) {
      builder.positions().set(star, seen.positions().get(star));
      for (int band = 0; band < 3; band++) {
        builder.set(
            band, star, seen.magnitude(band, star) - (star % 200 == 0 ? 1.3 * band : 0), 0.05);
      }
    }
    Catalogue stars = builder.build();
    TableOutput.write(CatalogueTable.of(name, stars), data.resolve(name + ".fits"));
    for (int part = 0; part < 3; part++) {
      int own = part;
      TableOutput.write(
          CatalogueTable.of(name, stars.select(star -> star % 3 == own)),
          data.resolve(name + "-" + part + ".fits"));
    }
    return stars;
  }

  @BeforeAll
  static void observe() {
    TableOutput.write(CatalogueTable.of("control", Fields.control()), data.resolve("control.fits"));
    Cloud core = Fields.clump(CORNER, 9, 0.3);
    SkyGrid area = Fields.area(Frame.ICRS, 45, 35.5, 5);
    deal(
        Fields.observe(
            point -> area.x(point) + area.y(point) > 0.5 ? Double.NaN : core.extinction(point),
            area,
            30_000,
            2),
        "field");
    Cloud band = Fields.clump(Frame.GALACTIC.direction(180, 20), 1, 15);
    sky =
        deal(
            Fields.observe(
                point -> Frame.ICRS.latDeg(point) < -50 ? Double.NaN : band.extinction(point),
                SKY,
                60_000,
                3),
            "sky");
  }

  private Program run(String in, String out, String words) {
    return Cli.run(
        Stream.concat(
                Stream.of("map", "in=" + data + "/" + in, "out=" + folder.resolve(out)),
                Arrays.stream(
                    words.replace("CONTROL", "control=" + data.resolve("control.fits")).split(" ")))
            .toArray(String[]::new));
  }

  private static List<String> decisions(Program run) {
    return run.succeeded()
        .out()
        .lines()
        .filter(
            line ->
                line.matches(
                    "(Stars|Background|Foreground|Interpolated|Resolution|Alpha|Method|Rejected|Grid|Peak|Measurable).*"))
        .toList();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "CONTROL",
        "CONTROL method=calibrated intrinsic=mixture components=2",
        "CONTROL smoothing=adaptive maxfwhm=20arcmin projection=car frame=galactic",
        "fwhm=9arcmin",
        "colours=0.5,0.1 scatter=0.2,0.1",
        "CONTROL foreground=auto",
        "CONTROL method=counted",
        "CONTROL method=counted smoothing=adaptive maxfwhm=20arcmin kernel=epanechnikov",
        "CONTROL fwhm=15arcmin pixel=1.5arcmin interpolate=on",
        "CONTROL method=median footprint=off size=7deg",
        "CONTROL kernel=tophat clip=3 pixelclip=3 method=nicer",
        "colours=0.5,0.15 scatter=0.2,0.1 alpha=0.3 maglimit=15 foreground=0.1 projection=sin"
      })
  void manyFilesInSmallTilesGiveTheMapMadeInMemory(String words) throws IOException {
    Program whole = run("field.fits", "whole.fits", words);
    Program tiled = run("field-*.fits", "tiled.fits", words + " tilestars=1500");
    assertEquals(decisions(whole), decisions(tiled));
    // The law is checked on evenly spaced rows, and the dealt files have them in another order.
    String slope = "= \\S+ \\+- \\S+ where";
    assertEquals(whole.err().replaceAll(slope, ""), tiled.err().replaceAll(slope, ""));
    assertTrue(
        whole.out().matches("(?s).*Rejected: +\\d{2,} .*") && !whole.out().contains("Tiles"),
        whole.out());
    assertTrue(tiled.out().matches("(?s).*Tiles: +\\d{2,},.*"), tiled.out());
    Program.assertSameMap(folder.resolve("whole.fits"), folder.resolve("tiled.fits"), 0);
    try (Stream<Path> left = Files.list(folder)) {
      assertEquals(2, left.count());
    }
  }

  /** Returns the NICER average at a point, straight from its definition. */
  private static double nicer(MapResult result, Direction point, double fwhmDeg) {
    StarExtinctions stars = result.stars().extinctions;
    double sigma = Math.toRadians(fwhmDeg) / Math.sqrt(8 * Math.log(2));
    double sum = 0;
    double weight = 0;
    for (int star = 0; star < stars.size(); star++) {
      if (stars.isUsable(star)
          && !result.isRejected(star)
          && sky.positions().dot(star, point) > 0.9) {
        double z = sky.positions().get(star).distanceRad(point) / sigma;
        double w = z < 4 ? Math.exp(-z * z / 2) / stars.variance(star) : 0;
        sum += w * stars.extinction(star);
        weight += w;
      }
    }
    return sum / weight;
  }

  @ParameterizedTest
  @ValueSource(strings = {"ait", "car"})
  void theWholeSkyIsRightEverywhereAndBlankWhereItWasNotSurveyed(String projection) {
    MapResult result = Fields.map(sky, "projection=" + projection);
    // 25 stars per beam is 4 pi sigma^2 rho, and the FWHM is rounded to whole degrees.
    long usable =
        IntStream.range(0, sky.size()).filter(result.stars().extinctions::isUsable).count();
    double perDeg2 = usable / (41_253 * (1 + Math.sin(Math.toRadians(50))) / 2);
    double fwhmDeg = result.recipe().chosen().get(MapSettings.FWHM).deg();
    assertEquals(2.355 * Math.sqrt(25 / (4 * Math.PI * perDeg2)), fwhmDeg, 0.6);
    assertTrue(IntStream.range(0, sky.size()).filter(result::isRejected).count() > 100);
    SkyGrid grid = result.map().grid();
    assertTrue(
        IntStream.range(0, sky.size())
            .allMatch(star -> grid.index(sky.positions().get(star)) >= 0));
    float[] map = values(result.map(), Plane.NICER);
    for (int pixel = 0; pixel < grid.size(); pixel++) {
      Direction point = grid.onSky(pixel);
      double dec = point == null ? -90 : Frame.ICRS.latDeg(point);
      assertTrue(
          dec > -47 ? !Float.isNaN(map[pixel]) : dec > -53 || Float.isNaN(map[pixel]),
          "Dec " + dec);
      if (dec > -47 && pixel % 23 == 0) {
        assertEquals(nicer(result, point, fwhmDeg), map[pixel], 2e-5);
      }
    }
    assertFalse(Fields.warns(result, "hole"));
  }

  /** The pixels' centres come from Gorski et al. 2005, Eq. 2 to 9, and not from the library. */
  @ParameterizedTest
  @CsvSource({"full, galactic, G, sky.fits", "partial, icrs, C, sky-?.fits"})
  void astropyReadsHealpixAndEachPixelIsRight(
      String coverage, String frame, String system, String in) {
    run(
            in,
            "sky.fits",
            "CONTROL fwhm=5deg order=4 healpix="
                + coverage
                + " frame="
                + frame
                + " png="
                + folder.resolve("sky.png"))
        .succeeded();
    Path file = folder.resolve("sky.fits");
    assertTrue(Program.run("fitsverify", file).out().contains("0 warning(s) and 0 error(s)"));
    List<String> lines =
        Program.python(
                """
                import sys, numpy as np
                from astropy.io import fits
                table, h = fits.getdata(sys.argv[1], 1, header=True)
                print(h['COORDSYS'], h['ORDERING'], h['OBJECT'], h['NICEST ORDER'], len(table) == 3072)
                n = h['NSIDE']
                numbers = table['PIXEL'] if h['INDXSCHM'] == 'EXPLICIT' else range(len(table))
                for p, value in zip(numbers, table['NICER']):
                    face, rest = divmod(int(p), n * n)
                    x, y = (sum((rest >> 2 * b + odd & 1) << b for b in range(4)) for odd in (0, 1))
                    ring = (face // 4 + 2) * n - x - y - 1
                    k = min(ring, 4 * n - ring, n)
                    z = np.sign(2 * n - ring) * (1 - k * k / 3 / n / n) if k < n else (2 * n - ring) * 2 / 3 / n
                    if value == value:
                        print(45 * (2 * (face % 4) + (face // 4 != 1) + (x - y) / k), np.degrees(np.arcsin(z)), value)
                """,
                file)
            .lines()
            .toList();
    assertEquals(
        system + " NESTED " + ("full".equals(coverage) ? "FULLSKY 4 True" : "PARTIAL 4 False"),
        lines.get(0));
    assertEquals(3072 * (1 + Math.sin(Math.toRadians(50))) / 2, lines.size() - 1, 40);
    MapResult reference = Fields.map(sky, "projection=ait fwhm=5deg");
    for (int i = 1; i < lines.size(); i += 3) {
      double[] row =
          Arrays.stream(lines.get(i).split(" ")).mapToDouble(Double::parseDouble).toArray();
      Direction point = Frame.valueOf(frame.toUpperCase(Locale.ROOT)).direction(row[0], row[1]);
      assertEquals(nicer(reference, point, 5), row[2], 2e-5);
    }
  }

  @Test
  void aFinePartialMapHasEveryPixelOfItsFieldOnce() {
    Program run =
        run("field.fits", "fine.fits", "CONTROL healpix=on order=11 smoothing=adaptive")
            .succeeded();
    assertTrue(run.out().contains("partial sky"), run.out());
    String area =
        Program.python(
            """
            import sys, numpy as np
            from astropy.io import fits
            pixels = fits.getdata(sys.argv[1], 1)['PIXEL']
            assert (np.diff(pixels) > 0).all()
            print(len(pixels) * 41252.96 / 12 / 4 ** 11)
            """,
            folder.resolve("fine.fits"));
    assertEquals(25 * 7 / 8.0, Double.parseDouble(area), 0.5);
  }

  @ParameterizedTest
  @CsvSource({
    "field.fits, healpix=on interpolate=on, no rows and columns",
    "sky.fits, CONTROL foreground=auto projection=ait, foreground= as a number",
    "field-*.fits, CONTROL spill=off, always spilled",
    "none-*.fits, CONTROL, stands for no file",
    "*-1.fits, CONTROL, differ in their columns",
    "field.fits, order=5, Give healpix=on",
    "field.fits, healpix=on pixel=1deg, Leave out pixel=",
    "field.fits, CONTROL spill=on scratch=/no/such/folder, scratch=",
    "sky.fits, CONTROL, projection=ait",
    "sky.fits, CONTROL projection=sin, too far from the centre"
  })
  void whatCannotBeHonouredIsRefused(String in, String words, String phrase) {
    Program run = run(in, "map.fits", words);
    assertTrue(run.status() == 1 && run.err().contains(phrase), run.err());
    assertEquals(0, folder.toFile().list().length);
  }

  @Test
  void aListIsReadButNeverTwiceOverOrOverwritten() throws IOException {
    Path list = data.resolve("list.txt");
    Files.writeString(list, "# parts\nfield-0.fits\n\nfield-2.fits\n");
    assertEquals(
        List.of(data.resolve("field-0.fits"), data.resolve("field-2.fits")),
        FileSets.expand(Path.of("@" + list)));
    assertTrue(
        Cli.run("map", "in=@" + list, "out=" + data.resolve("field-2.fits"))
            .err()
            .contains("overwritten"));
    assertTrue(Cli.run("map", "in=@" + list, "out=" + list).err().contains("overwritten"));
    Files.writeString(list, "field-0.fits\n./field-0.fits\n");
    Fields.assertRefused(() -> FileSets.expand(Path.of("@" + list)), "twice");
  }
}
