package nicest.internal.output;

import java.io.IOException;
import java.io.UnsupportedEncodingException;
import java.net.URLDecoder;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import nicest.internal.base.AtomicFile;
import nicest.internal.base.NicestException;
import nicest.internal.input.file.FileSets;
import nicest.internal.settings.CommandText;
import nicest.internal.settings.FileSettings;

/**
 * The files that the location of an input may stand for, to NICEST, STILTS, TOPCAT or Aladin. Every
 * reading counts: a needless refusal costs the user another name, and a missed one a catalogue.
 */
final class InputLocation {
  private static final Pattern FILE_URL = Pattern.compile("(?is)(?:jar:|url:)*file:(.*)");

  /** What may follow a file's name: a table or extension, a query, or a member of an archive. */
  private static final Pattern SUFFIX = Pattern.compile("[#\\[?!]");

  private InputLocation() {}

  /** Tells whether reading a location may read a file. */
  static boolean reads(String location, Path file) {
    for (String name : names(location.trim())) {
      try {
        Path path = FileSettings.IN.parse(name);
        if (isSame(path, file)
            || Files.exists(file)
                && FileSets.expand(path).stream()
                    .anyMatch(member -> isSame(FileSets.fileOf(member), file))) {
          return true;
        }
      } catch (NicestException | InvalidPathException leadsToNoFile) {
        continue;
      }
    }
    return false;
  }

  /** Tells whether two paths lead to one file, which need not exist yet. */
  static boolean isSame(Path a, Path b) {
    try {
      return Files.exists(a) && Files.exists(b)
          ? Files.isSameFile(a, b)
          : AtomicFile.destination(a).equals(AtomicFile.destination(b));
    } catch (IOException noSuchFolder) {
      return a.toAbsolutePath().normalize().equals(b.toAbsolutePath().normalize());
    }
  }

  private static Set<String> names(String location) {
    List<String> spellings = new ArrayList<>();
    spellings.add(location);
    if (location.matches("-(#.*)?")) {
      spellings.add("/dev/stdin");
    }
    if (location.startsWith("@")) {
      spellings.add(location.substring(1));
    }
    if (location.startsWith("<") || location.endsWith("|")) {
      // STILTS reads what a shell command prints.
      spellings.addAll(CommandText.split(location.replaceAll("[<>|;&()]", " ")));
    }
    Matcher url = FILE_URL.matcher(location);
    if (url.matches()) {
      for (String path : Arrays.asList(url.group(1), decoded(url.group(1)))) {
        spellings.add(path);
        spellings.add(path.replaceFirst("^(//[^/]*|/localhost)/", "/"));
        spellings.add(path.replaceFirst("^(//[^/]*)?/(?=[A-Za-z]:)", ""));
      }
    }
    Set<String> names = new LinkedHashSet<>();
    for (String spelling : spellings) {
      names.add(spelling);
      Matcher suffix = SUFFIX.matcher(spelling);
      while (!exists(spelling) && suffix.find()) {
        names.add(spelling.substring(0, suffix.start()));
      }
    }
    names.remove("");
    return names;
  }

  private static boolean exists(String name) {
    try {
      return Files.exists(Paths.get(name));
    } catch (InvalidPathException noFileName) {
      return false;
    }
  }

  private static String decoded(String path) {
    try {
      return URLDecoder.decode(path.replace("+", "%2B"), "UTF-8");
    } catch (UnsupportedEncodingException | IllegalArgumentException notEncoded) {
      return path;
    }
  }
}
