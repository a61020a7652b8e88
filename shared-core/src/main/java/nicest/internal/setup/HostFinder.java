package nicest.internal.setup;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import nicest.internal.base.NicestException;
import nicest.internal.base.Text;

/** Looks for a host's jar. It never looks in the current folder. */
public final class HostFinder {
  /** Where the jar may be, from the folder of the host's start script. */
  private static final String[] NEAR_SCRIPT = {".", "../Java", "../lib/topcat", "../share/java"};

  private static final String[] IN_HOME = {
    ".", "bin", ".local/bin", "Applications", "Desktop", "Downloads"
  };
  private static final String[] IN_ROOT = {
    "Applications", "opt", "usr/local", "usr/local/bin", "usr/local/share/java", "usr/share/java"
  };

  /** As deep as TOPCAT.app/Contents/Resources/Java/topcat-full.jar lies. */
  private static final int DEPTH = 4;

  private final Machine machine;
  private final HostProgram host;

  public HostFinder(Machine machine, HostProgram host) {
    this.machine = machine;
    this.host = host;
  }

  /** Returns the jar that the environment names, else the remembered one, else a usual one. */
  public Optional<Path> find() {
    String named = machine.variable(host.variable());
    if (!named.isEmpty()) {
      try {
        return Optional.of(at(Paths.get(named)));
      } catch (NicestException | InvalidPathException e) {
        throw NicestException.of(e, "%s is wrong. %s", host.variable(), e.getMessage());
      }
    }
    Optional<Path> remembered = InstallRecord.read(machine).jar(host).filter(host::isIn);
    return remembered.isPresent() ? remembered : first(usualPlaces(), Supplier::get);
  }

  /** Returns the jar that a user means by a path: of a jar, folder, application or start script. */
  public Path at(Path given) {
    Path path = given.toAbsolutePath();
    Optional<Path> jar;
    if (host.isIn(path)) {
      jar = Optional.of(path);
    } else if (Files.isDirectory(path)) {
      jar = inFolder(path, DEPTH);
    } else {
      jar = hasName(path) && !isJar(path) ? nearScript(path) : Optional.empty();
    }
    return jar.orElseThrow(
        () ->
            NicestException.of(
                "%s %s. Give the path of %s, of its folder, or of the application.",
                given,
                Files.exists(path) ? "does not hold " + host : "does not exist",
                host.usualJar));
  }

  private List<Supplier<Optional<Path>>> usualPlaces() {
    List<Supplier<Optional<Path>>> places = new ArrayList<>();
    List<Path> folders = machine.paths("PATH");
    folders.forEach(folder -> places.add(() -> nearScript(folder.resolve(host.word()))));
    Arrays.stream(IN_HOME).map(machine.home::resolve).forEach(folders::add);
    Arrays.stream(IN_ROOT).map(machine.root::resolve).forEach(folders::add);
    Stream.of("ProgramFiles", "ProgramFiles(x86)", "LOCALAPPDATA")
        .forEach(name -> folders.addAll(machine.paths(name)));
    machine.paths("LOCALAPPDATA").forEach(folder -> folders.add(folder.resolve("Programs")));
    folders.forEach(folder -> places.add(() -> inUsualFolder(folder)));
    return places;
  }

  /** Looks in the folder itself, and below it only in what bears the host's name. */
  private Optional<Path> inUsualFolder(Path folder) {
    return first(
        entries(folder), entry -> hasName(entry) ? inEntry(entry, DEPTH) : Optional.empty());
  }

  private Optional<Path> nearScript(Path script) {
    try {
      Path real = script.toRealPath();
      return Files.isRegularFile(real)
          ? first(Arrays.asList(NEAR_SCRIPT), near -> inFolder(real.resolveSibling(near), 1))
          : Optional.empty();
    } catch (IOException absent) {
      return Optional.empty();
    }
  }

  private Optional<Path> inFolder(Path folder, int depth) {
    return depth == 0
        ? Optional.empty()
        : first(entries(folder), entry -> inEntry(entry, depth - 1));
  }

  private Optional<Path> inEntry(Path entry, int depth) {
    return hasName(entry) && isJar(entry)
        ? Optional.of(entry.normalize()).filter(host::isIn)
        : inFolder(entry, depth);
  }

  private boolean hasName(Path path) {
    return Text.lower(String.valueOf(path.getFileName())).contains(host.word());
  }

  private static boolean isJar(Path path) {
    return Text.lower(path.toString()).endsWith(".jar");
  }

  /**
   * Lists a folder, if it can be read. Names with no version come first, since they outlive an
   * upgrade; then the alphabet puts topcat-extra before topcat-full and topcat-lite.
   */
  private static List<Path> entries(Path folder) {
    File[] files = folder.toFile().listFiles();
    List<Path> entries = new ArrayList<>();
    for (File file : files == null ? new File[0] : files) {
      try {
        entries.add(file.toPath());
      } catch (InvalidPathException notInThisLocale) {
        continue;
      }
    }
    entries.sort(
        Comparator.comparing((Path path) -> path.getFileName().toString().matches(".*\\d.*"))
            .thenComparing(Comparator.naturalOrder()));
    return entries;
  }

  private static <T> Optional<Path> first(List<T> places, Function<T, Optional<Path>> look) {
    for (T place : places) {
      Optional<Path> found = look.apply(place);
      if (found.isPresent()) {
        return found;
      }
    }
    return Optional.empty();
  }
}
