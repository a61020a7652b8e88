package nicest.internal.settings;

import java.util.Optional;
import nicest.internal.base.NicestException;

/**
 * The declaration of one setting.
 *
 * @param <T> the type of its value
 */
public final class Setting<T> {
  /** The text that leaves a setting with no fixed default to be chosen from the data. */
  public static final String AUTO = "auto";

  private final Group group;
  private final String name;
  private final String label;
  private final Syntax<T> syntax;
  private final String defaultText;
  private final String whenAbsent;
  private final String help;

  private Setting(
      Group group,
      String name,
      String label,
      Syntax<T> syntax,
      String defaultText,
      String whenAbsent,
      String help) {
    this.group = group;
    this.name = name;
    this.label = label;
    this.syntax = syntax;
    this.defaultText = defaultText;
    this.whenAbsent = whenAbsent;
    this.help = help;
  }

  /** Declares a setting with a fixed default. */
  public static <T> Setting<T> withDefault(
      Group group, String name, String label, Syntax<T> syntax, String defaultText, String help) {
    return new Setting<>(group, name, label, syntax, defaultText, defaultText, help);
  }

  /** Declares a setting that may be absent; {@code whenAbsent} says in words what happens then. */
  public static <T> Setting<T> optional(
      Group group, String name, String label, Syntax<T> syntax, String whenAbsent, String help) {
    return new Setting<>(group, name, label, syntax, null, whenAbsent, help);
  }

  public Group group() {
    return group;
  }

  /** Returns the name in {@code name=value}. */
  public String name() {
    return name;
  }

  /** Returns the caption in a form. */
  public String label() {
    return label;
  }

  public Syntax<T> syntax() {
    return syntax;
  }

  /** Returns the fixed default, if there is one. */
  public Optional<String> defaultText() {
    return Optional.ofNullable(defaultText);
  }

  /** Returns the default, or words for what happens without a value. */
  public String whenAbsent() {
    return whenAbsent;
  }

  public String help() {
    return help;
  }

  /** Reads and checks a value; a refusal names the setting. */
  public T parse(String text) {
    try {
      return syntax.parse(text);
    } catch (NicestException e) {
      throw new NicestException(name + "=" + text + " is not valid: " + e.getMessage() + ".", e);
    }
  }

  @Override
  public String toString() {
    return name;
  }
}
