package nicest.topcat;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import nicest.testing.Program;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The function and the STILTS task keep to the recipe that they ran. */
class RecipeIT {
  @TempDir Path folder;

  /** Filters other than J, H and K take Gordon's curve by default. */
  @Test
  void theFunctionConvertsWithTheLawThatItEstimatesWith() {
    String settings = "bands=F115W,F200W,F444W colours=0.3,0.1 scatter=0.1,0.1 extinction=av";
    double[] photometry = {22.5, 0.03, 20.3, 0.03, 19.4, 0.03};
    double named = Extinction.nicerExt(settings + " law=gordon", photometry);
    assertTrue(named > 5, named + " mag");
    assertEquals(named, Extinction.nicerExt(settings, photometry), 1e-9);
    assertEquals(
        Extinction.nicerErr(settings + " law=gordon", photometry),
        Extinction.nicerErr(settings, photometry),
        1e-9);
  }

  @Test
  void aFilteredTableIsRecordedAsOneThatNoFileHolds() throws IOException {
    Path stars = folder.resolve("stars.fits");
    Path map = folder.resolve("map.fits");
    Program.nicest("simulate", "out=" + stars, "field=0.7deg", "seed=1");
    Program.run(
            Program.java(),
            Program.SHORT_RUN,
            "-cp",
            System.getProperty("topcat.jar") + File.pathSeparator + "target/nicest-topcat.jar",
            "uk.ac.starlink.ttools.Stilts",
            MapTask.class.getName(),
            "in=" + stars,
            "icmd=select Kmag<14.5",
            "control=" + stars,
            "out=" + map)
        .succeeded();
    // A long string goes on in further cards.
    String header =
        new String(Files.readAllBytes(map), StandardCharsets.ISO_8859_1)
            .replaceAll("&' *CONTINUE  '", "");
    assertTrue(has("CATALOG = '[^']*after icmd=select Kmag<14.5 *'", header), "the filter");
    assertTrue(has("NOREPEAT= 'CATALOG *'", header), "the input that is not repeated");
    assertFalse(has("HIERARCH NICEST IN *=", header), "the whole file would give another map");
    assertTrue(has("HIERARCH NICEST CONTROL *=", header), "the control file was used whole");
  }

  private static boolean has(String pattern, String header) {
    return Pattern.compile(pattern).matcher(header).find();
  }
}
