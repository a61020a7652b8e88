package nicest.aladin;

import static org.junit.jupiter.api.Assertions.assertTrue;

import cds.aladin.Aladin;
import cds.aladin.Coord;
import cds.aladin.PointD;
import cds.aladin.ViewSimple;
import java.awt.geom.Point2D;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import nicest.testing.Hosts;
import nicest.testing.Program;
import nicest.testing.Screen;

/** The real Aladin, started in this JVM with the built jar in the plugin folder of a fresh home. */
final class RealAladin {
  static final Path JAR = Path.of("target", "nicest-aladin.jar");
  static final String MENU = "Extinction map (NICEST)...";

  private static final ByteArrayOutputStream ERRORS = new ByteArrayOutputStream();

  private RealAladin() {}

  static void start(Path home) throws IOException {
    Files.copy(
        JAR, Files.createDirectories(home.resolve(".aladin/Plugins")).resolve(JAR.getFileName()));
    PrintStream original = System.err;
    System.setErr(
        new PrintStream(
            new OutputStream() {
              @Override
              public void write(int b) {
                ERRORS.write(b);
                original.write(b);
              }
            },
            true,
            StandardCharsets.UTF_8));
    // Aladin reads commands from standard input, which here belongs to the test runner.
    System.setIn(InputStream.nullInputStream());
    Aladin.main(Hosts.OFFLINE.toArray(String[]::new));
    Screen.button(MENU);
    // Aladin builds its loaders after its menus, and takes no table until then.
    Screen.await("Aladin's loaders", () -> Screen.get(() -> Aladin.aladin.dialog != null));
  }

  /** Returns what Aladin has printed on standard error. */
  static String errors() {
    return ERRORS.toString(StandardCharsets.UTF_8);
  }

  /** Runs a script and waits for Aladin to settle. */
  static String run(String script) {
    CompletableFuture<String> reply =
        CompletableFuture.supplyAsync(
            () -> Aladin.aladin.execCommand(script) + Aladin.aladin.execCommand("sync"),
            work -> new Thread(work).start());
    Screen.await(script, reply::isDone);
    return reply.join();
  }

  /** Runs a {@code nicest} command, and insists that it succeeds. */
  static String nicest(String settings) {
    String reply = run("nicest " + settings);
    assertTrue(reply.contains("Aladin shows the map"), reply);
    return reply;
  }

  /** Loads a table under any label. */
  static void load(Path file, String label) throws IOException {
    Aladin.aladin.putVOTable(Files.newInputStream(file), label);
    run("sync");
  }

  /** Empties the stack, and shows a survey around l = 0, b = 5. */
  static void showSurvey(Path survey, String frame, String width) {
    run("reset");
    run("load " + survey);
    run("setconf frame=Gal;0 +5");
    run("setconf frame=" + frame + ";zoom " + width);
  }

  static List<String> stack() {
    return List.of(Aladin.aladin.getAladinStack());
  }

  static ViewSimple view() {
    return Screen.find("the view", ViewSimple.class, ViewSimple::isShowing);
  }

  /** Returns where Aladin itself draws an ICRS position in its view. */
  static Point2D onScreen(double raDeg, double decDeg) {
    ViewSimple view = view();
    return Screen.get(
        () -> {
          Coord place = view.getProj().getXY(new Coord(raDeg, decDeg));
          PointD point = view.getViewCoordDble(place.x, place.y);
          return new Point2D.Double(point.x, point.y);
        });
  }

  /** Returns the ICRS form of a galactic position, by astropy. */
  static double[] icrs(double lonDeg, double latDeg) {
    return Arrays.stream(
            Program.python(
                    "import sys; from astropy.coordinates import SkyCoord as S; c ="
                        + " S(float(sys.argv[1]), float(sys.argv[2]), unit='deg',"
                        + " frame='galactic').icrs; print(c.ra.deg, c.dec.deg)",
                    lonDeg,
                    latDeg)
                .split(" "))
        .mapToDouble(Double::parseDouble)
        .toArray();
  }

  /** Opens the window with every setting at its default. */
  static void openWindow() {
    Screen.click(MENU);
    Screen.click("Reset");
  }
}
