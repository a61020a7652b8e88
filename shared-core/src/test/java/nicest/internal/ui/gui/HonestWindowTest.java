package nicest.internal.ui.gui;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import javax.swing.AbstractButton;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JSlider;
import javax.swing.JTextPane;
import javax.swing.border.Border;
import javax.swing.text.StyleConstants;
import javax.swing.text.StyledDocument;
import nicest.internal.Fields;
import nicest.internal.base.Job;
import nicest.internal.base.Message;
import nicest.internal.input.Inputs;
import nicest.internal.input.table.NamedTable;
import nicest.internal.method.Methods;
import nicest.internal.output.fits.MapWriter;
import nicest.internal.output.measure.MeasureSettings;
import nicest.internal.output.measure.Measurement;
import nicest.internal.pipeline.MapResult;
import nicest.internal.science.map.Plane;
import nicest.internal.science.sky.Frame;
import nicest.internal.science.sky.SkyPositions;
import nicest.internal.science.stars.StarExtinctions;
import nicest.internal.settings.Report;
import nicest.internal.settings.Settings;
import nicest.internal.ui.gui.source.Extract;
import nicest.internal.ui.gui.source.Run;
import nicest.internal.ui.gui.source.Source;
import nicest.testing.MapWindow;
import nicest.testing.Screen;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The window says which table a map is of, when it is out of date, and what it measured. */
class HonestWindowTest {
  private final Bench.Stars cloud = new Bench.Stars("cloud", Bench.CLOUD);
  private final Bench.Stars other = new Bench.Stars("other", Bench.CLOUD);
  private final Bench.Stars clear = new Bench.Stars("a \"clear\" \\ field", Bench.CLEAR);
  private final Bench bench = new Bench(cloud, other, clear);

  private void setUpTheCloud() {
    bench.choose("control", "clear\"");
    bench.type("fwhm", "6arcmin");
    bench.type("measure.distance", "400pc");
    bench.press("remove J");
  }

  private void unload(Source table) {
    bench.loaded.remove(table);
    Screen.run(bench.panel::refresh);
  }

  private static void assertHas(String phrase, String text) {
    assertTrue(text.contains(phrase), "\"" + phrase + "\" is not in: " + text);
  }

  @Test
  void eachTableKeepsItsOwnSettings() {
    setUpTheCloud();
    Screen.run(() -> bench.named(JComboBox.class, "law").getEditor().setItem("wang"));
    bench.choose("science", "other");
    assertEquals(Fields.settings("method=best"), Screen.get(() -> bench.panel.form().read()));
    assertHas("Automatic", bench.shown("control"));
    assertEquals("", bench.text("measure.distance"));
    bench.type("fwhm", "half typed");

    bench.choose("science", "cloud");
    assertEquals(
        Fields.settings("bands=H,K fwhm=6arcmin law=wang method=best"),
        Screen.get(() -> bench.panel.form().read()));
    assertEquals(clear.label(), bench.shown("control"));
    assertEquals("400pc", bench.text("measure.distance"));
    bench.choose("science", "other");
    assertEquals("half typed", bench.text("fwhm"));
  }

  @Test
  void aNoteBringsTheFormBackEvenIfItsControlTableComesLater() {
    setUpTheCloud();
    bench.type("exclude", "a b=\"c\" 'd'");
    Screen.run(() -> {});
    Bench.Stars restored = new Bench.Stars("cloud", Bench.CLOUD);
    restored.keepNote(cloud.note());
    Bench later = new Bench(restored);
    assertEquals(
        Screen.get(() -> bench.panel.form().read()), Screen.get(() -> later.panel.form().read()));
    assertEquals("400pc", later.text("measure.distance"));
    assertEquals("Not loaded: " + clear.label(), later.shown("control"));
    later.loaded.add(clear);
    Screen.run(later.panel::refresh);
    assertEquals(clear.label(), later.shown("control"));
    later.press("Reset");
    assertEquals("", restored.note());
  }

  private static Bench restoredFrom(String note) {
    Bench.Stars restored = new Bench.Stars("cloud", Bench.CLOUD);
    restored.keepNote(note);
    return new Bench(restored);
  }

  private static String methodOfAMap(Bench window) {
    window.press("Make map");
    return window.result().recipe().method().name();
  }

  @Test
  void aNewTableStartsAtBestAndSoDoesAReset() {
    assertEquals("best", bench.shown("method"));
    bench.choose("control", "clear\"");
    assertEquals("likelihood", methodOfAMap(bench));
    assertEquals(List.of("best", ""), List.of(bench.shown("method"), bench.status()));
    assertEquals("best", restoredFrom(cloud.note()).shown("method"));
    bench.choose("method", "nicest");
    bench.press("Reset");
    assertEquals("best", bench.shown("method"));
  }

  @Test
  void aChoiceOfNicestSurvivesInANote() {
    bench.choose("method", "nicest");
    Screen.run(() -> {});
    Bench later = restoredFrom(cloud.note());
    assertEquals("nicest", later.shown("method"));
    assertEquals("nicest", methodOfAMap(later));
  }

  @Test
  void aNoteFromAnEarlierReleaseKeepsNicest() {
    Bench later = restoredFrom("fwhm=6arcmin");
    assertEquals(List.of("nicest", "6arcmin"), List.of(later.shown("method"), later.text("fwhm")));
    assertEquals("nicest", methodOfAMap(later));
  }

  @Test
  void aDiscardedControlTableIsNotReplacedInSilence() {
    setUpTheCloud();
    unload(clear);
    bench.press("Make map");
    assertHas("is not loaded", bench.text("messages"));
    assertEquals(List.of(), bench.mapped);
  }

  @Test
  void aMapSaysWhoseItIsAndWhyItIsOutOfDate() {
    setUpTheCloud();
    bench.press("Make map");
    assertHas("Map 1, from cloud", bench.shown("maps"));
    assertEquals("", bench.status());

    bench.type("fwhm", "7arcmin");
    assertHas("Out of date: the form has another Resolution", bench.status());
    bench.press("Use its settings");
    assertEquals(List.of("", "6arcmin"), List.of(bench.status(), bench.text("fwhm")));
    bench.choose("control", "Automatic");
    assertHas("another Control field", bench.status());
    bench.press("Use its settings");

    clear.edits++;
    Screen.run(bench.panel::refresh);
    assertHas("field has changed", bench.status());
    bench.press("Make map");
    assertEquals("", bench.status());

    bench.type("exclude", "nothing");
    bench.press("Make map");
    assertHas("the last run failed", bench.status());
    bench.press("Use its settings");

    Run run = bench.mapped.get(1);
    bench.choose("science", "other");
    assertHas("another table", bench.status());
    Screen.run(
        () -> Fields.assertRefused(() -> bench.panel.checkTable(run), "is of cloud", "Make map"));
    unload(cloud);
    assertHas("discarded", bench.status());
  }

  @Test
  void aRefusalUsesTheFieldsLabelAndPointsAtIt() {
    bench.type("pixel", "3");
    JComponent field = bench.named(JComponent.class, "pixel");
    Border plain = field.getBorder();
    assertFalse(bench.button("Grid").isSelected());
    bench.press("Make map");
    assertHas("\"Pixel: 3\" is not valid", bench.text("messages"));
    assertTrue(bench.button("Grid").isSelected());
    assertNotEquals(plain, field.getBorder());
    bench.type("pixel", "3arcmin");
    bench.press("Make map");
    assertEquals(plain, field.getBorder());
  }

  @Test
  void resultsAndWarningsComeBeforeTheAccountAndAWarningsButtonAppliesItsCure() {
    bench.press("Make map");
    String text = bench.text("messages");
    assertTrue(
        text.startsWith("Peak A_K = ")
            && text.contains("Warning:")
            && text.indexOf("Warning:") < text.indexOf("Columns\t"),
        text);

    Report.Builder report = new Report.Builder();
    report.warn(Message.plain("Too noisy."), Methods.NICER);
    Screen.run(() -> bench.panel.services.messages.show(report.build()));
    StyledDocument document = bench.named(JTextPane.class, "messages").getStyledDocument();
    AbstractButton cure =
        (AbstractButton)
            StyleConstants.getComponent(
                document.getCharacterElement("1 warning\nWarning: ".length()).getAttributes());
    Screen.run(() -> cure.doClick(0));
    bench.settle();
    assertEquals("nicer", bench.shown("method"));
    assertEquals(Fields.settings("method=nicer"), bench.result().settings());
  }

  @Test
  void thePlaneOnShowIsTheOneMeasured() {
    setUpTheCloud();
    bench.press("Make map");
    Inputs inputs = bench.result().stars().inputs;
    bench.choose("plane", "NICER:");
    bench.press("Measure");
    MapResult nicer = Fields.map(inputs, "bands=H,K fwhm=6arcmin method=nicer");
    double mass =
        Measurement.of(nicer, Settings.NONE.with(MeasureSettings.DISTANCE, "400pc"), Job.silent())
            .mass;
    assertEquals(mass, MapWindow.mass(bench.text("measure.messages")), 0.02 * mass);
    assertHas("NICER", bench.text("measure.messages"));

    bench.choose("plane", "EXTINCTION");
    assertFalse(bench.text("measure.messages").contains("Msun"));
    bench.choose("plane", "NEFF");
    assertFalse(bench.button("Measure").isEnabled());
  }

  @Test
  void theLastMapsAreKeptAndTheSlidersStepsCountAsOne() {
    bench.press("Make map");
    JSlider slider = bench.named(JSlider.class, "resolution");
    for (int step : new int[] {2, 4, 6}) {
      Screen.run(() -> slider.setValue(step));
      bench.settle();
    }
    JComboBox<?> maps = bench.named(JComboBox.class, "maps");
    assertEquals(2, maps.getItemCount());
    bench.choose("maps", "Map 1");
    assertSame(bench.mapped.get(0).result(), bench.result());
    assertHas("Resolution", bench.status());
    for (int i = 0; i < 6; i++) {
      bench.press("Make map");
    }
    assertEquals(6, maps.getItemCount());
    assertHas("Map 8", bench.shown("maps"));
  }

  @Test
  void aLargeMapIsADraftWhileTheKnobIsHeldAndWholeOnceItIsLetGo() {
    bench.type("fwhm", "2arcmin");
    bench.type("size", "2deg");
    bench.press("Make map");
    JSlider slider = bench.named(JSlider.class, "resolution");
    Screen.run(() -> slider.setValueIsAdjusting(true));
    Screen.run(() -> slider.setValue(-8));
    bench.settle();
    assertEquals(240, bench.result().map().grid().width);
    Screen.run(() -> slider.setValue(-16));
    bench.settle();
    assertEquals(30, bench.result().map().grid().pixel().arcmin() * 60, 1e-6);
    assertEquals(1, bench.mapped.size());

    Screen.run(() -> slider.setValueIsAdjusting(false));
    bench.settle();
    assertEquals(480, bench.result().map().grid().width);
    assertEquals(2, bench.mapped.size());
    assertSame(bench.mapped.get(1).result(), bench.result());
    assertEquals("", bench.status());

    bench.type("pixel", "15arcsec");
    Screen.run(() -> slider.setValueIsAdjusting(true));
    Screen.run(() -> slider.setValue(-15));
    bench.settle();
    assertEquals(480, bench.result().map().grid().width);
  }

  @Test
  void drawnRegionsAreTheControlFieldAndLoadedStarsAreExcluded() {
    bench.choose("control", "Regions drawn");
    bench.press("Make map");
    assertHas("Draw the \"Control regions\"", bench.text("messages"));
    bench.type("controlregion", "icrs:box:9,11,10.3,11");
    bench.press("Make map");
    SkyPositions all = bench.result().stars().extinctions.catalogue().positions();
    BitSet north = new BitSet();
    IntStream.range(0, all.size())
        .filter(star -> Frame.ICRS.latDeg(all.get(star)) >= 10.3)
        .forEach(north::set);
    NamedTable control = new Extract("northern", Bench.CLOUD.table(), north).table();
    assertEquals(
        Fields.mean(Fields.map(new Inputs(Bench.CLOUD, control), "").map(), Plane.NICER),
        Fields.mean(bench.result().map(), Plane.NICER),
        1e-6);
    assertEquals("", bench.status());

    bench.loaded.add(new Bench.Stars("northern", control));
    Screen.run(bench.panel::refresh);
    bench.choose("control", "clear\"");
    bench.choose("excluded", "northern");
    bench.press("Make map");
    StarExtinctions stars = bench.result().stars().extinctions;
    assertTrue(
        IntStream.range(0, all.size())
            .filter(stars::isUsable)
            .allMatch(star -> Frame.ICRS.latDeg(all.get(star)) < 10.3));
  }

  @Test
  void anOpenedMapBringsItsSettingsAndLeavesOtherTablesAlone(@TempDir Path folder) {
    setUpTheCloud();
    bench.press("Make map");
    Path file = folder.resolve("saved.fits");
    new MapWriter(bench.result()).write(file);

    Bench later = new Bench(other);
    later.type("fwhm", "9arcmin");
    Screen.run(() -> later.panel.open(file));
    later.settle();
    assertArrayEquals(
        Fields.values(bench.result().map(), Plane.ERROR),
        Fields.values(Screen.get(later.panel::map).orElseThrow().map(), Plane.ERROR));
    assertEquals(
        List.of("Not loaded: cloud", "6arcmin"),
        List.of(later.shown("science"), later.text("fwhm")));
    assertEquals(List.of(), later.mapped);
    assertHas("fwhm=9arcmin", other.note());

    later.loaded.addAll(List.of(new Bench.Stars("cloud", Bench.CLOUD), clear));
    Screen.run(later.panel::refresh);
    later.press("Make map");
    assertArrayEquals(
        Fields.values(bench.result().map(), Plane.EXTINCTION),
        Fields.values(later.result().map(), Plane.EXTINCTION));
  }
}
