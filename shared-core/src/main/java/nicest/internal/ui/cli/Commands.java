package nicest.internal.ui.cli;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import nicest.internal.base.NicestException;
import nicest.internal.base.Spelling;
import nicest.internal.setup.HostStarter;
import nicest.internal.setup.Machine;

/** The commands, in the order of the help. */
final class Commands {
  static final List<Usage> ALL =
      Arrays.asList(
          new MapCommand(),
          new StarsCommand(),
          new PlotCommand(),
          new MeasureCommand(),
          new CompareCommand(),
          new FetchCommand(),
          new SimulateCommand(),
          new ValidateCommand(),
          new DemoCommand(),
          Usage.plain(
              "topcat",
              "[files and TOPCAT's options]",
              "Open TOPCAT with the Extinction menu.",
              (words, terminal) -> starter(terminal).topcat(words)),
          Usage.plain(
              "aladin",
              "[files and Aladin's options]",
              "Open Aladin with the NICEST plugin.",
              (words, terminal) -> starter(terminal).aladin(words)),
          Usage.plain(
              "stilts",
              "[arguments]",
              "Run STILTS with the task nicest.topcat.MapTask and the NICEST functions.",
              (words, terminal) -> starter(terminal).stilts(words)),
          new InstallCommand(Machine::current),
          new UninstallCommand(Machine::current),
          inCheckout(
              "test",
              "run the format and lint checks and all tests. With quick, only the fast ones."),
          inCheckout("release", "build the zip, in release/target."),
          Usage.plain(
              "help",
              "[command]",
              "List the commands, or the settings of one.",
              (words, terminal) -> help(words.isEmpty() ? "" : words.get(0), terminal)));

  private Commands() {}

  static Usage named(String name) {
    for (Usage command : ALL) {
      if (command.name.equals(name)) {
        return command;
      }
    }
    List<String> names = ALL.stream().map(command -> command.name).collect(Collectors.toList());
    throw NicestException.of(
        "There is no command \"%s\". %s",
        name,
        Spelling.nearest(name, names)
            .map(near -> "Did you mean " + near + "?")
            .orElse("nicest help lists the commands."));
  }

  private static int help(String topic, Terminal terminal) {
    if (topic.isEmpty()) {
      Help.overview(ALL).forEach(terminal::print);
    } else {
      ("markdown".equals(topic) ? Help.referencePage(ALL) : Help.of(named(topic)))
          .forEach(terminal::print);
    }
    return 0;
  }

  private static HostStarter starter(Terminal terminal) {
    return new HostStarter(Machine.current(), terminal::note);
  }

  /** Describes what a checkout's launcher does by itself, before it would come here. */
  private static Usage inCheckout(String name, String purpose) {
    return Usage.plain(
        name,
        "[Maven options]",
        "In a checkout: " + purpose,
        (words, terminal) -> {
          throw NicestException.of(
              "nicest %s needs the source code. Run ./nicest %s in a checkout.", name, name);
        });
  }
}
