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

/** Values for some of the settings, each kept as the text it was given in and known to be valid. */
public final class Settings {
  public static final Settings NONE = new Settings(Collections.emptyMap());

  private final Map<Setting<?>, String> texts;

  private Settings(Map<Setting<?>, String> texts) {
    this.texts = texts;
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
    Map<Setting<?>, String> changed = new LinkedHashMap<>(texts);
    if (value.isEmpty()
        || Setting.AUTO.equalsIgnoreCase(value) && !setting.defaultText().isPresent()) {
      changed.remove(setting);
    } else {
      setting.parse(value);
      changed.put(setting, value);
    }
    return new Settings(changed);
  }

  /** Returns these settings overridden by others. */
  public Settings with(Settings others) {
    Map<Setting<?>, String> changed = new LinkedHashMap<>(texts);
    changed.putAll(others.texts);
    return new Settings(changed);
  }

  /** Returns the accepted settings only. */
  public Settings only(Predicate<Setting<?>> accepted) {
    Map<Setting<?>, String> kept = new LinkedHashMap<>(texts);
    kept.keySet().removeIf(accepted.negate());
    return new Settings(kept);
  }

  /** Tells whether a value was given, rather than left to its default. */
  public boolean has(Setting<?> setting) {
    return texts.containsKey(setting);
  }

  /** Returns the given text, else the fixed default. */
  public Optional<String> text(Setting<?> setting) {
    return has(setting) ? Optional.of(texts.get(setting)) : setting.defaultText();
  }

  /** Returns the given value, else the fixed default. */
  public <T> Optional<T> find(Setting<T> setting) {
    return text(setting).map(setting::parse);
  }

  /** Returns the value of a setting that has a default or is required. */
  public <T> T get(Setting<T> setting) {
    return find(setting)
        .orElseThrow(
            () ->
                NicestException.of(
                    "%s%s is missing. %s", setting, setting.syntax().usage(), setting.help()));
  }

  /** Returns the given settings as {@code name=value} words, in the order given. */
  public List<String> words() {
    return texts.entrySet().stream()
        .map(entry -> entry.getKey() + "=" + entry.getValue())
        .collect(Collectors.toList());
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Settings && ((Settings) other).texts.equals(texts);
  }

  @Override
  public int hashCode() {
    return texts.hashCode();
  }

  @Override
  public String toString() {
    return Text.join(" ", words());
  }
}
