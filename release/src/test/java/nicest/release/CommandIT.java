package nicest.release;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import nicest.testing.Hosts;
import nicest.testing.Program;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The command line from the zip, with no host program. */
class CommandIT {
  private static final Object[] MAP = {
    "map",
    "in=nicest-demo/cloud.fits",
    "control=nicest-demo/control.fits",
    "method=best",
    "out=my map.fits"
  };

  @TempDir Path scratch;
  private Unpacked release;
  private Path launcher;

  @BeforeEach
  void unpack() throws IOException {
    release = Unpacked.in(scratch);
    launcher = release.folder().resolve("nicest");
  }

  private static Object[] plus(Object[] words, Object... more) {
    return Stream.of(words, more).flatMap(Arrays::stream).toArray();
  }

  private static void assertQuiet(Program run) {
    assertEquals("", run.succeeded().err());
    assertFalse(run.out().contains("[warning]") || run.out().contains("[error]"), run.out());
  }

  private void assertRefused(Map<String, ?> variables, Path program, String phrase) {
    Program run = release.run(variables, program, "help");
    assertEquals(1, run.status());
    assertTrue(run.err().contains(phrase) && run.err().lines().count() == 1, run.err());
  }

  @Test
  void theJavaThatMacOsHasWithoutOneIsNotTakenForJava() throws IOException {
    Path bin = Files.createDirectory(scratch.resolve("bin"));
    Files.writeString(bin.resolve("uname"), "#!/bin/sh\necho Darwin\n")
        .toFile()
        .setExecutable(true);
    Files.writeString(
            bin.resolve("java"), "#!/bin/sh\necho 'Unable to locate a Java Runtime.' >&2\nexit 1\n")
        .toFile()
        .setExecutable(true);
    assertRefused(
        Map.of("JAVA_HOME", "", "PATH", bin + ":/usr/bin:/bin"), launcher, "Java was not found");
  }

  @Test
  void itMapsThroughLinksFromItsClassArchiveAndAlikeOnTheNewestJava() throws IOException {
    Path home = release.home();
    Files.createSymbolicLink(scratch.resolve("first"), scratch.relativize(launcher));
    Path link = Files.createSymbolicLink(home.resolve("nicest"), Path.of("../first"));
    assertQuiet(release.run(Map.of(), link, "demo"));
    Path expected = home.resolve("nicest-demo/map.fits");

    release.run(Map.of("NICEST_JAVA_OPTS", "-Xlog:class+load:file=loaded"), link, MAP).succeeded();
    assertTrue(Files.readString(home.resolve("loaded")).contains("shared objects file (top)"));
    Program.assertSameMap(expected, home.resolve("my map.fits"), 0);

    // The newest Java meets first the other's archive, and then its own.
    Map<String, Path> newest = Map.of("JAVA_HOME", Unpacked.newestJdk());
    System.out.println("The newest JDK is " + newest);
    Files.setLastModifiedTime(release.lib().resolve("nicest.jsa.txt"), FileTime.fromMillis(0));
    assertQuiet(release.run(newest, link, plus(MAP, "png=map.png")));
    Program.assertSameMap(expected, home.resolve("my map.fits"), 1e-6);
    assertQuiet(release.run(newest, link, plus(MAP, "healpix=on")));

    // Debian's library, before it was converted, gives the same pixels.
    Files.move(home.resolve("my map.fits"), home.resolve("converted.fits"));
    Files.copy(
        Path.of(System.getProperty("healpix.jar")),
        release.lib().resolve("cdshealpix.jar"),
        StandardCopyOption.REPLACE_EXISTING);
    Object[] byJar = plus(new Object[] {"-jar", release.lib().resolve("nicest.jar")}, MAP);
    assertQuiet(
        release.run(Map.of(), Unpacked.newestJdk().resolve("bin/java"), plus(byJar, "healpix=on")));
    Program.python(
        """
        import sys, numpy as np
        from astropy.io import fits
        a, b, image = (fits.getdata(name) for name in sys.argv[1:])
        assert len(a) > 1000 and a.tobytes() == b.tobytes()
        assert abs(np.nanmean(a['EXTINCTION']) - np.nanmean(image)) < 0.02
        """,
        home.resolve("converted.fits"),
        home.resolve("my map.fits"),
        expected);
  }

  @Test
  void itRunsFromAReadOnlyFolder() throws IOException {
    Program.run("chmod", "a+rwx", scratch, release.home()).succeeded();
    Program.run("chmod", "-R", "a-w", release.folder()).succeeded();
    List<Path> before = release.files();
    // Root may write anywhere, so it hands over to the user nobody.
    Object[] user =
        Files.isWritable(launcher)
            ? new Object[] {"setpriv", "--reuid=65534", "--regid=65534", "--clear-groups"}
            : new Object[0];
    Map<String, String> options = Map.of("NICEST_JAVA_OPTS", "-XX:+UseParallelGC");
    assertQuiet(release.run(options, "env", plus(user, launcher, "demo")));
    assertTrue(Files.exists(release.home().resolve("nicest-demo/map.png")));
    assertTrue(Files.exists(release.home().resolve(".cache/nicest/nicest.jsa")));
    assertEquals(before, release.files());
  }

  @Test
  void whatIsMissingIsNamedWithItsCure() throws IOException {
    Path bin = Files.createDirectory(scratch.resolve("bin"));
    Files.createSymbolicLink(bin.resolve("dirname"), Path.of("/usr/bin/dirname"));
    assertRefused(Map.of("JAVA_HOME", "", "PATH", bin), launcher, "Install Java 8 or later");
    assertRefused(Map.of("JAVA_HOME", bin), launcher, "has no bin/java");
    assertRefused(Map.of(), Files.copy(launcher, bin.resolve("copy")), "Unpack the whole zip");
  }

  /** A Main from the future stands in for a Java from the past. */
  @Test
  void aJavaThatIsTooOldIsToldSo() throws IOException {
    Path jar = release.lib().resolve("nicest.jar");
    assertEquals(
        50, Hosts.classes(Files.newInputStream(jar)).get("nicest/internal/ui/cli/Start.class"));
    try (FileSystem inside = FileSystems.newFileSystem(jar)) {
      Path main = inside.getPath("nicest/internal/ui/cli/Main.class");
      byte[] bytes = Files.readAllBytes(main);
      bytes[7] = 127;
      Files.write(main, bytes);
    }
    assertRefused(Map.of(), launcher, "needs Java 8 or later");
  }
}
