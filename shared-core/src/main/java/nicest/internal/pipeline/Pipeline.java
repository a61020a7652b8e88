package nicest.internal.pipeline;

import nicest.internal.base.Job;
import nicest.internal.science.map.StarIndex;
import nicest.internal.science.sky.FieldPlane;
import nicest.internal.settings.Settings;

/**
 * From tables to a map. It remembers the per-star work, and does it again only for other inputs or
 * other per-star settings.
 *
 * <pre>{@code
 * Settings settings = Settings.NONE.with(MapSettings.FWHM, "5arcmin");
 * Inputs inputs = new Inputs(TableFiles.read(cloud), TableFiles.read(control));
 * MapResult result = new Pipeline().map(inputs, settings, Job.silent());
 * result.writer().write(Paths.get("map.fits"));
 * }</pre>
 */
public final class Pipeline {
  private Settings starSettings;
  private StarResult stars;
  private StarIndex index;

  /** Refuses a grid that is past a limit, so that a command can fail before it reads a file. */
  public static void checkGrid(Settings settings) {
    new GridChoice(settings);
  }

  /** Estimates each star's extinction. */
  public synchronized StarResult stars(Inputs inputs, Settings settings, Job job) {
    Settings relevant = settings.only(setting -> setting.group().affectsStars());
    if (stars == null || stars.inputs() != inputs || !relevant.equals(starSettings)) {
      stars = null;
      index = null;
      try {
        stars = StarStage.run(inputs, relevant, job);
      } catch (OutOfMemoryError e) {
        throw HeapNeed.exhausted(inputs, settings, 0, e);
      }
      starSettings = relevant;
    }
    return stars;
  }

  /** Makes a map. */
  public synchronized MapResult map(Inputs inputs, Settings settings, Job job) {
    GridChoice grid = new GridChoice(settings);
    try {
      return map(inputs, settings, grid, job);
    } catch (OutOfMemoryError e) {
      stars = null;
      index = null;
      throw HeapNeed.exhausted(inputs, settings, grid.pixels(), e);
    }
  }

  private MapResult map(Inputs inputs, Settings settings, GridChoice grid, Job job) {
    StarResult result = stars(inputs, settings, job);
    if (index == null) {
      job.report("Surveying the field", Double.NaN);
      FieldPlane plane = FieldPlane.of(result.extinctions().catalogue().positions());
      if (plane.isWide()) {
        return TileStage.of(result, settings, job).result(result, grid, settings);
      }
      index = new StarIndex(result.extinctions(), plane, job);
    }
    return MapStage.run(result, index, grid, settings, job);
  }
}
