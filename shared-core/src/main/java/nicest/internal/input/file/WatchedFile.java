package nicest.internal.input.file;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import uk.ac.starlink.util.DataSource;
import uk.ac.starlink.util.FileDataSource;

/** A file that is being read. Closing it closes the streams that STIL's readers leave open. */
final class WatchedFile implements Closeable {
  private final Queue<InputStream> opened = new ConcurrentLinkedQueue<>();
  final DataSource source;

  WatchedFile(Path file) throws IOException {
    source =
        new FileDataSource(file.toFile()) {
          @Override
          protected InputStream getRawInputStream() throws IOException {
            InputStream stream = super.getRawInputStream();
            opened.add(stream);
            return stream;
          }
        };
  }

  @Override
  public void close() throws IOException {
    for (InputStream stream = opened.poll(); stream != null; stream = opened.poll()) {
      stream.close();
    }
  }
}
