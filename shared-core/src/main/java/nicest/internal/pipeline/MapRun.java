package nicest.internal.pipeline;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import nicest.internal.base.Job;
import nicest.internal.base.NicestException;
import nicest.internal.base.Scratch;
import nicest.internal.base.Text;
import nicest.internal.input.table.FileSets;
import nicest.internal.input.table.TableFiles;
import nicest.internal.science.tiles.Healpix;
import nicest.internal.settings.ArchiveSettings;
import nicest.internal.settings.FileSettings;
import nicest.internal.settings.GridSettings;
import nicest.internal.settings.MapSettings;
import nicest.internal.settings.Report;
import nicest.internal.settings.Setting;
import nicest.internal.settings.Settings;
import nicest.internal.settings.TileSettings;

/**
 * From files to files, as the command line does it: in memory if it can, and from disk if it must.
 */
public final class MapRun {
  private MapRun() {}

  /** Makes a map, writes it where {@code out=} and {@code png=} say, and returns the report. */
  public static Report run(Settings given, Job job) {
    given.get(FileSettings.OUT);
    List<Path> files =
        given.find(FileSettings.IN).map(FileSets::expand).orElse(Collections.emptyList());
    Outputs.check(given);
    Outputs.checkApart(given, files);
    checkHealpix(given);
    GridChoice grid = new GridChoice(given);
    Settings settings =
        files.size() == 1 ? given.with(FileSettings.IN, files.get(0).toString()) : given;
    if (settings.find(TileSettings.SPILL).orElse(files.size() > 1)) {
      return spill(files, grid, settings, job);
    }
    if (files.size() > 1) {
      throw new NicestException(
          "in= stands for "
              + Text.count(files.size(), "file")
              + ", which are always spilled to disk. Leave out spill=off, or join them into one.");
    }
    Inputs inputs = Inputs.open(settings, job);
    boolean spillable =
        !files.isEmpty()
            && !settings.has(TileSettings.SPILL)
            && !Spill.obstacle(settings).isPresent()
            && settings.get(MapSettings.FOREGROUND).isPresent()
            && !settings.find(GridSettings.INTERPOLATE).orElse(false);
    if (!spillable || !HeapNeed.isTooLarge(inputs, settings)) {
      try {
        return inMemory(inputs, settings, job);
      } catch (NicestException | OutOfMemoryError e) {
        if (!spillable
            || !(e instanceof OutOfMemoryError || e.getCause() instanceof OutOfMemoryError)) {
          throw e;
        }
      }
    }
    TableFiles.close(inputs.science());
    return spill(files, grid, settings, job);
  }

  private static Report inMemory(Inputs inputs, Settings settings, Job job) {
    if (isHealpix(settings)) {
      Settings named = settings.with(FileSettings.IN, inputs.science().name());
      try (Scratch pixels = scratch(settings)) {
        return TileStage.of(new Pipeline().stars(inputs, settings, job), named, job)
            .writeHealpix(pixels);
      }
    }
    MapResult result = new Pipeline().map(inputs, settings, job);
    job.report(Outputs.STAGE, Double.NaN);
    Outputs.write(result, settings);
    return result.report();
  }

  private static Report spill(List<Path> files, GridChoice grid, Settings settings, Job job) {
    if (files.isEmpty() || settings.has(ArchiveSettings.FETCH)) {
      throw new NicestException("Only files can be spilled to disk. Give in=, and no fetch=.");
    }
    Optional<String> obstacle = Spill.obstacle(settings);
    if (obstacle.isPresent()) {
      throw new NicestException(
          "Many files, and stars spilled to disk, are read a part at a time, so " + obstacle.get());
    }
    TileStage.check(settings);
    Report.Builder report = new Report.Builder();
    try (Scratch stars = scratch(settings);
        Scratch pixels = scratch(settings)) {
      Spill spill = new Spill(files, stars, settings, report, job);
      report.fact(
          "Spilled", Text.format("%,d MB to %s", stars.size() >> 20, scratchFolder(settings)));
      TileStage tiles = spill.tiles(job);
      return isHealpix(settings) ? tiles.writeHealpix(pixels) : tiles.writeGrid(grid);
    }
  }

  private static Path scratchFolder(Settings settings) {
    return settings
        .find(TileSettings.SCRATCH)
        .orElse(settings.get(FileSettings.OUT).toAbsolutePath().getParent());
  }

  private static Scratch scratch(Settings settings) {
    return new Scratch(scratchFolder(settings));
  }

  private static boolean isHealpix(Settings settings) {
    return settings.get(TileSettings.HEALPIX) != TileSettings.Coverage.OFF;
  }

  private static void checkHealpix(Settings settings) {
    if (!isHealpix(settings)) {
      if (settings.has(TileSettings.ORDER)) {
        throw new NicestException(
            "order= is that of HEALPix pixels. Give healpix=on, or leave it out.");
      }
      return;
    }
    List<Setting<?>> idle =
        new ArrayList<>(
            Arrays.asList(GridSettings.PROJECTION, GridSettings.PIXEL, GridSettings.MATCH));
    if (!settings.has(ArchiveSettings.FETCH)) {
      idle.addAll(Arrays.asList(GridSettings.CENTRE, GridSettings.SIZE));
    }
    idle.removeIf(setting -> !settings.has(setting));
    if (!idle.isEmpty()) {
      throw new NicestException(
          "A HEALPix map covers the whole catalogue, and order= sets its pixels. Leave out "
              + Text.join("=, ", idle)
              + "=, or healpix=.");
    }
    TileStage.check(settings);
    Healpix.checkLibrary();
  }
}
