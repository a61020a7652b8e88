package nicest.testing;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;

/** The real catalogues and reference values, which live beside the checkout and not in it. */
public final class SharedData {
  private SharedData() {}

  /**
   * Returns a file under the shared folder. If it is absent the test is skipped, or in CI fails.
   */
  public static Path file(String name) {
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
}
