package nicest.internal.setup;

import java.io.File;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import nicest.internal.base.NicestException;

/** The places that an installation depends on. */
public final class Machine {
  final Path root;
  final Path home;
  private final Path lib;
  private final Map<String, String> environment;

  /**
   * Describes a machine.
   *
   * @param root the top of the file system
   * @param lib the folder of this release's jars
   */
  public Machine(Path root, Path home, Path lib, Map<String, String> environment) {
    this.root = root;
    this.home = home;
    this.lib = lib;
    this.environment = environment;
  }

  /** Returns this machine, with the home folder that Java, and so each host, takes. */
  public static Machine current() {
    String lib = System.getProperty("nicest.lib");
    return new Machine(
        Paths.get(File.separator).toAbsolutePath(),
        Paths.get(System.getProperty("user.home")).toAbsolutePath(),
        lib == null ? ownJar().getParent() : Paths.get(lib),
        System.getenv());
  }

  /** Returns the jar that is running. */
  static Path ownJar() {
    try {
      return Paths.get(Machine.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    } catch (URISyntaxException e) {
      throw new IllegalStateException(e);
    }
  }

  /** Returns the command that starts the Java that is running. */
  static String java() {
    return Paths.get(System.getProperty("java.home"), "bin", "java").toString();
  }

  /** Returns this release's plugin for a host. */
  Path plugin(HostProgram host) {
    Path jar = lib.resolve(host.pluginName());
    if (!Files.isRegularFile(jar)) {
      throw NicestException.of(
          "%s is missing. Unpack the whole zip again, and use the launcher in it.", jar);
    }
    return jar;
  }

  /** Returns the value of an environment variable; empty if it is not set. */
  String variable(String name) {
    // Windows writes Path for PATH.
    return environment.getOrDefault(
        name,
        environment.entrySet().stream()
            .filter(entry -> File.separatorChar == '\\' && entry.getKey().equalsIgnoreCase(name))
            .map(Map.Entry::getValue)
            .findFirst()
            .orElse(""));
  }

  /** Returns the absolute paths in a variable such as PATH. */
  List<Path> paths(String name) {
    List<Path> paths = new ArrayList<>();
    for (String entry : variable(name).split(File.pathSeparator)) {
      try {
        paths.add(Paths.get(entry));
      } catch (InvalidPathException notAPath) {
        continue;
      }
    }
    paths.removeIf(path -> !path.isAbsolute());
    return paths;
  }
}
