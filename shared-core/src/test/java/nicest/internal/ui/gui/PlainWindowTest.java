package nicest.internal.ui.gui;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.Component;
import java.util.List;
import java.util.stream.Stream;
import javax.swing.JLabel;
import javax.swing.JTextPane;
import nicest.internal.base.Message;
import nicest.internal.method.Methods;
import nicest.internal.science.map.Plane;
import nicest.internal.settings.Report;
import nicest.testing.MapWindow;
import nicest.testing.Screen;
import org.junit.jupiter.api.Test;

/** The window leads with the answer, and keeps the rest a click or a search away. */
class PlainWindowTest {
  private final Bench.Stars cloud = new Bench.Stars("cloud", Bench.CLOUD);
  private final Bench.Stars other = new Bench.Stars("other", Bench.CLOUD);
  private final Bench bench = new Bench(cloud, other);

  private String asItStands(String name) {
    return Screen.get(bench.named(JTextPane.class, name)::getText);
  }

  private void pressInMessages(String ending) {
    JTextPane messages = bench.named(JTextPane.class, "messages");
    Screen.run(() -> MapWindow.embedded(messages, ending).orElseThrow().doClick(0));
  }

  /** Returns those of some controls that no heading or search hides. */
  private List<String> offered(String... names) {
    return Stream.of(names)
        .filter(
            name ->
                Screen.get(
                    () ->
                        Stream.iterate(
                                bench.named(Component.class, name),
                                part -> part != null,
                                Component::getParent)
                            .allMatch(Component::isVisible)))
        .toList();
  }

  private void mapQuickly() {
    bench.choose("method", "nicer");
    bench.type("fwhm", "6arcmin");
    bench.press("Make map");
  }

  @Test
  void thePeakLeadsAndTheDetailsStayAsTheUserLeftThem() {
    mapQuickly();
    float peak = bench.result().map().value(Plane.EXTINCTION, bench.result().map().peak());
    String[] lead = asItStands("messages").lines().findFirst().orElseThrow().split(" +");
    assertEquals(peak, Double.parseDouble(lead[3]), 0.005);
    assertEquals(List.of("FWHM", "6", "arcmin"), List.of(lead).subList(5, 8));
    assertEquals(bench.result().report().findings().size(), Integer.parseInt(lead[8]));
    assertFalse(asItStands("messages").contains("Columns"));
    pressInMessages(".unfold");
    bench.press("Make map");
    assertTrue(asItStands("messages").contains("Columns"));
    pressInMessages(".fold");
    assertFalse(asItStands("messages").contains("Columns"));
  }

  @Test
  void theMassLeadsWithItsTotalErrorAndGoesWithItsMeasurement() {
    mapQuickly();
    bench.type("measure.distance", "414+-40");
    bench.press("Measure");
    String text = asItStands("measure.messages");
    String lead = text.substring("Mass ".length(), text.indexOf(" Msun"));
    assertTrue(text.contains("With all errors\t" + lead.replace("\u00b1", "+-")), text);
    bench.type("measure.distance", "140");
    assertFalse(asItStands("measure.messages").contains("Msun"));
  }

  @Test
  void graveWarningsComeFirstAlsoInAReportThatTookThemFromAnother() {
    Report.Builder part = new Report.Builder();
    part.warn("Slight.");
    part.alarm("Grave.");
    part.warn("Small.");
    part.warn(Message.plain("Curable."), Methods.NICER);
    Report.Builder whole = new Report.Builder();
    whole.add(part.build());
    assertEquals(
        List.of("Urgent.", "Grave.", "Curable.", "Slight.", "Small."),
        whole.build().warningFirst(List.of(Message.plain("Urgent."))).warnings());
  }

  @Test
  void aSearchFindsAdvancedSettingsAndLeavesTheHeadingsAsTheyWere() {
    String[] names = {"fwhm", "centre", "search", "pixel", "law", "minlever"};
    assertEquals(List.of("fwhm", "centre"), offered(names));
    assertEquals(List.of("frame", "distance"), offered("frame", "distance"));
    assertEquals("", bench.shown("distance"));
    bench.press("Advanced");
    bench.press("Grid");
    assertEquals(List.of("fwhm", "centre", "search", "pixel"), offered(names));
    for (String words : List.of("minlever", " EXCESS  minimum")) {
      bench.type("search", words);
      assertEquals(List.of("fwhm", "centre", "search", "minlever"), offered(names));
    }
    JLabel none = bench.part(JLabel.class, label -> ("" + label.getText()).startsWith("No adv"));
    assertFalse(none.isVisible());
    bench.type("search", "html");
    assertTrue(none.isVisible());
    bench.type("search", "");
    assertEquals(List.of("fwhm", "centre", "search", "pixel"), offered(names));
  }

  @Test
  void aRefusalEndsASearchThatHidesItsField() {
    bench.type("pixel", "3");
    bench.type("search", "minlever");
    bench.press("Make map");
    assertEquals(List.of("pixel"), offered("pixel"));
    assertEquals("", bench.text("search"));
  }

  @Test
  void theListOfMapsNamesEachControl() {
    mapQuickly();
    assertTrue(bench.shown("maps").endsWith("zero at its clearest part"), bench.shown("maps"));
    bench.choose("control", "Regions drawn");
    bench.type("controlregion", "icrs:box:9,11,10.3,11");
    bench.press("Make map");
    assertTrue(bench.shown("maps").endsWith("drawn control"), bench.shown("maps"));
    bench.choose("control", "Typed");
    bench.type("colours", "0.5,0.2");
    bench.type("scatter", "0.1,0.1");
    bench.press("Make map");
    assertTrue(bench.shown("maps").endsWith("typed colours"), bench.shown("maps"));
    bench.choose("control", "other");
    bench.press("Make map");
    assertTrue(bench.shown("maps").endsWith("control other"), bench.shown("maps"));
  }

  @Test
  void aFiguresStyleIsKeptInASessionAndGoesFromTableToTableButItsTitleDoesNot() {
    bench.type("figure.title", "My cloud");
    bench.type("figure.limits", "0,2");
    bench.choose("figure.crowded", "outline");
    Bench.Stars restored = new Bench.Stars("cloud", Bench.CLOUD);
    restored.keepNote(Screen.get(cloud::note));
    Bench later = new Bench(new Bench.Stars("first", Bench.CLEAR), restored);
    later.choose("science", "cloud");
    assertEquals(List.of("My cloud", "0,2", "outline"), figureFields(later));
    bench.choose("science", "other");
    assertEquals(List.of("", "0,2", "outline"), figureFields(bench));
  }

  private static List<String> figureFields(Bench window) {
    return List.of(
        window.text("figure.title"), window.text("figure.limits"), window.shown("figure.crowded"));
  }

  @Test
  void youngStarsCanBeMarkedOnceThereIsAMap() {
    assertFalse(bench.button("Mark young stars").isEnabled());
    bench.choose("control", "Typed");
    bench.type("colours", "0.5,0.2");
    bench.type("scatter", "0.1,0.1");
    mapQuickly();
    bench.press("Mark young stars");
    assertFalse(asItStands("messages").startsWith("Peak"), "it says how many, or why not");
    assertEquals("", bench.status());
  }

  @Test
  void aTinyBeamIsBlamedOnItsOwnField() {
    bench.type("fwhm", "0.5arcsec");
    bench.press("Make map");
    String refusal = asItStands("messages");
    assertTrue(refusal.startsWith("\"Resolution (FWHM): 0.5"), refusal);
    assertFalse(refusal.contains("\"Pixel") || refusal.contains("\"Size"), refusal);
  }
}
