package nicest.internal.pipeline;

import nicest.internal.base.Job;
import nicest.internal.input.Inputs;
import nicest.internal.pipeline.layout.GridChoice;
import nicest.internal.pipeline.layout.HeapNeed;
import nicest.internal.pipeline.stars.StarResult;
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

  /** Estimates each star's extinction. */
  public synchronized StarResult stars(Inputs inputs, Settings settings, Job job) {
    Settings relevant = settings.only(setting -> setting.group().affectsStars());
    if (stars == null || stars.inputs() != inputs || !relevant.equals(starSettings)) {
      stars = null;

      try {
        stars = StarResult.of(inputs, relevant, job);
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
      StarResult result = stars(inputs, settings, job);
      MapStage stage = new MapStage(result, inputs.named(settings), job);
      return new MapResult(stage.grid(grid), result, settings, stage);
    } catch (OutOfMemoryError e) {
      stars = null;

      throw HeapNeed.exhausted(inputs, settings, grid.pixels(), e);
    }
  }
}
