package nicest.topcat;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.Toolkit;
import java.awt.datatransfer.DataFlavor;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.DoublePredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JMenu;
import javax.swing.JMenuBar;
import javax.swing.JProgressBar;
import javax.swing.JSlider;
import javax.swing.JTextField;
import javax.swing.SwingUtilities;
import nicest.testing.Hosts;
import nicest.testing.MapWindow;
import nicest.testing.Program;
import nicest.testing.Screen;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import uk.ac.starlink.table.ColumnData;
import uk.ac.starlink.table.ColumnInfo;
import uk.ac.starlink.table.ConstantColumn;
import uk.ac.starlink.table.StarTable;
import uk.ac.starlink.topcat.BitsRowSubset;
import uk.ac.starlink.topcat.ColumnDataComboBox;
import uk.ac.starlink.topcat.RowSubset;
import uk.ac.starlink.topcat.TopcatModel;

/** The window in the real TOPCAT, on the simulated cloud of the demonstration. */
class WindowIT {
  private static Path home;
  private static Path cloud;
  private static Path control;

  @BeforeAll
  static void start() throws IOException {
    home = Hosts.freshHome();
    cloud = Hosts.demo(home).resolve("cloud.fits");
    control = cloud.resolveSibling("control.fits");
    Topcat.start(cloud, control);
  }

  private static Path command(String name, Object... words) {
    Path out = home.resolve(UUID.randomUUID() + ".fits");
    Program.nicest(Stream.concat(Stream.of(name, "out=" + out), Arrays.stream(words)).toArray());
    return out;
  }

  private static Path saveMap() {
    return MapWindow.withFile("Save FITS", home.resolve(UUID.randomUUID() + ".fits"));
  }

  private static RowSubset addSubset(
      TopcatModel model, String name, String column, DoublePredicate included) {
    double[] values = Topcat.column(model.getDataModel(), column);
    BitSet rows = new BitSet();
    IntStream.range(0, values.length).filter(row -> included.test(values[row])).forEach(rows::set);
    RowSubset subset = new BitsRowSubset(name, rows);
    Screen.run(() -> model.addSubset(subset));
    return subset;
  }

  private static Path stilts(String filter) {
    Path out = home.resolve(UUID.randomUUID() + ".fits");
    Program.run(
            Program.java(),
            Program.SHORT_RUN,
            "-cp",
            System.getProperty("topcat.jar"),
            "uk.ac.starlink.ttools.Stilts",
            "tpipe",
            "in=" + cloud,
            "cmd=" + filter,
            "out=" + out)
        .succeeded();
    return out;
  }

  private static String clipboard() {
    return Screen.get(
        () ->
            (String)
                Toolkit.getDefaultToolkit().getSystemClipboard().getData(DataFlavor.stringFlavor));
  }

  /** Runs a copied command through a shell, and returns its map. */
  private static Path runCopied() throws IOException {
    Screen.await("the command", () -> MapWindow.messages().contains("Copied: nicest map"));
    Path folder = Files.createTempDirectory(home, "copied");
    Program.run(
            "sh",
            "-c",
            "cd \"$1\"; java=$2; jar=$3; nicest() { \"$java\" -jar \"$jar\" \"$@\"; }; "
                + clipboard(),
            "sh",
            folder,
            Program.java(),
            Program.root().resolve("shared-core/target/nicest.jar"))
        .succeeded();
    return folder.resolve("map.fits");
  }

  @Test
  void theMenuStandsBeforeHelpAndTheToolbarHasItsButton() {
    JMenuBar bar = Topcat.control().getJMenuBar();
    List<String> menus =
        Screen.get(
            () ->
                IntStream.range(0, bar.getMenuCount())
                    .mapToObj(bar::getMenu)
                    .filter(Objects::nonNull)
                    .map(JMenu::getText)
                    .toList());
    assertEquals(List.of("Extinction", "Help"), menus.subList(menus.size() - 2, menus.size()));
    assertEquals(
        1,
        Screen.all(
                JButton.class,
                button -> button.getAction() instanceof ExtinctionTool && button.getIcon() != null)
            .size());
  }

  @Test
  void oneClickGivesTheCommandsMap() {
    Topcat.open(cloud, "one click");
    MapWindow.press("Map current table", "relative to the least reddened part");
    Program.assertSameMap(command("map", "in=" + cloud, "method=best"), saveMap(), 0);
    assertInstanceOf(ColumnDataComboBox.class, Screen.named(JComponent.class, "J.0"));
    assertEquals(
        List.of("GLON", "Hmag", "e_Kmag"),
        Stream.of("position.0", "H.0", "K.1").map(Screen::shown).toList());
    assertEquals(
        "auto: "
            + Program.python(
                "import sys; from astropy.io import fits; print(fits.getval(sys.argv[1], 'NICEST"
                    + " FWHM'))",
                saveMap()),
        Screen.named(JTextField.class, "fwhm").getAccessibleContext().getAccessibleDescription());
    assertFalse(Screen.button("Show in Aladin").isEnabled());
    assertTrue(Screen.button("Send image").getToolTipText().contains("No SAMP hub"));
  }

  @Test
  void aControlTableGivesTheCommandsMapAndACommandThatRepeatsIt() throws IOException {
    Topcat.open(cloud, "<html><b>Cloud");
    Screen.choose("control", "control.fits");
    Screen.type("fwhm", "5arcmin");
    MapWindow.press("Make map", "stars from 2: control.fits");
    assertEquals(
        List.of(),
        Screen.all(
            JLabel.class,
            label ->
                label.getRootPane() == MapWindow.root()
                    && label.getClientProperty("html") != null));
    Screen.screenshot(MapWindow.root(), "cloud");
    Path expected =
        command("map", "in=" + cloud, "control=" + control, "fwhm=5arcmin", "method=best");
    Program.assertSameMap(expected, saveMap(), 0);
    assertTrue(
        ImageIO.read(MapWindow.withFile("Save PNG", home.resolve("picture.png")).toFile())
                .getWidth()
            > 1000);
    Screen.click("Copy command");
    Program.assertSameMap(expected, runCopied(), 0);
    assertTrue(clipboard().contains(cloud.getFileName().toString()));

    MapWindow.press("Map as table", "Loaded the table");
    StarTable pixels = Topcat.table("Extinction map").getDataModel();
    assertEquals(
        Program.python(
            "import sys, numpy; from astropy.io import fits; d = fits.getdata(sys.argv[1]);"
                + " print(numpy.isfinite(d).sum(), '%.5f' % numpy.nanmax(d))",
            expected),
        String.format(
            Locale.ROOT,
            "%d %.5f",
            pixels.getRowCount(),
            Arrays.stream(Topcat.column(pixels, "extinction")).max().orElseThrow()));
  }

  @Test
  void subsetsAndExpressionsAreHonouredAndCanBeCopied() throws IOException {
    TopcatModel model = Topcat.open(cloud, "subsets");
    RowSubset bright = addSubset(model, "bright", "Kmag", k -> k < 14.5);
    addSubset(model, "clear", "GLAT", b -> b < 4.1);
    Screen.run(() -> model.applySubset(bright));
    Screen.choose("control", "subsets [clear]");
    Screen.type("J.0", "max(Jmag, -9) + 0.25");
    MapWindow.press("Make map", "subsets [clear]");
    String shift = ";replacecol Jmag Jmag+0.25";
    Path expected =
        command(
            "map",
            "in=" + stilts("select Kmag<14.5" + shift),
            "control=" + stilts("select GLAT<4.1" + shift),
            "method=best");
    Program.assertSameMap(expected, saveMap(), 1e-5);
    Screen.click("Copy command");
    Screen.click("OK");
    Screen.chooseFile(home.resolve("used.fits"));
    Screen.chooseFile(home.resolve("used-control.fits"));
    Program.assertSameMap(expected, runCopied(), 1e-5);

    Screen.type("J.0", "Jmug");
    MapWindow.press("Make map", "\"Jmug\" is neither a column");
  }

  @Test
  void starColumnsLandOnTheRightRowsAndReplaceOnlyThemselves() throws IOException {
    TopcatModel model = Topcat.open(cloud, "columns");
    int rowCount = (int) model.getDataModel().getRowCount();
    RowSubset north = addSubset(model, "north", "GLAT", b -> b > 4.6);
    addSubset(model, "nicest_rejected", "GLAT", b -> b > 6);
    Screen.run(
        () -> {
          model.appendColumn(
              new ConstantColumn(new ColumnInfo("nicer_err", Double.class, "the user's own"), 7.0));
          model.applySubset(north);
          model
              .getViewModel()
              .setOrder(IntStream.range(0, rowCount).map(row -> rowCount - 1 - row).toArray());
        });
    Screen.choose("control", "control.fits");
    MapWindow.press("Make map", "Peak");
    MapWindow.press("Add star columns", "nicer_ext_2");
    Screen.choose("extinction", "av");
    MapWindow.press("Make map", "A_V");
    MapWindow.press("Add star columns", "nicest_rejected_2, nicest_unusable_2");

    StarTable table = model.getDataModel();
    assertEquals(
        List.of(
            "nicer_err",
            "nicer_ext_2",
            "nicer_err_2",
            "nicer_nband_2",
            "nicer_chi2_2",
            "nicest_map_2",
            "nicest_member_2"),
        Topcat.columnNames(table).subList(8, table.getColumnCount()));
    assertEquals(7, Topcat.column(table, "nicer_err")[0]);
    assertTrue(table.getColumnInfo(9).getDescription().contains("A_V"));
    StarTable expected =
        Topcat.read(
            command(
                "stars",
                "in=" + stilts("select GLAT>4.6"),
                "control=" + control,
                "extinction=av",
                "method=best"));
    int[] rows = IntStream.range(0, (int) table.getRowCount()).filter(north::isIncluded).toArray();
    for (String name :
        List.of(
            "nicer_ext", "nicer_err", "nicer_nband", "nicer_chi2", "nicest_map", "nicest_member")) {
      double[] values = Topcat.column(table, name + "_2");
      assertArrayEquals(
          Topcat.column(expected, name),
          Arrays.stream(rows).mapToDouble(row -> values[row]).toArray(),
          name);
      assertTrue(
          IntStream.range(0, values.length)
              .allMatch(row -> north.isIncluded(row) || Double.isNaN(values[row])));
    }
    Map<String, RowSubset> subsets =
        model.getSubsets().stream().collect(Collectors.toMap(RowSubset::getName, subset -> subset));
    assertEquals(
        3, subsets.keySet().stream().filter(name -> name.matches("nicest_(rej|unu).*")).count());
    assertArrayEquals(
        Topcat.column(expected, "nicest_rejected"),
        Arrays.stream(rows)
            .mapToDouble(
                row ->
                    subsets.get("nicest_unusable_2").isIncluded(row)
                        ? Double.NaN
                        : subsets.get("nicest_rejected_2").isIncluded(row) ? 1 : 0)
            .toArray());
  }

  @Test
  void bandsAndTypedColoursSurviveSavingAndLoading() {
    Topcat.open(cloud, "settings");
    Screen.click("remove J");
    Screen.choose("control", "Typed");
    MapWindow.press("Make map", "Type the \"Mean colours\"");
    Screen.type("colours", "0.19");
    Screen.type("scatter", "0.2");
    Screen.type("law", "wang");
    Screen.type("fwhm", "6");
    MapWindow.press("Make map", "\"Resolution (FWHM): 6\" is not valid");
    Screen.type("fwhm", "6arcmin");
    Path saved = MapWindow.withFile("Save settings", home.resolve("two bands.nicest"));
    Screen.click("Reset");
    MapWindow.press("Make map", "J = Jmag");
    MapWindow.withFile("Load settings", saved);
    MapWindow.press("Make map", "typed");
    Path expected =
        command(
            "map",
            "in=" + cloud,
            "bands=H,K",
            "colours=0.19",
            "scatter=0.2",
            "law=wang",
            "fwhm=6arcmin");
    Program.assertSameMap(expected, saveMap(), 0);
    Program.assertSameMap(expected, command("map", "in=" + cloud, "settings=" + saved), 0);
    Screen.click("Add a band");
    Screen.click("J");
    assertEquals("e_Jmag", Screen.shown("J.1"));
  }

  /**
   * Adds a column that the form then uses as the K error, and that runs an action when it is read.
   */
  private static void spyOn(TopcatModel model, Runnable onRead) {
    Screen.run(
        () ->
            model.appendColumn(
                new ColumnData(new ColumnInfo("spy", Double.class, null)) {
                  @Override
                  public Object readValue(long row) {
                    if (!SwingUtilities.isEventDispatchThread()) {
                      onRead.run();
                    }
                    return 0.05;
                  }
                }));
    Screen.type("K.1", "spy");
  }

  @Test
  void aMapSettingSparesThePerStarWorkButAChangedTableDoesNot() {
    TopcatModel model = Topcat.open(cloud, "cache");
    AtomicLong reads = new AtomicLong();
    spyOn(model, reads::incrementAndGet);
    Screen.type("fwhm", "3arcmin");
    MapWindow.press("Make map", "+- spy");
    assertTrue(reads.getAndSet(0) >= model.getDataModel().getRowCount());
    JSlider slider = Screen.named(JSlider.class, "resolution");
    Screen.run(() -> slider.setValue(8));
    MapWindow.expect("FWHM 6arcmin");
    assertEquals(0, reads.get());
    Screen.run(() -> model.getViewModel().fireTableRowsUpdated(0, 0));
    Screen.type("fwhm", "7arcmin");
    MapWindow.press("Make map", "FWHM 7arcmin");
    assertTrue(reads.get() > 0);
  }

  @Test
  void cancelFreesTheWindowWhileTheWorkIsStuckAndChangesNothing() {
    TopcatModel model = Topcat.open(cloud, "cancel");
    CountDownLatch entered = new CountDownLatch(1);
    CompletableFuture<Void> release = new CompletableFuture<>();
    spyOn(
        model,
        () -> {
          entered.countDown();
          release.join();
        });
    String before = MapWindow.messages();
    Screen.click("Make map");
    Screen.await("the reading", () -> entered.getCount() == 0);
    Screen.click("Cancel");
    assertEquals("Cancelled", Screen.named(JProgressBar.class, "progress").getString());
    release.complete(null);
    assertEquals(before, MapWindow.settle());
    assertEquals(9, model.getDataModel().getColumnCount());
    assertFalse(ExtinctionWindow.latest(model).isPresent());
    MapWindow.press("Make map", "+- spy");
  }
}
