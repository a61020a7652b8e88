package nicest.internal.setup;

import java.io.File;
import java.io.IOException;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import nicest.internal.base.Failures;
import nicest.internal.base.NicestException;

/**
 * Starts a host with its plugin. The host gets a Java of its own, since the command line's memory
 * options do not suit it.
 */
public final class HostStarter {
  private final Machine machine;
  private final Consumer<String> notices;

  public HostStarter(Machine machine, Consumer<String> notices) {
    this.machine = machine;
    this.notices = notices;
  }

  /** Runs TOPCAT to its end, and returns its exit status. */
  public int topcat(List<String> arguments) {
    return inTopcat("nicest.topcat.Launcher", arguments);
  }

  /** Runs the STILTS that is part of TOPCAT, likewise. */
  public int stilts(List<String> arguments) {
    return inTopcat("nicest.topcat.StiltsLauncher", arguments);
  }

  /** Runs Aladin likewise. It reads plugins only from its folder, so ours is copied there first. */
  public int aladin(List<String> arguments) {
    List<String> start = new ArrayList<>(Arrays.asList("-jar", jar(HostProgram.ALADIN)));
    new Installation(machine, notices).copyPlugin(HostProgram.ALADIN);
    if (!arguments.contains("-local") && isOffline()) {
      notices.accept("There seems to be no network, so Aladin starts with -local.");
      start.add("-local");
    }
    return run(start, arguments);
  }

  private int inTopcat(String mainClass, List<String> arguments) {
    String classPath =
        Stream.of(
                jar(HostProgram.TOPCAT),
                machine.plugin(HostProgram.TOPCAT).toString(),
                machine.variable("CLASSPATH"))
            .filter(part -> !part.isEmpty())
            .collect(Collectors.joining(File.pathSeparator));
    return run(Arrays.asList("-cp", classPath, mainClass), arguments);
  }

  private String jar(HostProgram host) {
    Path jar =
        new HostFinder(machine, host)
            .find()
            .orElseThrow(() -> new NicestException(host.notFound()));
    host.version().check(jar);
    return jar.toString();
  }

  private int run(List<String> start, List<String> arguments) {
    List<String> command =
        new ArrayList<>(
            Arrays.asList(
                Machine.java(),
                "-XX:+IgnoreUnrecognizedVMOptions",
                "-XX:MaxRAMPercentage=60",
                // Java 24 and later warn of the way in which STIL unmaps files.
                "-Dsun.misc.unsafe.memory.access=allow"));
    command.addAll(Arrays.asList(machine.variable("NICEST_JAVA_OPTS").split("\\s+")));
    command.removeIf(String::isEmpty);
    command.addAll(start);
    arguments.forEach(word -> command.add(File.separatorChar == '\\' ? forWindows(word) : word));
    try {
      Process process = new ProcessBuilder(command).inheritIO().start();
      Runtime.getRuntime().addShutdownHook(new Thread(process::destroy));
      return process.waitFor();
    } catch (IOException e) {
      throw NicestException.of(
          e, "Cannot start %s: %s. Check your Java.", command.get(0), Failures.reason(e));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException();
    }
  }

  /**
   * Windows passes one line of text, and Java does not escape the quotes inside a word, which
   * STILTS expressions have. The new program halves the backslashes that stand before a quote.
   */
  static String forWindows(String word) {
    return word.contains("\"")
        ? '"' + word.replaceAll("(\\\\*)\"", "$1$1\\\\\"").replaceFirst("(\\\\+)\\z", "$1$1") + '"'
        : word;
  }

  /** Aladin's start-up fails if it cannot reach its directory, unless it is told not to try. */
  private static boolean isOffline() {
    try {
      return System.getProperty("http.proxyHost") == null
          && InetAddress.getAllByName("aladin.cds.unistra.fr").length == 0;
    } catch (UnknownHostException e) {
      return true;
    }
  }
}
