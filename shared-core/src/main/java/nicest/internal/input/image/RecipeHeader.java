package nicest.internal.input.image;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nicest.internal.base.NicestException;
import nicest.internal.method.IdleSettings;
import nicest.internal.recipe.Input;
import nicest.internal.recipe.Recipe;
import nicest.internal.recipe.RecipeKeys;
import nicest.internal.settings.ArchiveSettings;
import nicest.internal.settings.Choices;
import nicest.internal.settings.Report;
import nicest.internal.settings.Setting;
import nicest.internal.settings.Settings;
import nicest.internal.settings.StarSettings;
import nom.tam.fits.Header;

/** Reads from a saved map's header the recipe and the report of the run that made it. */
final class RecipeHeader {
  private static final Pattern ESCAPE = Pattern.compile("\\\\u([0-9a-f]{4})");

  private final Header header;
  private final String name;

  RecipeHeader(Header header, String name) {
    this.header = header;
    this.name = name;
  }

  Recipe recipe() {
    Settings all = settings();
    List<String> derived = list(RecipeKeys.DERIVED);
    List<String> asked = list(RecipeKeys.ASKED);
    // Left out, a setting that has a default would take that, and not be chosen again.
    Choices choices =
        new Choices(
            all.only(
                setting ->
                    !derived.contains(setting.name())
                        || asked.contains(setting.name())
                        || setting.defaultText().isPresent()));
    // Release 0.1.0 recorded settings that its method had no use for.
    IdleSettings.dropFromMap(choices, new Report.Builder());
    RecipeKeys.SETTINGS.stream()
        .filter(
            setting ->
                all.has(setting) && derived.contains(setting.name()) && !choices.isDropped(setting))
        .forEach(setting -> choices.replace(setting, all.text(setting).get()));
    List<Input> inputs = new ArrayList<>();
    if (!header.containsKey(RecipeKeys.NOT_REPEATED)) {
      EarlierHeaders.exclusions(report()).ifPresent(inputs::add);
    }
    for (Input.Role role : Input.Role.values()) {
      Stream.of(text(RecipeKeys.of(role.setting)), text(RecipeKeys.nameOf(role)))
          .filter(text -> !text.isEmpty())
          .findFirst()
          .ifPresent(
              label ->
                  inputs.add(
                      new Input(
                          role,
                          label,
                          all.only(
                              setting ->
                                  setting == role.setting
                                      || setting == ArchiveSettings.FETCH
                                          && role == Input.Role.CATALOGUE),
                          text(RecipeKeys.fingerprintOf(role)))));
    }
    return new Recipe(choices, inputs);
  }

  Report report() {
    Report.Builder report = new Report.Builder();
    if (!header.containsKey("NFACT")) {
      EarlierHeaders.readReport(header, report);
    }
    List<String> facts = numbered("FACT");
    for (int i = 0; i < facts.size(); i++) {
      add(facts.get(i), list("RESULTS").contains(String.valueOf(i + 1)), report);
    }
    Stream.of(Report.Doubt.values())
        .forEach(
            doubt -> report.doubt(doubt, header.getDoubleValue(RecipeKeys.of(doubt), Double.NaN)));
    numbered("WARN").forEach(report::warn);
    return report.build();
  }

  /** Takes a fact as a header keeps it: the heading, a colon and the text. */
  static void add(String line, boolean isResult, Report.Builder report) {
    String[] fact = (line + (line.contains(": ") ? "" : ": ")).split(": ", 2);
    if (isResult) {
      report.result(fact[0], "%s", fact[1]);
    } else {
      report.fact(fact[0], fact[1]);
    }
  }

  private Settings settings() {
    Settings all = Settings.NONE;
    for (Setting<?> setting : RecipeKeys.SETTINGS) {
      String text = text(RecipeKeys.of(setting));
      // The window of release 0.1.0 recorded TOPCAT's label for a table, such as "1: stars".
      boolean label = setting.syntax().isFile() && text.matches("(?s)\\d+: .*");
      try {
        all = label ? all : all.with(setting, text);
      } catch (NicestException e) {
        // A file that is gone, or that this system cannot name, does not change what the map means.
        if (!setting.syntax().isFile() && setting != StarSettings.CONTROL_REGION) {
          throw NicestException.of(
              e, "In the header of %s, %s A later NICEST may have made it.", name, e.words());
        }
      }
    }
    return all;
  }

  private List<String> numbered(String key) {
    return IntStream.rangeClosed(1, Math.min(9999, header.getIntValue("N" + key, 0)))
        .mapToObj(i -> text(key + i))
        .collect(Collectors.toList());
  }

  private List<String> list(String key) {
    return Arrays.asList(text(key).split(","));
  }

  private String text(String key) {
    return unescaped(header.getStringValue(key, ""));
  }

  static String unescaped(String text) {
    Matcher escape = ESCAPE.matcher(text);
    StringBuffer plain = new StringBuffer();
    while (escape.find()) {
      escape.appendReplacement(
          plain,
          Matcher.quoteReplacement(String.valueOf((char) Integer.parseInt(escape.group(1), 16))));
    }
    return escape.appendTail(plain).toString();
  }
}
