package nicest.internal.base;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.concurrent.ThreadLocalRandom;
import java.util.zip.GZIPOutputStream;

/** Writes a file so that an existing one is replaced only by a complete new one. */
public final class AtomicFile {
  /** The bytes of a file. */
  public interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  private static final int MOST_LINKS = 40;

  private AtomicFile() {}

  /**
   * Writes beside the target and renames. On failure the target is untouched. A file that is
   * replaced keeps its owner and permissions.
   */
  public static void write(Path target, Content content) {
    checkWritable(target);
    try {
      Path real = destination(target);
      Path part =
          real.resolveSibling(
              ".nicest-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".part");
      part.toFile().deleteOnExit();
      try {
        FileAccess.createFor(real, part);
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(part), 1 << 16)) {
          content.writeTo(out);
        }
        FileAccess.copy(real, part);
        Files.move(part, real, StandardCopyOption.ATOMIC_MOVE);
      } finally {
        Files.deleteIfExists(part);
      }
    } catch (IOException e) {
      throw NicestException.of(
          e,
          "Cannot write %s: %s. Free some space or choose another place; nothing was replaced.",
          target,
          Failures.reason(e));
    }
  }

  /** Does the same, through gzip if the name ends in .gz. */
  public static void writeAsNamed(Path target, Content content) {
    if (!isGzip(target)) {
      write(target, content);
      return;
    }
    write(
        target,
        out -> {
          try (OutputStream packed =
              new BufferedOutputStream(new GZIPOutputStream(out, 1 << 16), 1 << 16)) {
            content.writeTo(packed);
          }
        });
  }

  public static boolean isGzip(Path target) {
    return Text.lower(target.toString()).endsWith(".gz");
  }

  /** Returns the file that writing to a path makes or replaces, at the end of any links. */
  public static Path destination(Path target) throws IOException {
    Path file = target.toAbsolutePath();
    for (int link = 0; link < MOST_LINKS && Files.isSymbolicLink(file); link++) {
      file = file.resolveSibling(Files.readSymbolicLink(file));
    }
    return file.getParent() == null
        ? file
        : file.getParent().toRealPath().resolve(file.getFileName());
  }

  /** Refuses a file that its disk has no room for. Some network disks report 0, for unknown. */
  public static void checkRoom(Path target, long bytes) {
    long free = target.toAbsolutePath().getParent().toFile().getUsableSpace();
    if (free > 0 && bytes > free) {
      throw NicestException.of(
          "Cannot write %s: it takes %,d MB, and %,d MB are free. Free some space or choose another"
              + " place; nothing was replaced.",
          target, bytes >> 20, free >> 20);
    }
  }

  /** Refuses a target that cannot be written, so that a run can fail before its long work. */
  public static void checkWritable(Path target) {
    Path folder = target.toAbsolutePath().getParent();
    String problem = null;
    if (Files.exists(target) && !Files.isRegularFile(target)) {
      problem = "it is not a plain file. Give a file name.";
    } else if (!Files.isDirectory(folder)) {
      problem = "the folder " + folder + " does not exist. Create it or choose another.";
    } else if (!Files.isWritable(folder) || Files.exists(target) && !Files.isWritable(target)) {
      problem = "permission denied. Choose another place.";
    }
    if (problem != null) {
      throw NicestException.of("Cannot write %s: %s", target, problem);
    }
  }
}
