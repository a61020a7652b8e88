package nicest.testing;

import static org.junit.jupiter.api.Assertions.assertNotNull;

import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Base64;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** This JVM's {@code python-server.py}, which starts on first use and ends with the JVM. */
final class Python {
  private static final File LOG = new File("target", "python.log");

  private static Process server;
  private static BufferedReader replies;

  private Python() {}

  static synchronized Program run(String script, Object... arguments) throws IOException {
    if (server == null || !server.isAlive()) {
      start();
    }
    Path out = Files.createTempFile("nicest", ".out");
    Path err = Files.createTempFile("nicest", ".err");
    try {
      String request =
          Stream.concat(Stream.of(out, err, script), Arrays.stream(arguments))
              .map(word -> String.valueOf(word).getBytes(StandardCharsets.UTF_8))
              .map(Base64.getEncoder()::encodeToString)
              .collect(Collectors.joining(" ", "", "\n"));
      server.getOutputStream().write(request.getBytes(StandardCharsets.US_ASCII));
      server.getOutputStream().flush();
      String status = replies.readLine();
      assertNotNull(status, "Python has ended; see " + LOG);
      return new Program(Integer.parseInt(status), Program.text(out), Program.text(err));
    } finally {
      Files.delete(out);
      Files.delete(err);
    }
  }

  private static void start() throws IOException {
    ProcessBuilder builder =
        new ProcessBuilder(
                "/usr/bin/python3",
                Program.root().resolve("test-support/python-server.py").toString())
            .redirectError(ProcessBuilder.Redirect.appendTo(LOG));
    // A process with threads cannot fork safely.
    builder.environment().put("OPENBLAS_NUM_THREADS", "1");
    builder.environment().put("OMP_NUM_THREADS", "1");
    server = builder.start();
    replies =
        new BufferedReader(
            new InputStreamReader(server.getInputStream(), StandardCharsets.US_ASCII));
  }
}
