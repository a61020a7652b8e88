package nicest.internal.input.file;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.nio.file.Paths;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import nicest.internal.base.Failures;
import nicest.internal.base.NicestException;

/** Finds the files that a pattern or a list stands for. */
public final class FileSets {
  private static final Pattern WILD = Pattern.compile("[*?\\[{]");

  private FileSets() {}

  /**
   * Returns the files named in {@code @LIST}, one to a line and relative to the list; or those that
   * match a pattern such as {@code psc_*.fits}, sorted by name; or else the one location itself.
   */
  public static List<Path> expand(Path location) {
    String text = location.toString();
    boolean listed = text.startsWith("@");
    if (Files.exists(TableFiles.fileOf(location)) || !listed && !WILD.matcher(text).find()) {
      return Collections.singletonList(location);
    }
    try {
      List<Path> files = listed ? listed(Paths.get(text.substring(1))) : matching(location);
      if (files.isEmpty()) {
        throw NicestException.of(
            "Cannot read %s: it stands for no file. Check the folder and the names.", location);
      }
      checkEachOnce(location, files);
      return files;
    } catch (IOException | UncheckedIOException | IllegalArgumentException e) {
      throw NicestException.of(
          e,
          "Cannot list %s: %s. Give a file, a pattern such as psc_*.fits, or @ and a text file of"
              + " names.",
          location,
          Failures.reason(e));
    }
  }

  /** Returns the list that {@code @LIST} names, or else the location's own file. */
  public static Path fileOf(Path location) {
    String text = location.toString();
    return text.startsWith("@") && !Files.exists(location)
        ? Paths.get(text.substring(1))
        : TableFiles.fileOf(location);
  }

  private static List<Path> listed(Path list) throws IOException {
    return Files.readAllLines(list).stream()
        .map(String::trim)
        .filter(line -> !line.isEmpty() && !line.startsWith("#"))
        .map(list::resolveSibling)
        .collect(Collectors.toList());
  }

  private static List<Path> matching(Path pattern) throws IOException {
    Path base = pattern.getParent();
    while (base != null && !Files.isDirectory(base) && WILD.matcher(base.toString()).find()) {
      base = base.getParent();
    }
    Path folder = base == null ? Paths.get("") : base;
    Path rest = pattern.subpath(base == null ? 0 : base.getNameCount(), pattern.getNameCount());
    PathMatcher matcher = folder.getFileSystem().getPathMatcher("glob:" + rest);
    int depth = rest.toString().contains("**") ? Integer.MAX_VALUE : rest.getNameCount();
    try (Stream<Path> files = Files.walk(folder, depth, FileVisitOption.FOLLOW_LINKS)) {
      return files
          .filter(file -> !Files.isDirectory(file) && matcher.matches(folder.relativize(file)))
          .filter(file -> !file.getFileName().toString().startsWith("."))
          .sorted()
          .collect(Collectors.toList());
    }
  }

  private static void checkEachOnce(Path location, List<Path> files) throws IOException {
    Set<String> seen = new HashSet<>();
    for (Path table : files) {
      Path file = TableFiles.fileOf(table);
      if (!Files.isRegularFile(file)) {
        throw NicestException.of("Cannot read %s, of %s: there is no such file.", table, location);
      }
      if (!seen.add(file.toRealPath() + table.toString().substring(file.toString().length()))) {
        throw NicestException.of(
            "%s has %s twice, so its stars would count twice. Name it once.", location, table);
      }
    }
  }
}
