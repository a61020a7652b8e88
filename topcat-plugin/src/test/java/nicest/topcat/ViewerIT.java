package nicest.topcat;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.Color;
import java.awt.event.MouseEvent;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.swing.JComponent;
import javax.swing.JFrame;
import javax.swing.JLabel;
import javax.swing.JMenu;
import javax.swing.JTabbedPane;
import javax.swing.JTextPane;
import nicest.testing.Hosts;
import nicest.testing.MapWindow;
import nicest.testing.Program;
import nicest.testing.Screen;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import uk.ac.starlink.table.ColumnData;
import uk.ac.starlink.table.ColumnInfo;
import uk.ac.starlink.table.StarTable;
import uk.ac.starlink.topcat.SyntheticColumn;
import uk.ac.starlink.topcat.TopcatModel;

/**
 * The viewer, the activation action and the functions in the real TOPCAT, on the demonstration's
 * data.
 */
class ViewerIT {
  private static final Pattern READOUT =
      Pattern.compile(".*l = (\\S+), b = (\\S+) A_K = (\\S+) .*");

  private static Path demo;
  private static TopcatModel cloud;
  private static StarTable expected;
  private static JComponent canvas;

  @BeforeAll
  static void start() throws IOException {
    demo = Hosts.demo(Hosts.freshHome());
    Program.nicest(
        "stars",
        "in=" + demo.resolve("cloud.fits"),
        "control=" + demo.resolve("control.fits"),
        "method=best",
        "out=" + demo.resolve("stars.fits"));
    expected = Topcat.read(demo.resolve("stars.fits"));
    Topcat.start(demo.resolve("cloud.fits"), demo.resolve("control.fits"));
    cloud = Topcat.table("cloud");
    JMenu menu = (JMenu) Screen.button("Extinction");
    Screen.run(() -> menu.doClick(0));
    Screen.screenshot(Topcat.control().getRootPane(), "topcat-menu");
    Screen.click("Extinction window");
    Screen.choose("control", "control.fits");
    MapWindow.press("Make map", "Peak");
    Screen.screenshot(MapWindow.root(), "topcat-window");
    canvas = Screen.named(JComponent.class, "map");
    MapWindow.tab("views", "Control field");
    Screen.screenshot(Screen.named(JTabbedPane.class, "views"), "topcat-control");
    MapWindow.tab("views", "Map");
  }

  /** Returns longitude, latitude and extinction under a point of the viewer. */
  private static double[] hover(int x, int y) {
    Screen.mouse(canvas, MouseEvent.MOUSE_MOVED, x, y);
    String words = MapWindow.label("position") + " " + MapWindow.label("readout");
    Matcher match = READOUT.matcher(words);
    assertTrue(match.matches(), words);
    return IntStream.of(1, 2, 3)
        .mapToDouble(group -> Double.parseDouble(match.group(group)))
        .toArray();
  }

  private static long pixels(BufferedImage image, Color colour) {
    return Arrays.stream(Screen.pixels(image)).filter(rgb -> rgb == colour.getRGB()).count();
  }

  @Test
  void zoomingHoldsThePointUnderTheCursorAndDraggingCarriesIt() {
    int x = canvas.getWidth() / 2 - 30;
    int y = canvas.getHeight() / 2 + 5;
    double[] before = hover(x, y);
    double step = before[1] - hover(x, y + 40)[1];
    Screen.wheel(canvas, x, y, -6);
    assertArrayEquals(before, hover(x, y), 0.002);
    assertEquals(step / Math.pow(1.25, 6), before[1] - hover(x, y + 40)[1], 0.003);
    Screen.mouse(canvas, MouseEvent.MOUSE_PRESSED, x, y);
    Screen.mouse(canvas, MouseEvent.MOUSE_DRAGGED, x + 50, y - 20);
    assertArrayEquals(before, hover(x + 50, y - 20), 0.002);

    Screen.choose("plane", "DIFFERENCE");
    Screen.choose("figure.colourmap", "grey");
    MapWindow.tab("forms", "Figure");
    Screen.click("Contours");
    hover(x, y);
    assertTrue(Screen.named(JLabel.class, "readout").getText().contains("DIFFERENCE = "));
    Screen.screenshot(MapWindow.root(), "topcat-difference");
    MapWindow.tab("forms", "Settings");
    Screen.click("Contours");
    Screen.choose("plane", "EXTINCTION");
    Screen.choose("figure.colourmap", "ember");
    Screen.click("Fit");
    assertArrayEquals(before, hover(x, y), 1e-9);
  }

  @Test
  void aClickActivatesTheNearestStarAndTheActionReportsAndMarksIt() {
    Topcat.enableAction(cloud, Map.of());
    int x = canvas.getWidth() / 2 - 40;
    int y = canvas.getHeight() / 2;
    double[] place = hover(x, y);
    Screen.mouse(canvas, MouseEvent.MOUSE_CLICKED, x, y);
    int row =
        IntStream.range(0, (int) expected.getRowCount())
            .filter(cloud.getActivatedSubset()::isIncluded)
            .findFirst()
            .orElseThrow();
    double[] l = Topcat.column(expected, "GLON");
    double[] b = Topcat.column(expected, "GLAT");
    double[] extinctions = Topcat.column(expected, "nicer_ext");
    IntToDoubleFunction distance = star -> Math.hypot(l[star] - place[0], b[star] - place[1]);
    assertEquals(
        IntStream.range(0, l.length)
            .filter(star -> !Double.isNaN(extinctions[star]))
            .mapToDouble(distance)
            .min()
            .orElseThrow(),
        distance.applyAsDouble(row),
        0.0015);
    assertTrue(
        Topcat.activate(cloud, row)
            .matches(
                String.format(
                    Locale.ROOT,
                    "Star: A_K = %.3f \u00b1 %.3f mag; map: A_K = %.3f \u00b1 \\S+ mag from \\S+"
                        + " stars",
                    extinctions[row],
                    Topcat.column(expected, "nicer_err")[row],
                    Topcat.column(expected, "nicest_map")[row])),
        Topcat.activate(cloud, row));
    Screen.shows(canvas, image -> assertTrue(pixels(image, Color.GREEN) > 10));

    JFrame window = cloud.getActivationWindow();
    Screen.run(() -> window.setVisible(true));
    Screen.screenshot(window.getRootPane(), "topcat-activation");
    Screen.run(() -> window.setVisible(false));
  }

  @Test
  void aSavedSessionKeepsTheActionAndKnowsItsColumns() throws IOException {
    Topcat.enableAction(cloud, Map.of("mark", "false", "map", demo.resolve("map.fits").toString()));
    MapWindow.press("Add star columns", "nicer_ext,");
    Path session = Topcat.saveSession(cloud, demo.resolve("session.fits"));
    TopcatModel restored =
        Screen.get(
            () ->
                Topcat.control()
                    .addTable(
                        Topcat.control().getTableFactory().makeStarTable(session.toString()),
                        "session",
                        false));
    assertEquals(
        Screen.get(() -> cloud.getActivationWindow().getActivationState()),
        Screen.get(() -> restored.getActivationWindow().getActivationState()));
    double[] extinctions = Topcat.column(expected, "nicer_ext");
    int row =
        IntStream.range(0, 100)
            .filter(star -> !Double.isNaN(extinctions[star]))
            .findFirst()
            .orElseThrow();
    assertEquals(
        Topcat.activate(cloud, row).replaceFirst("A_K", "nicer_ext"),
        Topcat.activate(restored, row));

    List<String> names = Topcat.columnNames(restored.getDataModel());
    int subsets = restored.getSubsets().size();
    Screen.choose("science", restored.toString());
    MapWindow.press("Make map", "Peak");
    MapWindow.press("Add star columns", restored.toString());
    assertEquals(names, Topcat.columnNames(restored.getDataModel()));
    assertEquals(subsets, restored.getSubsets().size());
    Screen.choose("science", cloud.toString());
    MapWindow.press("Make map", "Peak");
    Topcat.enableAction(cloud, Map.of("mark", "true", "map", ""));
  }

  @Test
  void theFunctionsGiveTheCommandsValues() throws Exception {
    String star =
        "(\"control=target/home/demo/control.fits\", Jmag, e_Jmag, Hmag, e_Hmag, Kmag, e_Kmag)";
    Map<String, String> expressions =
        Map.of(
            "nicer_ext",
            "nicerExt" + star,
            "nicer_err",
            "nicerErr" + star,
            "nicest_map",
            "nicestMapGal(\"" + demo.resolve("map.fits") + "\", GLON, GLAT)");
    String map = demo.resolve("map.fits").toString();
    // One position in both frames, as astropy converts it.
    assertEquals(
        0,
        Extinction.nicestMapGal(map, "ERROR", 0.305, 4.845)
            - Extinction.nicestMap(map, "error", 261.97818, -26.07994));
    for (Map.Entry<String, String> entry : expressions.entrySet()) {
      ColumnData column =
          new SyntheticColumn(cloud, new ColumnInfo("value"), entry.getValue(), null);
      double[] values = Topcat.column(expected, entry.getKey());
      for (int row = 0; row < 2000; row++) {
        assertEquals(
            values[row],
            column.readValue(row) instanceof Double value ? value : Double.NaN,
            1e-6,
            entry.getKey());
      }
    }
  }

  @Test
  void theCalibratedMapIsMeasuredAsByTheCommandAndItsPeaksLoad() {
    Screen.choose("method", "calibrated");
    MapWindow.press("Make map", "Peak");
    MapWindow.tab("views", "Calibration");
    Screen.screenshot(MapWindow.root(), "calibrated");
    MapWindow.tab("views", "Map");

    JTabbedPane views = Screen.named(JTabbedPane.class, "views");
    JTextPane figures = Screen.named(JTextPane.class, "measure.messages");
    MapWindow.tab("forms", "Measure");
    Screen.click("Measure");
    MapWindow.settle();
    assertTrue(figures.getText().contains("\"Distance"), figures.getText());
    assertTrue(figures.isShowing(), "the refusal points at the distance for measuring");
    assertFalse(Screen.button("Load peaks").isEnabled());
    Screen.type("measure.distance", "140pc");
    Screen.type("measure.region", "polygon:1,4.4,0.9,4.9,359.3,5.6,359,5.2");
    Screen.click("Measure");
    MapWindow.settle();
    Screen.screenshot(MapWindow.root(), "topcat-measure");
    Path map = MapWindow.withFile("Save FITS", demo.resolve("calibrated.fits"));
    String mass =
        Program.nicest(
                "measure",
                "in=" + map,
                "distance=140pc",
                "region=" + MapWindow.text("measure.region"))
            .out()
            .lines()
            .filter(line -> line.startsWith("Mass:"))
            .findFirst()
            .orElseThrow();
    assertTrue(MapWindow.read(figures).contains(mass.substring("Mass:".length()).trim()), mass);
    MapWindow.press("Load peaks", "Loaded the table");
    assertTrue(Topcat.control().getCurrentModel().getDataModel().getRowCount() > 2);
    MapWindow.tab("forms", "Settings");
    Screen.type("measure.region", "");
    Screen.type("measure.distance", "");
    Screen.choose("method", "nicest");
    MapWindow.press("Make map", "Peak");
    assertEquals(-1, views.indexOfTab("Calibration"));
    assertFalse(Screen.button("Load peaks").isEnabled());
    // The other tests expect the demonstration's map.
    Screen.choose("method", "best");
    MapWindow.press("Make map", "Peak");
  }

  @Test
  void theFunctionsMakeTheCommandsCutsOnPhotometry() throws IOException {
    String words = "control=target/home/demo/control.fits maxerror=0.1 magrange=K:12.5:14";
    Path out = demo.resolve("cut.fits");
    Program.nicest(
        (Object[])
            ("stars in=target/home/demo/cloud.fits out=target/home/demo/cut.fits " + words)
                .split(" "));
    StarTable stars = Topcat.read(out);
    double[] values = Topcat.column(stars, "nicer_ext");
    for (int row = 0; row < 2000; row++) {
      double[] photometry =
          Arrays.stream(stars.getRow(row), 2, 8)
              .mapToDouble(cell -> ((Number) cell).doubleValue())
              .toArray();
      assertEquals(values[row], Extinction.nicerExt(words, photometry), 1e-6);
    }
    assertEquals(
        Extinction.nicerExt(words, Double.NaN, Double.NaN, 14, 0.05, 13, 0.05),
        Extinction.nicerExt(words, 14.5, 0.2, 14, 0.05, 13, 0.05));
  }
}
