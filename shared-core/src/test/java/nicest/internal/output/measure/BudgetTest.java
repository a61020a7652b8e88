package nicest.internal.output.measure;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import nicest.internal.Cli;
import nicest.internal.Fields;
import nicest.internal.base.Job;
import nicest.internal.experiment.simulate.Cloud;
import nicest.internal.input.Inputs;
import nicest.internal.output.fits.MapWriter;
import nicest.internal.product.MapProduct;
import nicest.internal.recipe.Recipe;
import nicest.internal.science.map.ExtinctionMap;
import nicest.internal.science.map.Plane;
import nicest.internal.science.map.Quantity;
import nicest.internal.science.sky.Angle;
import nicest.internal.science.sky.Frame;
import nicest.internal.science.sky.SkyGrid;
import nicest.internal.settings.Report;
import nicest.internal.settings.Settings;
import nicest.testing.Numbers;
import nicest.testing.Program;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A mass's errors and doubts, on a square degree at the distance where that is a square parsec. */
class BudgetTest {
  private static final SkyGrid GRID =
      SkyGrid.centred(Frame.GALACTIC, 10, 0, Angle.ofArcmin(1), 60, 60);
  private static final String DISTANCE = "distance=57.29578pc";
  private static final String CONTROLLED = "controlregion=circle:10,1,0.2deg ";
  private static final double SUNS_PER_MAG = 183.2;
  private static final double NOISE_MAG = 0.1;

  @TempDir Path folder;

  private static float[] plane(IntToDoubleFunction value) {
    float[] values = new float[GRID.size()];
    IntStream.range(0, values.length).forEach(i -> values[i] = (float) value.applyAsDouble(i));
    return values;
  }

  /** The first quarter of its pixels are lower limits. */
  private static MapProduct map(Quantity quantity, IntToDoubleFunction value, String words) {
    Report.Builder report = new Report.Builder();
    report.doubt(Report.Doubt.ZERO, 0.02);
    report.doubt(Report.Doubt.BACKGROUND, 0.05);
    report.warn("The control field is odd.");
    return new MapProduct(
        new ExtinctionMap(
            GRID,
            quantity,
            Map.of(
                Plane.EXTINCTION,
                plane(value),
                Plane.NICER,
                plane(pixel -> 0.8 * value.applyAsDouble(pixel)),
                Plane.ERROR,
                plane(pixel -> NOISE_MAG),
                Plane.LIMIT,
                plane(pixel -> pixel < GRID.size() / 4 ? 1 : 0))),
        Recipe.of(Fields.settings(words + " fwhm=4arcmin")),
        report.build());
  }

  private static MapProduct flat(double ak) {
    return map(Quantity.AK, pixel -> ak, CONTROLLED + "method=counted");
  }

  private static Measurement measure(MapProduct map, String words) {
    return Measurement.of(
        map, Settings.parse(List.of(words.split(" ")), MeasureSettings.ALL), Job.silent());
  }

  private static boolean warns(Measurement cloud, String phrase) {
    return cloud.report.warnings().stream().anyMatch(warning -> warning.contains(phrase));
  }

  @Test
  void eachTermFollowsItsFormulaAndTheTotalIsTheirQuadrature() {
    Measurement cloud = measure(flat(2), "distance=57.29578+-1.7188734pc");
    double mass = 2 * SUNS_PER_MAG;
    double[] terms = {
      cloud.massError, 0.02 * SUNS_PER_MAG, 1.5 * 0.05 * 0.2 * mass, 2 * 0.03 * mass, 0.1 * mass
    };
    assertEquals(mass, cloud.mass, 0.2);
    for (int i = 0; i < terms.length; i++) {
      String term = Budget.TERMS.get(i);
      assertEquals(terms[i], cloud.budget.sizes.get(term), 1e-3 * terms[i], term);
    }
    assertEquals(
        Math.sqrt(Arrays.stream(terms).map(term -> term * term).sum()), cloud.totalError(), 0.05);
    assertFalse(cloud.sentence().contains("no error"), cloud.sentence());
  }

  @Test
  void anUnknownTermIsNamedAndNotInvented() {
    Measurement cloud = measure(flat(2), DISTANCE);
    assertTrue(cloud.budget.sizes.get("Distance").isNaN());
    assertTrue(cloud.sentence().contains("with no error for the distance"), cloud.sentence());
  }

  @Test
  void theZeroIsTheSameMassInEitherQuantityAndLargerWithNoControlField() {
    Measurement visual =
        measure(map(Quantity.AV, pixel -> 9, CONTROLLED + "method=nicer"), DISTANCE);
    assertEquals(0.02 * SUNS_PER_MAG, visual.budget.sizes.get("Zero"), 0.01);
    assertEquals(0, visual.budget.sizes.get("Background"));
    assertEquals(0.25 * visual.mass, visual.budget.sizes.get("Scale"), 1e-6);
    Measurement relative = measure(map(Quantity.AK, pixel -> 1, "method=nicer"), DISTANCE);
    assertEquals(0.14 * SUNS_PER_MAG, relative.budget.sizes.get("Zero"), 0.05);
  }

  @Test
  void aPatchyControlFieldGivesTheZerosErrorAndTheFileKeepsTheBudget() {
    Cloud tilt = point -> 0.3 * (Frame.GALACTIC.latDeg(point) - 4.5);
    SkyGrid area = Fields.area(Frame.GALACTIC, 10, 5, 1);
    MapProduct made =
        Fields.map(
            new Inputs(
                Fields.table(Fields.observe(Fields.clump(area.centre(), 2, 0.1), area, 6000, 1)),
                Fields.table(Fields.observe(tilt, Fields.area(Frame.GALACTIC, 12, 5, 1), 6000, 2))),
            "method=counted fwhm=6arcmin distance=400+-20pc");
    // An even ramp of 0.3 mag has a standard deviation of 0.3 / sqrt(12).
    assertEquals(0.3 / Math.sqrt(12), made.report().doubts().get(Report.Doubt.ZERO), 0.02);
    Path file = folder.resolve("map.fits");
    new MapWriter(made).write(file);
    Measurement before = measure(made, "threshold=0.4");
    Measurement after = measure(Fields.open(file), "threshold=0.4");
    for (String term : Budget.TERMS) {
      double size = before.budget.sizes.get(term);
      assertTrue(size > 0, term);
      assertEquals(size, after.budget.sizes.get(term), 0.01 * size, term);
    }
    assertEquals(before.report.warnings(), after.report.warnings());
  }

  @Test
  void aMassCarriesTheMapsWarningsAndTellsAWrongZeroFromNoise() {
    assertTrue(
        warns(measure(flat(1), DISTANCE), "When the map was made: The control field is odd."));
    Random random = new Random(1);
    for (double zero : new double[] {0, -0.2}) {
      Measurement cloud =
          measure(
              map(Quantity.AK, pixel -> zero + NOISE_MAG * random.nextGaussian(), "method=nicer"),
              DISTANCE);
      assertEquals(zero < 0, warns(cloud, "below zero"), cloud.report.warnings().toString());
    }
  }

  @Test
  void lowerLimitsCanBeLeftOut() {
    Measurement all = measure(flat(1), DISTANCE);
    Measurement sure = measure(flat(1), DISTANCE + " lowerlimits=off");
    assertEquals(0.75 * SUNS_PER_MAG, sure.mass, 0.1);
    assertEquals(0.75, sure.area(), 1e-3);
    assertEquals(0.75 * 0.02 * SUNS_PER_MAG, sure.budget.sizes.get("Zero"), 0.01);
    assertEquals(0, sure.massInLimits());
    assertTrue(warns(all, "only a lower limit") && !warns(sure, "only a lower limit"));
  }

  @Test
  void theTableHasARowForEachShapeOrOneForAll() throws IOException {
    Path map = folder.resolve("map.fits");
    new MapWriter(flat(1)).write(map);
    Path shapes =
        Files.writeString(
            folder.resolve("shapes.reg"),
            """
            galactic
            box(10.2,0,0.2,0.4,0)
            box(9.8,0,0.4,0.6,0)
            -box(9.8,0,0.2,0.2,0)
            circle(20,0,0.1)
            """);
    for (String each : List.of("on", "off")) {
      Path table = folder.resolve(each + ".fits");
      Program run =
          Cli.run(
                  "measure",
                  "in=" + map,
                  DISTANCE,
                  "region=" + shapes,
                  "table=" + table,
                  "each=" + each)
              .succeeded();
      assertEquals(each.equals("on"), run.err().contains("no row for"), run.err());
      assertEquals(2, run.err().split("The control field is odd", -1).length, run.err());
      double[] areas =
          Numbers.of(
              Program.python(
                      """
                      import sys
                      from astropy.io import fits
                      t = fits.getdata(sys.argv[1], 1)
                      assert all('field is odd' in text for text in t['warnings'])
                      assert all(t['e_total'] > t['e_scale'])
                      print(*t['mass'] / float(sys.argv[2]))
                      """,
                      table,
                      SUNS_PER_MAG)
                  .trim());
      assertArrayEquals(
          each.equals("on") ? new double[] {0.08, 0.2} : new double[] {0.28}, areas, 1e-3);
    }
    Program alone = Cli.run("measure", "in=" + map, DISTANCE, "each=on");
    assertTrue(alone.status() != 0 && alone.err().contains("each=on needs"), alone.err());
  }
}
