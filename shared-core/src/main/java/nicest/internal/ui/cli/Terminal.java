package nicest.internal.ui.cli;

import java.io.BufferedReader;
import java.io.Console;
import java.io.IOException;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import nicest.internal.base.Job;
import nicest.internal.base.Message;
import nicest.internal.base.Text;
import nicest.internal.settings.Report;

/** Where a command reports. */
final class Terminal {
  private static final int BAR_WIDTH = 20;
  private static final long REDRAW_NANOS = 100_000_000;

  private final PrintStream out;
  private final PrintStream err;
  private final boolean interactive;
  private final BufferedReader keyboard;
  private final StageClock clock = new StageClock();
  private int drawn;
  private long drawnAt = System.nanoTime();

  /**
   * Progress is shown only if {@code interactive}, so that logs stay clean.
   *
   * @param keyboard null if there is nobody to ask
   */
  Terminal(PrintStream out, PrintStream err, boolean interactive, BufferedReader keyboard) {
    this.out = out;
    this.err = err;
    this.interactive = interactive;
    this.keyboard = keyboard;
  }

  /** Returns the terminal of this process. */
  static Terminal system() {
    String progress = System.getProperty("nicest.progress");
    boolean attended = !"false".equals(progress) && hasConsole();
    return new Terminal(
        System.out,
        System.err,
        attended || "true".equals(progress),
        attended ? new BufferedReader(System.console().reader()) : null);
  }

  /** Java 22 to 24 have a console even where input and output are files. */
  private static boolean hasConsole() {
    Console console = System.console();
    try {
      return console != null && (Boolean) Console.class.getMethod("isTerminal").invoke(console);
    } catch (ReflectiveOperationException before22) {
      return true;
    }
  }

  /** Returns the answer to a question; empty if there is none, or nobody to ask. */
  String ask(String question) {
    if (keyboard == null) {
      return "";
    }
    err.print(question);
    err.flush();
    try {
      String answer = keyboard.readLine();
      return answer == null ? "" : answer.trim();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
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

  void warn(Message finding) {
    warn(finding.toString());
  }

  void warn(String text) {
    clear();
    err.println("Warning: " + Text.plain(text));
  }

  /** Says something that is no part of the results, such as why there are none. */
  void note(String text) {
    clear();
    err.println("nicest: " + Text.plain(text));
  }

  /** Prints the time that each stage took. */
  void printTimes() {
    clear();
    clock.lines().stream().map(Text::plain).forEach(err::println);
  }

  private static String bar(double fraction) {
    char[] bar = new char[BAR_WIDTH];
    for (int i = 0; i < bar.length; i++) {
      bar[i] = i + 0.5 < fraction * BAR_WIDTH ? '#' : '.';
    }
    return Text.format("[%s] %3.0f%% ", new String(bar), 100 * fraction);
  }

  private synchronized void progress(String stage, double fraction) {
    clock.enter(stage);
    if (interactive && System.nanoTime() - drawnAt > REDRAW_NANOS) {
      show((Double.isNaN(fraction) ? "" : bar(fraction)) + Text.format("%.50s", Text.plain(stage)));
    }
  }

  /** Shows a line until the next output, if anyone is watching. */
  synchronized void show(String line) {
    if (interactive) {
      clear();
      err.print(line);
      err.flush();
      drawn = line.length();
      drawnAt = System.nanoTime();
    }
  }

  synchronized void clear() {
    if (drawn > 0) {
      err.print(Text.format("\r%" + drawn + "s\r", ""));
      err.flush();
      drawn = 0;
    }
  }
}
