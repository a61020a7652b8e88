package nicest.internal.recipe;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import nicest.internal.base.AtomicFile;
import nicest.internal.base.Failures;
import nicest.internal.base.NicestException;
import nicest.internal.base.Text;
import nicest.internal.settings.ArchiveSettings;
import nicest.internal.settings.FileSettings;
import nicest.internal.settings.Setting;
import nicest.internal.settings.Settings;

/** Saved settings: UTF-8 text with a format line and then one {@code name=value} a line. */
public final class SettingsFile {
  /** The settings that a file, and the window's form, can hold. */
  public static final List<Setting<?>> SAVED =
      Collections.unmodifiableList(
          Stream.concat(AllSettings.SCIENCE.stream(), ArchiveSettings.ALL.stream())
              .collect(Collectors.toList()));

  private static final int FORMAT = 1;
  private static final String FORMAT_LINE = "nicest-settings=";

  private SettingsFile() {}

  /** Saves the settings that were given, other than the files read and written. */
  public static void write(Settings settings, Path file) {
    List<String> lines = new ArrayList<>();
    lines.add(FORMAT_LINE + FORMAT);
    lines.addAll(settings.only(SAVED::contains).words());
    if (lines.stream().anyMatch(line -> line.contains("\n") || line.contains("\r"))) {
      throw new NicestException(
          "A setting holds a line break and cannot be saved. Rename that column or file.");
    }
    AtomicFile.write(
        file, out -> out.write((Text.join("\n", lines) + "\n").getBytes(StandardCharsets.UTF_8)));
  }

  /** Reads settings. Blank lines and lines that start with # are skipped. */
  public static Settings read(Path file) {
    List<String> lines;
    try (Stream<String> all = Files.lines(file)) {
      lines =
          all.map(line -> line.replace("\uFEFF", "").trim())
              .filter(line -> !line.isEmpty() && !line.startsWith("#"))
              .collect(Collectors.toList());
    } catch (UncheckedIOException e) {
      throw NicestException.of(
          e,
          "%s is not a settings file: it is not UTF-8 text. Choose one saved by the NICEST window.",
          file);
    } catch (IOException e) {
      throw NicestException.of(e, "Cannot read %s: %s.", file, Failures.reason(e));
    }
    if (lines.isEmpty() || !lines.get(0).startsWith(FORMAT_LINE)) {
      throw NicestException.of(
          "%s is not a settings file: its first line must be %s%s.", file, FORMAT_LINE, FORMAT);
    }
    if (!lines.get(0).equals(FORMAT_LINE + FORMAT)) {
      throw NicestException.of(
          "%s was saved by a later version of NICEST. Update NICEST to read it.", file);
    }
    try {
      return Settings.parse(lines.subList(1, lines.size()), SAVED);
    } catch (NicestException e) {
      throw NicestException.of(e, "In %s: %s", file, e.getMessage());
    }
  }

  /** Returns the settings over those of the file that their {@code settings=} names, if any. */
  public static Settings resolve(Settings given) {
    return given.find(FileSettings.SAVED).map(file -> read(file).with(given)).orElse(given);
  }
}
