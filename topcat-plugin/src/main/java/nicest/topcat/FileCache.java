package nicest.topcat;

import java.lang.ref.SoftReference;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.logging.Logger;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import nicest.internal.base.NicestException;

/**
 * Values that were read from files, for functions that are called once per row. A value is read
 * again when its files change, which is checked at most once a second, or when Java has needed its
 * memory.
 *
 * @param <T> the type of the values
 */
final class FileCache<T> {
  private static final int MOST_ENTRIES = 10_000;
  private static final long CHECK_NANOS = 1_000_000_000;
  private static final Logger LOGGER = Logger.getLogger("nicest");

  private final Function<String, List<Path>> files;
  private final Function<String, T> reader;
  private final Map<String, SoftReference<Entry>> entries = new ConcurrentHashMap<>();

  /** Takes functions from a key to the files behind it, and to its value. */
  FileCache(Function<String, List<Path>> files, Function<String, T> reader) {
    this.files = files;
    this.reader = reader;
  }

  /**
   * Returns a value. A refusal is also logged, once, because TOPCAT shows it only as a blank cell.
   */
  T get(String key) {
    Entry entry = kept(key);
    if (entry == null || System.nanoTime() - entry.checkedAt > CHECK_NANOS) {
      entry = refreshed(key);
    }
    if (entry.refusal != null) {
      throw entry.refusal;
    }
    return entry.value;
  }

  private Entry kept(String key) {
    SoftReference<Entry> reference = entries.get(key);
    return reference == null ? null : reference.get();
  }

  private synchronized Entry refreshed(String key) {
    Entry entry = kept(key);
    if (entry == null || !entry.stamp.equals(stamp(key))) {
      if (entries.size() >= MOST_ENTRIES) {
        entries.remove(entries.keySet().iterator().next());
      }
      entry = new Entry(key);
      entries.put(key, new SoftReference<>(entry));
    }
    entry.checkedAt = System.nanoTime();
    return entry;
  }

  private List<Long> stamp(String key) {
    try {
      return files.apply(key).stream()
          .map(Path::toFile)
          .flatMap(file -> Stream.of(file.lastModified(), file.length()))
          .collect(Collectors.toList());
    } catch (NicestException readerWillSaySo) {
      return Collections.emptyList();
    }
  }

  private final class Entry {
    private final List<Long> stamp;
    private T value;
    private NicestException refusal;
    private volatile long checkedAt = System.nanoTime();

    Entry(String key) {
      stamp = stamp(key);
      try {
        value = reader.apply(key);
      } catch (NicestException e) {
        LOGGER.warning(e.getMessage());
        refusal = e;
      }
    }
  }
}
