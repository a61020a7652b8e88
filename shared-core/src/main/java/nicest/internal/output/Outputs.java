package nicest.internal.output;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import nicest.internal.base.AtomicFile;
import nicest.internal.base.NicestException;
import nicest.internal.output.fits.FitsNames;
import nicest.internal.output.fits.MapWriter;
import nicest.internal.output.picture.DistanceChart;
import nicest.internal.output.picture.MapPicture;
import nicest.internal.output.picture.page.FigureFile;
import nicest.internal.product.MapProduct;
import nicest.internal.recipe.AllSettings;
import nicest.internal.settings.FileSettings;
import nicest.internal.settings.Setting;
import nicest.internal.settings.Settings;

/** Checks a run's output files before its long work, so that no input is lost. */
public final class Outputs {
  public static final String STAGE = "Writing the map";

  private static final List<Setting<Path>> WRITTEN =
      Arrays.asList(FileSettings.OUT, FileSettings.PNG, DistanceChart.FILE);

  private static final List<Setting<?>> READ =
      AllSettings.after(FileSettings.IN, FileSettings.CONTROL, FileSettings.SAVED).stream()
          .filter(setting -> setting.syntax().usage.contains("FILE"))
          .collect(Collectors.toList());

  private Outputs() {}

  /** Refuses an output that cannot be written, or that another file setting names too. */
  public static void check(Settings settings) {
    check(settings, READ, WRITTEN);
  }

  /** Does the same where {@code out=} is a map, and refuses a name that promises another format. */
  public static void checkMap(Settings settings) {
    check(settings);
    settings.find(FileSettings.OUT).ifPresent(FitsNames::check);
    settings.find(FileSettings.PNG).ifPresent(FigureFile::check);
    settings.find(DistanceChart.FILE).ifPresent(FigureFile::check);
  }

  /** Checks the files of a command that has inputs and outputs of its own. */
  public static void check(
      Settings settings, List<? extends Setting<?>> inputs, List<Setting<Path>> outputs) {
    List<Setting<Path>> earlier = new ArrayList<>();
    for (Setting<Path> output : outputs) {
      if (settings.has(output)) {
        Path file = settings.get(output);
        AtomicFile.checkWritable(file);
        Stream.concat(
                Stream.concat(inputs.stream(), READ.stream())
                    .filter(input -> !outputs.contains(input) && reads(settings, input, file)),
                earlier.stream().filter(other -> isSame(settings.get(other), file)))
            .findFirst()
            .ifPresent(
                other -> {
                  throw NicestException.of(
                      "%s and %s name the same file, %s, which would be overwritten. Choose another"
                          + " %1$s.",
                      output, other, file);
                });
        earlier.add(output);
      }
    }
  }

  /**
   * Guards a file that a window is about to save.
   *
   * @param settings the files that these read are kept
   * @param locations where the host's tables came from, in any spelling; these are kept too
   */
  public static void checkApart(Path file, Settings settings, Collection<String> locations) {
    AtomicFile.checkWritable(file);
    for (Setting<?> input : READ) {
      if (reads(settings, input, file)) {
        throw NicestException.of(
            "%s is read for %s, and was not overwritten. Choose another name.", file, input);
      }
    }
    if (locations.stream().anyMatch(location -> InputLocation.reads(location, file))) {
      throw NicestException.of(
          "%s holds the stars of this map, and was not overwritten. Choose another name.", file);
    }
  }

  /** Refuses an output that is one of many input files. */
  public static void checkApart(Settings settings, List<Path> inputs) {
    for (Path file : files(settings)) {
      if (inputs.stream().anyMatch(input -> InputLocation.reads(input.toString(), file))) {
        throw NicestException.of(
            "%s is among the files of %s, and would be overwritten. Write to another folder, or"
                + " narrow %2$s.",
            file, FileSettings.IN);
      }
    }
  }

  private static boolean reads(Settings settings, Setting<?> input, Path file) {
    return settings.has(input) && InputLocation.reads(settings.text(input).get(), file);
  }

  /** Tells whether two paths lead to one file, which need not exist yet. */
  public static boolean isSame(Path a, Path b) {
    return InputLocation.isSame(a, b);
  }

  /** Writes the map and its picture where {@code out=} and {@code png=} say; returns the files. */
  public static List<Path> write(MapProduct result, Settings settings) {
    settings.find(FileSettings.OUT).ifPresent(new MapWriter(result)::write);
    writePicture(result, settings);
    return files(settings);
  }

  /** Draws the map where {@code png=} says, if it does. */
  public static void writePicture(MapProduct map, Settings settings) {
    settings
        .find(FileSettings.PNG)
        .ifPresent(file -> MapPicture.of(map, Settings.NONE).write(file));
  }

  /** Returns the files that {@code out=} and the pictures' settings name. */
  public static List<Path> files(Settings settings) {
    return WRITTEN.stream().filter(settings::has).map(settings::get).collect(Collectors.toList());
  }
}
