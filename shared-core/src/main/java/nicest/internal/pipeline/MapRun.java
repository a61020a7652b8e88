package nicest.internal.pipeline;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import nicest.internal.base.Job;
import nicest.internal.base.Message;
import nicest.internal.base.NicestException;
import nicest.internal.base.Scratch;
import nicest.internal.base.Text;
import nicest.internal.input.Inputs;
import nicest.internal.input.file.FileSets;
import nicest.internal.output.Outputs;
import nicest.internal.output.picture.Chart;
import nicest.internal.output.picture.DistanceChart;
import nicest.internal.pipeline.layout.GridChoice;
import nicest.internal.pipeline.layout.HeapNeed;
import nicest.internal.pipeline.stars.StarField;
import nicest.internal.pipeline.stars.StarResult;
import nicest.internal.product.MapProduct;
import nicest.internal.science.sky.Healpix;
import nicest.internal.settings.ArchiveSettings;
import nicest.internal.settings.Distance;
import nicest.internal.settings.FileSettings;
import nicest.internal.settings.GridSettings;
import nicest.internal.settings.Report;
import nicest.internal.settings.Setting;
import nicest.internal.settings.Settings;
import nicest.internal.settings.StarSettings;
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
    boolean fitted = StarSettings.fitsDistance(given);
    if (given.has(DistanceChart.FILE) && !fitted) {
      throw NicestException.of(
          "%s needs %s. Give that, or leave it out.",
          DistanceChart.FILE, StarSettings.DISTANCE.is(Distance.FIT));
    }
    GridChoice grid = new GridChoice(given);
    Settings settings =
        files.size() == 1 ? given.with(FileSettings.IN, files.get(0).toString()) : given;
    if (settings.find(TileSettings.SPILL).orElse(files.size() > 1)) {
      return spill(files, grid, settings, job);
    }
    if (files.size() > 1) {
      throw NicestException.of(
          "%s stands for %s, which are always spilled to disk. Leave out %s, or join them into"
              + " one.",
          FileSettings.IN, Text.count(files.size(), "file"), TileSettings.SPILL.is("off"));
    }
    Inputs inputs = Inputs.open(settings, job);
    boolean spillable = !files.isEmpty() && !fitted && !settings.has(TileSettings.SPILL);
    try {
      if (!spillable || !HeapNeed.isTooLarge(inputs, settings)) {
        StarResult stars = new Pipeline().stars(inputs, settings, job);
        Report report = write(stars, grid, settings, job);
        settings
            .find(DistanceChart.FILE)
            .ifPresent(
                file ->
                    Chart.write(
                        file, Collections.singletonList(DistanceChart.of(stars.distance.get()))));
        return report;
      }
    } catch (NicestException | OutOfMemoryError e) {
      if (!(e instanceof OutOfMemoryError || e.getCause() instanceof OutOfMemoryError)) {
        throw e;
      }
      if (!spillable) {
        throw HeapNeed.exhausted(inputs, settings, grid.pixels(), e);
      }
    }
    // A finished command leaves this to its exit: Java 24 and later warn when STIL unmaps a file.
    inputs.close();
    try {
      return spill(files, grid, settings, job);
    } catch (OutOfMemoryError e) {
      throw HeapNeed.exhausted(inputs, settings.with(TileSettings.SPILL, "on"), grid.pixels(), e);
    }
  }

  private static Report spill(List<Path> files, GridChoice grid, Settings settings, Job job) {
    if (files.isEmpty() || settings.has(ArchiveSettings.FETCH)) {
      throw NicestException.of(
          "Only files can be spilled to disk. Give %s, and no %s.",
          FileSettings.IN, ArchiveSettings.FETCH);
    }
    if (StarSettings.fitsDistance(settings)) {
      throw NicestException.of(
          "%s needs the stars in memory. Fit it on one file that holds the cloud, and give the"
              + " result as %s.",
          StarSettings.DISTANCE.is(Distance.FIT), StarSettings.DISTANCE);
    }
    try (Scratch scratch = scratch(settings)) {
      return write(StarField.spill(files, scratch, settings, job), grid, settings, job);
    }
  }

  private static Report write(StarField stars, GridChoice grid, Settings settings, Job job) {
    MapStage stage = new MapStage(stars, settings, job);
    if (isHealpix(settings)) {
      try (Scratch pixels = scratch(settings)) {
        return stage.writeHealpix(pixels);
      }
    }
    MapProduct product = stage.grid(grid);
    job.report(Outputs.STAGE, Double.NaN);
    Outputs.write(product, settings);
    return product.report();
  }

  private static Scratch scratch(Settings settings) {
    Path beside = settings.get(FileSettings.OUT).toAbsolutePath().getParent();
    return NicestException.withCure(
        () -> new Scratch(settings.find(TileSettings.SCRATCH).orElse(beside)),
        Message.of("The setting for it is %s.", TileSettings.SCRATCH));
  }

  private static boolean isHealpix(Settings settings) {
    return settings.get(TileSettings.HEALPIX) != TileSettings.Coverage.OFF;
  }

  private static void checkHealpix(Settings settings) {
    if (!isHealpix(settings)) {
      if (settings.has(TileSettings.ORDER)) {
        throw NicestException.of(
            "%s is that of HEALPix pixels. Give %s, or leave it out.",
            TileSettings.ORDER, TileSettings.HEALPIX.is("on"));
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
      throw NicestException.of(
          "A HEALPix map covers the whole catalogue, and %s sets its pixels. Leave out %s, or %s.",
          TileSettings.ORDER, Message.join(", ", idle), TileSettings.HEALPIX);
    }
    if (settings.find(GridSettings.INTERPOLATE).orElse(false)) {
      throw NicestException.of(
          "HEALPix pixels lie in no rows and columns to interpolate along. Leave out %s, and give a"
              + " lower %s to save time.",
          GridSettings.INTERPOLATE.is("on"), TileSettings.ORDER);
    }
    Healpix.checkLibrary();
  }
}
