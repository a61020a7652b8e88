package nicest.internal.ui.cli;

import java.util.Arrays;
import java.util.List;

/** The commands, in the order of the help. */
final class Commands {
  static final List<Command> ALL =
      Arrays.asList(
          new MapCommand(),
          new StarsCommand(),
          new MeasureCommand(),
          new FetchCommand(),
          new SimulateCommand(),
          new ValidateCommand(),
          new DemoCommand());

  private Commands() {}
}
