package nicest.internal.output.measure;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import nicest.internal.Fields;
import nicest.internal.base.Job;
import nicest.internal.experiment.simulate.Cloud;
import nicest.internal.experiment.simulate.LogNormalCloud;
import nicest.internal.experiment.simulate.MapCloud;
import nicest.internal.input.Inputs;
import nicest.internal.pipeline.MapResult;
import nicest.internal.science.catalogue.Catalogue;
import nicest.internal.science.map.ExtinctionMap;
import nicest.internal.science.map.Plane;
import nicest.internal.science.map.Quantity;
import nicest.internal.science.sky.Angle;
import nicest.internal.science.sky.Direction;
import nicest.internal.science.sky.Frame;
import nicest.internal.science.sky.Projection;
import nicest.internal.science.sky.SkyGrid;
import nicest.internal.science.stars.StarExtinctions;
import nicest.internal.settings.Settings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import uk.ac.starlink.table.StarTable;

class MeasurementTest {
  private static final SkyGrid GRID =
      SkyGrid.centred(Frame.GALACTIC, 0, 40, Angle.ofArcmin(1), 121, 121);

  /** At this distance a degree is a parsec. */
  private static final String DISTANCE = "distance=57.29578pc ";

  private static final double SUNS_PER_PC2 = 183.2;

  private static ExtinctionMap raster(SkyGrid grid, Cloud cloud, double error) {
    float[] values = new float[grid.size()];
    float[] errors = new float[grid.size()];
    IntStream.range(0, values.length)
        .forEach(pixel -> values[pixel] = (float) cloud.extinction(grid.direction(pixel)));
    Arrays.fill(errors, (float) error);
    return new ExtinctionMap(
        grid, Quantity.AK, Map.of(Plane.EXTINCTION, values, Plane.ERROR, errors));
  }

  private static Settings settings(String words) {
    return Settings.parse(List.of((DISTANCE + words).split(" ")), MeasureSettings.ALL);
  }

  private static Measurement measure(ExtinctionMap map, String words) {
    return Measurement.of(Fields.product(map, "fwhm=4arcmin"), settings(words), Job.silent());
  }

  private static double cell(StarTable table, int row, String name) throws IOException {
    int column =
        IntStream.range(0, table.getColumnCount())
            .filter(i -> name.equals(table.getColumnInfo(i).getName()))
            .findFirst()
            .orElseThrow();
    return ((Number) table.getCell(row, column)).doubleValue();
  }

  @Test
  void theMassInLowerLimitsIsStated() {
    float[] ones = new float[GRID.size()];
    float[] limits = new float[GRID.size()];
    Arrays.fill(ones, 1);
    Arrays.fill(limits, 0, 900, 1);
    Measurement cloud =
        measure(
            new ExtinctionMap(
                GRID, Quantity.AK, Map.of(Plane.EXTINCTION, ones, Plane.LIMIT, limits)),
            "threshold=0.5");
    assertEquals(SUNS_PER_PC2 / 4, cloud.massInLimits(), 0.1);
    assertTrue(warns(cloud, "6.1% of the mass"));
    assertEquals(0, measure(raster(GRID, point -> 1, 0.1), "threshold=0.5").massInLimits());
  }

  private static boolean warns(Measurement cloud, String phrase) {
    return cloud.report.warnings().stream().anyMatch(warning -> warning.contains(phrase));
  }

  @Test
  void aGaussianClumpHasItsAnalyticMassAndArea() throws IOException {
    ExtinctionMap map = raster(GRID, Fields.clump(GRID.centre(), 2, 0.2), 0.01);
    double footprint = 2 * Math.PI * 0.04;
    assertEquals(SUNS_PER_PC2 * 2 * footprint, measure(map, "").mass, 0.05);
    Measurement above = measure(map, "threshold=0.5");
    assertEquals(SUNS_PER_PC2 * 1.5 * footprint, above.mass, 0.4);
    assertEquals(footprint * Math.log(4), above.area(), 0.004);
    StarTable bins = above.distribution.table();
    for (int row = 0; row < bins.getRowCount() - 2; row++) {
      assertEquals(
          SUNS_PER_PC2 * (2 - cell(bins, row, "ext_low")) * footprint,
          cell(bins, row, "mass_above"),
          1.2);
      assertEquals(footprint * Math.log(10) / 10, cell(bins, row, "area"), 0.009);
    }
    assertEquals(
        2 * 2 * 1.2 / 1.37,
        measure(map, "nh=3.74e21 akav=0.056 mu=1.2").mass / measure(map, "").mass,
        1e-9);
  }

  /** The solid angle of a square of half-side t on the tangent plane is 4 asin(t^2 / (1 + t^2)). */
  @Test
  void pixelsHaveTheirTrueAreas() {
    SkyGrid wide = SkyGrid.centred(Frame.ICRS, 10, 80, Angle.ofDeg(0.5), 160, 160);
    double t2 = Math.pow(Math.toRadians(40), 2);
    assertEquals(
        4 * Math.asin(t2 / (1 + t2)) * Math.pow(Math.toDegrees(1), 2),
        measure(raster(wide, point -> 1, 0), "").area(),
        0.1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "circle:0,40,30arcmin | 0.7854",
        "box:359.5,0.5,39.49,40.49 | 0.7662",
        "box:-0.5,0.5,40.49,39.49 | 0.7662",
        "polygon:359.4,39.6,0.6,39.6,0,40.6 | 0.4615"
      })
  void regionsHaveTheirAreas(String region, double deg2) {
    Measurement cloud = measure(raster(GRID, point -> 1, 0.1), "region=" + region);
    assertEquals(deg2, cloud.area(), 0.015 * deg2);
    assertEquals(List.of(), cloud.report.warnings());
  }

  @ParameterizedTest
  @EnumSource(Projection.class)
  void aCapHasTheSameAreaInEveryProjection(Projection projection) {
    SkyGrid grid = SkyGrid.centred(Frame.GALACTIC, projection, 100, 50, Angle.ofDeg(0.2), 350, 250);
    Measurement cap = measure(raster(grid, point -> 1, 0), "region=circle:100,50,15deg");
    double deg2 = 2 * Math.PI * (1 - Math.cos(Math.toRadians(15))) * Math.pow(Math.toDegrees(1), 2);
    assertEquals(deg2, cap.area(), 0.003 * deg2);
  }

  @Test
  void theCornersOfAnAllSkyMapHaveNoArea() {
    SkyGrid sky = SkyGrid.centred(Frame.GALACTIC, Projection.AIT, 0, 0, Angle.ofDeg(1), 330, 166);
    assertEquals(41_253, measure(raster(sky, point -> 1, 0), "").area(), 100);
  }

  @Test
  void gapsAreReported() {
    ExtinctionMap holed =
        raster(
            GRID,
            point -> point.distanceRad(GRID.centre()) < Angle.ofArcmin(1.5).rad() ? Double.NaN : 1,
            0.1);
    Measurement cloud = measure(holed, "region=circle:0,40,20arcmin");
    assertTrue(cloud.report.facts().get("Blank").startsWith("9 pixels"));
    assertTrue(warns(cloud, "lower limit") && !warns(cloud, "beyond"));
    Measurement beside = measure(holed, "region=circle:1,40,20arcmin");
    assertTrue(warns(beside, "beyond") && !warns(beside, "lower limit"));
    assertTrue(warns(measure(holed, "threshold=5"), "No pixel is above"));
    Fields.assertRefused(
        () -> measure(holed, "region=circle:80,40,1deg"), "no filled pixel", "l = ");
    Fields.assertRefused(() -> settings("region=box:10,5,0,1"), "swap");
    Fields.assertRefused(() -> settings("region=circle:10,95,1deg"), "latitude");
    Fields.assertRefused(() -> settings("region=star:1,2"), "polygon:");
  }

  @Test
  void peaksAreRankedAndRipplesAreNotPeaks() throws IOException {
    Direction high = GRID.direction(30, 40);
    Cloud first = Fields.clump(high, 2, 0.1);
    Cloud second = Fields.clump(GRID.direction(90, 80), 1, 0.1);
    Random random = new Random(1);
    ExtinctionMap map =
        raster(
            GRID,
            point ->
                0.2
                    + first.extinction(point)
                    + second.extinction(point)
                    + 0.01 * random.nextDouble(),
            0.05);
    StarTable peaks = measure(map, "").peaks;
    assertEquals(2, peaks.getRowCount());
    assertEquals(Frame.ICRS.lonDeg(high), cell(peaks, 0, "RAJ2000"), 1e-9);
    assertEquals(Frame.ICRS.latDeg(high), cell(peaks, 0, "DEJ2000"), 1e-9);
    assertEquals(1, cell(peaks, 1, "contrast"), 0.02);
    assertEquals(2.2 * 1.87e21 / 0.112, cell(peaks, 0, "nh"), 2e20);
    assertEquals(1, measure(map, "threshold=1.5").peaks.getRowCount());
  }

  /** Pixels of a sixth of the FWHM hold no more information than pixels of half of it. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "fwhm=4arcmin pixel=2arcmin",
        "fwhm=6arcmin pixel=0.7arcmin",
        "kernel=tophat fwhm=6arcmin pixel=2arcmin",
        "smoothing=adaptive weightnumber=25 pixel=2arcmin"
      })
  void theErrorOfAMassIsThatOfTheStarsInside(String window) {
    Catalogue stars = Fields.observe(Cloud.CLEAR, GRID, 16_000, 2);
    MapResult result = Fields.map(stars, "method=nicer " + window);
    Measurement cloud = Measurement.of(result, settings("region=circle:0,40,0.9deg"), Job.silent());
    StarExtinctions each = result.stars().extinctions;
    double[] inside =
        IntStream.range(0, each.size())
            .filter(
                star ->
                    each.isUsable(star)
                        && stars.positions().get(star).distanceRad(GRID.centre())
                            < Math.toRadians(0.9))
            .mapToDouble(each::extinction)
            .toArray();
    double errorOfMean = Math.sqrt(Arrays.stream(inside).map(a -> a * a).sum()) / inside.length;
    assertEquals(1, cloud.massError / (SUNS_PER_PC2 * cloud.area() * errorOfMean), 0.15);
  }

  @Test
  void aSimulatedCloudsMassComesBack() {
    MapCloud truth = LogNormalCloud.generate(GRID, 0.5, 0.7, new Random(3));
    double mass = SUNS_PER_PC2 * 0.5 * Math.pow(121 / 60.0, 2);
    Inputs inputs = Fields.inputs(Fields.observe(truth, GRID, 30_000, 4));
    ToDoubleFunction<String> weigh =
        method -> {
          MapResult result =
              Fields.map(
                  inputs,
                  "fwhm=8arcmin pixel=1arcmin size=121arcmin centre=0,40 footprint=off " + method);
          return Measurement.of(result, settings(""), Job.silent()).mass;
        };
    assertEquals(mass, weigh.applyAsDouble("method=calibrated"), 0.03 * mass);
    assertEquals(mass, weigh.applyAsDouble("method=calibrated extinction=av"), 0.03 * mass);
    assertTrue(weigh.applyAsDouble("method=nicer") < 0.9 * mass);
  }
}
