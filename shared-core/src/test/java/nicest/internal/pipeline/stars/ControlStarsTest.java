package nicest.internal.pipeline.stars;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import nicest.internal.Fields;
import nicest.internal.base.Job;
import nicest.internal.experiment.simulate.Cloud;
import nicest.internal.experiment.simulate.Survey;
import nicest.internal.input.Inputs;
import nicest.internal.input.table.NamedTable;
import nicest.internal.pipeline.Pipeline;
import nicest.internal.recipe.Input;
import nicest.internal.science.catalogue.Catalogue;
import nicest.internal.science.control.ControlField;
import nicest.internal.science.control.LeastReddened;
import nicest.internal.science.control.WildStars;
import nicest.internal.science.control.Zero;
import nicest.internal.science.sky.Frame;
import nicest.internal.science.stars.StarExtinctions;
import nicest.internal.settings.FileSettings;
import nicest.internal.settings.Settings;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ControlStarsTest {
  private static final double[] BOX = {10, 10.05, 20, 20.05};
  private static final double[] RATIOS = {2.5, 1.55, 1};

  @TempDir Path folder;

  private static Catalogue odd(int count, double hk, double lonDeg, double latDeg) {
    Catalogue.Builder builder = new Catalogue.Builder(Survey.BANDS, Frame.GALACTIC, count);
    for (int star = 0; star < count; star++) {
      builder.positions().set(star, lonDeg, latDeg);
      builder.set(0, star, 13.5, 0.04);
      builder.set(1, star, 13, 0.04);
      builder.set(2, star, 13 - hk * (1 + 0.1 * star), 0.04);
    }
    return builder.build();
  }

  @ParameterizedTest
  @CsvSource({"60, 1", "500, 2", "500, -2", "8000, 7"})
  void threeWildStarsAreLeftOutAndNamed(int stars, double hk) {
    Catalogue clear = new KnownSky(stars).observe(Cloud.CLEAR, stars, BOX);
    double tame = ControlField.measure(clear).scatter(1);
    Inputs inputs = KnownSky.inputs(clear, clear, odd(3, hk, 10, 20));
    StarResult result = KnownSky.stars(inputs, "");
    assertEquals(tame, result.control().field().scatter(1), 1e-9);
    assertTrue(KnownSky.warns(result, "3 wild stars"));
    assertTrue(KnownSky.stars(inputs, "controlclip=off").control().field().scatter(1) > 2 * tame);
  }

  @Tag("monte-carlo")
  @Test
  void ordinaryFieldsLoseNoStar() {
    KnownSky sky = new KnownSky(1);
    for (int trial = 0; trial < 300; trial++) {
      assertEquals(0, new WildStars(sky.observe(Cloud.CLEAR, 40 + 3 * trial, BOX), 5).count());
    }
  }

  @Test
  void wildSourcesTooManyToLeaveOutAreWarnedOf() {
    KnownSky sky = new KnownSky(2);
    sky.galaxyShare = 0.2;
    Catalogue clear = sky.observe(Cloud.CLEAR, 3000, BOX);
    Inputs inputs = KnownSky.inputs(clear, clear);
    String tails = "as much as their core";
    assertTrue(Fields.warns(Fields.map(inputs, ""), tails));
    assertFalse(Fields.warns(Fields.map(inputs, "method=best"), tails));
    assertFalse(Fields.warns(Fields.map(inputs, "classes=kind"), tails));
    assertEquals(List.of(), KnownSky.stars(inputs, "classes=kind").report().warnings());
  }

  @ParameterizedTest
  @CsvSource({"1, 10, 80", "3, 100, -5", "20, 190, -20", "1, 11, 20"})
  void strayRowsDoNotChangeTheAutomaticControlField(int count, double lonDeg, double latDeg) {
    Cloud cloud = point -> 20 * (Frame.GALACTIC.latDeg(point) - 20);
    Catalogue field = new KnownSky(3).observe(cloud, 5000, BOX);
    ControlField alone = ControlField.measure(LeastReddened.select(field, RATIOS, Zero.CONSTANT));
    ControlField joined =
        ControlField.measure(
            LeastReddened.select(
                Catalogue.join(List.of(field, odd(count, 0.1, lonDeg, latDeg))),
                RATIOS,
                Zero.CONSTANT));
    assertEquals(alone.mean(0), joined.mean(0), 0.02);
    assertEquals(alone.stars, joined.stars, 0.3 * alone.stars);
  }

  private static Settings files(Inputs inputs, Settings given) {
    return new Pipeline()
        .stars(inputs, given, Job.silent())
        .recipe()
        .settings()
        .only(setting -> setting == FileSettings.IN || setting == FileSettings.CONTROL);
  }

  @Test
  void aHeaderNamesFilesAndNeverLabels() {
    Catalogue clear = new KnownSky(4).observe(Cloud.CLEAR, 500, BOX);
    NamedTable loaded = new NamedTable("1: table", KnownSky.table(clear).table());
    Inputs hosted = new Inputs(loaded, loaded);
    assertEquals(Settings.NONE, files(hosted, Settings.NONE));
    assertEquals("1: table", KnownSky.stars(hosted, "").report().facts().get("Catalogue"));
    assertEquals(
        List.of("in=a.fits"),
        files(new Inputs(loaded.heldIn(Optional.of(Path.of("a.fits"))), loaded), Settings.NONE)
            .words());
    KnownSky.write(clear, folder.resolve("c1.fits"));
    Settings files =
        Settings.NONE
            .with(FileSettings.IN, KnownSky.write(clear, folder.resolve("c2.fits")))
            .with(FileSettings.CONTROL, folder + "/c?.fits");
    try (Inputs opened = Inputs.open(files)) {
      assertEquals(files, files(opened, files));
      assertEquals(2, opened.controls().size());
    }
  }

  @Test
  void aLoadedListOfPositionsExcludesItsStars() {
    Catalogue clear = new KnownSky(5).observe(Cloud.CLEAR, 200, 10, 11, 20, 21);
    Inputs inputs =
        KnownSky.inputs(clear, clear)
            .with(Input.Role.EXCLUSIONS, KnownSky.table(clear.select(row -> row < 50)));
    StarExtinctions stars = KnownSky.stars(inputs, "").extinctions;
    for (int star = 0; star < clear.size(); star++) {
      assertEquals(
          star >= 50 && Integer.bitCount(clear.measuredBands(star)) >= 2, stars.hasEstimate(star));
    }
  }
}
