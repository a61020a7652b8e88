package nicest.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nicest.internal.base.Text;
import nicest.internal.input.file.TableFiles;
import nicest.internal.input.image.MapReader;
import nicest.internal.method.Methods;
import nicest.internal.recipe.SettingsFile;
import nicest.internal.science.map.ExtinctionMap;
import nicest.internal.science.map.Plane;
import nicest.internal.science.sky.Angle;
import nicest.internal.science.sky.Frame;
import nicest.internal.settings.MapSettings;
import nicest.internal.settings.Setting;
import nicest.internal.settings.Settings;
import nicest.internal.settings.StarSettings;
import nicest.testing.Fixtures;
import nicest.testing.Numbers;
import nicest.testing.Program;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import uk.ac.starlink.table.StarTable;

/**
 * This release opens what every release saved. Expected values are astropy's reading of the same
 * files, so no estimator has to give the numbers that it once did.
 */
class FixturesTest {
  /** Prints each plane or column, then the pixels' positions, then the recorded settings. */
  private static final String DESCRIBE =
      """
      import sys, numpy as np
      from astropy.io import fits
      from astropy.wcs import WCS
      parts = fits.open(sys.argv[1])
      header = parts[0].header
      if 'NICESTFV' in header:
          y, x = np.indices(parts[0].data.shape)
          place = WCS(header).pixel_to_world(x, y).icrs
          arrays = {part.name.replace('PRIMARY', 'EXTINCTION'): part.data for part in parts}
          arrays.update(ra=place.ra.deg, dec=place.dec.deg)
      else:
          header, arrays = parts[1].header, {name: parts[1].data[name] for name in parts[1].data.names}
      for name, values in arrays.items():
          print('values', name, *values.astype(float).ravel())
      for key in header:
          if key.startswith('NICEST '):
              print('setting', key[7:].lower(), header[key])
      """;

  private record Saved(Map<String, double[]> values, Map<String, String> settings) {
    static Saved of(Path file) {
      Saved saved = new Saved(new LinkedHashMap<>(), new LinkedHashMap<>());
      for (String line : Program.python(DESCRIBE, file).lines().toList()) {
        String[] words = line.split(" ", 3);
        if ("setting".equals(words[0])) {
          saved.settings.put(words[1], words[2]);
        } else {
          saved.values.put(words[1], Numbers.of(words[2]));
        }
      }
      return saved;
    }
  }

  @TempDir Path folder;

  static Stream<Path> images() throws IOException {
    return Fixtures.releases().stream()
        .flatMap(
            release ->
                Stream.of("map.fits", "adaptive.fits", "counted.fits", "best.fits")
                    .map(release::resolve))
        // The first release had no counted method, and the first two no best one.
        .filter(file -> !file.toString().matches(".*0\\.[12]\\.0.best.fits"))
        .filter(file -> !file.endsWith("0.1.0/counted.fits"));
  }

  static Stream<Path> maps() throws IOException {
    return Stream.concat(
        images(), Fixtures.releases().stream().map(release -> release.resolve("healpix.fits")));
  }

  @ParameterizedTest
  @MethodSource("images")
  void anImageHasEveryPlaneOnItsGridAndItsRecipe(Path file) {
    Saved saved = Saved.of(file);
    double[] ra = saved.values.remove("ra");
    double[] dec = saved.values.remove("dec");
    ExtinctionMap map = MapReader.read(file);
    assertEquals(
        saved.values.keySet(),
        map.storedPlanes().stream().map(Plane::name).collect(Collectors.toSet()));
    for (Plane plane : map.storedPlanes()) {
      assertArrayEquals(
          saved.values.get(plane.name()),
          IntStream.range(0, map.grid().size())
              .mapToDouble(pixel -> map.value(plane, pixel))
              .toArray(),
          plane.name());
    }
    for (int pixel = 0; pixel < ra.length; pixel++) {
      assertEquals(
          0,
          map.grid().direction(pixel).distanceRad(Frame.ICRS.direction(ra[pixel], dec[pixel])),
          Angle.ofArcsec(0.1).rad());
    }
    Settings recipe = Fields.open(file).recipe().settings();
    for (Setting<?> setting :
        List.of(StarSettings.LAW, StarSettings.DISTANCE, Methods.METHOD, MapSettings.KERNEL)) {
      assertEquals(saved.settings.get(setting.name()), recipe.text(setting).orElse(null));
    }
    assertEquals(saved.settings.get("extinction"), Text.lower(map.quantity().name()));
  }

  @ParameterizedTest
  @MethodSource("images")
  void anImageIsWeighedWithItsOwnDistanceAndLaw(Path file) {
    double expected =
        Double.parseDouble(
            Program.python(
                """
                import sys, numpy as np
                from astropy import constants, units as u
                from astropy.io import fits
                from astropy.wcs import WCS
                values, header = fits.getdata(sys.argv[1], header=True)
                to_av = 1 if header['QUANTITY'] == 'A_V' else float(header['NICEST LAW'].split('V:')[1])
                area = WCS(header).proj_plane_pixel_area().to_value('sr') * u.Quantity(header['NICEST DISTANCE'].replace('+-5', '')) ** 2
                print((np.nansum(values) * to_av * area * 1.87e21 / u.cm ** 2 * 1.37 * constants.m_p).to_value('solMass'))
                """,
                file));
    String out = Cli.run("measure", "in=" + file).succeeded().out();
    Matcher mass = Pattern.compile("Mass: +(\\S+) \\+- (\\S+) Msun").matcher(out);
    assertTrue(mass.find(), out);
    // The mass is rounded to the second digit of its error.
    assertEquals(
        expected,
        Double.parseDouble(mass.group(1)),
        0.05 * Double.parseDouble(mass.group(2)) + 1e-4 * expected);
  }

  @ParameterizedTest
  @MethodSource("nicest.testing.Fixtures#releases")
  void theHealpixTableHasEveryColumn(Path release) throws IOException {
    Map<String, double[]> expected = Saved.of(release.resolve("healpix.fits")).values;
    StarTable table = TableFiles.read(release.resolve("healpix.fits")).table();
    assertEquals(expected.size(), table.getColumnCount());
    for (int column = 0; column < table.getColumnCount(); column++) {
      double[] values = new double[(int) table.getRowCount()];
      for (int row = 0; row < values.length; row++) {
        values[row] = ((Number) table.getCell(row, column)).doubleValue();
      }
      assertArrayEquals(expected.get(table.getColumnInfo(column).getName()), values);
    }
  }

  @ParameterizedTest
  @MethodSource("maps")
  void everyRecordedSettingIsStillTakenAndGivesTheSameLayout(Path file) {
    assertSameLayout(
        file,
        Saved.of(file).settings.entrySet().stream()
            .filter(setting -> !"in".equals(setting.getKey()))
            .map(Object::toString));
  }

  @ParameterizedTest
  @MethodSource("nicest.testing.Fixtures#releases")
  void theSettingsFileHasEveryValueAndGivesTheSameLayout(Path release) throws IOException {
    Path file = release.resolve("settings.nicest");
    assertEquals(Fixtures.settings(release), SettingsFile.read(file).words());
    assertSameLayout(release.resolve("map.fits"), Stream.of("settings=" + file));
  }

  /**
   * Maps the session's stars. The new file may have more than the old, but nothing less or other.
   */
  private void assertSameLayout(Path old, Stream<String> words) {
    Path again = folder.resolve("again.fits");
    Cli.run(
            Stream.concat(
                    Stream.of("map", "in=" + old.resolveSibling("session.fits"), "out=" + again),
                    words)
                .toArray(String[]::new))
        .succeeded();
    assertEquals(
        "",
        Program.python(
            """
            import sys, math
            from astropy.io import fits
            old, new = fits.open(sys.argv[1]), fits.open(sys.argv[2])
            main = old[0].header if 'NICESTFV' in old[0].header else old[1].header
            free = {'COMMENT', 'CREATOR', 'DERIVED', 'ASKED', 'NICEST IN', 'CATALOG', '', 'OBS_NPIX'}
            free |= {'NICEST ' + name.upper() for name in main['DERIVED'].split(',')}
            for part in old:
                header = new[part.name].header
                for key, value in part.header.items():
                    now = header.get(key)
                    if key in free or key.startswith('NAXIS') and part.name == 'NICEST':
                        same = key in header or not key
                    else:
                        same = now == value or isinstance(now, float) and math.isclose(now, value, abs_tol=1e-6)
                    if not same:
                        print(part.name, key, value, now)
            """,
            old,
            again));
  }
}
