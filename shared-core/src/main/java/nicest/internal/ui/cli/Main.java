package nicest.internal.ui.cli;

import java.io.PrintStream;
import java.util.Arrays;
import java.util.List;
import java.util.logging.Level;
import java.util.logging.Logger;
import nicest.internal.base.Failures;
import nicest.internal.base.Version;
import nicest.internal.setup.ClassArchive;

/** The command line. */
public final class Main {

  private static final List<String> HELP = Arrays.asList("help", "-h", "-help", "--help");

  private Main() {}

  /**
   * Runs a command and exits. The launchers set two properties: {@code nicest.progress}, whether
   * standard error is a terminal, and {@code nicest.archive}, the file of a {@link ClassArchive}.
   */
  public static void main(String[] arguments) {
    prepare();
    Terminal terminal = Terminal.system();
    int status = run(Arrays.asList(arguments), terminal);
    String archive = System.getProperty("nicest.archive");
    if (archive != null && status == 0) {
      ClassArchive.update(
          archive, Rehearsal.class.getName(), () -> terminal.show("Preparing faster starts, once"));
      terminal.clear();
    }
    System.exit(status);
  }

  static void prepare() {
    System.setProperty("java.awt.headless", "true");
    // The libraries log what the messages here already say, with stack traces.
    Logger.getLogger("").setLevel(Level.OFF);
  }

  /** Runs a command with the given streams, and returns the exit status: 0 or, on failure, 1. */
  public static int run(List<String> arguments, PrintStream out, PrintStream err) {
    return run(arguments, new Terminal(out, err, false, null));
  }

  static int run(List<String> arguments, Terminal terminal) {
    try {
      String name = arguments.isEmpty() ? "help" : arguments.get(0);
      List<String> rest = arguments.subList(Math.min(1, arguments.size()), arguments.size());
      if (name.matches("-{0,2}version")) {
        terminal.print("NICEST " + Version.current());
        return 0;
      }
      Usage command = Commands.named(HELP.contains(name) ? "help" : name);
      // A host answers -help by itself.
      if (command instanceof Command && rest.size() == 1 && HELP.contains(rest.get(0))) {
        Help.of(command).forEach(terminal::print);
        return 0;
      }
      int status = command.start(rest, terminal);
      if (Boolean.getBoolean("nicest.times")) {
        terminal.printTimes();
      }
      return status;
    } catch (RuntimeException | OutOfMemoryError e) {
      terminal.note(Failures.describe(e));
      return 1;
    }
  }
}
