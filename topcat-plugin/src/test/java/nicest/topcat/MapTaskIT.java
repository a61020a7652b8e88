package nicest.topcat;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import nicest.testing.Hosts;
import nicest.testing.Program;
import org.junit.jupiter.api.Test;

/** What the STILTS task prints. */
class MapTaskIT {
  @Test
  void aNameCannotActOnTheTerminal() throws IOException {
    Path home = Hosts.freshHome();
    Path stars = home.resolve("red\u001b[31m.fits");
    Program.nicest("simulate", "out=" + stars, "field=0.5deg");
    Program run =
        Program.run(
                Program.java(),
                "-cp",
                System.getProperty("topcat.jar") + File.pathSeparator + "target/nicest-topcat.jar",
                "uk.ac.starlink.ttools.Stilts",
                MapTask.class.getName(),
                "in=" + stars,
                "control=" + stars,
                "out=" + home.resolve("map.fits"))
            .succeeded();
    assertTrue(run.out().contains("red [31m.fits"), run.out());
    assertFalse((run.out() + run.err()).contains("\u001b"));
  }
}
