package nicest.internal.settings;

import java.util.Optional;
import nicest.internal.base.Latest;
import nicest.internal.base.Message;
import nicest.internal.base.NicestException;

/**
 * The declaration of one setting.
 *
 * @param <T> the type of its value
 */
public final class Setting<T> implements Message.Subject {
  /** The text that leaves a setting with no fixed default to be chosen from the data. */
  public static final String AUTO = "auto";

  private final Group group;
  private final String name;
  private final String label;
  private final Syntax<T> syntax;
  private final String defaultText;
  private final String whenAbsent;
  private final String help;
  private final Latest<Optional<T>> defaultValue = new Latest<>();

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

  /** Begins a declaration, which goes on with {@link #byDefault} or {@link #whenAbsent(String)}. */
  public static <T> Setting<T> of(Group group, String name, String label, Syntax<T> syntax) {
    return new Setting<>(group, name, label, syntax, null, "none", "");
  }

  /** Declares a fixed default. */
  public Setting<T> byDefault(String text) {
    return new Setting<>(group, name, label, syntax, text, text, help);
  }

  /** Declares, in words, what happens if the setting is not given. */
  public Setting<T> whenAbsent(String words) {
    return new Setting<>(group, name, label, syntax, null, words, help);
  }

  /** Declares what the setting means. */
  public Setting<T> help(String text) {
    return new Setting<>(group, name, label, syntax, defaultText, whenAbsent, text);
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

  Optional<T> defaultValue() {
    return defaultValue.get(this, () -> defaultText().map(this::parse));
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
      throw new NicestException(Message.of("%s is not valid: %s.", is(text), e.words()), e);
    }
  }

  /** Returns this setting with a value, for a message. */
  public Choice is(String value) {
    return new Choice(this, value);
  }

  @Override
  public String words(Message.Wording wording) {
    return wording == Message.Wording.FORM ? '"' + label + '"' : name + "=";
  }

  @Override
  public String toString() {
    return name;
  }
}
