package nicest.core.pipeline;

import java.util.BitSet;
import java.util.Map;
import nicest.core.base.Job;
import nicest.core.base.Text;
import nicest.core.map.ExtinctionMap;
import nicest.core.map.Kernel;
import nicest.core.map.KernelShape;
import nicest.core.map.Lattice;
import nicest.core.map.Plane;
import nicest.core.map.Recipe;
import nicest.core.map.Smoother;
import nicest.core.map.StarIndex;
import nicest.core.map.Window;
import nicest.core.settings.GridSettings;
import nicest.core.settings.MapSettings;
import nicest.core.settings.Report;
import nicest.core.settings.Settings;
import nicest.core.sky.Angle;
import nicest.core.sky.SkyGrid;
import nicest.core.sky.SkyPositions;
import nicest.core.sky.StarBatches;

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
