package nicest.core.pipeline;

import java.util.BitSet;
import java.util.Map;
import java.util.Optional;
import nicest.core.base.Job;
import nicest.core.base.Text;
import nicest.core.map.ExtinctionMap;
import nicest.core.map.Footprint;
import nicest.core.map.Outliers;
import nicest.core.map.Plane;
import nicest.core.map.Quantity;
import nicest.core.map.Smoother;
import nicest.core.map.StarIndex;
import nicest.core.settings.GridSettings;
import nicest.core.settings.MapSettings;
import nicest.core.settings.Report;
import nicest.core.settings.Settings;
import nicest.core.sky.SkyGrid;

/** From the stars' extinctions to a map. */
final class MapStage {
  private MapStage() {}

  static MapResult run(
      StarResult stars, StarIndex index, GridChoice gridChoice, Settings given, Job job) {
    Report.Builder report = stars.report().extend();
    Settings settings = IdleSettings.remove(given, stars.foregroundRemoved(), report);
    Resolution resolution = Resolution.choose(index.density(), settings, report);
    SkyGrid grid = gridChoice.choose(index.plane(), resolution.typicalFwhm(), report);
    EstimatorChoice choice =
        EstimatorChoice.choose(stars.calibration(), index, settings, report, job);
    Optional<Double> clip = settings.get(MapSettings.CLIP);
    BitSet rejected =
        clip.map(sigmas -> Outliers.find(index, resolution.neighbourhood(), sigmas, job))
            .orElseGet(BitSet::new);
    report.fact(
        "Rejected",
        clip.map(
                sigmas ->
                    Text.count(rejected.cardinality(), "outlier")
                        + " beyond "
                        + Text.number(sigmas, 6)
                        + " sigma")
            .orElse("none (clip=off)"));
    Footprint footprint = new Footprint(index, resolution.neighbourhood(), job);
    Quantity quantity = settings.get(MapSettings.QUANTITY);
    Map<Plane, float[]> planes =
        new Smoother(index, resolution.window(), choice.estimator(), rejected, job)
            .planes(
                grid.size(),
                grid::direction,
                settings.get(GridSettings.FOOTPRINT) ? footprint : point -> true,
                quantity.perAk(stars.calibration().law()),
                job);
    ExtinctionMap map = new ExtinctionMap(grid, quantity, planes);
    MapReview.review(map, resolution.typicalFwhm(), settings, footprint, report);
    ExtinctionCeiling.review(map, stars.calibration(), settings, report);
    return new MapResult(
        stars, map, rejected, given, settings, resolution.caption(), choice, report.build());
  }
}
