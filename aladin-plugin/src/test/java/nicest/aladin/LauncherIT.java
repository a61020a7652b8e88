package nicest.aladin;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import nicest.testing.Hosts;
import nicest.testing.Program;
import org.junit.jupiter.api.Test;

/** {@code nicest aladin}, as a user types it. */
class LauncherIT {
  @Test
  void itInstallsThePluginAndStartsAladinEvenWithNoNetwork() throws IOException {
    Path home = Hosts.freshHome();
    Path demo = Hosts.demo(home);
    String options = String.join(" ", Hosts.options());
    Program run =
        Program.run(
                "env",
                "NICEST_JAVA_OPTS=" + options,
                Program.root().resolve("nicest"),
                "aladin",
                "-nohub",
                "-nobanner",
                "-noreleasetest",
                "-nolog",
                "-script=load "
                    + demo.resolve("control.fits")
                    + ";sync;nicest in=@1 out="
                    + home.resolve("map.fits")
                    + ";quit")
            .succeeded();
    assertTrue(run.err().contains("Copied the plugin") && run.err().contains("-local"), run.err());
    assertTrue(Files.exists(home.resolve("map.fits")), run.out());
  }
}
