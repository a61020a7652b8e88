package nicest.topcat;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import nicest.internal.input.columns.ColumnFinder;
import nicest.internal.input.format.VizierTextBuilder;
import nicest.testing.Hosts;
import nicest.testing.MapWindow;
import nicest.testing.NeedsSharedData;
import nicest.testing.Program;
import nicest.testing.Screen;
import nicest.testing.SharedData;
import org.junit.jupiter.api.Test;
import uk.ac.starlink.table.StarTable;
import uk.ac.starlink.table.StarTableFactory;
import uk.ac.starlink.table.TableSequence;
import uk.ac.starlink.table.Tables;
import uk.ac.starlink.util.FileDataSource;

/** Real catalogues, loaded by the real TOPCAT, give what they give on the command line. */
@NeedsSharedData
class CataloguesIT {
  @Test
  void eachGivesTheCommandsMapWithNoSettings() throws IOException {
    Map<Path, Integer> catalogues = SharedData.catalogues();
    Path home = Hosts.freshHome();
    Topcat.start(SharedData.orionControl());
    StarTableFactory factory = Topcat.control().getTableFactory();
    String vizier = new VizierTextBuilder().getFormatName();
    assertTrue(
        factory.getKnownFormats().contains(vizier),
        "the load dialog's formats: " + factory.getKnownFormats());
    for (Map.Entry<Path, Integer> entry : catalogues.entrySet()) {
      String name = entry.getKey().getFileName().toString();
      String format =
          Map.of("tsv", vizier, "tbl", "ipac", "csv", "csv", "txt", "mrt")
              .get(name.substring(name.length() - 3));
      TableSequence tables =
          factory.makeStarTables(new FileDataSource(entry.getKey().toFile()), format);
      StarTable table =
          Arrays.stream(Tables.tableArray(tables))
              .filter(one -> new ColumnFinder(one).bands().size() > 1)
              .findFirst()
              .orElseThrow();
      Screen.get(() -> Topcat.control().addTable(factory.randomTable(table), name, true));
      MapWindow.press(
          "Map current table", String.format(Locale.ROOT, "\t%,d usable", entry.getValue()));
      Path expected = home.resolve(name + "-command.fits");
      Program.nicest("map", "in=" + entry.getKey(), "method=best", "out=" + expected);
      Program.assertSameMap(
          expected, MapWindow.withFile("Save FITS", home.resolve(name + "-window.fits")), 1e-4);
    }
  }
}
