package nicest.internal.settings;

import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import nicest.internal.base.NicestException;
import nicest.internal.base.Spelling;
import nicest.internal.base.Text;
import nicest.internal.science.region.SkyRegion;

/**
 * Values for some of the settings. Each is parsed once, and keeps the text that it was given in.
 */
public final class Settings {
  public static final Settings NONE = new Settings(Collections.emptyMap());

  private final Map<Setting<?>, Value> values;

  private Settings(Map<Setting<?>, Value> values) {
    this.values = values;
  }

  /** Reads {@code name=value} words. An unknown or repeated name is refused. */
  public static Settings parse(List<String> words, List<Setting<?>> allowed) {
    Settings settings = NONE;
    Set<Setting<?>> seen = new HashSet<>();
    for (String word : words) {
      int equals = word.indexOf('=');
      if (equals < 1) {
        throw NicestException.of(
            "\"%s\" is not a setting. Write name=value with no space around the =, as in"
                + " in=stars.fits or fwhm=5arcmin.",
            word);
      }
      Setting<?> setting = named(word.substring(0, equals).trim(), allowed);
      if (!seen.add(setting)) {
        throw NicestException.of("%s is given twice. Give it once.", setting);
      }
      settings = settings.with(setting, word.substring(equals + 1));
    }
    return settings;
  }

  /** Returns the allowed setting of a name, in any case. */
  public static Setting<?> named(String name, List<Setting<?>> allowed) {
    for (Setting<?> setting : allowed) {
      if (setting.name().equalsIgnoreCase(name)) {
        return setting;
      }
    }
    List<String> names = allowed.stream().map(Setting::name).collect(Collectors.toList());
    throw NicestException.of(
        "There is no setting \"%s\" here. %s",
        name,
        Spelling.nearest(name, names)
            .map(near -> "Did you mean " + near + "=?")
            .orElse("The settings are " + Text.join(", ", names) + "."));
  }

  /**
   * Returns these settings with one changed. Empty text unsets it, as does "auto" where it applies.
   */
  public Settings with(Setting<?> setting, String text) {
    String value = text.trim();
    Map<Setting<?>, Value> changed = new LinkedHashMap<>(values);
    if (value.isEmpty()
        || Setting.AUTO.equalsIgnoreCase(value) && !setting.defaultText().isPresent()) {
      changed.remove(setting);
    } else {
      changed.put(setting, new Value(value, setting.parse(value)));
    }
    return new Settings(changed);
  }

  /** Returns these settings overridden by others. */
  public Settings with(Settings others) {
    Map<Setting<?>, Value> changed = new LinkedHashMap<>(values);
    changed.putAll(others.values);
    return new Settings(changed);
  }

  /** Returns these settings with each region file as it is now, for the start of a run. */
  public Settings reread() {
    Settings fresh = this;
    for (Map.Entry<Setting<?>, Value> entry : values.entrySet()) {
      if (entry.getValue().parsed instanceof SkyRegion) {
        fresh = fresh.with(entry.getKey(), entry.getValue().text);
      }
    }
    return fresh;
  }

  /** Tells whether others have another value for a setting, a default being a value too. */
  public boolean differ(Setting<?> setting, Settings others) {
    return has(setting) && others.has(setting)
        ? !values.get(setting).equals(others.values.get(setting))
        : !text(setting).equals(others.text(setting));
  }

  /** Returns the accepted settings only. */
  public Settings only(Predicate<Setting<?>> accepted) {
    Map<Setting<?>, Value> kept = new LinkedHashMap<>(values);
    kept.keySet().removeIf(accepted.negate());
    return new Settings(kept);
  }

  /** Tells whether a value was given, rather than left to its default. */
  public boolean has(Setting<?> setting) {
    return values.containsKey(setting);
  }

  /** Returns the given text, else the fixed default. */
  public Optional<String> text(Setting<?> setting) {
    return has(setting) ? Optional.of(values.get(setting).text) : setting.defaultText();
  }

  /** Returns the given value, else the fixed default. */
  @SuppressWarnings("unchecked") // Only the setting's own parser has made its value.
  public <T> Optional<T> find(Setting<T> setting) {
    return has(setting) ? Optional.of((T) values.get(setting).parsed) : setting.defaultValue();
  }

  /** Returns the value of a setting that has a default or is required. */
  public <T> T get(Setting<T> setting) {
    return find(setting)
        .orElseThrow(
            () ->
                NicestException.of(
                    "%s%s is missing. %s", setting, setting.syntax().usage, setting.help()));
  }

  /** Returns the given settings as {@code name=value} words, in the order given. */
  public List<String> words() {
    return values.entrySet().stream()
        .map(entry -> entry.getKey() + "=" + entry.getValue().text)
        .collect(Collectors.toList());
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Settings && ((Settings) other).values.equals(values);
  }

  @Override
  public int hashCode() {
    return values.hashCode();
  }

  @Override
  public String toString() {
    return Text.join(" ", words());
  }

  /**
   * A text and its meaning. A region also depends on the content of the file that the text names.
   */
  private static final class Value {
    final String text;
    final Object parsed;

    Value(String text, Object parsed) {
      this.text = text;
      this.parsed = parsed;
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof Value
          && ((Value) other).text.equals(text)
          && (!(parsed instanceof SkyRegion) || parsed.equals(((Value) other).parsed));
    }

    @Override
    public int hashCode() {
      return text.hashCode();
    }
  }
}
