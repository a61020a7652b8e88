package nicest.internal.ui.gui;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import nicest.internal.Fields;
import nicest.internal.experiment.simulate.Cloud;
import nicest.internal.experiment.simulate.Survey;
import nicest.internal.input.Inputs;
import nicest.internal.input.image.MapReader;
import nicest.internal.input.table.NamedTable;
import nicest.internal.output.fits.MapWriter;
import nicest.internal.pipeline.MapResult;
import nicest.internal.science.map.ExtinctionMap;
import nicest.internal.science.map.Plane;
import nicest.internal.science.sky.Frame;
import nicest.internal.ui.gui.source.Extract;
import nicest.internal.ui.gui.source.Source;
import nicest.testing.Screen;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A saved map that is opened and made again repeats itself, or the window says why not. */
class ReopenedMapTest {
  @TempDir Path folder;

  private static Source cloud() {
    return new Bench.Stars("cloud", Bench.CLOUD);
  }

  private static Source clear() {
    return new Bench.Stars("blank", Bench.CLEAR);
  }

  /** Returns the cloud's first rows, as a list of stars to exclude. */
  private static Source young(int rows) {
    BitSet first = new BitSet();
    first.set(0, rows);
    return new Bench.Stars("young", new Extract("young", Bench.CLOUD.table(), first).table());
  }

  private Path save(MapResult result) {
    Path file = folder.resolve("saved.fits");
    new MapWriter(result).write(file);
    return file;
  }

  private Path saveWithExclusions() {
    Bench bench = new Bench(cloud(), clear(), young(500));
    bench.choose("control", "blank");
    bench.choose("excluded", "young");
    bench.type("fwhm", "12arcmin");
    bench.press("Make map");
    return save(bench.result());
  }

  private static Bench open(Path file, Source... tables) {
    Bench bench = new Bench(tables);
    Screen.run(() -> bench.panel.open(file));
    bench.settle();
    return bench;
  }

  private static void assertRepeats(Path file, Bench bench, float tolerance) {
    bench.press("Make map");
    String messages = bench.text("messages");
    assertEquals(1, bench.mapped.size(), messages);
    ExtinctionMap saved = MapReader.read(file);
    assertEquals(saved.planes(), bench.result().map().planes());
    for (Plane plane : saved.planes()) {
      assertArrayEquals(
          Fields.values(saved, plane),
          Fields.values(bench.result().map(), plane),
          tolerance,
          plane.name());
    }
    assertFalse(messages.contains("does not repeat"), messages);
  }

  private static void assertSays(String phrase, Bench bench) {
    assertTrue(bench.text("messages").contains(phrase), bench.text("messages"));
  }

  @Test
  void loadedExclusionsComeBackWithAWarningThatNoFileHoldsThem() {
    Path file = saveWithExclusions();
    Bench later = open(file, cloud(), clear(), young(500));
    assertEquals("young", later.shown("excluded"));
    assertSays("made with \"young\", whose rows no file held", later);
    assertRepeats(file, later, 0);
  }

  @Test
  void exclusionsThatAreNotLoadedAreNotPassedOver() {
    Bench later = open(saveWithExclusions(), cloud(), clear());
    later.press("Make map");
    assertEquals(List.of(), later.mapped);
    assertSays("\"young\" is not loaded", later);
  }

  @Test
  void otherRowsUnderTheSameNameAreWarnedOf() {
    Bench later = open(saveWithExclusions(), cloud(), clear(), young(400));
    later.press("Make map");
    assertSays("the stars of \"young\" are not those that it was made with", later);
  }

  @Test
  void otherExclusionsAreNotBlamedOnTheCatalogue() {
    Bench later = open(saveWithExclusions(), cloud(), clear(), young(400));
    later.press("Make map");
    assertFalse(later.text("messages").contains("of \"cloud\" are not"), later.text("messages"));
  }

  /** The resource is what release 0.2.0 wrote for {@link #saveWithExclusions}. */
  @Test
  void anEarlierReleasesMapBringsItsLoadedExclusionsBack() throws IOException {
    Path file = folder.resolve("earlier.fits.gz");
    try (InputStream in = getClass().getResourceAsStream("excluded-0.2.0.fits.gz")) {
      Files.copy(in, file);
    }
    Bench later = open(file, cloud(), clear(), young(500));
    assertEquals("young", later.shown("excluded"));
    assertRepeats(file, later, 1e-4f);
  }

  @Test
  void aMapOpensWhenItsRegionFileIsGone() throws IOException {
    Path region = Files.writeString(folder.resolve("clear.reg"), "icrs\ncircle(10.3,10.3,0.2)\n");
    Path file =
        save(Fields.map(new Inputs(Bench.CLOUD, null), "fwhm=12arcmin controlregion=" + region));
    Files.delete(region);
    assertSays("clear.reg", open(file, cloud()));
  }

  @Test
  void aFittedLawRepeats() {
    assertRepeatsWith("law=fit");
  }

  @Test
  void aFittedLawOnAnotherAnchorRepeats() {
    assertRepeatsWith("law=fit:rieke extinction=av");
  }

  @Test
  void aMeasuredForegroundRepeats() {
    assertRepeatsWith("foreground=auto");
  }

  @Test
  void partlyRecognisedMagnitudesRepeat() {
    assertRepeatsWith("mags=auto,Hmag,auto");
  }

  /** The cloud is dark and wide enough for a law and a foreground to be measured on it. */
  private void assertRepeatsWith(String words) {
    Cloud dark = Fields.clump(Frame.ICRS.direction(10, 10), 3, 0.15);
    NamedTable stars =
        Fields.table(
            new Survey(15_000, 0.05)
                .observe(dark, Fields.area(Frame.ICRS, 10, 10, 1), new Random(7)));
    Inputs inputs =
        new Inputs(
            new NamedTable("dark", stars.table()), new NamedTable("blank", Bench.CLEAR.table()));
    Path file = save(Fields.map(inputs, "fwhm=5arcmin " + words));
    assertRepeats(file, open(file, new Bench.Stars("dark", stars), clear()), 0);
  }
}
