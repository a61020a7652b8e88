package nicest.internal.pipeline;

import java.util.BitSet;
import nicest.internal.base.Job;
import nicest.internal.base.Text;
import nicest.internal.science.map.ExtinctionMap;
import nicest.internal.science.map.Footprint;
import nicest.internal.science.map.Method;
import nicest.internal.science.map.Quantity;
import nicest.internal.science.map.Recipe;
import nicest.internal.science.map.StarIndex;
import nicest.internal.science.sky.SkyPlane;
import nicest.internal.science.sky.StarBatches;
import nicest.internal.settings.GridSettings;
import nicest.internal.settings.MapSettings;
import nicest.internal.settings.Report;
import nicest.internal.settings.Settings;

/** The choices that hold for a whole map, made alike for stars in memory and in tiles. */
final class MapChoices {
  /** The settings that take effect. */
  final Settings settings;

  final Resolution resolution;
  final Quantity quantity;

  private final double density;
  private final Calibration calibration;
  private final Report.Builder report;
  private EstimatorChoice estimator;
  private Footprint footprint;

  /** Chooses the resolution, for the given stars per steradian. */
  MapChoices(
      double density,
      Calibration calibration,
      boolean foregroundRemoved,
      Settings given,
      Report.Builder report) {
    this.density = density;
    this.calibration = calibration;
    this.report = report;
    settings = IdleSettings.remove(given, foregroundRemoved, report);
    resolution = Resolution.choose(density, settings, report);
    quantity = settings.get(MapSettings.QUANTITY);
  }

  /** Chooses the rest. The index serves {@code foreground=auto} and warnings, and may be empty. */
  Recipe recipe(SkyPlane plane, StarBatches stars, StarIndex index, Job job) {
    estimator = EstimatorChoice.choose(calibration, index, settings, report, job);
    footprint = new Footprint(plane, stars, density, resolution.neighbourhood(), job);
    return new Recipe(
        resolution.window(),
        estimator.estimator(),
        resolution.neighbourhood(),
        settings.get(MapSettings.CLIP),
        settings.get(GridSettings.FOOTPRINT) ? footprint : point -> true,
        quantity.perAk(calibration.law()));
  }

  Footprint footprint() {
    return footprint;
  }

  void reportRejected(BitSet rejected) {
    report.fact(
        "Rejected",
        settings
            .get(MapSettings.CLIP)
            .map(
                sigmas ->
                    Text.count(rejected.cardinality(), "outlier")
                        + " beyond "
                        + Text.number(sigmas, 6)
                        + " sigma")
            .orElse("none (clip=off)"));
  }

  /** Returns one line that says how the map was made. */
  String caption() {
    Method method = settings.get(MapSettings.METHOD);
    return (method.takesNeighbours()
            ? (method == Method.MEDIAN ? "Median of " : "Mean of ")
            : method == Method.CALIBRATED ? "Calibrated NICEST, " : method + ", ")
        + resolution.caption()
        + ", "
        + calibration.law().title()
        + " law"
        + (calibration.mixture().isPresent() ? ", colour mixture" : "");
  }

  MapResult result(StarResult stars, ExtinctionMap map, BitSet rejected, Settings given) {
    return new MapResult(
        stars, map, rejected, given, settings, caption(), estimator, report.build());
  }
}
