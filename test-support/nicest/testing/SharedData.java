package nicest.testing;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.extension.AfterAllCallback;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** The real catalogues and reference values, which live beside the checkout and not in it. */
public final class SharedData {
  private static final AtomicInteger PERMITS = new AtomicInteger();

  private SharedData() {}

  /** Opens the data while a marked class or test runs. A JVM runs one test at a time. */
  static final class Permit
      implements BeforeAllCallback, BeforeEachCallback, AfterEachCallback, AfterAllCallback {
    @Override
    public void beforeAll(ExtensionContext context) {
      beforeEach(context);
    }

    @Override
    public void beforeEach(ExtensionContext context) {
      PERMITS.incrementAndGet();
    }

    @Override
    public void afterEach(ExtensionContext context) {
      PERMITS.decrementAndGet();
    }

    @Override
    public void afterAll(ExtensionContext context) {
      afterEach(context);
    }
  }

  /**
   * Returns a file under the shared folder. If it is absent the test is skipped, or in CI fails.
   */
  public static Path file(String name) {
    assertTrue(
        PERMITS.get() > 0, "Mark this test @NeedsSharedData, or CI will never run it on " + name);
    Path file = Path.of(System.getProperty("shared.dir"), name).normalize();
    if (System.getenv("CI") != null) {
      assertTrue(Files.exists(file), file + " is required in CI");
    }
    assumeTrue(Files.exists(file), file + " is absent");
    return file;
  }

  public static Path orion() {
    return file("data/orion-a-2mass.fits");
  }

  public static Path orionControl() {
    return file("data/orion-control-2mass.fits");
  }

  /** Returns the real catalogues that can be mapped, with the number of usable stars in each. */
  public static Map<Path, Integer> catalogues() throws IOException {
    Pattern row = Pattern.compile("\\| `(\\S+)` \\| \\d+ \\| (\\d+) \\|.*");
    Map<Path, Integer> usable = new TreeMap<>();
    Files.readAllLines(file("data/README.md")).stream()
        .map(row::matcher)
        .filter(Matcher::matches)
        .forEach(
            match ->
                usable.put(
                    file("data/catalogues/" + match.group(1)), Integer.valueOf(match.group(2))));
    assertTrue(usable.size() >= 12);
    return usable;
  }
}
