package nicest.aladin;

import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import nicest.testing.Hosts;

/** A real TOPCAT in a JVM of its own, worked through the script {@code TopcatPuppet.java}. */
final class RemoteTopcat implements AutoCloseable {
  private final Process process;
  private final BufferedReader answers;

  RemoteTopcat(Path table) throws IOException {
    List<String> command = Hosts.java();
    command.addAll(
        List.of(
            "-cp",
            System.getProperty("topcat.jar"),
            "src/test/resources/TopcatPuppet.java",
            "-nohub",
            "-nocheckversion",
            table.toString()));
    process = new ProcessBuilder(command).redirectError(new File("target", "topcat.log")).start();
    answers = process.inputReader();
  }

  /** Sends a line, and returns the line that answers it. */
  String ask(String request) {
    try {
      process.outputWriter().append(request).append('\n').flush();
      return CompletableFuture.supplyAsync(
              () ->
                  answers
                      .lines()
                      .filter(line -> line.startsWith("> "))
                      .findFirst()
                      .orElseThrow()
                      .substring(2),
              work -> new Thread(work).start())
          .get(90, TimeUnit.SECONDS);
    } catch (IOException | InterruptedException | ExecutionException | TimeoutException e) {
      throw new AssertionError(
          "TOPCAT did not answer \"" + request + "\"; see target/topcat.log", e);
    }
  }

  @Override
  public void close() {
    process.destroyForcibly();
  }
}
