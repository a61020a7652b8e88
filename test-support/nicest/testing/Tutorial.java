package nicest.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.Point;
import java.awt.event.MouseEvent;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.swing.JComponent;
import javax.swing.JTextPane;

/** Orion A from its position to a mass and a figure, in either host's open window. */
public final class Tutorial {
  private static final double[] CLOUD = {85.0, -7.6};

  private Tutorial() {}

  /** Returns RA, Dec and the photometry of each of a file's stars. */
  private static List<double[]> stars(Path file) {
    return Program.python(
            """
            import sys, numpy as np
            from astropy.io import fits
            from astropy.coordinates import SkyCoord
            t = fits.getdata(sys.argv[1], 1)
            c = SkyCoord(t['GLON'], t['GLAT'], unit='deg', frame='galactic').icrs
            np.savetxt(sys.stdout, np.column_stack([c.ra.deg, c.dec.deg] + [t[n] for n in t.names[:6]]), '%.4f')
            """,
            file)
        .lines()
        .map(Numbers::of)
        .toList();
  }

  /** Serves the cloud's real stars, and those of its control field for any cone away from it. */
  private static LoopbackVizier service() throws IOException {
    List<double[]> cloud = stars(SharedData.orion());
    List<double[]> control = stars(SharedData.orionControl());
    return new LoopbackVizier(
        exchange -> {
          Map<String, String> query = LoopbackVizier.query(exchange);
          double[] centre = Numbers.of(query.get("-c").replaceAll("(?<=\\d)(?=[-+])", " "));
          boolean onCloud = Math.hypot(centre[0] - CLOUD[0], centre[1] - CLOUD[1]) < 2;
          LoopbackVizier.reply(
              exchange,
              LoopbackVizier.table(
                  onCloud ? cloud : moved(control, centre), query, Integer.MAX_VALUE));
        });
  }

  private static List<double[]> moved(List<double[]> stars, double[] centre) {
    double lon = stars.stream().mapToDouble(star -> star[0]).average().orElseThrow();
    double lat = stars.stream().mapToDouble(star -> star[1]).average().orElseThrow();
    double widening = Math.cos(Math.toRadians(lat)) / Math.cos(Math.toRadians(centre[1]));
    return stars.stream()
        .map(
            star -> {
              double[] copy = star.clone();
              copy[0] = centre[0] + (star[0] - lon) * widening;
              copy[1] = centre[1] + star[1] - lat;
              return copy;
            })
        .toList();
  }

  private static boolean isInSight(String name) {
    JComponent control = Screen.named(JComponent.class, name);
    return Screen.get(() -> control.isShowing() && !control.getVisibleRect().isEmpty());
  }

  /** Returns the numbers in the line that leads some messages, which must need no scrolling. */
  private static Matcher answer(String name, String pattern) {
    JTextPane pane = Screen.named(JTextPane.class, name);
    String text = Screen.get(pane::getText);
    Matcher line = Pattern.compile("(?m)^" + pattern).matcher(text);
    assertTrue(line.find(), text);
    Screen.await(
        line.group() + " to be in sight",
        () ->
            Screen.get(
                () ->
                    pane.isShowing()
                        && pane.getVisibleRect()
                            .intersects(
                                pane.modelToView2D(line.start())
                                    .getBounds()
                                    .union(pane.modelToView2D(line.start() + 1).getBounds()))));
    return line;
  }

  /** Goes the whole way, and with -Dscreenshots saves each step under the host's name. */
  public static void follow(String host, Path folder) throws IOException {
    try (LoopbackVizier vizier = service()) {
      fillIn(host, vizier.address());
      MapWindow.press("Make map", "Peak A_K");
      assertTrue(vizier.requests().size() > 2, "a control field was looked for");
    }
    double peak = Double.parseDouble(answer("messages", "Peak A_K = (\\S+) mag, FWHM").group(1));
    assertTrue(peak > 2 && peak < 10, MapWindow.messages());
    assertTrue(Screen.shown("maps").contains("control 2MASS around l = "), Screen.shown("maps"));
    Screen.desktop(host + "-map");

    MapWindow.tab("forms", "Settings");
    JComponent field = Screen.named(JComponent.class, "fwhm");
    Point place = Screen.get(field::getLocationOnScreen);
    Screen.type("fwhm", "9arcmin");
    Screen.await("the banner", () -> isInSight("status"));
    Screen.idle();
    assertEquals(place, Screen.get(field::getLocationOnScreen));
    Screen.click("messages.unfold");
    Screen.await("the details", () -> isInSight("messages.fold"));
    Screen.desktop(host + "-details");
    Screen.click("messages.fold");
    Screen.type("fwhm", "");

    measure();
    Screen.desktop(host + "-mass");

    MapWindow.tab("forms", "Figure");
    Screen.choose("figure.crowded", "outline");
    MapWindow.press("Mark young stars", "young stars marked");
    Path figure = MapWindow.withFile("Save figure", folder.resolve("orion.pdf"));
    String words = Program.run("pdftotext", figure, "-").out();
    for (String phrase : List.of("region", " pc", "lower limit", "\nyoung stars")) {
      assertTrue(words.contains(phrase), phrase + " is not in: " + words);
    }
    Screen.desktop(host + "-figure");
  }

  /** Writes Gaia's stars as a VOTable, as VizieR would give them. */
  public static Path gaia(Path folder) {
    Path file = folder.resolve("gaia.vot");
    Program.python(
        """
        import sys
        from astropy.table import Table
        t = Table.read(sys.argv[1])['RA_ICRS_1', 'DE_ICRS_1', 'Plx', 'e_Plx']
        t.rename_columns(['RA_ICRS_1', 'DE_ICRS_1'], ['RA_ICRS', 'DE_ICRS'])
        t.meta.clear()
        t.write(sys.argv[2], format='votable')
        """,
        SharedData.file("data/gaia-dr3-orion-trapezium.ecsv"),
        file);
    return file;
  }

  /** Fits the distance to that table, once it is loaded. The service is closed by now. */
  public static void fitDistance() {
    MapWindow.tab("forms", "Settings");
    // The first table that a host loads takes the place of the download in the form.
    Screen.choose("science", "gaia");
    Screen.choose("science", "Fetch");
    Screen.choose("parallaxes", "gaia");
    Screen.type("distance", "fit");
    String messages = MapWindow.press("Make map", "stars with parallaxes");
    Matcher distance = Pattern.compile("Distance:?\\s+(\\d+)").matcher(messages);
    assertTrue(distance.find(), messages);
    assertEquals(400, Integer.parseInt(distance.group(1)), 20);
  }

  private static void fillIn(String host, String service) {
    Screen.choose("science", "Fetch");
    assertEquals("Find clear sky nearby", Screen.shown("control"));
    Screen.await("the field's place", () -> isInSight("frame") && isInSight("size"));
    assertFalse(isInSight("service"));
    Screen.choose("frame", "galactic");
    Screen.type("centre", "211.4,-19.35");
    Screen.type("size", "8deg,2.1deg");
    Screen.click("Advanced");
    Screen.type("search", "vizier");
    Screen.type("service", service);
    // The real stars are a strip, which does not fill the cone that is asked for.
    Screen.choose("coverage", "off");
    assertTrue(Screen.get(Screen.named(JComponent.class, "service")::isShowing));
    Screen.desktop(host + "-search");
    Screen.click("Advanced");
    assertEquals(service, MapWindow.text("service"));
  }

  private static void measure() {
    MapWindow.tab("forms", "Measure");
    Screen.type("measure.distance", "414");
    Screen.click("measure a region");
    Screen.click("Box");
    JComponent map = Screen.named(JComponent.class, "map");
    Screen.await("the map", map::isShowing);
    Screen.idle();
    int x = map.getWidth() / 2;
    int y = map.getHeight() / 2;
    int reach = map.getWidth() / 5;
    Screen.mouse(map, MouseEvent.MOUSE_PRESSED, x - reach, y - reach / 3);
    Screen.mouse(map, MouseEvent.MOUSE_DRAGGED, x + 3 * reach / 2, y + reach / 4, 0);
    Screen.mouse(map, MouseEvent.MOUSE_RELEASED, x + 3 * reach / 2, y + reach / 4);
    MapWindow.settle();
    Screen.click("Measure");
    MapWindow.settle();
    Matcher mass = answer("measure.messages", "Mass (\\d+) \u00b1 (\\d+) Msun");
    String report = MapWindow.text("measure.messages");
    assertTrue(report.contains(mass.group(1) + " +- " + mass.group(2) + " Msun"), report);
    // The whole cloud has some 50,000 to 100,000 suns, and the box holds much of it.
    assertTrue(MapWindow.mass(report) > 1e4 && MapWindow.mass(report) < 1.5e5, report);
  }
}
