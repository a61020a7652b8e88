package nicest.internal.base;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.Comparator;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class CountingSortTest {
  @Test
  void itemsComeInTheOrderOfAStableSort() {
    Random random = new Random(1);
    for (int size = 0; size < 300; size++) {
      int shift = size % Integer.SIZE;
      int[] keys = random.ints(size).map(key -> key >> shift).toArray();
      assertArrayEquals(
          IntStream.range(0, size)
              .boxed()
              .sorted(Comparator.comparingInt(i -> keys[i]))
              .mapToInt(i -> i)
              .toArray(),
          CountingSort.byKey(IntStream.range(0, size).toArray(), keys));
    }
  }
}
