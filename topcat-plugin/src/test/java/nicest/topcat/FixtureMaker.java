package nicest.topcat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import nicest.testing.Hosts;
import nicest.testing.MapWindow;
import nicest.testing.Screen;
import org.junit.jupiter.api.Test;
import uk.ac.starlink.table.ColumnData;
import uk.ac.starlink.table.ColumnInfo;
import uk.ac.starlink.table.StarTableOutput;
import uk.ac.starlink.topcat.SessionSavePanel;
import uk.ac.starlink.topcat.SyntheticColumn;
import uk.ac.starlink.topcat.TopcatModel;

/** The part of scripts/fixtures that needs TOPCAT. Its name keeps it out of the test suite. */
class FixtureMaker {
  /** Where a session looks for its map: the same place in any checkout. */
  static final String MAP = "target/home/map.fits";

  @Test
  void saveTheSettingsAndTheSession() throws Exception {
    Path work = Path.of(System.getProperty("fixtures.work"));
    Path made = work.resolve("made");
    Path home = Hosts.freshHome();
    Files.copy(made.resolve("map.fits"), Path.of(MAP));
    Topcat.start(Files.copy(work.resolve("stars.fits"), home.resolve("stars.fits")));
    TopcatModel stars = Topcat.table("stars");

    Screen.click("Extinction window");
    MapWindow.withFile("Load settings", work.resolve("given.nicest"));
    MapWindow.withFile("Save settings", made.resolve("settings.nicest"));
    MapWindow.press("Make map", "Peak");
    MapWindow.press("Add star columns", "nicer_ext");
    ColumnData function =
        new SyntheticColumn(
            stars,
            new ColumnInfo("by_function"),
            "nicestMapGal(\"" + MAP + "\", GLON, GLAT)",
            null);
    Screen.run(() -> stars.appendColumn(function));
    Topcat.enableAction(stars, Map.of("mark", "false", "point", "true", "map", MAP));

    new StarTableOutput()
        .writeStarTables(
            Screen.get(() -> new SessionSavePanel().getTables()),
            made.resolve("session.fits").toString(),
            "fits-plus");
  }
}
