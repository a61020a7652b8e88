package nicest.internal.pipeline;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nicest.internal.base.Job;
import nicest.internal.base.NicestException;
import nicest.internal.base.Text;
import nicest.internal.input.Inputs;
import nicest.internal.method.Methods;
import nicest.internal.pipeline.layout.GridChoice;
import nicest.internal.pipeline.stars.StarResult;
import nicest.internal.science.control.StarHash;
import nicest.internal.science.distance.DistanceFit;
import nicest.internal.science.distance.Sightlines;
import nicest.internal.science.map.ExtinctionMap;
import nicest.internal.science.map.Plane;
import nicest.internal.science.sky.Direction;
import nicest.internal.science.sky.SkyPositions;
import nicest.internal.science.stars.StarExtinctions;
import nicest.internal.settings.Choices;
import nicest.internal.settings.ColumnSettings;
import nicest.internal.settings.Distance;
import nicest.internal.settings.MapSettings;
import nicest.internal.settings.Report;
import nicest.internal.settings.Setting;
import nicest.internal.settings.Settings;
import nicest.internal.settings.StarSettings;

/**
 * Fits a cloud's distance to a first map of its stars, and then does the per-star work again at
 * that distance.
 */
final class DistanceStage {
  /** Thinner gas hardly tells a star in front from one behind. */
  private static final double DUSTY_MAG = 0.25;

  private static final int LEAST_STARS = 15;
  private static final double MOST_STARS = 4000;

  private DistanceStage() {}

  static StarResult run(Inputs inputs, Settings settings, Job job) {
    StarResult first = StarResult.of(inputs, settings, job);
    Settings plain =
        settings
            .with(Methods.METHOD, Methods.BEST.value())
            .with(MapSettings.FOREGROUND, Setting.AUTO);
    Job part = job.part("Mapping for the distance", Double.NaN);
    DistanceFit fit =
        new DistanceFit(
            sightlines(
                first,
                new MapStage(first, plain, part).grid(new GridChoice(plain)).map(),
                settings,
                job),
            job);
    Choices choices = new Choices(settings);
    Report.Builder report = new Report.Builder();
    String basis =
        Text.count(fit.stars.size(), "star")
            + " with parallaxes"
            + settings
                .find(StarSettings.DISTANCE_REGION)
                .map(region -> " in " + Text.plain(region.description()))
                .orElse("");
    choices.spend(StarSettings.DISTANCE_REGION);
    if (fit.isBounded()) {
      choices.replace(StarSettings.DISTANCE, Distance.text(fit.parsecs(), fit.error()));
      report.result(
          "Distance",
          "%s (68%% interval %.0f to %.0f pc), fitted to %s%s",
          choices.find(StarSettings.DISTANCE).get(),
          fit.nearPc,
          fit.farPc,
          basis,
          fit.stars.hasGroup()
              ? "; a group of young stars was taken to lie within about 3% of the cloud"
              : "");
      fit.secondCloud()
          .ifPresent(
              second ->
                  report.alarm(
                      "The stars show two clouds: the extinction rises near %.0f pc as well as at"
                          + " %.0f pc. The map holds both, so no one distance gives its mass. Fit a"
                          + " part that has one of them, with %s.",
                      second, fit.parsecs(), StarSettings.DISTANCE_REGION));
    } else {
      String limit =
          !Double.isNaN(fit.nearPc)
              ? Text.format("only a lower limit, %.0f pc", fit.nearPc)
              : !Double.isNaN(fit.farPc)
                  ? Text.format("only an upper limit, %.0f pc", fit.farPc)
                  : "no limit";
      report.result("Distance", "%s, from %s", limit, basis);
      report.warn(
          "The stars give %s, so the map has no distance. They must lie on both sides of the cloud:"
              + " give parallaxes that reach nearer and farther, or type the %s.",
          limit, StarSettings.DISTANCE);
      Stream.of(
              StarSettings.DISTANCE,
              StarSettings.PARALLAX_TABLE,
              StarSettings.PARALLAX_RADIUS,
              ColumnSettings.SCIENCE.parallax,
              ColumnSettings.SCIENCE.parallaxError)
          .forEach(choices::spend);
    }
    return StarResult.of(inputs, choices, report, Optional.of(fit), job);
  }

  private static Sightlines sightlines(
      StarResult result, ExtinctionMap map, Settings settings, Job job) {
    StarExtinctions stars = result.extinctions;
    SkyPositions positions = stars.catalogue().positions();
    Predicate<Direction> inside =
        settings
            .find(StarSettings.DISTANCE_REGION)
            .map(region -> region.in(result.frame()))
            .orElse(point -> true);
    IntToDoubleFunction column = star -> map.valueAt(Plane.EXTINCTION, positions.get(star));
    int[] matched =
        IntStream.range(0, stars.size())
            .filter(
                star -> stars.isUsable(star) && !Float.isNaN(stars.catalogue().parallaxMas(star)))
            .toArray();
    int[] dusty =
        Arrays.stream(matched)
            .filter(
                star -> column.applyAsDouble(star) > DUSTY_MAG && inside.test(positions.get(star)))
            .toArray();
    if (dusty.length < LEAST_STARS) {
      throw NicestException.of(
          "%s needs %d stars with parallaxes where the map is above A_K = %s. There are %d, of %,d"
              + " with parallaxes in all. Give parallaxes over the cloud itself, a larger %s or %s,"
              + " or type the distance.",
          StarSettings.DISTANCE.is(Distance.FIT),
          LEAST_STARS,
          DUSTY_MAG,
          dusty.length,
          matched.length,
          StarSettings.PARALLAX_RADIUS,
          StarSettings.DISTANCE_REGION);
    }
    double bound = 0x1p32 * MOST_STARS / dusty.length;
    return new Sightlines(
        stars,
        Arrays.stream(dusty)
            .filter(star -> StarHash.ofPosition(positions.x(star), positions.y(star)) < bound)
            .toArray(),
        column,
        job);
  }
}
