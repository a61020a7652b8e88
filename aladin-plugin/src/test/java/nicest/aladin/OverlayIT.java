package nicest.aladin;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import cds.aladin.Aladin;
import cds.aladin.AladinException;
import cds.aladin.Obj;
import com.sun.net.httpserver.HttpHandler;
import java.awt.Color;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.event.MouseEvent;
import java.awt.geom.Point2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import javax.swing.JLabel;
import javax.swing.SwingUtilities;
import nicest.testing.DustySky;
import nicest.testing.Hosts;
import nicest.testing.LoopbackVizier;
import nicest.testing.MapWindow;
import nicest.testing.Numbers;
import nicest.testing.Program;
import nicest.testing.Screen;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Maps over a local HiPS survey in the real Aladin, judged by what the display shows. */
class OverlayIT {
  private static Path home;
  private static Path demo;
  private static Path survey;

  @BeforeAll
  static void start() throws IOException {
    home = Hosts.freshHome();
    demo = Hosts.demo(home);
    survey = Hosts.survey(home, demo.resolve("cloud.fits"));
    // Noiseless stars on a lattice, a clump at l = 0.2, b = 5.15, and no stars south-west of the
    // centre.
    Program.python(
        """
        import sys, numpy as np
        from astropy.table import Table
        l, b = [a.ravel() for a in np.meshgrid(np.arange(-.5, .5, .005), np.arange(4.5, 5.5, .005))]
        dust = 1.5 * np.exp(-(((l - .2) * np.cos(np.radians(b))) ** 2 + (b - 5.15) ** 2) / (2 * .05 ** 2))
        table = Table(dict(GLON=l % 360, GLAT=b, Hmag=12 + .55 * dust, e_Hmag=.02 + 0 * l, Kmag=12 + 0 * l, e_Kmag=.02 + 0 * l))
        table['GLON'].meta['ucd'], table['GLAT'].meta['ucd'] = 'pos.galactic.lon', 'pos.galactic.lat'
        table[(l > -.1) | (b > 4.9)].write(sys.argv[1], format='votable')
        """,
        home.resolve("clump.vot"));
    RealAladin.start(home);
  }

  /** Returns the centre of the pixels that a weight picks out, away from Aladin's legends. */
  private static Point2D centroid(BufferedImage image, ToDoubleFunction<Color> weight) {
    double[] sums = new double[3];
    for (int y = 40; y < image.getHeight() - 100; y++) {
      for (int x = 0; x < image.getWidth(); x++) {
        double w = weight.applyAsDouble(new Color(image.getRGB(x, y)));
        sums[0] += w;
        sums[1] += w * (x + 0.5);
        sums[2] += w * (y + 0.5);
      }
    }
    return new Point2D.Double(sums[1] / sums[0], sums[2] / sums[0]);
  }

  @ParameterizedTest
  @CsvSource({"galactic, Gal", "icrs, Gal", "galactic, ICRS", "icrs, ICRS"})
  void aPlantedClumpShowsAtItsTruePlace(String mapFrame, String viewFrame) throws IOException {
    RealAladin.showSurvey(survey, viewFrame, "1.6deg");
    RealAladin.run("reticle off");
    double[] clump = RealAladin.icrs(0.2, 5.15);
    Point2D expected = RealAladin.onScreen(clump[0], clump[1]);
    BufferedImage before = Screen.capture(RealAladin.view());
    RealAladin.load(home.resolve("clump.vot"), "lattice");
    RealAladin.nicest(
        "in=lattice colours=0 scatter=0.1 method=nicer fwhm=2arcmin frame=" + mapFrame);
    String status = RealAladin.run("status");
    assertTrue(status.contains("Proj    [Simulated-J]") && status.contains("Opacity 55"), status);
    Screen.screenshot(RealAladin.view(), "clump-" + mapFrame + "-" + viewFrame);
    BufferedImage after = Screen.capture(RealAladin.view());
    assertEquals(
        0, RealAladin.onScreen(clump[0], clump[1]).distance(expected), 1, "the view has moved");
    expected = RealAladin.onScreen(clump[0], clump[1]);

    // The survey is grey, so colour comes from the map alone. One map pixel is about 8 on the
    // screen.
    assertEquals(
        0,
        centroid(after, c -> c.getGreen() - c.getRed() > 120 && c.getBlue() > 200 ? 1 : 0)
            .distance(expected),
        2,
        "contours");
    RealAladin.run("hide NICEST_contours");
    assertEquals(
        0,
        centroid(Screen.capture(RealAladin.view()), c -> Math.max(0, c.getRed() - c.getBlue() - 30))
            .distance(expected),
        2,
        "map");
    assertEquals(
        brightness(before, -0.3, 4.7),
        brightness(after, -0.3, 4.7),
        0.1 * brightness(before, -0.3, 4.7),
        "blank pixels");
    assertEquals(0.45, brightness(after, 0.3, 4.7) / brightness(before, 0.3, 4.7), 0.08, "opacity");

    Screen.mouse(
        RealAladin.view(), MouseEvent.MOUSE_MOVED, (int) expected.getX(), (int) expected.getY());
    String readout = Screen.named(JLabel.class, "extinction under the cursor").getText();
    // Smoothing lowers the peak by the ratio of the variances; half a pixel away it is 3% less.
    assertEquals(
        1.5 * 9 / (9 + Math.pow(2 / 2.355, 2)),
        Double.parseDouble(readout.split(" ")[2]),
        0.05,
        readout);
  }

  private static double brightness(BufferedImage image, double lonDeg, double latDeg) {
    double[] place = RealAladin.icrs(lonDeg, latDeg);
    Point2D at = RealAladin.onScreen(place[0], place[1]);
    return Arrays.stream(
            image.getRGB((int) at.getX() - 25, (int) at.getY() - 25, 50, 50, null, 0, 50))
        .map(rgb -> new Color(rgb).getGreen())
        .average()
        .orElseThrow();
  }

  /** Returns the number of complete stars for which a Python condition on l and b holds. */
  private static String completeStars(String condition) {
    return Program.python(
        """
        import sys, numpy as np
        from astropy.io import fits
        from astropy.coordinates import SkyCoord
        t = fits.getdata(sys.argv[1], 1)
        l, b = (t['GLON'] + 180) % 360 - 180, t['GLAT']
        away = SkyCoord(l, b, unit='deg').separation(SkyCoord(1.4, 4.1, unit='deg')).deg
        print(f"{(np.isfinite(t['Jmag'] + t['Hmag'] + t['Kmag']) & (eval(sys.argv[2]))).sum():,}")
        """,
        demo.resolve("cloud.fits"), condition);
  }

  @Test
  void theControlFieldCanBeDrawnOrSelected() throws IOException, AladinException {
    RealAladin.showSurvey(survey, "Gal", "5deg");
    RealAladin.load(demo.resolve("cloud.fits"), "cloud");
    RealAladin.openWindow();
    Screen.choose("science", "cloud");
    Screen.choose("control", "Inside the drawn");
    MapWindow.press("Make map", "No circle or polygon");
    RealAladin.run("draw newtool(ring);draw phot(1.4,4.1,15')");
    MapWindow.press("Make map", completeStars("away < .25") + " stars from Inside the drawn");
    RealAladin.run("rm ring;draw circle(1.4,4.1,12')");
    MapWindow.press("Make map", completeStars("away < .2") + " stars from Inside the drawn");
    assertTrue(
        RealAladin.stack().stream().anyMatch(label -> label.startsWith("Draw")),
        "the user's drawing is kept: " + RealAladin.stack());
    RealAladin.run("rm Draw*;draw polygon(0.0,+3.5,0.3,+3.5,0.3,+6.5,0.0,+6.5)");
    MapWindow.press(
        "Make map", completeStars("(l > 0) & (l < .3)") + " stars from Inside the drawn");

    Screen.choose("control", "Selected");
    MapWindow.press("Make map", "is selected");
    RealAladin.run("show cloud");
    for (Obj source : Aladin.aladin.getAladinData("cloud").seeObj()) {
      if (source != null && Double.parseDouble(source.getValues()[1]) < 3.8) {
        Screen.run(() -> source.setSelected(true));
      }
    }
    MapWindow.press("Make map", completeStars("b < 3.8") + " stars from Selected");
    Screen.type("fwhm", "4arcmin");
    assertTrue(MapWindow.press("Make map", "FWHM 4arcmin").contains("stars from Selected"));
  }

  @Test
  void mapThisViewFetchesTheFieldOnViewAndAControlFieldNearby() throws IOException {
    List<double[]> stars =
        Program.python(
                """
                import sys, numpy as np
                from astropy.io import fits
                from astropy.coordinates import SkyCoord
                t = fits.getdata(sys.argv[1], 1)
                c = SkyCoord(t['GLON'], t['GLAT'], unit='deg', frame='galactic').icrs
                np.savetxt(sys.stdout, np.column_stack([c.ra.deg, c.dec.deg] + [t[n] for n in t.names[2:]]), '%.6f')
                """,
                demo.resolve("cloud.fits"))
            .lines()
            .map(Numbers::of)
            .toList();
    List<double[]> clear =
        Program.python(
                """
                import sys, numpy as np
                from astropy.io import fits
                t = fits.getdata(sys.argv[1], 1)
                np.savetxt(sys.stdout, np.column_stack([t[n] for n in t.names[2:]]), '%.3f')
                """,
                demo.resolve("control.fits"))
            .lines()
            .map(Numbers::of)
            .toList();
    DustySky around = new DustySky(clear, 10_000, (ra, dec) -> 0);
    HttpHandler sky =
        exchange -> {
          String field =
              LoopbackVizier.table(stars, LoopbackVizier.query(exchange), Integer.MAX_VALUE);
          if (field.contains("<TR>")) {
            LoopbackVizier.reply(exchange, field);
          } else {
            around.handle(exchange);
          }
        };
    try (LoopbackVizier vizier = new LoopbackVizier(sky)) {
      RealAladin.showSurvey(survey, "Gal", "1.2deg");
      RealAladin.openWindow();
      Screen.type("service", vizier.address());
      Screen.type("maxrows", "1000");
      MapWindow.press("Map this view", "cut off");
      assertEquals(List.of("Simulated-J"), RealAladin.stack());
      Screen.type("maxrows", "");
      assertTrue(
          MapWindow.press("Map this view", "Aladin shows the map")
              .matches("(?s).*around l = (0.00.|359.99.|360.000), b = (5.00|4.99).*"),
          MapWindow.messages());
      assertEquals("Find clear sky nearby", Screen.shown("control"));
      MapWindow.expect("control=nearby@");
      MapWindow.expect("galactic plane");
      Screen.portrait(MapWindow.root(), "nearby");
      // One request was cut off.
      assertEquals(1 + 15, vizier.requests().size());
      for (Point corner :
          List.of(
              new Point(5, 5),
              new Point(RealAladin.view().getWidth() - 5, RealAladin.view().getHeight() - 5))) {
        Screen.mouse(RealAladin.view(), MouseEvent.MOUSE_MOVED, corner.x, corner.y);
        JLabel readout = Screen.named(JLabel.class, "extinction under the cursor");
        assertTrue(readout.isVisible() && readout.getText().startsWith("A_K = "));
      }
      Screen.type("fwhm", "3arcmin");
      MapWindow.press("Make map", "FWHM 3arcmin");
      MapWindow.press("Map this view", "Aladin shows the map");
      assertEquals(1 + 15, vizier.requests().size());
    }
  }

  @Test
  void theWalkThroughEndsWithTheMapOverTheSurvey() throws IOException {
    RealAladin.showSurvey(survey, "Gal", "3.6deg");
    RealAladin.run("reticle off");
    RealAladin.load(demo.resolve("control.fits"), "control");
    RealAladin.load(demo.resolve("cloud.fits"), "cloud");
    RealAladin.run("0 +5;zoom 2.5deg");
    RealAladin.openWindow();
    Screen.choose("science", "cloud");
    Screen.choose("control", "control");
    MapWindow.press("Make map", "with contours at");
    MapWindow.tab("forms", "Settings");
    Screen.screenshot(MapWindow.root(), "aladin-window");
    Rectangle bounds = SwingUtilities.getWindowAncestor(Aladin.aladin).getBounds();
    assertEquals(
        List.of("Simulated-J", "LIKELIHOOD_AK"),
        RealAladin.stack().stream().filter(label -> label.matches("Sim.*|.*AK")).toList());

    Screen.run(() -> SwingUtilities.getWindowAncestor(Aladin.aladin).setBounds(0, 0, 1590, 760));
    Screen.capture(RealAladin.view());
    RealAladin.run("0 +5;zoom 3.9deg;pause 2");
    Screen.mouse(
        RealAladin.view(),
        MouseEvent.MOUSE_MOVED,
        RealAladin.view().getWidth() / 2 - 10,
        RealAladin.view().getHeight() / 2 + 5);
    Screen.screenshot(Aladin.aladin.getRootPane(), "aladin-overlay");
    Screen.run(() -> SwingUtilities.getWindowAncestor(Aladin.aladin).setBounds(bounds));
    Screen.type("measure.distance", "140pc");
    Screen.click("Measure");
    MapWindow.press("Load peaks", "Loaded the plane");
    assertEquals(6, RealAladin.stack().size());
  }
}
