package nicest.internal.base;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;

/**
 * One run's threads, progress and cancellation.
 *
 * <p>Work is cut into ranges whose bounds do not depend on the number of threads, so a computation
 * that writes only to its own range gives the same bits on any machine.
 */
public final class Job {
  /** Hears of progress, on any thread. */
  public interface Listener {
    /** Reports that the named stage is this fraction done; NaN if that cannot be known. */
    void progress(String stage, double fraction);
  }

  /** Work on the indices from {@code start} up to but excluding {@code end}. */
  public interface RangeWork {
    void run(int start, int end);
  }

  private static final int LARGE_ARRAY = 1 << 19;
  private static final int SHORT_STEP = 1 << 9;

  private final int threads;
  private final Listener listener;
  private volatile boolean cancelled;

  public Job(int threads, Listener listener) {
    this.threads = threads;
    this.listener = listener;
  }

  /** Returns a job on all cores. */
  public static Job reportingTo(Listener listener) {
    return new Job(Runtime.getRuntime().availableProcessors(), listener);
  }

  /** Returns a job on the calling thread alone, which reports to nobody. */
  public static Job serial() {
    return new Job(1, (stage, fraction) -> {});
  }

  /** Returns a job on all cores that reports to nobody. */
  public static Job silent() {
    return reportingTo((stage, fraction) -> {});
  }

  /**
   * Returns a job for a small part of this one's stage, which reports all its own stages as that.
   */
  public Job part(String stage, double fraction) {
    return new Job(threads, (inner, innerFraction) -> report(stage, fraction));
  }

  /** Makes the run end with a {@link CancellationException} at its next report. */
  public void cancel() {
    cancelled = true;
  }

  public boolean isCancelled() {
    return cancelled;
  }

  /**
   * Reports progress.
   *
   * @throws CancellationException if the job was cancelled
   */
  public void report(String stage, double fraction) {
    if (cancelled) {
      throw new CancellationException();
    }
    listener.progress(stage, fraction);
  }

  /** Allocates arrays on several threads, since clearing new memory is a large part of a run. */
  public float[][] newFloats(int count, int length) {
    float[][] arrays = new float[count][];
    allocate(count, length, (i, end) -> arrays[i] = new float[length]);
    return arrays;
  }

  /** Allocates arrays as {@link #newFloats} does. */
  public int[][] newInts(int count, int length) {
    int[][] arrays = new int[count][];
    allocate(count, length, (i, end) -> arrays[i] = new int[length]);
    return arrays;
  }

  private void allocate(int count, int length, RangeWork work) {
    if (length < LARGE_ARRAY) {
      for (int i = 0; i < count; i++) {
        work.run(i, i + 1);
      }
    } else {
      new Job(threads, (stage, fraction) -> {}).forRanges("", count, 1, work);
    }
  }

  /** Does a range in short steps, since Java compiles a loop that it calls often only once. */
  public static void inSteps(int start, int end, RangeWork work) {
    for (int first = start; first < end; first += SHORT_STEP) {
      work.run(first, Math.min(end, first + SHORT_STEP));
    }
  }

  /** Runs the work in parallel over {@code [0, count)}, in ranges of {@code step} indices. */
  public void forRanges(String stage, int count, int step, RangeWork work) {
    report(stage, 0);
    int ranges = (int) ((count + (long) step - 1) / step);
    AtomicInteger next = new AtomicInteger();
    AtomicInteger done = new AtomicInteger();
    AtomicReference<Throwable> failure = new AtomicReference<>();
    Runnable worker =
        () -> {
          try {
            for (int r = next.getAndIncrement();
                r < ranges && failure.get() == null;
                r = next.getAndIncrement()) {
              work.run(r * step, (int) Math.min(count, (r + 1L) * step));
              report(stage, done.incrementAndGet() / (double) ranges);
            }
          } catch (RuntimeException | Error e) {
            failure.compareAndSet(null, e);
          }
        };
    List<Thread> helpers = new ArrayList<>();
    for (int t = 1; t < Math.min(threads, ranges); t++) {
      Thread helper = new Thread(worker, "NICEST worker " + t);
      helper.setDaemon(true);
      helper.start();
      helpers.add(helper);
    }
    worker.run();
    for (Thread helper : helpers) {
      try {
        helper.join();
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        failure.compareAndSet(null, new CancellationException());
      }
    }
    if (failure.get() instanceof Error) {
      throw (Error) failure.get();
    }
    if (failure.get() != null) {
      throw (RuntimeException) failure.get();
    }
  }
}
