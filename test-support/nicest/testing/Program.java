package nicest.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** A finished run of another program. */
public record Program(int status, String out, String err) {
  /** The option that spares a short-lived JVM its optimising compiler, which would not pay. */
  public static final String SHORT_RUN = "-XX:TieredStopAtLevel=1";

  /** Returns the root of the checkout. */
  public static Path root() {
    return Path.of(System.getProperty("root.dir"));
  }

  /** Returns the Java that runs the tests. */
  public static String java() {
    return Path.of(System.getProperty("java.home"), "bin", "java").toString();
  }

  /** Returns the built command line's jar. */
  public static Path jar() {
    return root().resolve("shared-core/target/nicest.jar");
  }

  /** Runs a program to its end, or for five minutes at most. */
  public static Program run(Object... words) {
    try {
      Path out = Files.createTempFile("nicest", ".out");
      Path err = Files.createTempFile("nicest", ".err");
      List<String> command = Arrays.stream(words).map(String::valueOf).toList();
      Process process =
          new ProcessBuilder(command)
              .redirectOutput(out.toFile())
              .redirectError(err.toFile())
              .start();
      try {
        process.getOutputStream().close();
        assertTrue(process.waitFor(5, TimeUnit.MINUTES), "still running: " + command);
        return new Program(process.exitValue(), text(out), text(err));
      } finally {
        // The tests are also converted to run on Java 8, which cannot list these.
        if (!"1.8".equals(System.getProperty("java.specification.version"))) {
          process.descendants().forEach(child -> child.destroyForcibly());
        }
        process.destroyForcibly();
        Files.delete(out);
        Files.delete(err);
      }
    } catch (IOException | InterruptedException e) {
      throw new AssertionError(e);
    }
  }

  static String text(Path file) throws IOException {
    return new String(Files.readAllBytes(file), StandardCharsets.UTF_8);
  }

  /** Runs the built command line, and insists that it succeeds. */
  public static Program nicest(Object... words) {
    Stream<Object> start = Stream.of(java(), SHORT_RUN, "-XX:+UseSerialGC", "-jar", jar());
    return run(Stream.concat(start, Arrays.stream(words)).toArray()).succeeded();
  }

  /** Runs a script in the Python that has astropy, and returns what it prints. */
  public static String python(String script, Object... arguments) {
    try {
      return Python.run(script, arguments).succeeded().out().trim();
    } catch (IOException e) {
      throw new AssertionError(e);
    }
  }

  /** Insists, by astropy's reading, that two maps have the same grid and the same planes. */
  public static void assertSameMap(Path expected, Path actual, double tolerance) {
    String worst =
        python(
            """
            import sys, numpy as np
            from astropy.io import fits
            a, b = fits.open(sys.argv[1]), fits.open(sys.argv[2])
            assert [h.name for h in a] == [h.name for h in b], 'other planes'
            worst = 0
            for p, q in zip(a, b):
                for key in 'NAXIS1 NAXIS2 CTYPE1 CRVAL1 CRVAL2 CRPIX1 CRPIX2 CDELT1 CDELT2'.split():
                    assert p.header[key] == q.header[key], key
                assert np.array_equal(np.isnan(p.data), np.isnan(q.data)), 'other blanks'
                worst = max(worst, np.nanmax(abs(p.data - q.data) / np.maximum(1, abs(p.data))))
            print(worst)
            """,
            expected,
            actual);
    assertTrue(Double.parseDouble(worst) <= tolerance, "the maps differ by " + worst);
  }

  /** Insists on exit status 0. */
  public Program succeeded() {
    assertEquals(0, status, out + err);
    return this;
  }
}
