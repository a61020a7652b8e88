package nicest.internal.science.members;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import nicest.internal.Fields;
import nicest.internal.base.Job;
import nicest.internal.base.Message;
import nicest.internal.input.Inputs;
import nicest.internal.input.file.TableFiles;
import nicest.internal.method.Methods;
import nicest.internal.output.compare.CompareSettings;
import nicest.internal.output.compare.Comparison;
import nicest.internal.pipeline.MapResult;
import nicest.internal.pipeline.Pipeline;
import nicest.internal.science.catalogue.Catalogue;
import nicest.internal.science.catalogue.Cut;
import nicest.internal.science.map.ExtinctionMap;
import nicest.internal.science.map.Plane;
import nicest.internal.science.sky.Frame;
import nicest.internal.science.stars.StarExtinctions;
import nicest.internal.settings.Report;
import nicest.internal.settings.Settings;
import nicest.testing.NeedsSharedData;
import nicest.testing.SharedData;
import org.junit.jupiter.api.Test;

/** The counted and the best method on a real star-forming cloud, with default settings. */
@NeedsSharedData
class OrionMembersTest {
  private static final Pipeline PIPELINE = new Pipeline();
  private static Inputs orion;

  private static synchronized MapResult map(String words) {
    if (orion == null) {
      orion =
          new Inputs(
              TableFiles.read(SharedData.orion()), TableFiles.read(SharedData.orionControl()));
    }
    return PIPELINE.map(orion, Fields.settings(words), Job.silent());
  }

  private static String unlisted() {
    return " excluderadius=3arcsec excludetable="
        + SharedData.file("data/orion-young-stars-mrt.txt");
  }

  private static double sumAbove(ExtinctionMap map, double least) {
    return IntStream.range(0, map.grid().size())
        .mapToDouble(pixel -> map.value(Plane.EXTINCTION, pixel))
        .filter(value -> value > least)
        .sum();
  }

  private static Path planck() {
    return SharedData.file("data/orion-a-planck-tau353.fits");
  }

  /** Compares all but the Orion Nebula Cluster. */
  private static Comparison againstPlanck(MapResult result, String beam) {
    Settings settings =
        Settings.parse(
            List.of(
                "withbeam=" + beam,
                "scale=2640",
                "fitbelow=0.4",
                "dense=0.8",
                "region=polygon:210,-20.3,215.9,-20.3,215.9,-19.5,214.05,-19.5,214.05,-18.4,210,-18.4"),
            CompareSettings.ALL);
    return Comparison.of(result, Fields.open(planck()), settings, Job.silent());
  }

  @Test
  void theBestMethodFollowsPlanckAtItsBeam() {
    MapResult result = map("method=best fwhm=9arcmin match=" + planck() + "#TAU353");
    Comparison comparison = againstPlanck(result, "9arcmin");
    double correlation = comparison.correlation().value();
    assertTrue(correlation >= 0.965, "" + correlation);
    assertEquals(1, comparison.linearity().value(), 0.08);
  }

  @Test
  void itFollowsPlanck() {
    MapResult result = map("method=counted fwhm=6arcmin match=" + planck() + "#TAU353");
    Comparison comparison = againstPlanck(result, "6arcmin");
    assertTrue(comparison.correlation().value() >= 0.95);
    assertEquals(1, comparison.linearity().value(), 0.12);
    assertEquals(1, result.map().valueAt(Plane.LIMIT, Frame.GALACTIC.direction(209.01, -19.38)));
    assertEquals(List.of(), result.report().warnings());
  }

  @Test
  void itsTotalHoldsAtAnyResolution() {
    String grid = "method=counted centre=211.5,-19.3 size=12deg,5deg pixel=3arcmin fwhm=";
    ExtinctionMap fine = map(grid + "3arcmin").map();
    ExtinctionMap wide = map(grid + "24arcmin").map();
    double[] totals = new double[2];
    for (int pixel = 0; pixel < fine.grid().size(); pixel++) {
      if (!Float.isNaN(fine.value(Plane.EXTINCTION, pixel) + wide.value(Plane.EXTINCTION, pixel))) {
        totals[0] += fine.value(Plane.EXTINCTION, pixel);
        totals[1] += wide.value(Plane.EXTINCTION, pixel);
      }
    }
    assertEquals(1, totals[1] / totals[0], 0.03);
  }

  @Test
  void itNeedsNoListOfYoungStarsAndFindsThem() {
    MapResult without = map("method=counted fwhm=5arcmin" + unlisted());
    MapResult all = map("method=counted fwhm=5arcmin");
    assertEquals(1, sumAbove(without.map(), 0.8) / sumAbove(all.map(), 0.8), 0.08);
    Catalogue cut = without.stars().extinctions.catalogue();
    Map<Boolean, Double> accused =
        IntStream.range(0, cut.size())
            .filter(all.stars().extinctions::isUsable)
            .boxed()
            .collect(
                Collectors.partitioningBy(
                    star -> cut.cut(star) == Cut.LISTED,
                    Collectors.averagingInt(star -> all.membership(star) > 0.5 ? 1 : 0)));
    assertTrue(accused.get(true) > 0.4 && accused.get(false) < 0.02, accused.toString());
  }

  @Test
  void theDefaultMethodWarnsAndOffersTheCure() {
    MapResult result = map("");
    Report report = result.report();
    Message warning =
        report.findings().stream()
            .filter(finding -> report.cure(finding).isPresent())
            .findFirst()
            .orElseThrow();
    assertEquals(Methods.METHOD.is("best"), report.cure(warning).orElseThrow());
    assertTrue(warning.toString().matches(".*young.*method=best.*"));
    assertTrue(warning.text(Message.Wording.FORM).contains("\"Method: best\""));
    StarExtinctions stars = result.stars().extinctions;
    assertTrue(
        IntStream.range(0, stars.size())
            .filter(stars::isUsable)
            .noneMatch(
                star ->
                    Float.isNaN(
                        result
                            .map()
                            .valueNear(
                                Plane.EXTINCTION, stars.catalogue().positions().get(star)))));
  }
}
