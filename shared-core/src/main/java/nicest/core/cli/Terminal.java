package nicest.core.cli;

import java.io.PrintStream;
import java.nio.file.Path;
import nicest.core.base.Job;
import nicest.core.base.Text;
import nicest.core.settings.Report;

/** Where a command reports. */
final class Terminal {
  private static final long REDRAW_NANOS = 100_000_000;

  private final PrintStream out;
  private final PrintStream err;
  private final boolean interactive;
  private int drawn;
  private long drawnAt = System.nanoTime();

  /** Progress is shown only if {@code interactive}, so that logs stay clean. */
  Terminal(PrintStream out, PrintStream err, boolean interactive) {
    this.out = out;
    this.err = err;
    this.interactive = interactive;
  }

  Job job() {
    return Job.reportingTo(this::progress);
  }

  void print(String line) {
    clear();
    out.println(line);
  }

  void print(Report report) {
    report.summary().stream().map(Text::plain).forEach(this::print);
    report.warnings().forEach(this::warn);
  }

  void wrote(Path file) {
    print("Wrote " + file);
  }

  void warn(String text) {
    clear();
    err.println("Warning: " + Text.plain(text));
  }

  void fail(String text) {
    clear();
    err.println("nicest: " + Text.plain(text));
  }

  private synchronized void progress(String stage, double fraction) {
    if (interactive && System.nanoTime() - drawnAt > REDRAW_NANOS) {
      String line =
          Text.format("%.70s", stage)
              + (Double.isNaN(fraction) ? "" : Text.format(" %3.0f%%", 100 * fraction));
      clear();
      err.print(line);
      err.flush();
      drawn = line.length();
      drawnAt = System.nanoTime();
    }
  }

  private synchronized void clear() {
    if (drawn > 0) {
      err.print(Text.format("\r%" + drawn + "s\r", ""));
      err.flush();
      drawn = 0;
    }
  }
}
