package nicest.release;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.regex.Pattern;
import nicest.testing.Hosts;
import nicest.testing.Program;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The real TOPCAT, STILTS and Aladin, after {@code nicest install} from the zip. */
class HostsIT {
  private static final String SETTINGS = "# Mine\ntopcat.exttools=" + TopcatUser.class.getName();
  private static final String CLOUD = "nicest-demo/cloud.fits";
  private static final String CONTROL = "nicest-demo/control.fits";
  private static final String TEST_CLASSES = System.getProperty("java.class.path");

  /** TOPCAT's own warnings, of no browser and no network, are another matter. */
  private static final Pattern JAVA_WARNING =
      Pattern.compile(
          "WARNING: .*(has been called|reflective access|nicest)|VM warning|\\bat nicest");

  @TempDir static Path scratch;
  private static Unpacked release;
  private static Path properties;

  @BeforeAll
  static void install() throws IOException {
    release = Unpacked.in(scratch);
    release.nicest("demo").succeeded();
    properties = Files.writeString(release.home().resolve(".starjava.properties"), SETTINGS);
    release
        .nicest(
            "install",
            "topcat=" + System.getProperty("topcat.jar"),
            "aladin=" + System.getProperty("aladin.jar"))
        .succeeded();
    // So a plain start of TOPCAT has nothing to warn of.
    assertEquals(SETTINGS, Files.readString(properties));
  }

  @AfterAll
  static void uninstall() throws IOException {
    release.nicest("uninstall").succeeded();
    assertEquals(SETTINGS, Files.readString(properties));
    assertFalse(Files.exists(release.home().resolve(".nicest")));
    assertFalse(Files.exists(release.home().resolve(".aladin/Plugins")));
  }

  private static void assertIsTheCommandsMap(String name, double tolerance) throws IOException {
    // Moved away, so that the next host is not asked whether to replace it.
    Path map =
        Files.move(release.home().resolve(name), scratch.resolve(UUID.randomUUID() + ".fits"));
    Program.assertSameMap(release.home().resolve("nicest-demo/map.fits"), map, tolerance);
  }

  /** Starts a host on the newest Java, which must have nothing to warn of. */
  private static Program start(String classPath, Object... words) throws IOException {
    Program run =
        release
            .run(
                Map.of("JAVA_HOME", Unpacked.newestJdk(), "CLASSPATH", classPath),
                release.folder().resolve("nicest"),
                words)
            .succeeded();
    assertFalse(JAVA_WARNING.matcher(run.err()).find(), run.err());
    return run;
  }

  @Test
  void topcatMakesTheCommandsMap() throws IOException {
    start(TEST_CLASSES, "topcat", "-nohub", CLOUD, CONTROL);
    assertIsTheCommandsMap("topcat.fits", 0);
  }

  /** The command is what TOPCAT's own start script runs. */
  @Test
  void aPlainTopcatDoesTooOnceThePluginIsOnItsClassPath() throws IOException {
    Path plugin = release.home().resolve(".nicest/nicest-topcat.jar");
    release
        .run(Map.of("CLASSPATH", plugin), release.folder().resolve("nicest"), "install")
        .succeeded();
    List<Object> words = new ArrayList<>(release.isolation());
    words.addAll(
        List.of(
            "-classpath",
            System.getProperty("topcat.jar") + ":" + plugin + ":" + TEST_CLASSES,
            "uk.ac.starlink.topcat.Driver",
            "-nohub",
            CLOUD,
            CONTROL));
    Program run = release.run(Map.of(), Program.java(), words.toArray()).succeeded();
    assertFalse(run.err().contains("nicest"), run.err());
    assertIsTheCommandsMap("topcat.fits", 0);
  }

  @Test
  void stiltsMakesTheCommandsMapAndGivesItsExitStatus() throws IOException {
    start(
        "",
        "stilts",
        "nicest.topcat.MapTask",
        "in=" + CLOUD,
        "control=" + CONTROL,
        "method=best",
        "out=a b.fits");
    assertIsTheCommandsMap("a b.fits", 0);
    assertEquals(1, release.nicest("stilts", "tpipe", "in=absent.fits").status());
  }

  @Test
  void aladinMakesTheCommandsMap() throws IOException {
    Path home = release.home();
    List<Object> words = new ArrayList<>(List.of("aladin"));
    words.addAll(Hosts.OFFLINE);
    words.add(
        "-script=load %s;sync;load %s;sync;nicest in=@1 control=@2 method=best out=%s;quit"
            .formatted(home.resolve(CLOUD), home.resolve(CONTROL), home.resolve("aladin.fits")));
    Program run = start("", words.toArray());
    assertFalse(run.err().contains("the plugin"), run.err());
    // Aladin hands over its cells as text.
    assertIsTheCommandsMap("aladin.fits", 1e-5);
  }
}
