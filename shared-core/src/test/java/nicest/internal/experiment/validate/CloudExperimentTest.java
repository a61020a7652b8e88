package nicest.internal.experiment.validate;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nicest.internal.Fields;
import nicest.internal.base.Job;
import nicest.internal.experiment.simulate.Cloud;
import nicest.internal.experiment.simulate.LogNormalCloud;
import nicest.internal.experiment.simulate.MapCloud;
import nicest.internal.input.image.MapReader;
import nicest.internal.science.map.ExtinctionMap;
import nicest.internal.science.map.Plane;
import nicest.internal.science.map.Quantity;
import nicest.internal.science.sky.Angle;
import nicest.internal.science.sky.Frame;
import nicest.internal.science.sky.SkyGrid;
import nicest.internal.settings.MapSettings;
import nicest.internal.settings.Settings;
import nicest.testing.NeedsSharedData;
import nicest.testing.SharedData;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CloudExperimentTest {
  private static final MapCloud GENERATED =
      LogNormalCloud.generate(
          SkyGrid.centred(Frame.GALACTIC, 0, 5, Angle.ofArcmin(2.5), 144, 144),
          0.45,
          0.6,
          new Random(60));

  /** Returns the part of Perseus within a kernel's reach of its dense gas. */
  private static MapCloud perseus() {
    ExtinctionMap whole = MapReader.read(SharedData.file("data/perseus-complete-av.fits"));
    SkyGrid all = whole.grid();
    SkyGrid part =
        new SkyGrid(
            all.frame,
            new double[] {all.tangentLonDeg(), all.tangentLatDeg()},
            new double[] {all.referenceX - 63, all.referenceY - 129},
            all.matrixDeg(),
            113,
            126);
    return MapCloud.of(raster(part, point -> whole.valueAt(Plane.EXTINCTION, point)), 0.224);
  }

  private static ExtinctionMap raster(SkyGrid grid, Cloud cloud) {
    float[] values = new float[grid.size()];
    IntStream.range(0, values.length)
        .forEach(pixel -> values[pixel] = (float) cloud.extinction(grid.direction(pixel)));
    return new ExtinctionMap(grid, Quantity.AK, Map.of(Plane.EXTINCTION, values));
  }

  private static void assertHonest(Score score) {
    for (Region region : Region.values()) {
      assertEquals(0.68, score.coverage(region), 0.06, region.name());
    }
  }

  /** The expected values are from an independent prototype, which divided NICER too by 1 - f0. */
  @NeedsSharedData
  @Tag("monte-carlo")
  @ParameterizedTest
  @CsvSource({
    "35, 0, -0.182, -0.079",
    "35, 0.05, -0.255, -0.095",
    "100, 0, -0.172, -0.048",
    "100, 0.05, -0.256, -0.068"
  })
  void perseusHasTheKnownBiases(double density, double foreground, double nicer, double nicest) {
    MapCloud cloud = perseus();
    List<Settings> recipes =
        new CloudFigures(cloud, Settings.NONE, 0, 0).recipes(foreground).subList(0, 2);
    List<Score> scores =
        new CloudExperiment(cloud, density, foreground, 2009).run(recipes, 300, Job.silent());
    assertEquals(nicer, scores.get(0).rescaledBias(Region.DENSE, 1 / (1 - foreground)), 0.015);
    assertEquals(nicest, scores.get(1).bias(Region.DENSE), 0.015);
  }

  /** The paper's sparse survey, in which a core's beam holds about 8 stars. */
  @Tag("monte-carlo")
  @Test
  void errorsAreHonestInSparseCoresOnlyIfTheyAllowForUnseenGas() {
    MapCloud cloud =
        LogNormalCloud.generate(
            SkyGrid.centred(Frame.GALACTIC, 0, 5, Angle.ofArcmin(2.5), 288, 288),
            0.4,
            0.65,
            new Random(63));
    Settings allowing = Fields.settings("fwhm=0.5887deg pixel=0.25deg foreground=0.05");
    List<Score> scores =
        new CloudExperiment(cloud, 35, 0.05, 64)
            .run(List.of(allowing, allowing.with(MapSettings.UNSEEN, "off")), 200, Job.silent());
    assertHonest(scores.get(0));
    assertTrue(scores.get(1).coverage(Region.DENSE) < 0.5);
    assertEquals(scores.get(0).bias(Region.DENSE), scores.get(1).bias(Region.DENSE));
  }

  @Tag("monte-carlo")
  @ParameterizedTest
  @CsvSource({"0, fwhm=10arcmin", "0.05, fwhm=10arcmin", "0, smoothing=adaptive weightnumber=25"})
  void nicestHasLessBiasThanNicerAndHonestErrors(double foreground, String window) {
    List<Settings> recipes =
        List.of(
            Fields.settings(window + " foreground=" + foreground),
            Fields.settings(window + " method=nicer"));
    List<Score> scores =
        new CloudExperiment(GENERATED, 2000, foreground, 61).run(recipes, 12, Job.silent());
    assertTrue(Math.abs(scores.get(0).bias(Region.DENSE)) < -scores.get(1).bias(Region.DENSE) / 2);
    assertTrue(
        scores.get(0).meanSquareError(Region.DENSE) < scores.get(1).meanSquareError(Region.DENSE));
    assertHonest(scores.get(0));
  }

  @NeedsSharedData
  @Tag("monte-carlo")
  @ParameterizedTest
  @CsvSource({"35, 7", "100, 15"})
  void onPerseusTheCalibratedMethodCutsNicersBiasManyTimes(double density, double times) {
    MapCloud cloud = perseus();
    List<Settings> recipes =
        new CloudFigures(cloud, Fields.settings("method=calibrated clip=5"), 0, 0)
            .recipes(0.05)
            .subList(0, 2);
    List<Score> scores =
        new CloudExperiment(cloud, density, 0.05, 2009).run(recipes, 200, Job.silent());
    assertEquals(0, scores.get(1).bias(Region.DENSE), -scores.get(0).bias(Region.DENSE) / times);
  }

  @NeedsSharedData
  @Tag("monte-carlo")
  @Test
  void onPerseusTheCountedMethodHasTheLeastBiasAndError() {
    List<Settings> recipes =
        Stream.of("nicest alpha=0.34", "calibrated", "counted")
            .map(method -> Fields.settings("fwhm=0.5887deg pixel=0.3deg method=" + method))
            .toList();
    // The whole cloud, because the background is counted in its clear parts.
    MapCloud whole =
        MapCloud.of(MapReader.read(SharedData.file("data/perseus-complete-av.fits")), 0.224);
    List<Score> scores = new CloudExperiment(whole, 35, 0, 2009).run(recipes, 60, Job.silent());
    Score counted = scores.get(2);
    assertEquals(
        0,
        counted.bias(Region.DENSE),
        Math.abs(scores.get(1).bias(Region.DENSE)) + 2 * counted.biasError(Region.DENSE));
    assertTrue(
        counted.meanSquareError(Region.DENSE) <= scores.get(0).meanSquareError(Region.DENSE));
  }

  @Tag("monte-carlo")
  @Test
  void theScoreDoesNotDependOnTheThreads() {
    List<Settings> recipes = List.of(Fields.settings("method=nearest neighbours=3 pixel=20arcmin"));
    CloudExperiment experiment = new CloudExperiment(GENERATED, 50, 0, 62);
    assertArrayEquals(
        experiment.run(recipes, 20, new Job(1, (stage, fraction) -> {})).get(0).pixels(),
        experiment.run(recipes, 20, new Job(3, (stage, fraction) -> {})).get(0).pixels());
  }

  /** A Gaussian smoothed by a Gaussian keeps its volume, and the variances add. */
  @ParameterizedTest
  @CsvSource({
    "fwhm=0.235482deg, 0.1",
    "fwhm=0.0235482deg, 0.01",
    "method=nearest neighbours=1, 0.05"
  })
  void theSmoothedTruthOfAGaussianClumpIsKnown(String recipe, double sigmaDeg) {
    SkyGrid grid = SkyGrid.centred(Frame.ICRS, 0, 70, Angle.ofDeg(0.02), 101, 101);
    ExtinctionMap map = raster(grid, Fields.clump(grid.centre(), 2, 0.2));
    double density = 1 / (2 * Math.PI * Math.pow(Math.toRadians(sigmaDeg), 2));
    SmoothedTruth truth =
        new SmoothedTruth(MapCloud.of(map, 1), grid, Fields.settings(recipe), density);
    assertEquals(2 * 0.04 / (0.04 + sigmaDeg * sigmaDeg), truth.at(map, grid.size() / 2), 0.003);
  }
}
