package nicest.internal.base;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.AclFileAttributeView;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.HashSet;
import java.util.Set;

/** Hands the owner and permissions of a file on to the one that replaces it. */
final class FileAccess {
  private FileAccess() {}

  /** Creates a replacement that, while it is written, is no more open than the old file. */
  static void createFor(Path old, Path replacement) throws IOException {
    if (Files.exists(old) && posix(old) != null) {
      Files.createFile(
          replacement,
          PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------")));
      return;
    }
    Files.createFile(replacement);
    AclFileAttributeView list = Files.getFileAttributeView(old, AclFileAttributeView.class);
    if (Files.exists(old) && list != null) {
      attempt(
          () ->
              Files.getFileAttributeView(replacement, AclFileAttributeView.class)
                  .setAcl(list.getAcl()));
    }
  }

  /** Gives a finished replacement what the old file has, as far as the user and the disk may. */
  static void copy(Path old, Path replacement) throws IOException {
    if (!Files.exists(old) || posix(old) == null) {
      return;
    }
    PosixFileAttributes was = posix(old).readAttributes();
    PosixFileAttributeView now = posix(replacement);
    Set<PosixFilePermission> permissions = new HashSet<>(was.permissions());
    if (!now.readAttributes().group().equals(was.group())
        && !attempt(() -> now.setGroup(was.group()))) {
      // They were granted to another group.
      permissions.removeAll(PosixFilePermissions.fromString("---rwx---"));
    }
    attempt(() -> now.setPermissions(permissions));
    attempt(() -> now.setOwner(was.owner()));
  }

  private static PosixFileAttributeView posix(Path file) {
    return Files.getFileAttributeView(file, PosixFileAttributeView.class);
  }

  /** Only root can give a file away, and a memory stick keeps no permissions at all. */
  private static boolean attempt(Change change) throws IOException {
    try {
      change.make();
      return true;
    } catch (FileSystemException notAllowed) {
      return false;
    }
  }

  private interface Change {
    void make() throws IOException;
  }
}
