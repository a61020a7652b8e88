package nicest.internal.input.archive;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.HttpURLConnection;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicLong;
import nicest.internal.base.Job;
import nicest.internal.base.Text;
import nicest.internal.base.Version;

/** One HTTP reply, copied to a file with a time-out, a size limit, progress and cancellation. */
final class Download {
  private static final long POLL_MILLIS = 100;

  private final HttpURLConnection connection;
  private final long mostBytes;
  private final AtomicLong received = new AtomicLong();

  Download(URI address, double timeoutSeconds, long mostBytes) throws IOException {
    this.mostBytes = mostBytes;
    connection = (HttpURLConnection) address.toURL().openConnection();
    connection.setConnectTimeout((int) (1000 * timeoutSeconds));
    connection.setReadTimeout((int) (1000 * timeoutSeconds));
    connection.setRequestProperty("User-Agent", "NICEST/" + Version.current());
  }

  /**
   * Blocks until the reply is complete. The reading has its own thread, so cancelling never waits
   * on it.
   */
  void copyTo(Path file, Job job) throws IOException {
    try (OutputStream out = Files.newOutputStream(file)) {
      FutureTask<Void> reading = new FutureTask<>(() -> read(out));
      Thread thread = new Thread(reading, "NICEST download");
      thread.setDaemon(true);
      thread.start();
      while (thread.isAlive()) {
        job.report(Text.format("Fetching 2MASS: %.1f MB", received.get() / 1e6), Double.NaN);
        thread.join(POLL_MILLIS);
      }
      reading.get();
    } catch (ExecutionException e) {
      throw e.getCause() instanceof IOException
          ? (IOException) e.getCause()
          : new IOException(e.getCause());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException();
    }
  }

  /** After a cancellation the stream is closed, and the next write ends this too. */
  private Void read(OutputStream out) throws IOException {
    try {
      if (connection.getResponseCode() != HttpURLConnection.HTTP_OK) {
        throw new IOException("it answered with HTTP status " + connection.getResponseCode());
      }
      InputStream in = connection.getInputStream();
      byte[] buffer = new byte[1 << 16];
      for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
        if (received.addAndGet(count) > mostBytes) {
          throw new IOException(
              Text.format(
                  "its reply is over %,d bytes, more than maxrows= stars can take", mostBytes));
        }
        out.write(buffer, 0, count);
      }
      return null;
    } finally {
      connection.disconnect();
    }
  }
}
