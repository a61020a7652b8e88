package nicest.internal.input.text;

import java.io.File;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.Charset;
import uk.ac.starlink.util.FileDataSource;

/** The bytes of a plain file, which is open only during a read. */
final class FileBytes extends TextBytes {
  private final File file;
  private final long size;
  private final long modified;

  FileBytes(FileDataSource source, Charset charset, Reading reading) {
    super(source.getName(), charset, reading);
    file = source.getFile();
    size = file.length();
    modified = file.lastModified();
  }

  @Override
  int read(long offset, byte[] into, int length) throws IOException {
    int count = (int) Math.max(0, Math.min(length, size - offset));
    try (RandomAccessFile in = new RandomAccessFile(file, "r")) {
      if (in.length() != size || file.lastModified() != modified) {
        throw new IOException("it was changed while it was in use");
      }
      in.seek(offset);
      in.readFully(into, 0, count);
    }
    return count;
  }

  @Override
  public void release() {}
}
