package nicest.core.base;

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
