package nicest.topcat;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class FileCacheIT {
  @Test
  void eachOfManyFilesIsReadOnce() {
    AtomicInteger reads = new AtomicInteger();
    FileCache<String> cache =
        new FileCache<>(name -> List.of(), name -> name + ":" + reads.incrementAndGet());
    for (int row = 0; row < 100; row++) {
      for (int file = 1; file <= 50; file++) {
        assertEquals(file + ":" + file, cache.get(String.valueOf(file)));
      }
    }
  }
}
