package nicest.testing;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The files that each release saved, in fixtures/VERSION. */
public final class Fixtures {
  private Fixtures() {}

  /** Returns the folder of every release. */
  public static List<Path> releases() throws IOException {
    try (Stream<Path> folders = Files.list(Program.root().resolve("fixtures"))) {
      return folders.filter(Files::isDirectory).sorted().toList();
    }
  }

  /** Returns the {@code name=value} lines of a settings file, read as plain text. */
  public static List<String> settings(Path release) throws IOException {
    List<String> lines = Files.readAllLines(release.resolve("settings.nicest"));
    assertTrue(lines.size() > 10, lines.toString());
    return lines.subList(1, lines.size());
  }
}
