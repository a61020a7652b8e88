package nicest.internal.ui.cli;

import java.io.PrintStream;
import java.util.Arrays;
import java.util.List;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Collectors;
import nicest.internal.base.Failures;
import nicest.internal.base.NicestException;
import nicest.internal.base.Spelling;
import nicest.internal.settings.Settings;
import nicest.internal.settings.SettingsFile;

/** The entry point of the command line. */
public final class Main {

  private static final List<String> HELP = Arrays.asList("help", "-h", "-help", "--help");

  private Main() {}

  public static void main(String[] arguments) {
    System.setProperty("java.awt.headless", "true");
    // The libraries log what the messages here already say, with stack traces.
    Logger.getLogger("").setLevel(Level.OFF);
    System.exit(
        run(
            Arrays.asList(arguments),
            new Terminal(System.out, System.err, Boolean.getBoolean("nicest.progress"))));
  }

  /** Runs a command with the given streams, and returns the exit status: 0 or, on failure, 1. */
  public static int run(List<String> arguments, PrintStream out, PrintStream err) {
    return run(arguments, new Terminal(out, err, false));
  }

  private static int run(List<String> arguments, Terminal terminal) {
    try {
      String name = arguments.isEmpty() ? "help" : arguments.get(0);
      List<String> rest = arguments.subList(Math.min(1, arguments.size()), arguments.size());
      if (HELP.contains(name)) {
        help(rest.isEmpty() ? "" : rest.get(0)).forEach(terminal::print);
      } else if (rest.size() == 1 && HELP.contains(rest.get(0))) {
        help(name).forEach(terminal::print);
      } else {
        Command command =
            Commands.ALL.stream()
                .filter(c -> c.name().equals(name))
                .findFirst()
                .orElseThrow(() -> unknown(name));
        command.run(SettingsFile.resolve(Settings.parse(rest, command.settings())), terminal);
        if (Boolean.getBoolean("nicest.times")) {
          terminal.printTimes();
        }
      }
      return 0;
    } catch (RuntimeException | OutOfMemoryError e) {
      terminal.fail(Failures.describe(e));
      return 1;
    }
  }

  private static List<String> help(String topic) {
    if (topic.isEmpty()) {
      return Help.overview(Commands.ALL);
    }
    List<String> lines =
        "markdown".equals(topic) ? Help.referencePage(Commands.ALL) : Help.of(topic, Commands.ALL);
    if (lines.isEmpty()) {
      throw unknown(topic);
    }
    return lines;
  }

  private static NicestException unknown(String name) {
    List<String> names = Commands.ALL.stream().map(Command::name).collect(Collectors.toList());
    return new NicestException(
        "There is no command \""
            + name
            + "\". "
            + Spelling.nearest(name, names)
                .map(near -> "Did you mean " + near + "?")
                .orElse("nicest help lists the commands."));
  }
}
