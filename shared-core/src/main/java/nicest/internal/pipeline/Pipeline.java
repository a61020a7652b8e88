package nicest.internal.pipeline;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import nicest.internal.base.Job;
import nicest.internal.base.Latest;
import nicest.internal.input.Inputs;
import nicest.internal.input.file.TableFiles;
import nicest.internal.pipeline.layout.GridChoice;
import nicest.internal.pipeline.layout.HeapNeed;
import nicest.internal.pipeline.stars.StarResult;
import nicest.internal.settings.ArchiveSettings;
import nicest.internal.settings.FileSettings;
import nicest.internal.settings.QualitySettings;
import nicest.internal.settings.Settings;
import nicest.internal.settings.StarSettings;

/**
 * From tables to a map. It remembers the per-star work, and does it again only for other inputs or
 * other per-star settings.
 *
 * <pre>{@code
 * Settings settings = Settings.NONE.with(MapSettings.FWHM, "5arcmin");
 * Inputs inputs = new Inputs(TableFiles.read(cloud), TableFiles.read(control));
 * MapResult result = new Pipeline().map(inputs, settings, Job.silent());
 * new MapWriter(result).write(Paths.get("map.fits"));
 * }</pre>
 */
public final class Pipeline {

  private final Latest<StarResult> stars = new Latest<>();

  /** Estimates each star's extinction. */
  public StarResult stars(Inputs inputs, Settings settings, Job job) {
    Settings relevant =
        settings
            .only(
                setting ->
                    setting.group().affectsStars
                        || setting == FileSettings.CONTROL
                        || setting == ArchiveSettings.FETCH)
            .reread();
    try {
      return stars.get(
          Arrays.asList(
              inputs,
              relevant,
              stamp(settings.find(QualitySettings.EXCLUDE_TABLE)),
              stamp(settings.find(StarSettings.PARALLAX_TABLE))),
          () ->
              StarSettings.fitsDistance(relevant)
                  ? DistanceStage.run(inputs, relevant, job)
                  : StarResult.of(inputs, relevant, job));
    } catch (OutOfMemoryError e) {
      throw HeapNeed.exhausted(inputs, settings, 0, e);
    }
  }

  /** Returns what changes when a file is edited or replaced. */
  private static List<Object> stamp(Optional<Path> location) {
    Optional<Path> file = location.map(TableFiles::fileOf);
    if (!file.isPresent()) {
      return Collections.emptyList();
    }
    // An edit can keep a file's size and, on a coarse clock, its time.
    try (CheckedInputStream in =
        new CheckedInputStream(Files.newInputStream(file.get()), new CRC32())) {
      return Arrays.asList(in.skip(Long.MAX_VALUE), in.getChecksum().getValue());
    } catch (IOException reportedWhenItIsRead) {
      return Collections.singletonList(new Object());
    }
  }

  /** Makes a map. */
  public synchronized MapResult map(Inputs inputs, Settings settings, Job job) {
    GridChoice grid = new GridChoice(settings);
    try {
      StarResult result = stars(inputs, settings, job);
      MapStage stage = new MapStage(result, settings, job);
      return new MapResult(stage.grid(grid), result, settings, stage);
    } catch (OutOfMemoryError e) {
      stars.forget();

      throw HeapNeed.exhausted(inputs, settings, grid.pixels(), e);
    }
  }
}
