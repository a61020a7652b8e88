package nicest.internal.base;

import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.concurrent.CancellationException;

/** Turns whatever stopped a run into the one message that every front end shows. */
public final class Failures {
  private Failures() {}

  /** Returns a message for the user, never null and never a stack trace. */
  public static String describe(Throwable failure) {
    if (failure instanceof NicestException) {
      return failure.getMessage();
    }
    if (failure instanceof CancellationException) {
      return "Cancelled.";
    }
    if (failure instanceof OutOfMemoryError) {
      long megabytes = Runtime.getRuntime().maxMemory() >> 20;
      return Text.format(
          "Java ran out of memory with a heap of %d MB. Start the program with a larger one, such"
              + " as -Xmx%dm (for the nicest launcher, NICEST_JAVA_OPTS=-Xmx%2$dm).",
          megabytes, 2 * megabytes);
    }
    StackTraceElement[] trace = failure.getStackTrace();
    return "Internal error, please report it: "
        + failure
        + (trace.length > 0 ? " at " + trace[0] : "");
  }

  /** Says how much heap some work needs, and how to give it. */
  public static String heapAdvice(String work, long neededMegabytes) {
    long heap = Runtime.getRuntime().maxMemory() >> 20;
    // Where the estimate is below the heap, something else is using it: a host's other tables.
    long advised = neededMegabytes > heap ? neededMegabytes : heap + neededMegabytes;
    return Text.format(
        "%s needs about %d MB of free heap, and the whole heap is %d MB. Start the program with"
            + " -Xmx%dm (for the nicest launcher, NICEST_JAVA_OPTS=-Xmx%4$dm).",
        work, neededMegabytes, heap, advised);
  }

  /** Returns the reason for an input or output failure, in words. */
  public static String reason(Exception failure) {
    if (failure instanceof NoSuchFileException) {
      return "no such file or folder";
    }
    if (failure instanceof AccessDeniedException) {
      return "permission denied";
    }
    if (failure instanceof FileSystemException
        && ((FileSystemException) failure).getReason() != null) {
      return ((FileSystemException) failure).getReason();
    }
    return failure.getMessage() == null ? failure.getClass().getSimpleName() : failure.getMessage();
  }
}
