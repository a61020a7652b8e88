package nicest.internal.pipeline;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import nicest.internal.Fields;
import nicest.internal.base.Job;
import nicest.internal.experiment.simulate.Cloud;
import nicest.internal.input.Inputs;
import nicest.internal.input.image.MapReader;
import nicest.internal.input.table.NamedTable;
import nicest.internal.output.fits.MapWriter;
import nicest.internal.science.catalogue.Catalogue;
import nicest.internal.science.map.ExtinctionMap;
import nicest.internal.science.map.Plane;
import nicest.internal.science.sky.Frame;
import nicest.internal.science.sky.SkyGrid;
import nicest.internal.settings.Settings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import uk.ac.starlink.table.ArrayColumn;
import uk.ac.starlink.table.ColumnStarTable;
import uk.ac.starlink.table.JoinStarTable;
import uk.ac.starlink.table.StarTable;

class MapChoicesTest {
  private static final SkyGrid AREA = Fields.area(Frame.GALACTIC, 0, 5, 1);
  private static final Catalogue FIELD =
      Fields.observe(Fields.clump(AREA.centre(), 1.5, 0.1), AREA, 8000, 40);
  private static final Inputs INPUTS = Fields.inputs(FIELD);

  private static void assertSameMap(MapResult expected, MapResult actual) {
    assertArrayEquals(
        Fields.values(expected.map(), Plane.EXTINCTION),
        Fields.values(actual.map(), Plane.EXTINCTION));
  }

  @ParameterizedTest
  @CsvSource({
    "method=nicest, neighbours=10",
    "method=nicest, weightnumber=10",
    "method=nicer, minfwhm=1arcmin",
    "method=nicer, maxfwhm=9arcmin",
    "method=nicer, foreground=auto",
    "smoothing=adaptive, fwhm=9arcmin",
    "method=nearest, fwhm=9arcmin",
    "method=nearest, kernel=tophat",
    "method=nearest, alpha=0.3",
    "method=median, smoothing=adaptive",
    "method=median, foreground=0.1"
  })
  void aSettingWithNoEffectIsNamed(String recipe, String idle) {
    MapResult without = Fields.map(INPUTS, recipe);
    MapResult with = Fields.map(INPUTS, recipe + " " + idle);
    assertEquals(List.of(), without.report().warnings());
    assertTrue(Fields.warns(with, idle.split("=")[0] + "= was not applied"));
    assertSameMap(without, with);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"smoothing=adaptive", "method=median", "kernel=triangular", "foreground=auto"})
  void theDerivedSettingsRepeatTheMap(String recipe) {
    MapResult first = Fields.map(INPUTS, recipe);
    MapResult second =
        new Pipeline().map(INPUTS, first.settings().with(first.recipe().chosen()), Job.silent());
    assertEquals(Settings.NONE, second.recipe().chosen());
    assertSameMap(first, second);
  }

  @ParameterizedTest
  @CsvSource({"smoothing=fixed, true", "smoothing=adaptive, false", "method=nearest, false"})
  void onlyAFixedKernelHasABeamInTheHeader(String recipe, boolean fixed, @TempDir Path folder)
      throws IOException {
    Path file = folder.resolve("map.fits");
    new MapWriter(Fields.map(INPUTS, recipe + " fwhm=5arcmin")).write(file);
    assertEquals(fixed, Files.readString(file, StandardCharsets.ISO_8859_1).contains("BMAJ"));
    assertEquals(!fixed, MapReader.read(file).storedPlanes().contains(Plane.FWHM));
  }

  @Test
  void theBoundsOfAnAdaptiveKernelAreKeptInOrder() {
    Fields.assertRefused(
        () -> Fields.map(INPUTS, "smoothing=adaptive minfwhm=5arcmin maxfwhm=4arcmin"),
        "minfwhm=5arcmin is above");
    assertEquals(
        0.5,
        Fields.map(INPUTS, "smoothing=adaptive maxfwhm=30arcsec").map().quantiles(Plane.FWHM, 0)[0],
        1e-6);
    assertEquals(
        60,
        Fields.map(INPUTS, "smoothing=adaptive minfwhm=1deg").map().quantiles(Plane.FWHM, 1)[0],
        1e-4);
    Fields.assertRefused(() -> Fields.settings("neighbours=2.5"), "whole number");
  }

  /** Eq. 35 for the paper's example is (15 + 5 - 5) / 1.55 = 9.7; at 10 kpc with M = -2, 1.3. */
  @Test
  void theHighestMeasurableExtinctionIsShownAndWarnedOf() {
    MapResult near = Fields.map(INPUTS, "");
    assertTrue(near.report().facts().get("Measurable").contains("A_K = 9.7 mag, for H < 15"));
    assertFalse(Fields.warns(near, "nears the highest"));
    assertTrue(
        Fields.map(INPUTS, "extinction=av maglimit=15.5")
            .report()
            .facts()
            .get("Measurable")
            .contains("A_V = 89.3"));
    assertTrue(
        Fields.warns(Fields.map(INPUTS, "distance=10kpc absmag=-2"), "can measure, about 1.3 mag"));
  }

  /**
   * Eq. 8 is a second-order expansion, so the stripes are faint; two bands keep the weights equal.
   */
  @Test
  void theExpectedBiasOfNicerIsItsBias() {
    Cloud stripes = point -> Math.floor(AREA.x(point) * 200) % 2 == 0 ? 0.1 : 0.5;
    Inputs inputs = new Inputs(Fields.table(Fields.observe(stripes, AREA, 100_000, 41)), null);
    // The true intrinsic colours: measured ones hold the photometric noise, and make V too high.
    ExtinctionMap map =
        Fields.map(inputs, "method=nicer bands=H,K colours=0.15 scatter=0.075 fwhm=6arcmin").map();
    assertEquals(-0.34 * 1.55 * Math.log(10) * 0.04, Fields.mean(map, Plane.NICERBIAS), 0.015);
    assertEquals(Fields.mean(map, Plane.NICER) - 0.3, Fields.mean(map, Plane.NICERBIAS), 0.015);
  }

  @ParameterizedTest
  @ValueSource(strings = {"0.2", "auto"})
  void starsRemovedByParallaxAreNotCorrectedForAgain(String foreground) {
    ColumnStarTable table = ColumnStarTable.makeTableWithRows(FIELD.size());
    table.addColumn(
        ArrayColumn.makeColumn(
            "parallax",
            IntStream.range(0, FIELD.size())
                .mapToDouble(star -> star % 20 == 0 ? 20 : 0.5)
                .toArray()));
    table.addColumn(
        ArrayColumn.makeColumn(
            "parallax_error", DoubleStream.generate(() -> 0.1).limit(FIELD.size()).toArray()));
    Inputs inputs =
        new Inputs(
            new NamedTable(
                "gaia", new JoinStarTable(new StarTable[] {Fields.table(FIELD).table(), table})),
            null);
    MapResult twice = Fields.map(inputs, "distance=300pc foreground=" + foreground);
    assertTrue(Fields.warns(twice, "corrected twice"));
    assertSameMap(Fields.map(inputs, "distance=300pc"), twice);
    assertFalse(
        Fields.warns(Fields.map(INPUTS, "distance=300pc foreground=0.2"), "corrected twice"));
  }
}
