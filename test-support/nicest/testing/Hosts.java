package nicest.testing;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;

/**
 * What the tests in TOPCAT and Aladin share: a fresh home, sample data, and hosts in other JVMs.
 */
public final class Hosts {
  /** Aladin's arguments for running with no network. */
  public static final List<String> OFFLINE =
      List.of("-local", "-nohub", "-nobanner", "-noreleasetest", "-nolog");

  private Hosts() {}

  /** Empties the home folder that the build gives to these tests, and returns it. */
  public static Path freshHome() throws IOException {
    Path home = Path.of(System.getProperty("user.home"));
    assertTrue(
        home.endsWith(Path.of("target", "home")),
        "Run these tests through Maven, which gives them a home folder of their own.");
    if (Files.exists(home)) {
      try (Stream<Path> files = Files.walk(home)) {
        files.sorted(Comparator.reverseOrder()).forEach(file -> file.toFile().delete());
      }
    }
    return Files.createDirectories(home);
  }

  /** Puts the demonstration's files into a folder, and returns it. It runs once for each build. */
  public static Path demo(Path home) throws IOException {
    Path demo = home.resolve("demo");
    Path kept = Path.of("target", "demo");
    Path stamp = Path.of("target", "demo.stamp");
    String build = Files.getLastModifiedTime(Program.jar()) + " " + demo;
    if (Files.exists(stamp) && Files.readString(stamp).equals(build)) {
      copyFiles(kept, demo);
    } else {
      Program.nicest("demo", "dir=" + demo);
      copyFiles(demo, kept);
      Files.writeString(stamp, build);
    }
    return demo;
  }

  private static void copyFiles(Path from, Path to) throws IOException {
    Files.createDirectories(to);
    for (String name : from.toFile().list()) {
      Files.copy(from.resolve(name), to.resolve(name), StandardCopyOption.REPLACE_EXISTING);
    }
  }

  /** Returns the start of a command for a JVM that is as isolated as this one. */
  public static List<String> java() {
    List<String> command = new ArrayList<>(List.of(Program.java()));
    command.addAll(options());
    return command;
  }

  /** Returns the options of such a JVM. */
  public static List<String> options() {
    return List.of(
        Program.SHORT_RUN,
        "-Duser.home=" + System.getProperty("user.home"),
        "-Djdk.net.hosts.file=" + System.getProperty("jdk.net.hosts.file"));
  }

  /**
   * Starts a host from its jar, given by a system property. It ends with this JVM at the latest.
   */
  public static Process start(String jarProperty, List<String> arguments) throws IOException {
    List<String> command = java();
    command.addAll(List.of("-jar", System.getProperty(jarProperty)));
    command.addAll(arguments);
    Process process =
        new ProcessBuilder(command)
            .redirectErrorStream(true)
            .redirectOutput(new File("target", jarProperty + ".log"))
            .start();
    Runtime.getRuntime().addShutdownHook(new Thread(process::destroyForcibly));
    return process;
  }

  /** Makes a HiPS survey that shows the stars of a catalogue with GLON, GLAT and Jmag. */
  public static Path survey(Path home, Path catalogue) throws IOException {
    Path images = Files.createDirectories(home.resolve("survey-images"));
    Program.python(
        """
        import sys, numpy as np
        from astropy.io import fits
        from astropy.wcs import WCS
        stars = fits.getdata(sys.argv[1], 1)
        stars = stars[np.isfinite(stars['Jmag'])]
        header = fits.Header(dict(CTYPE1='GLON-TAN', CTYPE2='GLAT-TAN', CRVAL1=0., CRVAL2=5.,
                                  CRPIX1=600.5, CRPIX2=450.5, CDELT1=-.004, CDELT2=.004))
        x, y = WCS(header).wcs_world2pix(stars['GLON'], stars['GLAT'], 0)
        flux = np.histogram2d(y + .5, x + .5, [np.arange(901), np.arange(1201)], weights=10 ** (.2 * (15 - stars['Jmag'])))[0]
        for axis in 0, 1:
            flux = flux + .3 * (np.roll(flux, 1, axis) + np.roll(flux, -1, axis))
        fits.writeto(sys.argv[2], flux.astype('f4'), header)
        """,
        catalogue,
        images.resolve("stars.fits"));
    Path survey = home.resolve("Simulated-J");
    List<String> command = java();
    command.addAll(
        List.of(
            "-Djava.awt.headless=true",
            "-jar",
            System.getProperty("aladin.jar"),
            "-hipsgen",
            "in=" + images,
            "out=" + survey,
            "creator_did=ivo://test/P/stars",
            "hips_pixel_cut=0 7",
            "INDEX",
            "TILES",
            "PNG"));
    Program.run(command.toArray()).succeeded();
    return survey;
  }

  /** Returns the class files of a jar with their bytecode versions, 52 being Java 8. */
  public static Map<String, Integer> classes(InputStream jar) throws IOException {
    Map<String, Integer> versions = new TreeMap<>();
    try (ZipInputStream zip = new ZipInputStream(jar)) {
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        if (entry.getName().endsWith(".class")) {
          versions.put(entry.getName(), (int) zip.readNBytes(8)[7]);
        }
      }
    }
    return versions;
  }
}
