package nicest.topcat;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import nicest.testing.Fixtures;
import nicest.testing.Hosts;
import nicest.testing.MapWindow;
import nicest.testing.Numbers;
import nicest.testing.Program;
import nicest.testing.Screen;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import uk.ac.starlink.table.HealpixTableInfo;
import uk.ac.starlink.table.StarTable;
import uk.ac.starlink.topcat.RowSubset;
import uk.ac.starlink.topcat.TopcatModel;

/**
 * What every release saved, in the real TOPCAT. Expected values are astropy's reading of the files.
 */
class FixturesIT {
  private static final List<String> COLUMNS =
      List.of("nicer_ext", "nicer_err", "nicer_nband", "nicer_chi2", "nicest_map");

  @BeforeAll
  static void start() throws IOException {
    Hosts.freshHome();
    Topcat.start(Fixtures.releases().get(0).resolve("healpix.fits"));
  }

  private static TopcatModel load(Path file) {
    return Screen.get(
        () ->
            Topcat.control()
                .addTable(
                    Topcat.control().getTableFactory().makeStarTable(file.toString()),
                    file.toString(),
                    true));
  }

  @ParameterizedTest
  @MethodSource("nicest.testing.Fixtures#releases")
  void theHealpixMapIsKnownAsOne(Path release) {
    StarTable table = load(release.resolve("healpix.fits")).getDataModel();
    HealpixTableInfo healpix = HealpixTableInfo.fromParams(table.getParameters());
    assertEquals(
        Program.python(
            "import sys; from astropy.io import fits; print(fits.getval(sys.argv[1], 'NSIDE', 1),"
                + " 'true PIXEL')",
            release.resolve("healpix.fits")),
        (1 << healpix.getLevel()) + " " + healpix.isNest() + " " + healpix.getPixelColumnName());
  }

  @ParameterizedTest
  @MethodSource("nicest.testing.Fixtures#releases")
  void theSessionHasItsColumnsAndItsActionAndTheSettingsMapItAgain(Path release)
      throws IOException {
    Files.copy(
        release.resolve("map.fits"),
        Path.of(FixtureMaker.MAP),
        StandardCopyOption.REPLACE_EXISTING);
    // The functions look for a changed file once a second.
    Screen.pause(1100);
    List<double[]> expected =
        Program.python(
                """
                import sys, numpy as np
                from astropy.coordinates import SkyCoord
                from astropy.io import fits
                from astropy.wcs import WCS
                stars, planes = fits.getdata(sys.argv[1], 1), fits.open(sys.argv[2])
                place = SkyCoord(stars['GLON'], stars['GLAT'], unit='deg', frame='galactic')
                y, x = np.array(WCS(planes[0].header).world_to_array_index(place))
                height, width = planes[0].data.shape
                on = (x >= 0) & (x < width) & (y >= 0) & (y < height)
                values = [np.where(on, planes[name].data[y % height, x % width], np.nan) for name in (0, 'ERROR', 'NEFF')]
                for column in [stars[name] for name in sys.argv[3].split()] + values:
                    print(*np.where(column == -32768, np.nan, column.astype(float)))
                """,
                release.resolve("session.fits"),
                release.resolve("map.fits"),
                String.join(" ", COLUMNS))
            .lines()
            .map(Numbers::of)
            .toList();
    TopcatModel session = load(release.resolve("session.fits"));
    StarTable table = session.getDataModel();
    for (int i = 0; i < COLUMNS.size(); i++) {
      assertArrayEquals(expected.get(i), Topcat.column(table, COLUMNS.get(i)), COLUMNS.get(i));
    }
    assertArrayEquals(
        expected.get(COLUMNS.indexOf("nicest_map")), Topcat.column(table, "by_function"));

    int row =
        IntStream.range(0, expected.get(0).length)
            .filter(star -> Double.isFinite(expected.get(0)[star] + expected.get(5)[star]))
            .findFirst()
            .orElseThrow();
    assertEquals(
        String.format(
            Locale.ROOT,
            "Star: nicer_ext = %.3f \u00b1 %.3f mag; map: A_K = %.3f \u00b1 %.3f mag from %.1f"
                + " stars; no SAMP hub to point with",
            IntStream.of(0, 1, 5, 6, 7).mapToObj(column -> expected.get(column)[row]).toArray()),
        Topcat.activate(session, row));
    assertEquals(
        1,
        Screen.get(() -> session.getActivationWindow().getActivationState()).stream()
            .filter(state -> "false".equals(state.get("mark")))
            .count());

    List<String> columns = Topcat.columnNames(table);
    List<String> subsets = subsets(session);
    assertTrue(subsets.containsAll(List.of("nicest_rejected", "nicest_unusable")));
    Screen.click("Extinction window");
    MapWindow.withFile("Load settings", release.resolve("settings.nicest"));
    Path again =
        MapWindow.withFile(
            "Save settings",
            Files.createTempDirectory(
                    Path.of(FixtureMaker.MAP).toAbsolutePath().getParent(), "again")
                .resolve("settings.nicest"));
    assertEquals(
        Set.copyOf(Fixtures.settings(release)), Set.copyOf(Fixtures.settings(again.getParent())));
    MapWindow.press("Make map", "Peak");
    MapWindow.press("Add star columns", session.toString());
    // Only what that release did not have is added.
    assertEquals(
        columns,
        Topcat.columnNames(table).stream()
            .filter(name -> columns.contains(name) || !name.equals("nicest_member"))
            .toList(),
        "the old star columns are replaced");
    assertEquals(
        subsets,
        subsets(session).stream()
            .filter(name -> subsets.contains(name) || !name.equals("nicest_members"))
            .toList());
  }

  private static List<String> subsets(TopcatModel model) {
    return Screen.get(() -> model.getSubsets().stream().map(RowSubset::getName).sorted().toList());
  }

  @Test
  void theActionNeedsNoRecognisedBands() throws IOException {
    Path release = Fixtures.releases().get(0);
    TopcatModel session = load(release.resolve("session.fits"));
    Topcat.enableAction(session, Map.of("map", release.resolve("map.fits").toString()));
    String report = Topcat.activate(session, 0);
    for (int column = 2; column < 8; column++) {
      session.getDataModel().getColumnInfo(column).setName("own" + column);
      session.getDataModel().getColumnInfo(column).setUCD(null);
    }
    assertTrue(report.contains("; map: "), report);
    assertEquals(report, Topcat.activate(session, 0));
  }
}
