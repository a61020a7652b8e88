package nicest.internal.science.smooth;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import nicest.internal.Fields;
import nicest.internal.base.Job;
import nicest.internal.base.Selection;
import nicest.internal.experiment.simulate.Cloud;
import nicest.internal.input.Inputs;
import nicest.internal.pipeline.MapResult;
import nicest.internal.pipeline.Pipeline;
import nicest.internal.science.beam.KernelShape;
import nicest.internal.science.catalogue.Band;
import nicest.internal.science.catalogue.Catalogue;
import nicest.internal.science.map.ExtinctionMap;
import nicest.internal.science.map.Plane;
import nicest.internal.science.sky.Angle;
import nicest.internal.science.sky.Direction;
import nicest.internal.science.sky.Frame;
import nicest.internal.science.sky.SkyGrid;
import nicest.internal.science.stars.StarExtinctions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The kernels, the adaptive width, the nearest stars and clipping, against sorted lists of stars.
 */
class WindowsTest {
  private static final SkyGrid AREA = Fields.area(Frame.GALACTIC, 0, 60, 2);
  private static final double BETA = 0.34 * 1.55 * Math.log(10);
  private static final Inputs INPUTS = Fields.inputs(Fields.observe(spiky(), AREA, 3000, 21));
  private static final String GRID = " pixel=6arcmin";

  private record Star(double arcmin, double a, double v) {}

  /** A dense clump, and one star in a hundred far too red. */
  private static Cloud spiky() {
    Random random = new Random(20);
    Cloud clump = Fields.clump(AREA.centre(), 3, 0.15);
    return point -> clump.extinction(point) + (random.nextDouble() < 0.02 ? 1.5 : 0);
  }

  /** Checks each filled pixel, given the stars that are not rejected in order of distance. */
  private static void forEachPixel(MapResult result, BiConsumer<Integer, List<Star>> check) {
    StarExtinctions stars = result.stars().extinctions;
    SkyGrid grid = result.map().grid();
    assertTrue(IntStream.range(0, stars.size()).anyMatch(result::isRejected));
    int filled = 0;
    for (int pixel = 0; pixel < grid.size(); pixel++) {
      Direction point = grid.direction(pixel);
      if (!Float.isNaN(result.map().value(Plane.EXTINCTION, pixel))) {
        filled++;
        check.accept(
            pixel,
            IntStream.range(0, stars.size())
                .filter(star -> stars.isUsable(star) && !result.isRejected(star))
                .mapToObj(
                    star ->
                        new Star(
                            Angle.ofRad(point.distanceRad(stars.catalogue().positions().get(star)))
                                .arcmin(),
                            stars.extinction(star),
                            stars.variance(star)))
                .sorted(Comparator.comparingDouble(Star::arcmin))
                .toList());
      }
    }
    assertTrue(filled > 0.8 * grid.size());
  }

  /** Each profile is written here from its half-maximum, at a distance of half the FWHM. */
  private static double weight(KernelShape shape, double fwhms) {
    return switch (shape) {
      case GAUSSIAN -> fwhms * 2.35482 < 4 ? Math.pow(0.5, 4 * fwhms * fwhms) : 0;
      case TOPHAT -> fwhms < 0.5 ? 1 : 0;
      case EPANECHNIKOV -> Math.max(0, 1 - 2 * fwhms * fwhms);
      case TRIANGULAR -> Math.max(0, 1 - fwhms);
    };
  }

  /** Returns the integral of a power of the weight over the plane, for a FWHM of 1. */
  private static double integral(KernelShape shape, int power) {
    return IntStream.range(0, 4000)
        .mapToDouble(i -> (i + 0.5) / 2000)
        .map(r -> 2 * Math.PI * r * Math.pow(weight(shape, r), power) / 2000)
        .sum();
  }

  private static double nicest(List<Star> stars, KernelShape shape, double fwhm) {
    ToDoubleFunction<Star> u = s -> weight(shape, s.arcmin / fwhm) / s.v * Math.exp(BETA * s.a);
    return stars.stream().mapToDouble(s -> u.applyAsDouble(s) * (s.a - BETA * s.v)).sum()
        / stars.stream().mapToDouble(u).sum();
  }

  private static double weightSum(List<Star> stars, KernelShape shape, double fwhm) {
    return stars.stream().mapToDouble(s -> weight(shape, s.arcmin / fwhm)).sum();
  }

  @ParameterizedTest
  @EnumSource(KernelShape.class)
  void eachKernelHasItsProfileAndItsArea(KernelShape shape) {
    MapResult result = Fields.map(INPUTS, "alpha=0.34 fwhm=14arcmin kernel=" + shape + GRID);
    double area = integral(shape, 1) * 14 * 14;
    forEachPixel(
        result,
        (pixel, stars) -> {
          assertEquals(nicest(stars, shape, 14), result.map().value(Plane.EXTINCTION, pixel), 1e-4);
          assertEquals(
              weightSum(stars, shape, 14) / area, result.map().value(Plane.DENSITY, pixel), 1e-5);
        });
  }

  @ParameterizedTest
  @EnumSource(KernelShape.class)
  void theAdaptiveKernelHoldsItsWeightNumberBetweenItsBounds(KernelShape shape) {
    double usual = Math.sqrt(12 * integral(shape, 2) / Math.pow(integral(shape, 1), 2) / 0.17);
    Angle least = Angle.ofArcmin(Math.rint(9 * usual) / 10);
    Angle most = Angle.ofArcmin(Math.rint(15 * usual) / 10);
    MapResult result =
        Fields.map(
            INPUTS,
            "alpha=0.34 smoothing=adaptive weightnumber=12 kernel="
                + shape
                + " minfwhm="
                + least
                + " maxfwhm="
                + most
                + GRID);
    double perSum = integral(shape, 1) / integral(shape, 2);
    int[] kinds = new int[3];
    forEachPixel(
        result,
        (pixel, stars) -> {
          double fwhm = result.map().value(Plane.FWHM, pixel);
          double number = perSum * weightSum(stars, shape, fwhm);
          int kind = fwhm < least.arcmin() + 1e-5 ? 0 : fwhm > most.arcmin() - 1e-5 ? 2 : 1;
          kinds[kind]++;
          assertTrue(fwhm > least.arcmin() - 1e-5 && fwhm < most.arcmin() + 1e-5);
          assertTrue(
              (kind == 0 || number < 12.01) && (kind == 2 || number > 11.99), "N = " + number);
          assertEquals(
              nicest(stars, shape, fwhm), result.map().value(Plane.EXTINCTION, pixel), 1e-4);
        });
    assertTrue(Arrays.stream(kinds).allMatch(count -> count > 3), Arrays.toString(kinds));
  }

  @ParameterizedTest
  @CsvSource({"nearest, 1", "nearest, 10", "nearest, 1500", "median, 1", "median, 4", "median, 9"})
  void theNearestStarsAreTheNearest(String method, int count) {
    MapResult result = Fields.map(INPUTS, "method=" + method + " neighbours=" + count + GRID);
    forEachPixel(
        result,
        (pixel, stars) -> {
          double[] a = stars.stream().limit(count).mapToDouble(Star::a).sorted().toArray();
          double expected =
              "median".equals(method)
                  ? (a[count / 2] + a[(count - 1) / 2]) / 2
                  : Arrays.stream(a).sum() / count;
          assertEquals(expected, result.map().value(Plane.EXTINCTION, pixel), 1e-6);
          assertEquals(count, result.map().value(Plane.NEFF, pixel));
          assertEquals(
              2 * stars.get(count - 1).arcmin, result.map().value(Plane.FWHM, pixel), 1e-4);
        });
  }

  @Test
  void pixelClippingRepeatsUntilNoStarIsDropped() {
    MapResult result =
        Fields.map(INPUTS, "method=nicer kernel=tophat fwhm=20arcmin pixelclip=2.5" + GRID);
    int[] mostRounds = {0};
    forEachPixel(
        result,
        (pixel, stars) -> {
          List<Star> kept = new ArrayList<>(stars.stream().filter(s -> s.arcmin < 10).toList());
          for (int round = 0; ; round++) {
            double sum = kept.stream().mapToDouble(s -> 1 / s.v).sum();
            double mean = kept.stream().mapToDouble(s -> s.a / s.v).sum() / sum;
            double variance =
                kept.stream().mapToDouble(s -> Math.pow(s.a - mean, 2) / s.v).sum() / sum;
            if (!kept.removeIf(s -> Math.abs(s.a - mean) > 2.5 * Math.sqrt(variance))) {
              assertEquals(mean, result.map().value(Plane.EXTINCTION, pixel), 1e-6);
              mostRounds[0] = Math.max(mostRounds[0], round);
              break;
            }
          }
        });
    assertTrue(mostRounds[0] > 2);
  }

  @ParameterizedTest
  @ValueSource(strings = {"smoothing=adaptive", "method=median pixelclip=3"})
  void theBitsDependOnNeitherTheThreadsNorTheRestOfTheGrid(String words) {
    String place = words + " centre=0,60 pixel=2arcmin size=";
    ExtinctionMap whole =
        new Pipeline()
            .map(INPUTS, Fields.settings(place + "122arcmin"), new Job(5, (stage, fraction) -> {}))
            .map();
    ExtinctionMap part =
        new Pipeline()
            .map(INPUTS, Fields.settings(place + "62arcmin"), new Job(1, (stage, fraction) -> {}))
            .map();
    for (Plane plane : part.planes()) {
      for (int pixel = 0; pixel < part.grid().size(); pixel++) {
        assertEquals(whole.valueAt(plane, part.grid().direction(pixel)), part.value(plane, pixel));
      }
    }
  }

  @Test
  void adaptiveSmoothingFillsTheHoleOfAnOpaqueCore() {
    Inputs inputs =
        Fields.inputs(Fields.observe(Fields.clump(AREA.centre(), 30, 0.1), AREA, 40_000, 22));
    MapResult fixed = Fields.map(inputs, "");
    MapResult adaptive = Fields.map(inputs, "smoothing=adaptive");
    assertTrue(Fields.warns(fixed, "smoothing=adaptive"));
    assertEquals(Float.NaN, fixed.map().valueAt(Plane.EXTINCTION, AREA.centre()));
    assertFalse(Fields.warns(adaptive, "hole"));
    assertTrue(adaptive.map().valueAt(Plane.EXTINCTION, AREA.centre()) > 1);
    assertTrue(
        adaptive.map().valueAt(Plane.FWHM, AREA.centre())
            > 4 * adaptive.map().quantiles(Plane.FWHM, 0.5)[0]);
    assertEquals(10, adaptive.map().quantiles(Plane.NEFF, 0.5)[0], 1.5);
  }

  @Test
  void starsAtOnePlaceAreCountedOnlyUpToTheNumberAskedFor() {
    Catalogue.Builder builder = new Catalogue.Builder(List.of(Band.H, Band.K), Frame.ICRS, 40);
    for (int star = 0; star < 40; star++) {
      builder.positions().set(star, 10 + star % 2 * 0.1, 0);
      builder.set(0, star, 11 + star % 2, 0.05);
      builder.set(1, star, 11, 0.05);
    }
    Inputs inputs = new Inputs(Fields.table(builder.build()), null);
    ExtinctionMap map =
        Fields.map(
                inputs,
                "colours=0 scatter=0.1 method=nearest neighbours=3 centre=10,0 pixel=1arcmin"
                    + " size=1arcmin")
            .map();
    assertEquals(3, map.value(Plane.NEFF, 0));
    assertEquals(0, map.value(Plane.EXTINCTION, 0), 1e-6);
  }

  @Test
  void selectionAgreesWithSorting() {
    Random random = new Random(23);
    for (int size = 1; size < 200; size++) {
      double[] values = random.ints(size, 0, 1 + size % 17 * 3).asDoubleStream().toArray();
      int rank = random.nextInt(size);
      assertEquals(
          Arrays.stream(values).sorted().toArray()[rank], Selection.select(values, size, rank));
    }
  }
}
