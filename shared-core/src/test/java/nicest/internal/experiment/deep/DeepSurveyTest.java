package nicest.internal.experiment.deep;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import nicest.internal.Cli;
import nicest.internal.Fields;
import nicest.internal.base.Job;
import nicest.internal.experiment.simulate.Cloud;
import nicest.internal.input.Inputs;
import nicest.internal.input.image.MapReader;
import nicest.internal.input.table.NamedTable;
import nicest.internal.method.Method;
import nicest.internal.method.Methods;
import nicest.internal.pipeline.MapResult;
import nicest.internal.pipeline.Pipeline;
import nicest.internal.science.catalogue.Band;
import nicest.internal.science.catalogue.ReddeningLaw;
import nicest.internal.science.law.ExcessSlope;
import nicest.internal.science.map.ExtinctionMap;
import nicest.internal.science.map.Plane;
import nicest.internal.science.sky.Frame;
import nicest.internal.science.sky.SkyGrid;
import nicest.internal.science.stars.StarExtinctions;
import nicest.internal.settings.Settings;
import nicest.internal.settings.TileSettings;
import nicest.testing.NeedsSharedData;
import nicest.testing.Program;
import nicest.testing.SharedData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DeepSurveyTest {
  private static final SkyGrid AREA = Fields.area(Frame.GALACTIC, 0, 5, 0.1);
  private static final double SCREEN = 1;

  private static final Inputs INPUTS = observe(DeepSurvey.LAW);

  private static Inputs observe(ReddeningLaw law) {
    DeepSurvey survey = new DeepSurvey(law);
    Random random = new Random(1);
    return new Inputs(
        new NamedTable("cloud", survey.observe("cloud", point -> SCREEN, AREA, random)),
        new NamedTable("clear", survey.observe("clear", Cloud.CLEAR, AREA, random)));
  }

  private static double rms(ExtinctionMap map) {
    double sum = 0;
    int count = 0;
    for (float value : Fields.values(map, Plane.EXTINCTION)) {
      sum += Float.isNaN(value) ? 0 : Math.pow(value - SCREEN, 2);
      count += Float.isNaN(value) ? 0 : 1;
    }
    return Math.sqrt(sum / count);
  }

  @Test
  void classesGiveEveryMethodAQuieterMap() {
    Pipeline plain = new Pipeline();
    Pipeline classed = new Pipeline();
    for (Method method : Methods.ALL) {
      String words = "pixel=20arcsec method=" + method;
      double before = rms(plain.map(INPUTS, Fields.settings(words), Job.silent()).map());
      ExtinctionMap map =
          classed.map(INPUTS, Fields.settings(words + " classes=class"), Job.silent()).map();
      assertTrue(rms(map) < 0.8 * before, method + ": " + rms(map) + " against " + before);
      assertEquals(SCREEN, Fields.mean(map, Plane.EXTINCTION), 0.05, method.name());
    }
  }

  @Test
  void sourcesSeenOnlyInTheTwoReddestFiltersKeepTheirEstimatesAndStayOutOfTheMap() {
    MapResult usual = Fields.map(INPUTS, "fwhm=20arcsec");
    MapResult all = Fields.map(INPUTS, "fwhm=20arcsec minlever=0");
    assertTrue(rms(usual.map()) < 0.1 && rms(all.map()) > 0.5);
    StarExtinctions stars = usual.stars().extinctions;
    int[] reddest =
        IntStream.range(0, stars.size())
            .filter(star -> stars.catalogue().measuredBands(star) == 0b11000)
            .toArray();
    assertTrue(Arrays.stream(reddest).allMatch(stars::hasEstimate));
    assertTrue(usual.report().facts().get("Not mapped").startsWith(reddest.length + " of those"));
    Settings tiled = Fields.settings("fwhm=20arcsec").with(TileSettings.TILE_STARS, "2000");
    assertEquals(
        rms(usual.map()), rms(new Pipeline().map(INPUTS, tiled, Job.silent()).map()), 1e-6);
  }

  @Test
  void theLawIsFittedInEveryFilter() {
    ReddeningLaw truth = ReddeningLaw.parse("gordon,F115W:3.6,F356W:0.6");
    Inputs inputs = observe(truth);
    assertTrue(Fields.warns(Fields.map(inputs, "classes=class"), "contradict the law"));
    MapResult result = Fields.map(inputs, "classes=class law=fit");
    List<ExcessSlope> slopes = result.stars().control().slopes();
    assertEquals(3, slopes.size());
    double anchors = truth.ratio(Band.named("F150W")) - truth.ratio(Band.named("F200W"));
    for (ExcessSlope slope : slopes) {
      assertEquals(
          truth.ratio(DeepSurvey.BANDS.get(slope.band())),
          slope.ratio(),
          anchors * (2 * slope.error + slope.doubt()),
          slope.upName);
    }
  }

  @Test
  void theSimulateCommandWritesACloudThatMapsWithNoWarning(@TempDir Path folder) {
    String in = folder.resolve("nircam.fits").toString();
    String control = "control=" + folder.resolve("clear.fits");
    Path truth = folder.resolve("truth.fits");
    Path map = folder.resolve("map.fits");
    Program made = Cli.run("simulate", "survey=jwst", "out=" + in, control, "truth=" + truth);
    assertEquals(0, made.status(), made.err());
    Program run =
        Cli.run("map", "in=" + in, control, "classes=class", "method=calibrated", "out=" + map);
    assertEquals(0, run.status(), run.err());
    assertFalse(run.err().contains("Warning"), run.err());
    assertEquals(
        Fields.mean(MapReader.read(truth), Plane.EXTINCTION),
        Fields.mean(MapReader.read(map), Plane.EXTINCTION),
        0.015);
    assertTrue(
        Cli.run("simulate", "survey=jwst", "out=" + in, "members=5").err().contains("members="));
  }

  @NeedsSharedData
  @Test
  void aCloudOfColourExcessNeedsItsScale(@TempDir Path folder) {
    String cloud = "cloud=" + SharedData.file("cases/10a-bunit-ebv.fits");
    String out = "out=" + folder.resolve("stars.fits");
    assertTrue(Cli.run("simulate", cloud, out).err().contains("neither A_K nor A_V"));
    Program scaled = Cli.run("simulate", cloud, out, "scale=0.35");
    assertEquals(0, scaled.status(), scaled.err());
  }

  @Test
  void aWideFieldIsRefused() {
    Fields.assertRefused(
        () ->
            new DeepSurvey(DeepSurvey.LAW)
                .observe("wide", Cloud.CLEAR, Fields.area(Frame.ICRS, 0, 0, 2), new Random(1)),
        "one square degree");
  }
}
