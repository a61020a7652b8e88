package nicest.internal.setup;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.UUID;
import nicest.internal.base.Failures;
import nicest.internal.base.NicestException;

/** Reads, replaces and deletes the small files of an installation. */
final class HomeFiles {
  private HomeFiles() {}

  /** Returns a file's bytes; none if it does not exist. */
  static byte[] read(Path file) {
    try {
      return Files.exists(file) ? Files.readAllBytes(file) : new byte[0];
    } catch (IOException e) {
      throw failure("read", file, e);
    }
  }

  /**
   * Gives a file these bytes, and tells whether that is a change. A link stays a link, and a file
   * keeps its permissions: TOPCAT's settings can hold passwords.
   */
  static boolean write(Path file, byte[] bytes) {
    if (Files.exists(file) && Arrays.equals(read(file), bytes)) {
      return false;
    }
    try {
      if (!Files.isDirectory(file.getParent())) {
        Files.createDirectories(file.getParent());
      }
      Path real = Files.exists(file) ? file.toRealPath() : file;
      if (Files.exists(real) && !Files.isWritable(real)) {
        throw new AccessDeniedException(real.toString());
      }
      Path part = real.resolveSibling(".nicest-" + UUID.randomUUID() + ".part");
      try {
        if (Files.exists(real)) {
          Files.copy(real, part, StandardCopyOption.COPY_ATTRIBUTES);
        }
        Files.write(part, bytes);
        Files.move(part, real, StandardCopyOption.ATOMIC_MOVE);
      } finally {
        Files.deleteIfExists(part);
      }
      return true;
    } catch (IOException e) {
      throw failure("write", file, e);
    }
  }

  /** Deletes a file, or a folder if it is empty, and tells whether it did. */
  static boolean delete(Path path) {
    try {
      return Files.deleteIfExists(path);
    } catch (DirectoryNotEmptyException inUse) {
      return false;
    } catch (IOException e) {
      throw failure("delete", path, e);
    }
  }

  private static NicestException failure(String verb, Path file, IOException e) {
    return NicestException.of(
        e,
        "Cannot %s %s: %s. Close TOPCAT and Aladin, check that the file and its folder are yours to"
            + " change, and run the command again.",
        verb,
        file,
        e instanceof FileAlreadyExistsException
            ? e.getMessage() + " is not a folder"
            : Failures.reason(e));
  }
}
