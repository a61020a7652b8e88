package nicest.aladin;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import cds.aladin.Aladin;
import java.awt.Color;
import java.awt.Rectangle;
import java.awt.geom.Point2D;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import javax.swing.SwingUtilities;
import javax.swing.text.JTextComponent;
import nicest.testing.FromMapToPaper;
import nicest.testing.Hosts;
import nicest.testing.MapWindow;
import nicest.testing.Program;
import nicest.testing.Screen;
import nicest.testing.WindowChecks;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** From a map to a paper in the real Aladin, with two catalogues and no survey. */
class FinishIT implements FromMapToPaper {
  private static Path demo;
  private static WindowChecks checks;

  @BeforeAll
  static void start() throws IOException {
    Path home = Hosts.freshHome();
    demo = Hosts.demo(home);
    RealAladin.start(home);
    RealAladin.run("load " + demo.resolve("control.fits"));
    RealAladin.run("load " + demo.resolve("cloud.fits"));
    RealAladin.openWindow();
    Screen.idle();
    Rectangle sky =
        Screen.get(
            () ->
                new Rectangle(
                    RealAladin.view().getLocationOnScreen(), RealAladin.view().getSize()));
    Rectangle covered =
        SwingUtilities.getWindowAncestor(MapWindow.root()).getBounds().intersection(sky);
    assertTrue(covered.isEmpty() || covered.width < sky.width / 5, covered + " of " + sky);
    mapTheCloud();
    Screen.screenshot(MapWindow.root(), "beside");
    MapWindow.resize(1388, 751);
    checks = new WindowChecks(home);
  }

  private static void mapTheCloud() {
    Screen.choose("science", "cloud");
    Screen.click("Reset");
    Screen.choose("control", "control");
    Screen.type("fwhm", "3arcmin");
    Screen.choose("plane", "EXTINCTION");
    MapWindow.press("Make map", "Aladin shows the map as LIKELIHOOD_AK");
  }

  @Override
  public WindowChecks checks() {
    return checks;
  }

  @Override
  public Path loadedFile() {
    return demo.resolve("control.fits");
  }

  @BeforeEach
  void showTheCloud() {
    mapTheCloud();
    MapWindow.tab("views", "Map");
  }

  @Test
  void withNoSurveyTheMapIsTheBasePlane() {
    for (String method : List.of("nicest", "nicer")) {
      String label = method.toUpperCase(Locale.ROOT) + "_AK";
      assertTrue(
          RealAladin.nicest(
                  "in=@2 control=@1 fwhm=4arcmin method="
                      + method
                      + (method.equals("nicer") ? " keep=on" : ""))
              .contains("as " + label + ","));
      assertEquals(label, Aladin.aladin.calque.getPlanBase().label);
      double[] centre = RealAladin.icrs(0, 5);
      Point2D at = RealAladin.onScreen(centre[0], centre[1]);
      assertEquals(
          0,
          at.distance(RealAladin.view().getWidth() / 2.0, RealAladin.view().getHeight() / 2.0),
          15);
      Screen.shows(
          RealAladin.view(),
          view ->
              assertTrue(
                  Arrays.stream(Screen.pixels(view))
                          .mapToObj(Color::new)
                          .filter(c -> c.getRed() - c.getBlue() > 190)
                          .count()
                      > 200,
                  "the map has its full colours"));
    }
    Screen.screenshot(Aladin.aladin.getRootPane(), "no-survey");
    RealAladin.run("rm NICEST_*");
  }

  @Test
  void aScriptsErrorShowsInTheMainWindowUntilTheNextCommand() {
    RealAladin.run("nicest in=nothing");
    JTextComponent notice = Screen.named(JTextComponent.class, "nicest error");
    assertTrue(notice.isShowing() && notice.getRootPane() == Aladin.aladin.getRootPane());
    assertTrue(notice.getText().contains("no catalogue plane \"nothing\""), notice.getText());
    Screen.screenshot(Aladin.aladin.getRootPane(), "script-error");
    assertTrue(
        RealAladin.run("nicest in=@2 out=" + demo.resolve("control.fits")).startsWith("Error"),
        "a loaded file is kept");
    RealAladin.nicest("in=@2 fwhm=6arcmin");
    // The map's warnings take the error's place.
    assertFalse(Screen.get(notice::getText).contains("nothing"));
    RealAladin.nicest("in=@2 fwhm=6arcmin colours=0.55,0.15 scatter=0.17,0.1 method=nicer");
    assertFalse(Screen.get(notice::isShowing));
  }

  @Test
  void regionsAndPlanesAreMeasured() throws IOException {
    checks.readsOutBothFrames();
    checks.measuresWhatIsDrawnAndShown();
    RealAladin.run(
        "setconf frame=Gal;draw newtool(mine);draw phot(0.3,4.9,20');draw"
            + " polygon(359.0,+5.0,359.5,+5.0,359.5,+5.6)");
    Screen.click("measure a region");
    Screen.click("The shapes drawn in Aladin");
    checks.assertMass(0.01, "region=galactic;circle(0.3,4.9,20');polygon(359,5,359.5,5,359.5,5.6)");
    RealAladin.run("rm mine");
  }

  @Test
  void aPlaneGivesTheStarsToExcludeAndKeepsItsOwnSettings() throws IOException {
    Path young = demo.resolve("young.vot");
    Program.python(
        """
        import sys
        from astropy.table import Table
        t = Table.read(sys.argv[1])[:500]
        t['GLON'].meta['ucd'], t['GLAT'].meta['ucd'] = 'pos.galactic.lon', 'pos.galactic.lat'
        t['GLON', 'GLAT'].write(sys.argv[2], format='votable')
        """,
        demo.resolve("cloud.fits"),
        young);
    RealAladin.load(young, "young");
    Screen.choose("excluded", "young");
    assertTrue(MapWindow.label("status").contains("Exclude loaded stars"));
    MapWindow.press("Make map", "500 positions from young");
    Screen.choose("science", "control");
    assertEquals(List.of("", "Nothing"), List.of(MapWindow.text("fwhm"), Screen.shown("excluded")));
    Screen.choose("science", "cloud");
    RealAladin.run("rm young");
    Screen.await("the plane to go", () -> Screen.shown("excluded").contains("Not loaded"));
    MapWindow.press("Make map", "is not loaded");
  }

  @Test
  void fluxesOfOtherFiltersAndClassesAreMapped() throws IOException {
    WindowChecks.writeFluxes(demo);
    RealAladin.load(demo.resolve("jwst.vot"), "jwst");
    RealAladin.load(demo.resolve("blank.vot"), "blank");
    WindowChecks.mapsFluxes(demo);
    RealAladin.run("rm jwst;rm blank");
  }
}
