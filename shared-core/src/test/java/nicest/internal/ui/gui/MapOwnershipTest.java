package nicest.internal.ui.gui;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.lang.reflect.Field;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.swing.JSlider;
import nicest.internal.Fields;
import nicest.internal.science.map.Plane;
import nicest.internal.ui.gui.view.MapViewer;
import nicest.testing.MapWindow;
import nicest.testing.Screen;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What belongs to the map on show stays with it, whatever the form is turned to. */
class MapOwnershipTest {
  @TempDir Path folder;
  private final Bench bench =
      new Bench(new Bench.Stars("distant", Bench.CLOUD), new Bench.Stars("nearby", Bench.CLOUD));

  /** A window with no display has no file chooser, and paints no words that could be read. */
  private static Object field(Object owner, String name) {
    try {
      Field field = owner.getClass().getDeclaredField(name);
      field.setAccessible(true);
      return field.get(owner);
    } catch (ReflectiveOperationException e) {
      throw new AssertionError(e);
    }
  }

  private MapViewer viewer() {
    return (MapViewer) field(bench.panel, "viewer");
  }

  private String stamp() {
    return Screen.get(() -> (String) field(field(viewer(), "canvas"), "stamp"));
  }

  /** Returns what Save figure writes. */
  private String figure() throws IOException {
    Path file = folder.resolve("figure.svg");
    Screen.run(() -> {});
    Screen.get(viewer()::figure).accept(file);
    return Files.readString(file);
  }

  private String scaleBar() throws IOException {
    Matcher bar = Pattern.compile(">([\\d.]+ pc)<").matcher(figure());
    assertTrue(bar.find(), "the figure has a scale bar");
    return bar.group(1);
  }

  private void map(String table) {
    bench.choose("science", table);
    bench.type("fwhm", "6arcmin");
    bench.press("Make map");
  }

  private double mass() {
    bench.press("Measure");
    return MapWindow.mass(bench.text("measure.messages"));
  }

  @Test
  void theDistanceStaysWithTheMapOnShow() throws IOException {
    map("distant");
    bench.type("measure.distance", "4kpc");
    double distant = mass();
    map("nearby");
    bench.type("measure.distance", "400pc");
    double nearby = mass();
    assertEquals(distant / 100, nearby, 0.01 * nearby);
    String bar = scaleBar();

    bench.choose("science", "distant");
    assertEquals(bar, scaleBar());
    assertEquals(nearby, mass());
    assertEquals("400pc", bench.text("measure.distance"));

    bench.choose("maps", "Map 1");
    assertEquals(distant, mass());
  }

  @Test
  void aTitleStaysWithItsTablesMaps() throws IOException {
    map("distant");
    bench.type("figure.title", "A distant cloud");
    assertTrue(figure().contains("A distant cloud"));
    map("nearby");
    assertFalse(figure().contains("A distant cloud"));
    bench.choose("maps", "Map 1");
    assertTrue(figure().contains("A distant cloud"));
  }

  @Test
  void theSlidersDraftIsStampedUntilTheKnobIsLetGo() {
    bench.type("fwhm", "2arcmin");
    bench.type("size", "2deg");
    bench.press("Make map");
    JSlider slider = bench.named(JSlider.class, "resolution");
    Screen.run(() -> slider.setValueIsAdjusting(true));
    Screen.run(() -> slider.setValue(-16));
    bench.settle();
    assertEquals("Draft, in larger pixels", stamp());
    Screen.run(() -> slider.setValueIsAdjusting(false));
    bench.settle();
    assertEquals("", stamp());
  }

  @Test
  void anEditedRegionFileIsReadAgain() throws IOException {
    Path file = folder.resolve("control.reg");
    Files.writeString(file, "icrs\ncircle(10.0,10.0,0.2)\n");
    bench.choose("control", "Regions drawn");
    bench.type("controlregion", file.toString());
    map("distant");
    double onTheCloud = Fields.mean(bench.result().map(), Plane.NICER);
    Files.writeString(file, "icrs\ncircle(10.3,10.3,0.2)\n");
    Screen.run(bench.panel::refresh);
    String status = bench.status();
    bench.press("Make map");
    double edited = Fields.mean(bench.result().map(), Plane.NICER);

    bench.type("controlregion", "icrs:circle:10.3,10.3,0.2deg");
    bench.press("Make map");
    assertEquals(Fields.mean(bench.result().map(), Plane.NICER), edited, 1e-6);
    assertTrue(edited > onTheCloud + 0.1);
    assertTrue(status.startsWith("Out of date"), status);
  }
}
