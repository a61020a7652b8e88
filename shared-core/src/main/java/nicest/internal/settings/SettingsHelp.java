package nicest.internal.settings;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import nicest.internal.base.Text;

/** Describes settings from their declarations, for a terminal or for the reference page. */
public final class SettingsHelp {
  private static final int WIDTH = 72;

  private SettingsHelp() {}

  /** Returns plain-text lines, under a heading for each group. */
  public static List<String> plain(List<Setting<?>> settings) {
    List<String> lines = new ArrayList<>();
    byGroup(settings)
        .forEach(
            (group, members) -> {
              lines.add("");
              lines.add(group.title);
              for (Setting<?> setting : members) {
                lines.add("  " + setting + "=" + setting.syntax().usage);
                Text.wrap(sentence(setting), WIDTH).forEach(line -> lines.add("      " + line));
              }
            });
    return lines;
  }

  /** Returns a setting's help with its unit and its default. */
  public static String sentence(Setting<?> setting) {
    String absent =
        "required".equals(setting.whenAbsent()) ? "Required" : "Default: " + setting.whenAbsent();
    return withUnit(setting) + " " + absent + ".";
  }

  /** Returns Markdown lines: a table for each group, under a heading that starts with the mark. */
  public static List<String> markdown(List<Setting<?>> settings, String headingMark) {
    List<String> lines = new ArrayList<>();
    byGroup(settings)
        .forEach(
            (group, members) -> {
              lines.addAll(
                  Arrays.asList(
                      "",
                      headingMark + " " + group.title,
                      "",
                      "| setting | meaning | default |",
                      "|---|---|---|"));
              for (Setting<?> setting : members) {
                lines.add(
                    Text.format(
                        "| `%s=%s` | %s | %s |",
                        setting,
                        setting.syntax().usage.replace("|", "\\|"),
                        withUnit(setting),
                        setting
                            .defaultText()
                            .map(text -> "`" + text + "`")
                            .orElse(setting.whenAbsent())));
              }
            });
    return lines;
  }

  private static String withUnit(Setting<?> setting) {
    String unit = setting.syntax().unit;
    return setting.help() + (unit.isEmpty() ? "" : " Unit: " + unit + ".");
  }

  private static Map<Group, List<Setting<?>>> byGroup(List<Setting<?>> settings) {
    return settings.stream()
        .collect(Collectors.groupingBy(Setting::group, TreeMap::new, Collectors.toList()));
  }
}
