package nicest.core.pipeline;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import nicest.core.base.AtomicFile;
import nicest.core.base.NicestException;
import nicest.core.picture.MapPicture;
import nicest.core.picture.MapStyle;
import nicest.core.settings.AllSettings;
import nicest.core.settings.FileSettings;
import nicest.core.settings.Setting;
import nicest.core.settings.Settings;
import nicest.core.table.TableFiles;

/** Checks a run's output files before its long work, so that no input is lost. */
public final class Outputs {
  private static final List<Setting<Path>> WRITTEN =
      Arrays.asList(FileSettings.OUT, FileSettings.PNG);

  private Outputs() {}

  /** Refuses an output that cannot be written, or that another file setting names too. */
  public static void check(Settings settings) {
    for (Setting<Path> output : WRITTEN) {
      settings
          .find(output)
          .ifPresent(
              file -> {
                AtomicFile.checkWritable(file);
                for (Setting<?> other :
                    AllSettings.after(
                        FileSettings.IN,
                        FileSettings.CONTROL,
                        FileSettings.SAVED,
                        FileSettings.OUT)) {
                  if (other != output
                      && other.syntax().isFile()
                      && settings.has(other)
                      && isSame(file, TableFiles.fileOf((Path) settings.get(other)))) {
                    throw new NicestException(
                        output
                            + "= and "
                            + other
                            + "= are the same file, "
                            + file
                            + ", which would be overwritten. Choose another "
                            + output
                            + "=.");
                  }
                }
              });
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
  public static List<Path> write(MapResult result, Settings settings) {
    settings.find(FileSettings.OUT).ifPresent(result.writer()::write);
    settings
        .find(FileSettings.PNG)
        .ifPresent(
            file ->
                new MapPicture(result.map(), MapStyle.DEFAULT, result.caption()).writePng(file));
    return WRITTEN.stream().filter(settings::has).map(settings::get).collect(Collectors.toList());
  }
}
