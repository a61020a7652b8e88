package nicest.internal.output.samp;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import nicest.internal.base.AtomicFile;
import nicest.internal.base.Failures;
import nicest.internal.base.NicestException;
import nicest.internal.output.fits.MapWriter;
import nicest.internal.product.MapProduct;
import nicest.internal.science.map.Plane;

/**
 * The temporary files behind the URLs that were sent. They are files because an Aladin with no
 * network loads no image over HTTP, even from this machine.
 *
 * <p>A receiver may read a file after it has answered, and again later. So a file stays until every
 * one of its receivers has left the hub or had that image replaced, or until this program ends.
 */
final class SentFiles {
  private final Map<Path, Set<String>> readers = new HashMap<>();

  /**
   * Writes a plane for the clients with the given identifiers, where only its owner can read it.
   */
  Path write(MapProduct result, Plane plane, Collection<String> clients) {
    try {
      Path file =
          Files.createTempFile(
              Paths.get(System.getProperty("java.io.tmpdir")), "nicest-samp-", ".fits");
      file.toFile().deleteOnExit();
      AtomicFile.write(file, out -> new MapWriter(result).write(plane, out));
      synchronized (this) {
        readers.put(file, new HashSet<>(clients));
      }
      return file;
    } catch (IOException e) {
      throw NicestException.of(
          e,
          "Cannot write a temporary file: %s. Free some space in %s.",
          Failures.reason(e),
          System.getProperty("java.io.tmpdir"));
    }
  }

  /** Deletes a file that its receivers are known to be done with. */
  synchronized void release(Path file) {
    if (file.toFile().delete()) {
      readers.remove(file);
    }
  }

  /** Deletes the files that none of the clients still on the hub was sent. */
  synchronized void keepFor(Collection<String> present) {
    readers
        .entrySet()
        .removeIf(
            entry ->
                Collections.disjoint(entry.getValue(), present)
                    && entry.getKey().toFile().delete());
  }
}
