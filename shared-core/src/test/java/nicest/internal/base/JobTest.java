package nicest.internal.base;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.concurrent.atomic.DoubleAccumulator;
import java.util.stream.IntStream;
import nicest.internal.Fields;
import org.junit.jupiter.api.Test;

class JobTest {
  @Test
  void coversEveryIndexOnceAndReportsTheEnd() {
    AtomicIntegerArray visits = new AtomicIntegerArray(1001);
    DoubleAccumulator most = new DoubleAccumulator(Math::max, 0);
    new Job(3, (stage, fraction) -> most.accumulate(fraction))
        .forRanges(
            "work",
            1001,
            64,
            (start, end) -> IntStream.range(start, end).forEach(visits::incrementAndGet));
    assertTrue(IntStream.range(0, 1001).allMatch(i -> visits.get(i) == 1));
    assertEquals(1, most.get());
  }

  @Test
  void stopsSoonAfterCancelling() {
    Job job = new Job(2, (stage, fraction) -> {});
    AtomicInteger ranges = new AtomicInteger();
    assertThrows(
        CancellationException.class,
        () ->
            job.forRanges(
                "work",
                1000,
                1,
                (start, end) -> {
                  job.cancel();
                  ranges.incrementAndGet();
                }));
    assertTrue(ranges.get() <= 2);
  }

  @Test
  void passesOnAFailureFromAnyThread() {
    Fields.assertRefused(
        () ->
            new Job(4, (stage, fraction) -> {})
                .forRanges(
                    "work",
                    100,
                    1,
                    (start, end) -> {
                      if (start == 57) {
                        throw new NicestException("row 57");
                      }
                    }),
        "row 57");
  }
}
