package nicest.internal.experiment.validate;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import nicest.internal.Fields;
import nicest.internal.base.Job;
import nicest.internal.experiment.simulate.Cloud;
import nicest.internal.experiment.simulate.Survey;
import nicest.internal.input.Inputs;
import nicest.internal.input.file.TableFiles;
import nicest.internal.input.table.NamedTable;
import nicest.internal.pipeline.MapResult;
import nicest.internal.science.catalogue.Catalogue;
import nicest.internal.science.control.Completeness;
import nicest.internal.science.control.ErrorCurve;
import nicest.internal.science.map.ExtinctionMap;
import nicest.internal.science.map.Plane;
import nicest.internal.science.sky.Angle;
import nicest.internal.science.sky.Frame;
import nicest.internal.science.sky.SkyGrid;
import nicest.internal.science.stars.StarExtinctions;
import nicest.internal.settings.Settings;
import nicest.testing.NeedsSharedData;
import nicest.testing.SharedData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import uk.ac.starlink.table.ConcatStarTable;
import uk.ac.starlink.table.StarTable;
import uk.ac.starlink.table.Tables;

class CalibratedTest {
  private static final SkyGrid FIELD = Fields.area(Frame.GALACTIC, 30, 10, 1);
  private static final String CALIBRATED = "method=calibrated";

  private static Catalogue orionControl() {
    return HeldOut.read(TableFiles.read(SharedData.orionControl()), Settings.NONE, Job.silent());
  }

  private static Inputs observe(Observatory survey, Cloud cloud, int stars) {
    Random random = new Random(8);
    return new Inputs(
        Fields.table(survey.observe(cloud, FIELD, stars, random)),
        Fields.table(survey.observe(Cloud.CLEAR, FIELD, 30_000, random)));
  }

  @Test
  void theCompletenessAndTheErrorsOfEachBandAreRecovered() {
    double[] limits = {14, 15, 14.5};
    Catalogue stars =
        new GradualSurvey(Population.stars(16), limits, 0.12, 0)
            .observe(Cloud.CLEAR, FIELD, 30_000, new Random(1));
    Catalogue hard = Fields.control();
    for (int band = 0; band < 3; band++) {
      Completeness curve = Completeness.fit(stars, band);
      for (double beyond : new double[] {-1, -0.2, 0, 0.2, 1}) {
        assertEquals(1 / (1 + Math.exp(beyond / 0.12)), curve.at(limits[band] + beyond), 0.06);
      }
      assertEquals(
          Math.hypot(0.025, 0.12 * Math.exp(-0.92)),
          new ErrorCurve(stars, band).at(limits[band] - 1),
          0.002);
      assertEquals(1, Completeness.fit(hard, band).at(14.9), 0.01);
      assertEquals(0, Completeness.fit(hard, band).at(15.1), 0.01);
    }
  }

  @Test
  void theReddenedControlFieldFadesAsStarsBehindDustDo() {
    Observatory survey = SurveyTrials.strained(Optional.empty()).get("gradual limits");
    MapResult result =
        Fields.map(observe(survey, point -> 1.5, 100_000), CALIBRATED + " fwhm=20arcmin");
    StarExtinctions behind = result.stars().extinctions;
    StarExtinctions clear =
        Fields.map(observe(survey, Cloud.CLEAR, 100_000), "fwhm=20arcmin").stars().extinctions;
    ToDoubleFunction<StarExtinctions> weight =
        stars ->
            IntStream.range(0, stars.size())
                .filter(stars::isUsable)
                .mapToDouble(star -> 1 / stars.variance(star))
                .sum();
    double left = weight.applyAsDouble(behind) / weight.applyAsDouble(clear);
    assertEquals(left, result.response().orElseThrow().weightLeft(3), 0.07 * left);
    assertTrue(result.response().isPresent());
  }

  /**
   * Stripes much finer than the beam, at extinctions between the knots, must read as their mean.
   */
  @NeedsSharedData
  @ParameterizedTest
  @ValueSource(
      strings = {
        "gradual limits",
        "shallow J",
        "shallow K",
        "bent counts",
        "very gradual limits",
        "real stars"
      })
  void unresolvedStripesReadAsTheirMean(String name) {
    Optional<Catalogue> real =
        "real stars".equals(name) ? Optional.of(orionControl()) : Optional.empty();
    MapResult result = mapStripes(SurveyTrials.strained(real).get(name));
    assertEquals(0.75, Fields.mean(result.map(), Plane.EXTINCTION), 0.02);
    assertTrue(Fields.mean(result.map(), Plane.NICER) < 0.55);
    assertEquals(List.of(), result.report().warnings());
  }

  private static MapResult mapStripes(Observatory survey) {
    Cloud stripes = point -> (int) (Frame.GALACTIC.latDeg(point) * 1000) % 2 == 0 ? 0.25 : 1.25;
    return Fields.map(observe(survey, stripes, 60_000), CALIBRATED + " fwhm=15arcmin");
  }

  /** A known limit: one band's cut passes for the others' limits, and the map reads high. */
  @Test
  void aCatalogueThatRequiresBandsStillBeatsNicerOrDrawsAWarning() {
    Map<String, Observatory> surveys = SurveyTrials.strained(Optional.empty());
    ExtinctionMap map = mapStripes(surveys.get("all bands required")).map();
    assertEquals(
        0.75, Fields.mean(map, Plane.EXTINCTION), (0.75 - Fields.mean(map, Plane.NICER)) / 7);
    assertTrue(Fields.warns(mapStripes(surveys.get("K required, deep J")), "go deeper in J"));
  }

  /** With about 8 stars to a beam, the ratio of sums alone reads low. */
  @Test
  void fewStarsToABeamLeaveLittleBias() {
    Cloud stripes = point -> (int) (Frame.GALACTIC.latDeg(point) * 1e5) % 2 == 0 ? 0 : 1;
    Catalogue stars = Fields.observe(stripes, FIELD, 100_000, 3);
    ExtinctionMap map =
        Fields.map(stars, CALIBRATED + " fwhm=0.53arcmin pixel=0.53arcmin clip=off").map();
    assertEquals(8, Fields.mean(map, Plane.NEFF), 2);
    assertEquals(0.5, Fields.mean(map, Plane.EXTINCTION), 0.012);
  }

  @Test
  void foregroundStarsAreAllowedFor() {
    Catalogue stars = new Survey(60_000, 0.1).observe(point -> 1, FIELD, new Random(4));
    assertEquals(
        1,
        Fields.mean(
            Fields.map(stars, CALIBRATED + " foreground=0.1 fwhm=10arcmin").map(),
            Plane.EXTINCTION),
        0.015);
  }

  @NeedsSharedData
  @Test
  void theHeldOutHalfOfARealControlFieldMapsToZero() {
    Catalogue field = orionControl();
    Random random = new Random(5);
    double mean =
        IntStream.range(0, 4)
            .mapToDouble(
                split -> HeldOut.mean(Fields.map(HeldOut.split(field, random), CALIBRATED).map()))
            .average()
            .orElseThrow();
    assertEquals(0, mean, 0.005);
  }

  @NeedsSharedData
  @Test
  void starsInsideTheCloudAndNoisyColoursDrawWarnings() {
    Inputs inputs =
        new Inputs(TableFiles.read(SharedData.orion()), TableFiles.read(SharedData.orionControl()));
    MapResult orion = Fields.map(inputs, CALIBRATED + " fwhm=12arcmin");
    assertEquals(0, orion.response().orElseThrow().residualMag, 0.01);
    assertTrue(
        Fields.warns(
            Fields.map(inputs, CALIBRATED + " fwhm=12arcmin bands=H,K"), "scatter too much"));
    assertTrue(Fields.warns(orion, "own young stars"));
    Catalogue behind = Fields.observe(Fields.clump(FIELD.centre(), 3, 0.2), FIELD, 20_000, 6);
    assertFalse(Fields.warns(Fields.map(behind, CALIBRATED), "young stars"));
  }

  /** Red stars that the dust does not thin out make the total grow with the beam, as on Orion A. */
  @Test
  void embeddedStarsInflateTheTotal() throws IOException {
    SkyGrid grid = SkyGrid.centred(Frame.GALACTIC, 30, 10, Angle.ofArcmin(1.5), 60, 60);
    Cloud cloud = Fields.clump(grid.centre(), 2, 0.1);
    Cloud crowded = point -> cloud.extinction(point) > 1.5 ? cloud.extinction(point) : Double.NaN;
    StarTable behind = Fields.table(Fields.observe(cloud, grid, 20_000, 10)).table();
    StarTable inside = Fields.table(Fields.observe(crowded, grid, 600_000, 11)).table();
    Inputs inputs =
        new Inputs(
            new NamedTable(
                "both",
                Tables.randomTable(new ConcatStarTable(behind, new StarTable[] {behind, inside}))),
            Fields.table(Fields.control()));
    double[] totals = Totals.measure(inputs, Fields.settings("pixel=3arcmin"), Job.silent())[2];
    assertTrue(totals[3] > 1.2 * totals[0], Arrays.toString(totals));
    assertTrue(Fields.warns(Fields.map(inputs, CALIBRATED), "young stars"));
  }

  @Test
  void itNeedsControlStarsAndNoSlope() {
    Catalogue stars = Fields.observe(Fields.clump(FIELD.centre(), 1, 0.2), FIELD, 2000, 7);
    MapResult given = Fields.map(stars, CALIBRATED + " alpha=0.9 klambda=3");
    assertTrue(Fields.warns(given, "alpha= was not applied"));
    assertArrayEquals(
        Fields.values(Fields.map(stars, CALIBRATED).map(), Plane.EXTINCTION),
        Fields.values(given.map(), Plane.EXTINCTION));
    assertTrue(Fields.map(stars, "").response().isEmpty());
    NamedTable table = Fields.table(stars);
    Fields.assertRefused(
        () -> Fields.map(new Inputs(table, null), CALIBRATED + " colours=0.5,0.1 scatter=0.1,0.1"),
        "typed colours",
        "control=");
    IntFunction<Inputs> withControl =
        count -> new Inputs(table, Fields.table(Fields.observe(Cloud.CLEAR, FIELD, count, 8)));
    Fields.assertRefused(
        () -> Fields.map(withControl.apply(100), CALIBRATED), "too small", "method=nicest");
    assertTrue(Fields.warns(Fields.map(withControl.apply(600), CALIBRATED), "extrapolated"));
  }

  /** On a small, noisy control field the weights would run away. */
  @NeedsSharedData
  @ParameterizedTest
  @ValueSource(strings = {"ukidss_gps_G23.01-0.41_trim.fits", "2mass_irsa_ipac_m31_2412.tbl"})
  void aHopelessControlFieldIsRefused(String name) {
    Inputs inputs = new Inputs(TableFiles.read(SharedData.file("data/catalogues/" + name)), null);
    Fields.assertRefused(() -> Fields.map(inputs, CALIBRATED), "method=calibrated", "control=");
  }

  @Test
  void onlyThePlainAverageLosesExtinctionAsTheBeamWidens() {
    SkyGrid grid = SkyGrid.centred(Frame.GALACTIC, 30, 10, Angle.ofArcmin(1.5), 60, 60);
    Cloud cloud = Fields.clump(grid.centre(), 2, 0.1);
    double[][] totals =
        Totals.measure(
            Fields.inputs(Fields.observe(cloud, grid, 40_000, 9)),
            Fields.settings("pixel=3arcmin"),
            Job.silent());
    double truth = 2 * 2 * Math.PI * 0.1 * 0.1;
    assertTrue(totals[0][3] < 0.75 * truth);
    for (double total : totals[2]) {
      assertEquals(truth, total, 0.08 * truth);
    }
  }
}
