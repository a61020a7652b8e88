package nicest.internal.ui.cli;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import nicest.internal.base.Version;
import nicest.internal.settings.AllSettings;
import nicest.internal.settings.Setting;
import nicest.internal.settings.SettingsHelp;

/**
 * The text of {@code nicest help}, and the reference page that is made from the same declarations.
 */
final class Help {
  /** What the launcher does by itself: name, arguments, purpose. */
  private static final String[][] LAUNCHER = {
    {"topcat", "[files]", "Open TOPCAT with the Extinction menu."},
    {"aladin", "[files]", "Open Aladin with the NICEST plugin."},
    {
      "stilts",
      "[arguments]",
      "Run STILTS with the task nicest.topcat.MapTask and the NICEST functions."
    },
    {"test", "[Maven options]", "In a checkout: run the format and lint checks and all tests."},
    {"help", "[command]", "List the commands, or the settings of one."},
  };

  private Help() {}

  static List<String> overview(List<Command> commands) {
    List<String> lines =
        new ArrayList<>(
            Arrays.asList(
                "NICEST "
                    + Version.current()
                    + ": dust extinction maps from the reddening of background stars",
                ""));
    commands.forEach(
        command -> lines.addAll(entry(command.name(), command.synopsis(), command.purpose())));
    Arrays.stream(LAUNCHER).forEach(row -> lines.addAll(entry(row[0], row[1], row[2])));
    return lines;
  }

  /**
   * Returns the help of a command, or of one of the launcher's; empty if there is none by that
   * name.
   */
  static List<String> of(String name, List<Command> commands) {
    List<String> lines = new ArrayList<>();
    Arrays.stream(LAUNCHER)
        .filter(row -> row[0].equals(name))
        .forEach(row -> lines.addAll(entry(row[0], row[1], row[2])));
    commands.stream()
        .filter(command -> command.name().equals(name))
        .forEach(
            command -> {
              lines.addAll(entry(name, command.synopsis(), command.purpose()));
              lines.addAll(SettingsHelp.plain(command.settings()));
            });
    return lines;
  }

  /** Returns the lines of docs/settings.md. */
  static List<String> referencePage(List<Command> commands) {
    List<String> lines =
        new ArrayList<>(
            Arrays.asList(
                "# Settings",
                "",
                "<!-- Made from the declarations by `./nicest help markdown > docs/settings.md`."
                    + " -->",
                "",
                "Settings are written `name=value`. They have the same names in the commands, the"
                    + " STILTS task,",
                "Aladin's script command, saved settings and the FITS header. Where the default is"
                    + " chosen from the",
                "data, the value `auto` asks for that choice, and the summary shows what was"
                    + " chosen.",
                "",
                "## Settings of every map"));
    lines.addAll(SettingsHelp.markdown(AllSettings.SCIENCE, "###"));
    for (Command command : commands) {
      List<Setting<?>> own = new ArrayList<>(command.settings());
      lines.addAll(
          Arrays.asList(
              "",
              "## nicest " + command.name(),
              "",
              "    nicest " + command.name() + " " + command.synopsis(),
              "",
              command.purpose()));
      if (own.containsAll(AllSettings.SCIENCE)) {
        own.removeAll(AllSettings.SCIENCE);
        lines.add("It also takes the settings of every map.");
      }
      lines.addAll(SettingsHelp.markdown(own, "###"));
    }
    return lines;
  }

  private static List<String> entry(String name, String synopsis, String purpose) {
    return Arrays.asList("  nicest " + name + " " + synopsis, "      " + purpose);
  }
}
