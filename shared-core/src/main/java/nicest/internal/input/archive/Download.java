package nicest.internal.input.archive;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.HttpURLConnection;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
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
  private static final int MOST_REDIRECTS = 8;
  private static final int MOST_ERROR_BYTES = 1 << 16;
  private static final List<Integer> REDIRECTS = Arrays.asList(301, 302, 303, 307, 308);

  private final URI address;
  private final int timeoutMillis;
  private final long mostBytes;
  private final AtomicLong received = new AtomicLong();

  Download(URI address, double timeoutSeconds, long mostBytes) {
    this.address = address;
    this.timeoutMillis = (int) (1000 * timeoutSeconds);
    this.mostBytes = mostBytes;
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

  /** Java itself follows neither a 308 nor a redirect from http to https. */
  private Void read(OutputStream out) throws IOException {
    URL next = address.toURL();
    for (int redirects = 0; redirects <= MOST_REDIRECTS; redirects++) {
      HttpURLConnection connection = (HttpURLConnection) next.openConnection();
      try {
        connection.setInstanceFollowRedirects(false);
        connection.setConnectTimeout(timeoutMillis);
        connection.setReadTimeout(timeoutMillis);
        connection.setRequestProperty("User-Agent", "NICEST/" + Version.current());
        if (!REDIRECTS.contains(connection.getResponseCode())) {
          copy(connection, out);
          return null;
        }
        next = redirected(next, connection.getHeaderField("Location"));
      } finally {
        connection.disconnect();
      }
    }
    throw new IOException("it redirects the request again and again");
  }

  private static URL redirected(URL from, String location) throws IOException {
    try {
      URI to =
          from.toURI().resolve(new URI(Objects.toString(location, "").trim().replace(" ", "%20")));
      String scheme = Text.lower(to.getScheme());
      if (!"https".equals(scheme) && !scheme.equals(from.getProtocol())) {
        throw new IOException(
            "it redirects from "
                + from.getProtocol()
                + " to "
                + Text.plain(scheme)
                + ", which is not followed");
      }
      return to.toURL();
    } catch (URISyntaxException e) {
      throw new IOException("it redirects to no valid address", e);
    }
  }

  /** After a cancellation the stream is closed, and the next write ends this too. */
  private void copy(HttpURLConnection connection, OutputStream out) throws IOException {
    if (connection.getResponseCode() != HttpURLConnection.HTTP_OK) {
      throw new IOException(
          "it answered with HTTP status " + connection.getResponseCode() + reason(connection));
    }
    InputStream in = connection.getInputStream();
    byte[] buffer = new byte[1 << 16];
    for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
      if (received.addAndGet(count) > mostBytes) {
        throw new IOException(
            Text.format(
                "its reply is over %,d bytes, more than the stars asked for can take", mostBytes));
      }
      out.write(buffer, 0, count);
    }
  }

  private static String reason(HttpURLConnection connection) throws IOException {
    InputStream in = connection.getErrorStream();
    ByteArrayOutputStream body = new ByteArrayOutputStream();
    for (int next = in == null ? -1 : in.read();
        next >= 0 && body.size() < MOST_ERROR_BYTES;
        next = in.read()) {
      body.write(next);
    }
    return ReplyCheck.reasonIn(body.toByteArray()).map(reason -> " and said: " + reason).orElse("");
  }
}
