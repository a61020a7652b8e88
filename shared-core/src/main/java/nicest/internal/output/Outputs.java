package nicest.internal.output;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import nicest.internal.base.AtomicFile;
import nicest.internal.base.NicestException;
import nicest.internal.input.file.FileSets;
import nicest.internal.input.file.TableFiles;
import nicest.internal.output.picture.MapPicture;
import nicest.internal.output.picture.MapStyle;
import nicest.internal.recipe.AllSettings;
import nicest.internal.science.map.ExtinctionMap;
import nicest.internal.settings.FileSettings;
import nicest.internal.settings.Setting;
import nicest.internal.settings.Settings;

/** Checks a run's output files before its long work, so that no input is lost. */
public final class Outputs {
  public static final String STAGE = "Writing the map";

  private static final List<Setting<Path>> WRITTEN =
      Arrays.asList(FileSettings.OUT, FileSettings.PNG);

  private Outputs() {}

  /** Refuses an output that cannot be written, or that another file setting names too. */
  public static void check(Settings settings) {
    for (Setting<Path> output : WRITTEN) {
      if (settings.has(output)) {
        AtomicFile.checkWritable(settings.get(output));
        for (Setting<?> other :
            AllSettings.after(
                FileSettings.IN, FileSettings.CONTROL, FileSettings.SAVED, FileSettings.OUT)) {
          if (other != output && other.syntax().isFile() && settings.has(other)) {
            refuseSame(
                output, settings.get(output), other, FileSets.fileOf((Path) settings.get(other)));
          }
        }
      }
    }
  }

  /** Does the same for a command that has an input and outputs of its own. */
  public static void check(Settings settings, Setting<Path> input, List<Setting<Path>> outputs) {
    List<Setting<Path>> earlier = new ArrayList<>(Collections.singleton(input));
    for (Setting<Path> output : outputs) {
      if (settings.has(output)) {
        Path file = settings.get(output);
        AtomicFile.checkWritable(file);
        earlier.forEach(
            other -> settings.find(other).ifPresent(path -> refuseSame(output, file, other, path)));
        earlier.add(output);
      }
    }
  }

  private static void refuseSame(Setting<?> output, Path file, Setting<?> other, Path otherFile) {
    if (isSame(file, otherFile)) {
      throw NicestException.of(
          "%s and %s are the same file, %s, which would be overwritten. Choose another %1$s.",
          output, other, file);
    }
  }

  /** Refuses an output that is one of many input files. */
  public static void checkApart(Settings settings, List<Path> inputs) {
    for (Path file : files(settings)) {
      if (inputs.stream().anyMatch(input -> isSame(file, TableFiles.fileOf(input)))) {
        throw NicestException.of(
            "%s is among the files of %s, and would be overwritten. Write to another folder, or"
                + " narrow %2$s.",
            file, FileSettings.IN);
      }
    }
  }

  /** Tells whether two paths lead to one file, which need not exist yet. */
  public static boolean isSame(Path a, Path b) {
    try {
      return Files.isSameFile(a, b);
    } catch (IOException notBothThere) {
      return a.toAbsolutePath().normalize().equals(b.toAbsolutePath().normalize());
    }
  }

  /** Writes the map and its picture where {@code out=} and {@code png=} say; returns the files. */
  public static List<Path> write(MapProduct result, Settings settings) {
    settings.find(FileSettings.OUT).ifPresent(result.writer()::write);
    writePicture(result.map(), result.caption(), settings);
    return files(settings);
  }

  public static void writePicture(ExtinctionMap map, String caption, Settings settings) {
    settings
        .find(FileSettings.PNG)
        .ifPresent(file -> new MapPicture(map, MapStyle.DEFAULT, caption).writePng(file));
  }

  /** Returns the files that {@code out=} and {@code png=} name. */
  public static List<Path> files(Settings settings) {
    return WRITTEN.stream().filter(settings::has).map(settings::get).collect(Collectors.toList());
  }
}
