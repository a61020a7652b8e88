package nicest.internal.base;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.UUID;

/**
 * A temporary file that is written at its end and read anywhere. On Linux and macOS it loses its
 * name as it is opened, and Windows deletes it with the process, so not even a kill leaves it.
 */
public final class Scratch implements AutoCloseable {
  public final Path folder;
  private final FileChannel channel;
  private long size;

  public Scratch(Path folder) {
    this.folder = folder;
    try {
      channel =
          FileChannel.open(
              folder.resolve(".nicest-" + UUID.randomUUID() + ".scratch"),
              StandardOpenOption.CREATE_NEW,
              StandardOpenOption.READ,
              StandardOpenOption.WRITE,
              StandardOpenOption.DELETE_ON_CLOSE);
    } catch (IOException e) {
      throw failure(Failures.reason(e), e);
    }
  }

  /** Refuses to go on if the disk cannot take so many more bytes. */
  public void checkRoom(long bytes) {
    long free = folder.toFile().getUsableSpace();
    // Some network disks report 0, for unknown.
    if (free > 0 && bytes > free) {
      throw failure(
          Text.format("about %,d MB are needed, and %,d MB are free", bytes >> 20, free >> 20),
          null);
    }
  }

  /** Appends a buffer's remaining bytes. */
  public void append(ByteBuffer bytes) {
    try {
      while (bytes.hasRemaining()) {
        size += channel.write(bytes, size);
      }
    } catch (IOException e) {
      throw failure(Failures.reason(e), e);
    }
  }

  /** Fills the rest of a buffer from a position in the file. */
  public void read(long position, ByteBuffer bytes) {
    long origin = position - bytes.position();
    try {
      while (bytes.hasRemaining()) {
        if (channel.read(bytes, origin + bytes.position()) < 0) {
          throw new EOFException("the file was cut short");
        }
      }
    } catch (IOException e) {
      throw failure(Failures.reason(e), e);
    }
  }

  public long size() {
    return size;
  }

  @Override
  public void close() {
    try {
      channel.close();
    } catch (IOException e) {
      throw failure(Failures.reason(e), e);
    }
  }

  private NicestException failure(String reason, IOException cause) {
    return NicestException.of(
        cause,
        "Cannot keep scratch files in %s: %s. Free some space, or name another scratch folder;"
            + " nothing was replaced.",
        folder,
        reason);
  }
}
