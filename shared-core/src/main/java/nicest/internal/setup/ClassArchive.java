package nicest.internal.setup;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import nicest.internal.base.NicestException;

/**
 * An archive of the classes that maps load, from which Java 13 and later start sooner. The
 * launchers name the file and use it if it exists; Java ignores one that does not fit.
 */
public final class ClassArchive {
  private static final int FIRST_JAVA = 13;

  private final Path archive;
  private final Path jar = Machine.ownJar();

  /** Says which Java and which jar the archive was made for, or was tried for in vain. */
  private final Path stamp;

  private ClassArchive(Path archive) {
    this.archive = archive.toAbsolutePath();
    this.stamp = Paths.get(this.archive + ".txt");
  }

  /**
   * Makes the archive if it is due. It is only an aid, so a failure is not reported.
   *
   * @param mainClass a program that loads the classes, and writes only files into its current
   *     folder
   * @param starting is run before that work, which takes a few seconds
   */
  public static void update(String file, String mainClass, Runnable starting) {
    try {
      ClassArchive archive = new ClassArchive(Paths.get(file));
      if (archive.isDue()) {
        // First, so that runs side by side do not all make one, and a failure is not repeated.
        HomeFiles.write(archive.stamp, archive.identity());
        Files.setLastModifiedTime(archive.stamp, FileTime.from(Instant.now()));
        starting.run();
        archive.make(mainClass);
      }
    } catch (IOException | InvalidPathException | NicestException unwritable) {
      return;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  /**
   * A failed try is repeated, and two Javas take the archive from each other, once a day at most.
   */
  private boolean isDue() {
    long made = stamp.toFile().lastModified();
    long now = System.currentTimeMillis();
    long built = jar.toFile().lastModified();
    // A zip from another time zone can unpack with dates in the future.
    return Double.parseDouble(System.getProperty("java.specification.version")) >= FIRST_JAVA
        && (made < built && built <= now || now - made > TimeUnit.DAYS.toMillis(1))
        && !(Files.exists(archive) && Arrays.equals(HomeFiles.read(stamp), identity()));
  }

  private byte[] identity() {
    return String.join(
            "\n",
            Machine.java(),
            System.getProperty("java.vm.version"),
            jar.toString(),
            jar.toFile().lastModified() + "\n")
        .getBytes(StandardCharsets.UTF_8);
  }

  private void make(String mainClass) throws IOException, InterruptedException {
    Files.deleteIfExists(archive);
    Path trial = Files.createTempDirectory(archive.getParent(), "trial");
    try {
      Path classes = trial.resolve("classes");
      // Java 17 archives a method that is waiting to be compiled as still waiting, and then never
      // compiles it in any run (JDK-8306460). With these options none is left waiting.
      if (run(
          trial,
          "-Xbatch",
          "-XX:TieredStopAtLevel=1",
          "-XX:ArchiveClassesAtExit=" + classes,
          mainClass)) {
        // Java makes it read-only, and Windows would not let the next one replace it.
        classes.toFile().setWritable(true);
        Files.move(classes, archive, StandardCopyOption.ATOMIC_MOVE);
      }
    } finally {
      try (Stream<Path> files = Files.list(trial)) {
        files.forEach(file -> file.toFile().delete());
      }
      Files.delete(trial);
    }
  }

  private boolean run(Path folder, String... words) throws IOException, InterruptedException {
    List<String> command =
        new ArrayList<>(
            Arrays.asList(
                Machine.java(), "-XX:+UseSerialGC", "-cp", System.getProperty("java.class.path")));
    command.addAll(Arrays.asList(words));
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(folder.resolve("log").toFile());
    builder.environment().keySet().removeIf(name -> name.matches(".*JAVA_(TOOL_)?OPTIONS"));
    return builder.start().waitFor() == 0;
  }
}
