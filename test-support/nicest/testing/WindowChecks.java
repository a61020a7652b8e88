package nicest.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.Color;
import java.awt.Dimension;
import java.awt.event.MouseEvent;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.AbstractButton;
import javax.swing.JComponent;
import javax.swing.JEditorPane;
import javax.swing.JPopupMenu;
import javax.swing.JScrollPane;
import javax.swing.JTextPane;
import javax.swing.SwingUtilities;
import javax.swing.event.HyperlinkEvent;

/**
 * What a user does between a map and a paper, in either host. Each check starts with the
 * demonstration's cloud on show, mapped against its control field by NICEST, and leaves the window
 * so.
 */
public final class WindowChecks {
  private static final Pattern POSITION =
      Pattern.compile("RA = (\\S+), Dec = (\\S+);  l = (\\S+), b = (\\S+)");

  private final Path folder;
  private final Path map;
  private final JComponent canvas = Screen.named(JComponent.class, "map");

  /** Saves the map on show in a folder, where the command line can check the window. */
  public WindowChecks(Path folder) {
    this.folder = folder;
    map = MapWindow.withFile("Save FITS", folder.resolve("on show.fits"));
  }

  /** Returns RA, Dec, l and b under a point that is given from the middle of the viewer. */
  private double[] place(int right, int down) {
    mouse(MouseEvent.MOUSE_MOVED, right, down, 0);
    Matcher match = POSITION.matcher(MapWindow.label("position"));
    assertTrue(match.matches(), MapWindow.label("position"));
    return IntStream.rangeClosed(1, 4)
        .mapToDouble(group -> Double.parseDouble(match.group(group)))
        .toArray();
  }

  private void mouse(int kind, int right, int down, int clicks) {
    Screen.mouse(
        canvas, kind, canvas.getWidth() / 2 + right, canvas.getHeight() / 2 + down, clicks);
  }

  /** Drags out a circle or a box, for the button that offers the shapes. */
  public void drag(String button, String shape, int... ends) {
    Screen.click(button);
    Screen.click(shape);
    mouse(MouseEvent.MOUSE_PRESSED, ends[0], ends[1], 1);
    mouse(MouseEvent.MOUSE_DRAGGED, ends[2], ends[3], 0);
    mouse(MouseEvent.MOUSE_RELEASED, ends[2], ends[3], 1);
  }

  private static double windowMass() {
    MapWindow.settle();
    return MapWindow.mass(MapWindow.text("measure.messages"));
  }

  /** Insists that the window's mass is the one that the command gives for the saved map. */
  public void assertMass(double share, String... settings) {
    Object[] words =
        Stream.concat(Stream.of("measure", "in=" + map, "distance=140pc"), Arrays.stream(settings))
            .toArray();
    double expected = MapWindow.mass(Program.nicest(words).out());
    assertEquals(expected, windowMass(), share * Math.abs(expected));
  }

  private static void assertHas(String phrase, String text) {
    assertTrue(text.contains(phrase), "\"" + phrase + "\" is not in: " + text);
  }

  private int[] pixels() {
    return Screen.pixels(Screen.painted(canvas));
  }

  /** The two positions under the cursor are one place, by astropy. */
  public void readsOutBothFrames() {
    double[] at = place(20, 10);
    String apart =
        Program.python(
            "import sys; from astropy.coordinates import SkyCoord as S; a, d, l, b = map(float,"
                + " sys.argv[1:]); print(S(a, d, unit='deg').separation(S(l, b, unit='deg',"
                + " frame='galactic')).deg)",
            at[0],
            at[1],
            at[2],
            at[3]);
    assertEquals(0, Double.parseDouble(apart), 0.0015);
    assertHas("A_K = ", MapWindow.label("readout"));
  }

  /** Each drawn shape, a DS9 file and the NICER plane give the command's masses. */
  public void measuresWhatIsDrawnAndShown() throws IOException {
    Screen.type("measure.distance", "140pc");
    int[] bare = pixels();
    double[] a = place(-90, -40);
    double[] b = place(-20, 45);
    double[] c = place(60, -30);
    double radius =
        Math.hypot(
            Math.IEEEremainder(a[2] - b[2], 360) * Math.cos(Math.toRadians(a[3])), a[3] - b[3]);
    drag("measure a region", "Circle", -90, -40, -20, 45);
    assertMass(0.02, "region=circle:" + a[2] + "," + a[3] + "," + radius + "deg");
    assertFalse(Arrays.equals(bare, pixels()), "the region and the peaks are drawn");
    drag("draw region", "Box", -90, -40, -20, 45);
    assertMass(0.02, "region=box:" + b[2] + "," + a[2] + "," + b[3] + "," + a[3]);

    Screen.click("measure a region");
    Screen.click("Polygon");
    for (int[] click : new int[][] {{-90, -40, 1}, {-20, 45, 1}, {60, -30, 1}, {60, -30, 2}}) {
      for (int kind :
          new int[] {
            MouseEvent.MOUSE_PRESSED, MouseEvent.MOUSE_RELEASED, MouseEvent.MOUSE_CLICKED
          }) {
        mouse(kind, click[0], click[1], click[2]);
      }
    }
    String corners =
        Stream.of(a, b, c).map(at -> at[0] + "," + at[1]).collect(Collectors.joining(","));
    assertMass(0.02, "region=icrs:polygon:" + corners);
    double drawn = windowMass();
    Path ds9 =
        Files.writeString(
            folder.resolve("my core.reg"),
            "# Region file format: DS9 version 4.1\nicrs\npolygon(" + corners + ")\n");
    Screen.click("measure a region");
    Screen.click("From a DS9 file...");
    Screen.chooseFile(ds9);
    Screen.await(
        "the file's region", () -> MapWindow.text("measure.messages").contains("my core.reg"));
    assertEquals(drawn, windowMass(), 0.02 * drawn);

    Screen.type("measure.region", "");
    Screen.choose("plane", "NICER:");
    Screen.click("Measure");
    assertMass(0, "plane=nicer");
    assertHas("NICER", MapWindow.text("measure.messages"));
    Screen.click("save Mass numbers");
    Screen.run(
        () ->
            Screen.all(JPopupMenu.class, JPopupMenu::isVisible)
                .forEach(menu -> menu.getComponent(0).setName("first chart")));
    assertTrue(
        Files.readAllLines(MapWindow.withFile("first chart", folder.resolve("numbers.csv"))).size()
            > 5);
    assertHas(
        "<text",
        Files.readString(MapWindow.withFile("save Mass charts", folder.resolve("charts.svg"))));
    Screen.choose("plane", "EXTINCTION");
    MapWindow.tab("views", "Map");
    MapWindow.tab("forms", "Settings");
  }

  private String figure(String name) throws IOException {
    return Files.readString(MapWindow.withFile("Save figure", folder.resolve(name)));
  }

  /**
   * A figure has the title, the scale bar and the zoom on show, and locked limits hold for NICER.
   */
  public void savesTheFigureOnShow() throws IOException {
    Screen.type("measure.distance", "140pc");
    Screen.type("figure.title", "My <cloud> & core");
    String whole = figure("whole.svg");
    assertHas("My &lt;cloud&gt; &amp; core", whole);
    assertHas(" pc<", whole);
    Predicate<String> reachesWest = Pattern.compile(">359(\\.0)?\u00b0").asPredicate();
    assertTrue(reachesWest.test(whole));
    Screen.wheel(canvas, canvas.getWidth() / 2, canvas.getHeight() / 2, -7);
    assertFalse(reachesWest.test(figure("zoomed.svg")));
    Screen.click("Fit");
    byte[] pdf =
        Files.readAllBytes(MapWindow.withFile("Save figure", folder.resolve("figure.pdf")));
    assertEquals("%PDF", new String(pdf, 0, 4, StandardCharsets.US_ASCII));

    Screen.type("figure.title", "off");
    Screen.choose("plane", "NICER:");
    int[] ownScale = pixels();
    Screen.choose("plane", "EXTINCTION");
    Screen.click("Lock limits");
    assertFalse(MapWindow.text("figure.limits").isEmpty());
    int[] nicest = pixels();
    Screen.choose("plane", "NICER:");
    assertTrue(brightness(pixels()) < brightness(nicest), "NICER reads lower, and must look it");
    assertTrue(brightness(pixels()) < brightness(ownScale));
    Screen.choose("plane", "EXTINCTION");
    Screen.click("Lock limits");
    Screen.type("figure.title", "");
  }

  /** Counts the pixels that have the yellows at the top of the colour map. */
  private static long brightness(int[] pixels) {
    return Arrays.stream(pixels)
        .mapToObj(Color::new)
        .filter(c -> c.getGreen() > 190 && c.getRed() - c.getBlue() > 50)
        .count();
  }

  /** An earlier map blinks, subtracts and compares, and so does a saved one once it is opened. */
  public void setsMapsAgainstEachOther() {
    Screen.choose("method", "nicer");
    assertHas("another Method", MapWindow.label("status"));
    MapWindow.press("Make map", "Peak");
    assertEquals("", MapWindow.label("status"));
    Screen.click("Open map");
    Screen.chooseFile(map);
    Screen.await("the saved map", () -> Screen.shown("maps").contains("on show.fits"));
    MapWindow.settle();
    assertEquals("likelihood", Screen.shown("method"));
    assertHas("control", Screen.shown("control"));
    assertFalse(
        Screen.shown("control").contains("Not loaded")
            || Screen.shown("science").contains("Not loaded"));

    MapWindow.tab("forms", "Compare");
    assertHas("NICER", Screen.shown("compare.other"));
    Screen.click("blink");
    Set<Long> seen = new HashSet<>();
    Screen.await("both maps", () -> seen.add(brightness(pixels())) && seen.size() == 2);
    Screen.click("blink");

    Screen.click("Compare");
    MapWindow.settle();
    assertHas("Slope", MapWindow.text("compare.messages"));
    Screen.portrait(MapWindow.root(), "compare");
    Screen.choose("compare.other", "A FITS image");
    Screen.click("browse compare.with");
    Screen.chooseFile(map);
    Screen.click("Compare");
    MapWindow.settle();
    assertTrue(
        MapWindow.text("compare.messages").matches("(?s).*Slope:?\\t1(\\.0*)?\\D.*"),
        MapWindow.text("compare.messages"));
    Screen.click("save the comparison");
    MapWindow.withFile("Residual map...", folder.resolve("residual.fits"));

    Screen.choose("compare.other", "NICER");
    String mean =
        Program.python(
            "import sys, numpy; from astropy.io import fits; print('%.3f' %"
                + " numpy.nanmean(fits.getdata(sys.argv[1]) - fits.getdata(sys.argv[1], 'NICER')))",
            map);
    MapWindow.press("Subtract", "mean " + mean + " mag");
    assertFalse(Screen.button("Save FITS").isEnabled() || Screen.button("Measure").isEnabled());
    MapWindow.tab("forms", "Settings");
    MapWindow.press("Make map", "Peak");
  }

  /** No save replaces a loaded table's file. */
  public void keepsItsInputs(Path loaded) throws IOException {
    long size = Files.size(loaded);
    MapWindow.withFile("Save FITS", loaded);
    assertFalse(MapWindow.settle().contains("Saved "), MapWindow.messages());
    assertEquals(size, Files.size(loaded));
  }

  /** The manual comes out of the plugin's jar, and its links work. */
  public void showsTheManual() {
    Screen.click("This window");
    JEditorPane page = Screen.named(JEditorPane.class, "manual");
    assertHas("Out of date", Screen.get(page::getText));
    Screen.idle();
    Screen.portrait(page.getRootPane(), "help");
    Screen.run(
        () ->
            page.fireHyperlinkUpdate(
                new HyperlinkEvent(
                    page, HyperlinkEvent.EventType.ACTIVATED, null, "aladin.md#memory")));
    assertHas("The script command", Screen.get(page::getText));
    Screen.run(() -> SwingUtilities.getWindowAncestor(page).dispose());
  }

  /**
   * At a size, the viewer and the mass charts have room, and no button or the peak is out of sight.
   */
  public static void fitsIn(int width, int height, Dimension leastViewer) {
    MapWindow.resize(width, height);
    Screen.type("measure.distance", "140pc");
    MapWindow.press("Make map", "Peak");
    JComponent viewer = Screen.named(JComponent.class, "map");
    Screen.await("the map", viewer::isShowing);
    Screen.screenshot(MapWindow.root(), "size-" + width);
    assertTrue(
        viewer.getWidth() >= leastViewer.width && viewer.getHeight() >= leastViewer.height,
        viewer.getSize().toString());
    for (AbstractButton button :
        Screen.all(
            AbstractButton.class,
            any ->
                any.isShowing()
                    && any.getRootPane() == MapWindow.root()
                    && SwingUtilities.getAncestorOfClass(JScrollPane.class, any) == null)) {
      assertEquals(
          button.getSize(), Screen.get(button::getVisibleRect).getSize(), button.getText());
    }
    assertTrue(Screen.button("Fit").isShowing());
    JTextPane messages = Screen.named(JTextPane.class, "messages");
    assertTrue(
        Screen.get(
            () ->
                messages
                    .getVisibleRect()
                    .contains(
                        messages
                            .modelToView2D(messages.getText().indexOf("Peak A_K = "))
                            .getBounds()
                            .getLocation())));

    Screen.click("Measure");
    MapWindow.settle();
    MapWindow.tab("views", "Mass");
    if (width > 1000) {
      MapWindow.tab("forms", "Measure");
    }
    Screen.screenshot(MapWindow.root(), "mass-" + width);
    assertTrue(Screen.named(JComponent.class, "Mass charts").getHeight() >= leastViewer.height);
    MapWindow.tab("views", "Map");
    MapWindow.tab("forms", "Settings");
  }

  /**
   * Writes part of the demonstration as JWST fluxes with a class column: jwst.vot and blank.vot.
   */
  public static void writeFluxes(Path demo) {
    Program.python(
        """
        import sys, numpy as np
        from astropy.table import Table
        for source, name in ('cloud', 'jwst'), ('control', 'blank'):
            t = Table.read(f'{sys.argv[1]}/{source}.fits')[::12]
            out = t['GLON', 'GLAT']
            out['GLON'].meta['ucd'], out['GLAT'].meta['ucd'] = 'pos.galactic.lon', 'pos.galactic.lat'
            for band, new in zip('JHK', ('F115W', 'F150W', 'F200W')):
                flux = 10 ** (.4 * (31.4 - np.ma.filled(t[band + 'mag'], np.nan).astype(float)))
                out[new + '_flux'], out[new + '_flux_err'] = flux, .92 * flux * np.ma.filled(t[f'e_{band}mag'], np.nan)
                out[new + '_flux'].unit = out[new + '_flux_err'].unit = 'nJy'
            out['kind'] = np.where(np.arange(len(t)) % 3, 'star', 'galaxy')
            out.write(f'{sys.argv[1]}/{name}.vot', format='votable')
        """,
        demo);
  }

  /** Once those two are loaded, the window gives the command's map of them. */
  public static void mapsFluxes(Path demo) {
    Screen.choose("science", "jwst");
    Screen.choose("control", "blank");
    assertEquals("F150W_flux_err", Screen.shown("F150W.1"));
    Screen.type("classes", "kind");
    MapWindow.press("Make map", "Gordon");
    Path expected = demo.resolve("jwst-command.fits");
    Program.nicest(
        "map",
        "in=" + demo.resolve("jwst.vot"),
        "control=" + demo.resolve("blank.vot"),
        "classes=kind",
        "method=best",
        "out=" + expected);
    Program.assertSameMap(
        expected, MapWindow.withFile("Save FITS", demo.resolve("jwst-window.fits")), 1e-4);
  }
}
