package nicest.aladin;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import cds.aladin.Aladin;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.swing.text.JTextComponent;
import nicest.testing.Hosts;
import nicest.testing.MapWindow;
import nicest.testing.Program;
import nicest.testing.Screen;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** In the real Aladin, the window, the script and the drawn shapes agree on what a map is. */
class MapOwnershipIT {
  private static Path home;

  @BeforeAll
  static void start() throws IOException {
    home = Hosts.freshHome();
    Path stars = home.resolve("cloud.fits");
    Program.nicest("simulate", "out=" + stars, "field=1deg", "density=4000", "seed=1");
    RealAladin.start(home);
    RealAladin.run("load " + stars);
    RealAladin.run("setconf frame=Gal");
    RealAladin.openWindow();
    Screen.choose("science", "cloud");
  }

  @BeforeEach
  void reset() {
    RealAladin.stack().stream()
        .filter(List.of("clear", "core")::contains)
        .forEach(shapes -> RealAladin.run("rm " + shapes));
    Screen.click("Reset");
    Screen.type("fwhm", "6arcmin");
  }

  private static String controlStars(String report) {
    Matcher count = Pattern.compile("Control field:?\\s+([\\d,]+) stars").matcher(report);
    assertTrue(count.find(), report);
    return count.group(1);
  }

  private static String makeMap() {
    return MapWindow.press("Make map", "Aladin shows the map");
  }

  private static double mass() {
    Screen.type("measure.distance", "400pc");
    Screen.click("Measure");
    MapWindow.settle();
    return MapWindow.mass(MapWindow.text("measure.messages"));
  }

  @Test
  void aShapeThatIsDrawnLaterDoesNotJoinTheControlField() {
    RealAladin.run("draw newtool(clear);draw phot(0.3,5.3,10')");
    Screen.choose("control", "Inside the drawn");
    String chosen = controlStars(makeMap());
    double mass = mass();
    RealAladin.run("draw newtool(core);draw phot(359.8,4.8,12')");
    assertEquals(chosen, controlStars(makeMap()));
    assertEquals(mass, mass());
  }

  @Test
  void aScriptThatTakesEveryShapeLeavesTheWindowsControlFieldAlone() {
    RealAladin.run("draw newtool(clear);draw phot(0.3,5.3,10')");
    Screen.choose("control", "Inside the drawn");
    String chosen = controlStars(makeMap());
    RealAladin.run("draw newtool(core);draw phot(359.8,4.8,12')");
    String both = controlStars(RealAladin.nicest("in=cloud control=drawn fwhm=6arcmin"));
    assertTrue(Integer.parseInt(both) > Integer.parseInt(chosen), both + " and " + chosen);
    assertEquals(chosen, controlStars(makeMap()));
  }

  @Test
  void theOpenWindowMeasuresAScriptsMap() {
    Screen.choose("control", "Typed");
    Screen.type("colours", "0.3,0.05");
    Screen.type("scatter", "0.1,0.1");
    makeMap();
    double wanted = mass();
    Screen.choose("control", "Automatic");
    makeMap();
    assertTrue(mass() < 0.8 * wanted);
    RealAladin.nicest("in=cloud fwhm=6arcmin colours=0.3,0.05 scatter=0.1,0.1");
    assertEquals(wanted, mass());
  }

  @Test
  void aScriptsWarningsShowInTheMainWindow() {
    RealAladin.nicest("in=cloud fwhm=6arcmin");
    Screen.run(() -> {});
    List<JTextComponent> notices =
        Screen.all(
            JTextComponent.class,
            text ->
                text.isShowing()
                    && text.getRootPane() == Aladin.aladin.getRootPane()
                    && text.getText().contains("No control field was given"));
    assertEquals(1, notices.size());
  }

  @Test
  void aScriptReadsAnEditedRegionFileAgain() throws IOException {
    Path file = home.resolve("control.reg");
    String start = "in=cloud fwhm=6arcmin controlregion=";
    String wanted = controlStars(RealAladin.nicest(start + "galactic:circle:0.2,5.2,0.25deg"));
    Files.writeString(file, "galactic\ncircle(0.2,5.2,0.15)\n");
    RealAladin.nicest(start + file);
    Files.writeString(file, "galactic\ncircle(0.2,5.2,0.25)\n");
    assertEquals(wanted, controlStars(RealAladin.nicest(start + file + " method=nicer")));
  }
}
