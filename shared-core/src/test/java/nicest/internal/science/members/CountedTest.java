package nicest.internal.science.members;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import nicest.internal.Fields;
import nicest.internal.base.Job;
import nicest.internal.experiment.simulate.Cloud;
import nicest.internal.experiment.simulate.Survey;
import nicest.internal.experiment.validate.Region;
import nicest.internal.experiment.validate.RidgeTrial;
import nicest.internal.input.Inputs;
import nicest.internal.pipeline.MapResult;
import nicest.internal.pipeline.Pipeline;
import nicest.internal.science.beam.KernelShape;
import nicest.internal.science.catalogue.Catalogue;
import nicest.internal.science.field.Footprint;
import nicest.internal.science.field.SurveyedSky;
import nicest.internal.science.map.ExtinctionMap;
import nicest.internal.science.map.Plane;
import nicest.internal.science.sky.Angle;
import nicest.internal.science.sky.Direction;
import nicest.internal.science.sky.Frame;
import nicest.internal.science.sky.Projection;
import nicest.internal.science.sky.SkyGrid;
import nicest.internal.science.stars.ControlModel;
import nicest.internal.science.stars.Response;
import nicest.internal.science.stars.StarExtinctions;
import nicest.internal.science.tiles.StarSource;
import nicest.internal.settings.Report;
import nicest.internal.settings.Settings;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CountedTest {
  private static final Frame FRAME = Frame.GALACTIC;
  private static final SkyGrid AREA = Fields.area(FRAME, 10, 5, 2);
  private static final String COUNTED = "method=counted fwhm=6arcmin ";

  private static double usablePerArcmin2(double starsPerDeg2) {
    Catalogue control = Fields.control();
    return starsPerDeg2
        / 3600
        * IntStream.range(0, control.size())
            .filter(star -> Integer.bitCount(control.measuredBands(star)) > 1)
            .count()
        / 20_000;
  }

  private static double mean(ExtinctionMap map, Plane plane, Predicate<Direction> where) {
    return IntStream.range(0, map.grid().size())
        .filter(pixel -> where.test(map.grid().direction(pixel)))
        .mapToDouble(pixel -> map.value(plane, pixel))
        .filter(Double::isFinite)
        .average()
        .orElseThrow();
  }

  private static double degreesOff(Direction point) {
    return Math.toDegrees(point.distanceRad(AREA.centre()));
  }

  /** Solves sum(u) = T by bisection, over every star of the catalogue. */
  private static double fromTheDefinition(
      MapResult result, Direction point, double budgetPerSteradian) {
    StarExtinctions stars = result.stars().extinctions;
    Response response = result.response().orElseThrow();
    double sigma = Angle.ofArcmin(6).rad() / Math.sqrt(8 * Math.log(2));
    List<double[]> beam = new ArrayList<>();
    for (int star = 0; star < stars.size(); star++) {
      double z =
          stars.isUsable(star)
              ? stars.catalogue().positions().get(star).distanceRad(point) / sigma
              : 9;
      if (z < 4 && !result.isRejected(star)) {
        double a = stars.extinction(star);
        beam.add(
            new double[] {
              Math.exp(-z * z / 2) / stars.variance(star), 1 / response.boost(a), response.value(a)
            });
      }
    }
    double capacity = budgetPerSteradian * 2 * Math.PI * sigma * sigma * (1 - Math.exp(-8));
    double low = -beam.stream().mapToDouble(star -> star[1]).min().orElseThrow() / 2;
    double high = 100;
    for (int step = 0; step < 60; step++) {
      double middle = (low + high) / 2;
      if (beam.stream().mapToDouble(star -> star[0] / (star[1] + middle)).sum() > capacity) {
        low = middle;
      } else {
        high = middle;
      }
    }
    double lambda = low;
    double sum = beam.stream().mapToDouble(star -> star[0] / (star[1] + lambda)).sum();
    double mean =
        beam.stream().mapToDouble(star -> star[2] * star[0] / (star[1] + lambda)).sum() / sum;
    return mean + 0.7 * Math.max(0, mean) * Math.max(0, 1 - sum / capacity);
  }

  @Test
  void aBeamWithoutMembersFollowsTheDefinition() {
    Catalogue field = Fields.observe(Fields.clump(AREA.centre(), 1.5, 0.2), AREA, 12_000, 70);
    MapResult result = Fields.map(field, COUNTED + "size=1deg background=0.7");
    StarExtinctions control =
        result.stars().control().controlExtinctions(Job.serial()).orElseThrow();
    double perStar =
        IntStream.range(0, control.size())
            .filter(control::hasEstimate)
            .mapToDouble(
                star ->
                    result.response().orElseThrow().boost(control.extinction(star))
                        / control.variance(star))
            .average()
            .orElseThrow();
    SkyGrid grid = result.map().grid();
    long alike =
        IntStream.range(0, grid.size())
            .filter(
                pixel ->
                    Math.abs(
                            result.map().value(Plane.EXTINCTION, pixel)
                                - fromTheDefinition(
                                    result,
                                    grid.direction(pixel),
                                    0.7 * perStar / Angle.SR_PER_ARCMIN2))
                        < 1e-4)
            .count();
    // Chance makes a few beams seem to have members.
    assertTrue(alike > 0.97 * grid.size(), alike + " of " + grid.size());
    assertEquals(0.7, Fields.mean(result.map(), Plane.BACKGROUND), 1e-6);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "fwhm=8arcmin",
        "fwhm=8arcmin kernel=tophat",
        "fwhm=8arcmin kernel=epanechnikov",
        "fwhm=8arcmin kernel=triangular",
        "smoothing=adaptive weightnumber=60",
        "fwhm=8arcmin intrinsic=mixture components=2",
        "fwhm=8arcmin foreground=0.05"
      })
  void everyWindowRecoversStripesThatItCannotResolve(String words) {
    Cloud stripes =
        point ->
            degreesOff(point) > 0.6
                ? 0
                : Math.floor(FRAME.lonDeg(point) * 200) % 2 == 0 ? 0.2 : 1.2;
    Catalogue field =
        new Survey(10_000, words.contains("foreground") ? 0.05 : 0)
            .observe(stripes, AREA, new Random(71));
    ExtinctionMap map = Fields.map(field, "method=counted pixel=5arcmin " + words).map();
    assertEquals(0.7, mean(map, Plane.EXTINCTION, point -> degreesOff(point) < 0.45), 0.04);
    assertEquals(0, mean(map, Plane.EXTINCTION, point -> degreesOff(point) > 0.8), 0.01);
    assertTrue(Fields.mean(map, Plane.LIMIT) < 0.02);
  }

  @Test
  void theBackgroundFollowsADoublingUnderTheCloud() {
    Catalogue field =
        new Survey(8000, 0)
            .withGradient(2)
            .observe(Fields.clump(AREA.centre(), 1.5, 0.25), AREA, new Random(72));
    MapResult result = Fields.map(field, COUNTED + "pixel=10arcmin");
    SkyGrid grid = result.map().grid();
    double middle = usablePerArcmin2(8000);
    for (int pixel = 0; pixel < grid.size(); pixel++) {
      double ratio =
          result.map().value(Plane.BACKGROUND, pixel)
              / (middle * Math.pow(2, AREA.x(grid.direction(pixel))));
      assertFalse(Math.abs(ratio - 1) > 0.06, "pixel " + pixel + ": " + ratio);
    }
    assertFalse(Fields.warns(result, "depth"));
  }

  @Test
  void theBackgroundFollowsTheGalaxyOverTheWholeSky() {
    SkyGrid sky = SkyGrid.centred(FRAME, Projection.AIT, 0, 0, Angle.ofDeg(1), 325, 163);
    ToDoubleFunction<Direction> run =
        point -> 0.25 + 0.75 * Math.exp(-Math.pow(FRAME.latDeg(point) / 30, 2));
    Random random = new Random(73);
    Catalogue field =
        new Survey(8, 0)
            .observe(
                point -> random.nextDouble() < run.applyAsDouble(point) ? 0 : Double.NaN,
                sky,
                random);
    MapResult result = Fields.map(field, "method=counted projection=ait fwhm=4deg pixel=8deg");
    double most = usablePerArcmin2(8);
    for (int lat = -75; lat <= 75; lat += 15) {
      for (int lon = 10; lon < 360; lon += 80) {
        Direction centre =
            result.map().grid().direction(result.map().grid().index(FRAME.direction(lon, lat)));
        double ratio =
            result.map().valueAt(Plane.BACKGROUND, centre) / most / run.applyAsDouble(centre);
        assertFalse(Math.abs(ratio - 1) > 0.2, lon + ", " + lat + ": " + ratio);
      }
    }
    assertEquals(0, Fields.mean(result.map(), Plane.EXTINCTION), 0.01);
    assertTrue(
        IntStream.range(0, field.size())
            .allMatch(
                star ->
                    result.stars().extinctions.isUsable(star) == (result.membership(star) >= 0)));
  }

  @Test
  void edgesAndGapsDoNotPassForDust() {
    Predicate<Direction> gap =
        point -> degreesOff(point) < 0.2 || Math.abs(AREA.x(point) - 0.3) < 0.025;
    Catalogue field = Fields.observe(point -> gap.test(point) ? Double.NaN : 0.3, AREA, 50_000, 74);
    ExtinctionMap map = Fields.map(field, "method=counted fwhm=10arcmin pixel=2arcmin").map();
    List<Predicate<Direction>> rims =
        List.of(
            point -> Math.abs(degreesOff(point) - 0.2) < 0.03,
            point -> Math.abs(AREA.x(point) - 0.3) < 0.025,
            point -> Math.abs(AREA.y(point)) > 0.48);
    for (Predicate<Direction> rim : rims) {
      assertEquals(0.3, mean(map, Plane.EXTINCTION, rim), 0.02);
    }
  }

  @Test
  void aStarlessCoreDoesNotPassForAGap() {
    Direction mask = FRAME.direction(10.6, 5.6);
    Cloud core = Fields.clump(AREA.centre(), 12, 0.12);
    Catalogue field =
        Fields.observe(
            point ->
                point.distanceRad(mask) < Math.toRadians(0.15)
                    ? Double.NaN
                    : core.extinction(point),
            AREA,
            30_000,
            75);
    StarSource stars =
        new Pipeline()
            .stars(Fields.inputs(field), Settings.NONE, Job.serial())
            .field(Settings.NONE, Job.serial())
            .field;
    SurveyedSky sky =
        new SurveyedSky(
            new Footprint(stars.plane(), stars.positions(), stars.density(), 0, Job.serial()),
            stars);
    double reach = Math.toRadians(0.3);
    assertEquals(1, sky.share(AREA.centre(), KernelShape.TOPHAT, reach), 0.01);
    assertEquals(0.75, sky.share(mask, KernelShape.TOPHAT, reach), 0.04);
    assertEquals(0.5, sky.share(AREA.direction(0, -0.5), KernelShape.GAUSSIAN, reach), 0.05);
  }

  @Test
  void aFieldWithNothingClearTakesTheControlFieldsDensityAndSaysSo() {
    Catalogue field = Fields.observe(point -> 1, Fields.area(FRAME, 10, 5, 1), 20_000, 76);
    MapResult result = Fields.map(field, COUNTED.trim());
    assertTrue(Fields.warns(result, "No part of the field is clear"));
    assertEquals(1, Fields.mean(result.map(), Plane.BACKGROUND) / usablePerArcmin2(20_000), 0.02);
    assertEquals(1, Fields.mean(result.map(), Plane.EXTINCTION), 0.02);
    MapResult asked = Fields.map(field, COUNTED + "background=control");
    assertFalse(Fields.warns(asked, "clear"));
    assertArrayEquals(
        Fields.values(result.map(), Plane.EXTINCTION),
        Fields.values(asked.map(), Plane.EXTINCTION));
  }

  @Test
  void aMapDoesNotDependOnTheMapsBeforeIt() {
    Cloud cloud = Fields.clump(AREA.centre(), 2, 0.2);
    Inputs inputs = Fields.inputs(Fields.observe(cloud, AREA, 20_000, 77));
    Pipeline kept = new Pipeline();
    for (String words :
        List.of(
            COUNTED,
            "method=counted fwhm=20arcmin",
            COUNTED + "clip=3",
            "fwhm=20arcmin",
            "fwhm=30arcmin alpha=0.9",
            COUNTED + "strays=on",
            COUNTED + "magrange=K:9:13")) {
      MapResult again = kept.map(inputs, Fields.settings(words), Job.silent());
      MapResult fresh = Fields.map(inputs, words);
      for (Plane plane : fresh.map().planes()) {
        assertArrayEquals(
            Fields.values(fresh.map(), plane), Fields.values(again.map(), plane), words);
      }
      assertEquals(fresh.report().summary(), again.report().summary());
      assertEquals(fresh.report().warnings(), again.report().warnings());
    }
  }

  @Test
  void aBlankColumnOfMembersSaysWhy() {
    Catalogue few = Fields.observe(Cloud.CLEAR, Fields.area(FRAME, 10, 5, 0.1), 60, 78);
    MapResult result =
        Fields.map(new Inputs(Fields.table(few), null), "colours=0.5,0.15 scatter=0.17,0.1");
    Report.Builder report = new Report.Builder();
    result.findMembers(report, Job.silent());
    assertTrue(report.build().warnings().get(0).contains("too small to count its background"));
    assertTrue(
        IntStream.range(0, few.size()).allMatch(star -> Float.isNaN(result.membership(star))));
  }

  @Test
  void aShallowStripIsWarnedOf() {
    Catalogue even = Fields.observe(Cloud.CLEAR, AREA, 30_000, 77);
    Catalogue striped =
        even.select(
            star ->
                Math.abs(AREA.y(even.positions().get(star))) > 0.1 || even.magnitude(1, star) < 14);
    assertTrue(
        Fields.warns(Fields.map(striped, COUNTED + "pixel=10arcmin"), "depth seems to vary"));
    assertFalse(Fields.warns(Fields.map(even, COUNTED + "pixel=10arcmin"), "depth seems to vary"));
  }

  @Test
  void aParallaxAtTheCloudsDistanceMarksAMember() {
    Catalogue.Builder builder = new Catalogue.Builder(Survey.BANDS, FRAME, 3).withParallaxes();
    for (int star = 0; star < 3; star++) {
      for (int band = 0; band < 3; band++) {
        builder.set(band, star, new double[] {13.7, 13.15, 13}[band], 0.05);
      }
    }
    builder.setParallax(1, 2.45, 0.1);
    builder.setParallax(2, 0.4, 0.1);
    ControlModel control =
        new Pipeline()
            .stars(Fields.inputs(Fields.control()), Settings.NONE, Job.serial())
            .control();
    IntToDoubleFunction likeness =
        new MemberModel(control, 400, true)
                .of(StarExtinctions.estimate(builder.build(), control::newEstimator, Job.serial()))
            ::likeness;
    assertTrue(likeness.applyAsDouble(1) > 10 * likeness.applyAsDouble(0));
    assertTrue(likeness.applyAsDouble(2) < likeness.applyAsDouble(0) / 10);
  }

  @Tag("monte-carlo")
  @Test
  void membersHardlyMoveTheMapAndOnlyTheyAreWarnedOf() {
    RidgeTrial trial = RidgeTrial.ofMembers(Optional.empty(), 78);
    List<String> methods = List.of("nicest", "calibrated", "counted");
    List<RidgeTrial.Outcome> without = trial.run(0, methods, 2, Job.silent());
    assertEquals(1, without.get(2).total(), 0.03);
    assertTrue(without.get(2).rms(Region.DENSE) <= without.get(1).rms(Region.DENSE));
    assertTrue(without.get(2).limitShare() < 0.02);
    assertEquals(0, without.get(0).warned() + without.get(1).warned());
    List<RidgeTrial.Outcome> with = trial.run(4000, methods, 2, Job.silent());
    assertEquals(1, with.get(2).total(), 0.1);
    assertTrue(with.get(2).rms(Region.DENSE) < 0.2, "" + with.get(2).rms(Region.DENSE));
    assertEquals(List.of(2, 2, 0), with.stream().map(RidgeTrial.Outcome::warned).toList());
  }
}
