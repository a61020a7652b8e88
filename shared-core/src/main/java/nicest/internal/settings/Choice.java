package nicest.internal.settings;

import nicest.internal.base.Message;

/** A setting with one of its values, as a message names it and a button can apply it. */
public final class Choice implements Message.Subject {
  public final Setting<?> setting;
  private final String value;

  Choice(Setting<?> setting, String value) {
    this.setting = setting;
    this.value = value;
  }

  public String value() {
    return value;
  }

  @Override
  public String words(Message.Wording wording) {
    return wording == Message.Wording.FORM
        ? '"' + setting.label() + ": " + value + '"'
        : setting + "=" + value;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Choice
        && ((Choice) other).setting == setting
        && ((Choice) other).value.equals(value);
  }

  @Override
  public int hashCode() {
    return value.hashCode();
  }
}
