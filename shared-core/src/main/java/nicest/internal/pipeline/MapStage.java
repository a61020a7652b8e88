package nicest.internal.pipeline;

import java.util.BitSet;
import java.util.Map;
import nicest.internal.base.Job;
import nicest.internal.base.Text;
import nicest.internal.science.map.ExtinctionMap;
import nicest.internal.science.map.Kernel;
import nicest.internal.science.map.KernelShape;
import nicest.internal.science.map.Lattice;
import nicest.internal.science.map.Plane;
import nicest.internal.science.map.Recipe;
import nicest.internal.science.map.Smoother;
import nicest.internal.science.map.StarIndex;
import nicest.internal.science.map.Window;
import nicest.internal.science.sky.Angle;
import nicest.internal.science.sky.SkyGrid;
import nicest.internal.science.sky.SkyPositions;
import nicest.internal.science.sky.StarBatches;
import nicest.internal.settings.GridSettings;
import nicest.internal.settings.MapSettings;
import nicest.internal.settings.Report;
import nicest.internal.settings.Settings;

/** From the extinctions of a narrow field's stars, all in one index, to a map. */
final class MapStage {
  /** Up to this many pairs of a pixel and a star take only a few seconds. */
  private static final double FEW_PAIRS = 3e8;

  private MapStage() {}

  static MapResult run(
      StarResult stars, StarIndex index, GridChoice gridChoice, Settings given, Job job) {
    Report.Builder report = stars.report().extend();
    MapChoices choices =
        new MapChoices(
            index.density(), stars.calibration(), stars.foregroundRemoved(), given, report);
    Angle fwhm = choices.resolution.typicalFwhm();
    SkyPositions positions = index.plane().positions();
    StarBatches all = StarBatches.of(positions, stars.extinctions()::hasEstimate);
    job.report("Choosing the grid", Double.NaN);
    SkyGrid grid = gridChoice.choose(index.plane(), all, positions.frame(), fwhm, report);
    Recipe recipe = choices.recipe(index.plane(), all, index, job);
    BitSet rejected = recipe.outliers(index, row -> true, job);
    choices.reportRejected(rejected);
    Smoother smoother = recipe.smoother(index, rejected, job);
    Lattice lattice = lattice(grid, recipe.window(), index.density(), choices.settings, report);
    Map<Plane, float[]> planes;
    if (lattice == null) {
      planes = smoother.planes(grid.size(), grid::onSky, recipe::covers, recipe.perAk(), job);
    } else {
      planes = lattice.planes(smoother, recipe, job);
      report.record(given, GridSettings.INTERPOLATE, "on");
      report.fact(
          "Interpolated",
          Text.count(lattice.interpolated(), "pixel")
              + ", from 5 points per FWHM; interpolate=off computes each");
    }
    job.report("Reviewing the map", Double.NaN);
    ExtinctionMap map = new ExtinctionMap(grid, choices.quantity, planes);
    MapReview.review(map, choices, report);
    ExtinctionCeiling.review(map, stars.calibration(), choices.settings, report);
    return choices.result(stars, map, rejected, given);
  }

  /** Returns the lattice to interpolate from, or null to compute every pixel. */
  private static Lattice lattice(
      SkyGrid grid, Window window, double density, Settings settings, Report.Builder report) {
    boolean smooth =
        window instanceof Kernel
            && ((Kernel) window).shape() == KernelShape.GAUSSIAN
            && !settings.get(MapSettings.PIXEL_CLIP).isPresent();
    double pairs = grid.size() * density * Math.PI * Math.pow(window.mostReachRad(), 2);
    if (!settings.find(GridSettings.INTERPOLATE).orElse(pairs > FEW_PAIRS)) {
      return null;
    }
    Lattice lattice = smooth ? new Lattice(grid, (Kernel) window) : null;
    if (lattice != null && lattice.saves()) {
      return lattice;
    }
    if (settings.has(GridSettings.INTERPOLATE)) {
      report.warn(
          "interpolate= was not applied, because it needs a fixed Gaussian over 5 pixels wide, and"
              + " no pixelclip=.");
    }
    return null;
  }
}
