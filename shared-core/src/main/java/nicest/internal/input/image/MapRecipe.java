package nicest.internal.input.image;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nicest.internal.base.NicestException;
import nicest.internal.method.IdleSettings;
import nicest.internal.recipe.AllSettings;
import nicest.internal.settings.FileSettings;
import nicest.internal.settings.Report;
import nicest.internal.settings.Setting;
import nicest.internal.settings.Settings;
import nom.tam.fits.Header;

/** Reads from a saved map's header the settings and the report of the run that made it. */
public final class MapRecipe {
  private static final Pattern ESCAPE = Pattern.compile("\\\\u([0-9a-f]{4})");

  /** Release 0.1.0 wrapped its comments at this width. */
  private static final int FIRST_WIDTH = 70;

  private static final List<String> FIRST_RESULTS = Arrays.asList("Stars", "Typical pixel", "Peak");

  private final Header header;
  private final String name;

  MapRecipe(Header header, String name) {
    this.header = header;
    this.name = name;
  }

  /** Returns every setting that a map's header records. */
  public static Settings read(Path file) {
    return SavedMap.read(file).recipe();
  }

  /** Returns the warnings of the run that made a map. */
  public static List<String> warnings(Path file) {
    return SavedMap.read(file).report().warnings();
  }

  Settings applied() {
    List<String> derived = list("DERIVED");
    return settings().only(setting -> !derived.contains(setting.name()));
  }

  Report report() {
    Report.Builder report = new Report.Builder();
    if (!header.containsKey("NICESTFV")) {
      return report.build();
    }
    Settings all = settings();
    for (Setting<?> setting : AllSettings.SCIENCE) {
      if (all.has(setting) && list("DERIVED").contains(setting.name())) {
        report.record(Settings.NONE, setting, all.text(setting).get());
      }
    }
    boolean numbered = header.containsKey("NFACT");
    List<String> lines = numbered ? numbered("FACT") : commentsOfFirstRelease();
    for (int i = 0; i < lines.size(); i++) {
      String[] fact = (lines.get(i) + (lines.get(i).contains(": ") ? "" : ": ")).split(": ", 2);
      if ("Warning".equals(fact[0])) {
        if (!header.containsKey("NWARN")) {
          report.warn(fact[1]);
        }
      } else if (numbered
          ? list("RESULTS").contains(String.valueOf(i + 1))
          : FIRST_RESULTS.contains(fact[0])) {
        report.result(fact[0], "%s", fact[1]);
      } else {
        report.fact(fact[0], fact[1]);
      }
    }
    numbered("WARN").forEach(report::warn);
    return report.build();
  }

  Optional<String> tableName(Setting<Path> file, String labelKey) {
    return Stream.of(text(key(file)), text(labelKey)).filter(text -> !text.isEmpty()).findFirst();
  }

  private static String key(Setting<?> setting) {
    return "HIERARCH.NICEST." + setting.name().toUpperCase(Locale.ROOT);
  }

  private Settings settings() {
    Settings all = Settings.NONE;
    for (Setting<?> setting : AllSettings.after(FileSettings.IN, FileSettings.CONTROL)) {
      String text = text(key(setting));
      // The window of release 0.1.0 recorded TOPCAT's label for a table, such as "1: stars".
      boolean label = setting.syntax().isFile() && text.matches("(?s)\\d+: .*");
      try {
        all = label ? all : all.with(setting, text);
      } catch (NicestException e) {
        // A file's name that this system cannot have does not change what the map means.
        if (!setting.syntax().isFile()) {
          throw NicestException.of(
              e, "In the header of %s, %s A later NICEST may have made it.", name, e.words());
        }
      }
    }
    Set<Setting<?>> idle = IdleSettings.reasons(all).keySet();
    return all.only(setting -> !idle.contains(setting));
  }

  private List<String> numbered(String key) {
    return IntStream.rangeClosed(1, Math.min(9999, header.getIntValue("N" + key, 0)))
        .mapToObj(i -> text(key + i))
        .collect(Collectors.toList());
  }

  /** Release 0.1.0 kept its report only as comments, each wrapped, before the references. */
  private List<String> commentsOfFirstRelease() {
    List<String> cards = new ArrayList<>();
    header
        .iterator()
        .forEachRemaining(
            card -> {
              if ("COMMENT".equals(card.getKey()) && card.getComment() != null) {
                cards.add(card.getComment().trim());
              }
            });
    List<String> lines = new ArrayList<>();
    for (int i = 0; i < cards.size() && !cards.get(i).startsWith("Methods: "); i++) {
      String card = cards.get(i);
      int last = lines.size() - 1;
      boolean heading =
          card.startsWith("Warning: ")
              || card.matches("[A-Z][A-Za-z -]{1,18}: .*")
                  && (last < 0 || !lines.get(last).startsWith("Warning: "));
      if (heading) {
        lines.add(card);
      } else if (last >= 0) {
        boolean cutWord =
            cards.get(i - 1).length() == FIRST_WIDTH && !cards.get(i - 1).contains(" ");
        lines.set(last, lines.get(last) + (cutWord ? "" : " ") + card);
      }
    }
    return lines.stream().map(MapRecipe::unescaped).collect(Collectors.toList());
  }

  private List<String> list(String key) {
    return Arrays.asList(text(key).split(","));
  }

  private String text(String key) {
    return unescaped(header.getStringValue(key, ""));
  }

  private static String unescaped(String text) {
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
