package nicest.internal.setup;

import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import nicest.internal.base.NicestException;

/**
 * What was installed: {@code ~/.nicest/installed.txt}, UTF-8 text with a format line and then one
 * {@code kind=value} a line. Later releases must read it; docs/installing.md lists the kinds.
 */
final class InstallRecord {
  /** A file or folder, relative to the home folder, that was not there before. */
  static final String CREATED = "created";

  /** A TOPCAT property that was given a line of its own. */
  static final String DEFINED = "defined";

  /** A TOPCAT property whose list was made longer. */
  static final String EXTENDED = "extended";

  private static final String FORMAT_LINE = "nicest-install=";
  private static final int FORMAT = 1;

  final Path file;
  private final Set<String> lines = new LinkedHashSet<>();

  private InstallRecord(Path file) {
    this.file = file;
  }

  /** Returns the user's record; an empty one if nothing is installed. */
  static InstallRecord read(Machine machine) {
    InstallRecord record = new InstallRecord(machine.home.resolve(".nicest/installed.txt"));
    String text = new String(HomeFiles.read(record.file), StandardCharsets.UTF_8);
    List<String> all = Arrays.asList(text.replace("\uFEFF", "").trim().split("\\R+"));
    if (all.get(0).equals(FORMAT_LINE + FORMAT)) {
      record.lines.addAll(all.subList(1, all.size()));
    } else if (all.get(0).startsWith(FORMAT_LINE)) {
      throw NicestException.of(
          "%s was written by a later version of NICEST. Use that version's launcher.", record.file);
    } else if (!all.get(0).isEmpty()) {
      throw NicestException.of(
          "%s is damaged: its first line must be %s%d. Mend it, or delete it and run nicest install"
              + " again.",
          record.file, FORMAT_LINE, FORMAT);
    }
    return record;
  }

  List<String> values(String kind) {
    return lines.stream()
        .filter(line -> line.startsWith(kind + "="))
        .map(line -> line.substring(kind.length() + 1))
        .collect(Collectors.toList());
  }

  void add(String kind, String value) {
    lines.add(kind + "=" + value);
  }

  void clear(String kind) {
    lines.removeIf(line -> line.startsWith(kind + "="));
  }

  Optional<Path> jar(HostProgram host) {
    try {
      return values(host.word()).stream().findFirst().map(Paths::get);
    } catch (InvalidPathException notInThisLocale) {
      return Optional.empty();
    }
  }

  /** Remembers a host's jar, and tells whether that is a change. */
  boolean remember(HostProgram host, Path jar) {
    if (jar(host).equals(Optional.of(jar))) {
      return false;
    }
    clear(host.word());
    add(host.word(), jar.toString());
    return true;
  }

  void save() {
    String text =
        Stream.concat(Stream.of(FORMAT_LINE + FORMAT), lines.stream())
            .collect(Collectors.joining("\n", "", "\n"));
    HomeFiles.write(file, text.getBytes(StandardCharsets.UTF_8));
  }
}
