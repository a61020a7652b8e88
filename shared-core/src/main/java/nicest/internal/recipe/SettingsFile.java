package nicest.internal.recipe;

import java.io.IOException;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.CodingErrorAction;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import nicest.internal.base.AtomicFile;
import nicest.internal.base.Failures;
import nicest.internal.base.NicestException;
import nicest.internal.base.Text;
import nicest.internal.base.TextFile;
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
  private static final Pattern FORMAT_PATTERN =
      Pattern.compile("(?i)nicest-settings\\s*=\\s*([1-9]\\d{0,8})\\s*(#.*)?");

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

  /**
   * Reads settings. Blank lines and lines that start with # are skipped. A comment may also follow
   * the format line, or a value that it cannot be a part of.
   */
  public static Settings read(Path file) {
    List<String> lines =
        Stream.of(text(file).split("\r\n|[\r\n]"))
            .map(String::trim)
            .filter(line -> !line.isEmpty() && !line.startsWith("#"))
            .collect(Collectors.toList());
    Matcher format = FORMAT_PATTERN.matcher(lines.isEmpty() ? "" : lines.get(0));
    if (!format.matches()) {
      throw NicestException.of(
          "%s is not a settings file: its first line must be %s%s.", file, FORMAT_LINE, FORMAT);
    }
    if (Integer.parseInt(format.group(1)) > FORMAT) {
      throw NicestException.of(
          "%s was saved by a later version of NICEST. Update NICEST to read it.", file);
    }
    lines.replaceAll(SettingsFile::uncommented);
    try {
      return Settings.parse(lines.subList(1, lines.size()), SAVED);
    } catch (NicestException e) {
      throw NicestException.of(e, "In %s: %s", file, e.getMessage());
    }
  }

  /** A name or an expression may itself hold a #, so a line that is valid as a whole stays so. */
  private static String uncommented(String line) {
    try {
      Settings.parse(Collections.singletonList(line), SAVED);
      return line;
    } catch (NicestException notAllAValue) {
      return line.split("\\s+#", 2)[0];
    }
  }

  private static String text(Path file) {
    try {
      return TextFile.read(file, CodingErrorAction.REPORT);
    } catch (CharacterCodingException e) {
      throw NicestException.of(
          e,
          "%s is not UTF-8 or UTF-16 text. Save it as UTF-8, or choose a settings file saved by the"
              + " NICEST window.",
          file);
    } catch (IOException e) {
      throw NicestException.of(e, "Cannot read %s: %s.", file, Failures.reason(e));
    }
  }

  /** Returns the settings over those of the file that their {@code settings=} names, if any. */
  public static Settings resolve(Settings given) {
    return given.find(FileSettings.SAVED).map(file -> read(file).with(given)).orElse(given);
  }
}
