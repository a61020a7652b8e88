package nicest.internal.pipeline;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import nicest.internal.Fields;
import nicest.internal.base.Job;
import nicest.internal.experiment.simulate.Survey;
import nicest.internal.input.Inputs;
import nicest.internal.pipeline.stars.StarResult;
import nicest.internal.science.catalogue.Catalogue;
import nicest.internal.science.map.ExtinctionMap;
import nicest.internal.science.map.Plane;
import nicest.internal.science.sky.Frame;
import nicest.internal.science.sky.SkyGrid;
import nicest.internal.science.stars.StarExtinctions;
import nicest.internal.settings.Settings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PipelineTest {
  private static final SkyGrid AREA = Fields.area(Frame.GALACTIC, 0, 5, 1);
  private static final Catalogue FIELD =
      Fields.observe(Fields.clump(AREA.centre(), 1.5, 0.1), AREA, 15_000, 16);
  private static final Inputs INPUTS = Fields.inputs(FIELD);

  @Test
  void givingTheDerivedSettingsRepeatsTheMapExactly() {
    MapResult first = Fields.map(INPUTS, "");
    MapResult second = new Pipeline().map(INPUTS, first.recipe().chosen(), Job.silent());
    assertEquals(Settings.NONE, second.recipe().chosen());
    assertArrayEquals(
        Fields.values(first.map(), Plane.EXTINCTION),
        Fields.values(second.map(), Plane.EXTINCTION));
  }

  @ParameterizedTest
  @ValueSource(strings = {"galactic", "icrs"})
  void theDefaultGridHoldsEveryStarAndAbout25PerBeam(String frame) {
    ExtinctionMap map = Fields.map(INPUTS, "frame=" + frame).map();
    assertTrue(
        IntStream.range(0, FIELD.size())
            .allMatch(star -> map.grid().index(FIELD.positions().get(star)) >= 0));
    assertTrue(map.grid().width * map.grid().pixel().deg() < 1.5);
    assertEquals(25, map.quantiles(Plane.NEFF, 0.5)[0], 8);
  }

  @Test
  void onlyAPerStarSettingRedoesThePerStarWork() {
    Pipeline pipeline = new Pipeline();
    StarResult stars = pipeline.map(INPUTS, Settings.NONE, Job.silent()).stars();
    assertSame(
        stars,
        pipeline
            .map(
                INPUTS,
                Fields.settings("fwhm=7arcmin alpha=0.3 extinction=av frame=icrs"),
                Job.silent())
            .stars());
    assertNotSame(stars, pipeline.map(INPUTS, Fields.settings("law=wang"), Job.silent()).stars());
  }

  @ParameterizedTest
  @CsvSource({
    "indebetouw, 0.112",
    "rieke, 0.112",
    "nishiyama, 0.062",
    "wang, 0.078",
    "'J:2.5,H:1.55,V:10', 0.1"
  })
  void visualExtinctionScalesEachPlaneByItsDimension(String law, double akOverAv) {
    ExtinctionMap ak = Fields.map(INPUTS, "law=" + law).map();
    ExtinctionMap av = Fields.map(INPUTS, "extinction=av law=" + law).map();
    Map.of(
            Plane.EXTINCTION,
            1,
            Plane.NICER,
            1,
            Plane.NOISE,
            1,
            Plane.ERROR,
            1,
            Plane.DELTA2,
            2,
            Plane.NEFF,
            0,
            Plane.DENSITY,
            0)
        .forEach(
            (plane, power) ->
                assertEquals(
                    Math.pow(akOverAv, power),
                    ak.value(plane, ak.peak()) / av.value(plane, ak.peak()),
                    1e-6));
  }

  @ParameterizedTest
  @CsvSource({"indebetouw, 1.55", "rieke, 1.56", "nishiyama, 1.73", "wang, 1.68", "'H:2', 2"})
  void twoBandsGiveTheColourExcessOverTheLawsRatio(String law, double h) {
    Inputs alone = new Inputs(Fields.table(FIELD), null);
    StarExtinctions stars =
        Fields.map(alone, "bands=H,Ks colours=0.15 scatter=0.1 law=" + law).stars().extinctions;
    for (int star = 0; star < 100; star++) {
      assertEquals((FIELD.colour(1, star) - 0.15) / (h - 1), stars.extinction(star), 1e-6);
    }
  }

  @Test
  void theNicerMethodPutsNicerFirstAndAppliesNoForegroundFactor() {
    MapResult result = Fields.map(INPUTS, "method=nicer foreground=0.1");
    assertArrayEquals(
        Fields.values(Fields.map(INPUTS, "").map(), Plane.NICER),
        Fields.values(result.map(), Plane.EXTINCTION));
    assertTrue(Fields.warns(result, "foreground= was not applied"));
  }

  @Test
  void whatCouldMisleadIsSaid() {
    assertTrue(
        Fields.warns(
            Fields.map(new Inputs(Fields.table(FIELD), null), ""),
            "relative to the least reddened part"));
    assertTrue(Fields.warns(Fields.map(INPUTS, "fwhm=40arcsec"), "Too few stars per beam"));
    assertTrue(Fields.warns(Fields.map(INPUTS, "pixel=10arcmin"), "wider than the FWHM"));
    Inputs dusty =
        new Inputs(Fields.table(FIELD), Fields.table(Fields.observe(point -> 0.2, AREA, 5000, 17)));
    assertTrue(Fields.warns(Fields.map(dusty, ""), "looks reddened"));
    assertEquals(List.of(), Fields.map(INPUTS, "").report().warnings());
  }

  @Test
  void contradictionsAreRefused() {
    Fields.assertRefused(
        () -> Fields.map(INPUTS, "colours=0.5,0.1 scatter=0.1,0.1"),
        "Both a control field and typed colours");
    Fields.assertRefused(() -> Fields.map(INPUTS, "law=J:2.5"), "no A_H/A_K");
    Fields.assertRefused(() -> Fields.map(INPUTS, "law=J:2.5,H:1.5 extinction=av"), "no A_V/A_K");
    Fields.assertRefused(
        () -> Fields.map(INPUTS, "centre=40,5 size=1deg"), "No usable star lies within reach");
    Fields.assertRefused(
        () -> Fields.map(INPUTS, "match=a.fits pixel=1arcmin"), "match= sets the whole grid");
  }

  @Test
  void aStrayRowThatIsKeptNeedsAChosenPart() {
    Catalogue.Builder builder =
        new Catalogue.Builder(Survey.BANDS, Frame.GALACTIC, FIELD.size() + 1);
    builder.positions().set(FIELD.size(), 180, -5);
    for (int star = 0; star < FIELD.size(); star++) {
      builder.positions().set(star, FIELD.positions().get(star));
      for (int band = 0; band < 3; band++) {
        builder.set(band, star, FIELD.magnitude(band, star), FIELD.error(band, star));
      }
    }
    Catalogue stray = builder.build();
    Fields.assertRefused(() -> Fields.map(stray, "strays=on"), "180 degrees", "centre= and size=");
    String part = "centre=0,5 size=0.5deg fwhm=3arcmin strays=on";
    assertArrayEquals(
        Fields.values(Fields.map(INPUTS, part).map(), Plane.EXTINCTION),
        Fields.values(Fields.map(stray, part).map(), Plane.EXTINCTION),
        1e-5f);
  }
}
