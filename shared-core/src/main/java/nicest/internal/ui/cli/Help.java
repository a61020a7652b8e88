package nicest.internal.ui.cli;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import nicest.internal.base.Text;
import nicest.internal.base.Version;
import nicest.internal.recipe.AllSettings;
import nicest.internal.settings.Setting;
import nicest.internal.settings.SettingsHelp;

/**
 * The text of {@code nicest help}, and the reference page that is made from the same declarations.
 */
final class Help {
  private Help() {}

  static List<String> overview(List<Usage> commands) {
    List<String> lines =
        new ArrayList<>(
            Arrays.asList(
                "NICEST "
                    + Version.current()
                    + ": dust extinction maps from the reddening of background stars",
                ""));
    commands.forEach(command -> lines.addAll(entry(command)));
    return lines;
  }

  static List<String> of(Usage command) {
    List<String> lines = new ArrayList<>(entry(command));
    lines.addAll(SettingsHelp.plain(command.settings()));
    return lines;
  }

  /** Returns the lines of docs/settings.md. */
  static List<String> referencePage(List<Usage> commands) {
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
    Set<Setting<?>> described = new HashSet<>(AllSettings.SCIENCE);
    for (Usage command : commands) {
      List<Setting<?>> own = new ArrayList<>(command.settings());
      lines.addAll(
          Arrays.asList(
              "", "## nicest " + command.name, "", "    " + typed(command), "", command.purpose));
      if (own.containsAll(AllSettings.SCIENCE)) {
        own.removeAll(AllSettings.SCIENCE);
        lines.add("It also takes the settings of every map.");
      }
      List<String> again =
          own.stream()
              .filter(described::contains)
              .map(setting -> "`" + setting + "`")
              .collect(Collectors.toList());
      if (!again.isEmpty()) {
        lines.add("These are as above: " + Text.join(", ", again) + ".");
      }
      own.removeIf(setting -> !described.add(setting));
      lines.addAll(SettingsHelp.markdown(own, "###"));
    }
    return lines;
  }

  private static List<String> entry(Usage command) {
    return Arrays.asList("  " + typed(command), "      " + command.purpose);
  }

  private static String typed(Usage command) {
    return ("nicest " + command.name + " " + command.synopsis).trim();
  }
}
