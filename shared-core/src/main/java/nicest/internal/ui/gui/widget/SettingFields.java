package nicest.internal.ui.gui.widget;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import javax.swing.JButton;
import javax.swing.JComponent;
import nicest.internal.base.NicestException;
import nicest.internal.settings.Setting;
import nicest.internal.settings.Settings;

/** The fields of some settings, which may be spread over several forms. */
public final class SettingFields {
  private final WindowServices services;
  private final String prefix;
  private final Runnable submit;
  private final Map<Setting<?>, SettingField> fields = new LinkedHashMap<>();
  private final List<Runnable> listeners = new ArrayList<>();

  /**
   * Begins with no field.
   *
   * @param prefix sets these fields' names apart from those of like settings elsewhere
   * @param submit what Enter does in a field
   */
  public SettingFields(WindowServices services, String prefix, Runnable submit) {
    this.services = services;
    this.prefix = prefix;
    this.submit = submit;
  }

  /** Adds a setting's row to a form. A file gets a Browse button. */
  public void add(Setting<?> setting, Form form) {
    add(setting, form, setting.syntax().isFile() ? Optional.of(browse(setting)) : Optional.empty());
  }

  /** Adds a setting's row, with a button of the caller's. */
  public void add(Setting<?> setting, Form form, JButton button) {
    add(setting, form, Optional.of(button));
  }

  private void add(Setting<?> setting, Form form, Optional<JButton> button) {
    SettingField field = new SettingField(setting, submit);
    field.component.setName(key(setting));
    field.addTo(form, button);
    fields.put(setting, field);
    services.highlighter.register(setting, field.component);
    Widgets.onEdit(field.component, () -> listeners.forEach(Runnable::run));
  }

  private JButton browse(Setting<?> setting) {
    JButton button =
        Widgets.button(
            "Browse",
            "Choose the file.",
            () ->
                services
                    .picker
                    .open(setting.label())
                    .ifPresent(file -> set(setting, file.toString())));
    button.setName("browse " + key(setting));
    return button;
  }

  /** Returns the name under which a session keeps a field. */
  public String key(Setting<?> setting) {
    return prefix + setting.name();
  }

  /** Adds a listener that hears of every edit. */
  public void onEdit(Runnable listener) {
    listeners.add(listener);
  }

  /** Returns every setting that is not at its default, or refuses the first that is not valid. */
  public Settings read() {
    return read(setting -> true);
  }

  /** Does the same for some of the settings. */
  public Settings read(Predicate<Setting<?>> wanted) {
    Settings settings = Settings.NONE;
    for (Setting<?> setting : fields.keySet()) {
      settings = wanted.test(setting) ? settings.with(setting, text(setting)) : settings;
    }
    return settings;
  }

  /** Returns a field's text, valid or not; empty if it is at its default. */
  public String text(Setting<?> setting) {
    return fields.get(setting).text();
  }

  /** Fills in a field. One that leaves its default is unfolded, so that none acts unseen. */
  public void set(Setting<?> setting, String text) {
    SettingField field = fields.get(setting);
    if (!field.text().equals(text)) {
      field.setText(text);
    }
    if (!field.text().isEmpty()) {
      Form.unfold(field.component);
    }
  }

  /** Fills in those of the given settings that have fields here. */
  public void set(Settings settings) {
    fields.keySet().stream()
        .filter(settings::has)
        .forEach(setting -> set(setting, settings.text(setting).get()));
  }

  /** Returns the texts that are not defaults, by the fields' names. */
  public Map<String, String> texts() {
    Map<String, String> texts = new LinkedHashMap<>();
    fields.forEach((setting, field) -> texts.put(key(setting), field.text()));
    texts.values().removeIf(String::isEmpty);
    return texts;
  }

  /** Shows texts that {@link #texts} gave; every other field returns to its default. */
  public void show(Map<String, String> texts) {
    fields.keySet().forEach(setting -> set(setting, texts.getOrDefault(key(setting), "")));
  }

  /** Shows in grey, in the empty fields, what a run chose by itself. */
  public void showDerived(Settings derived) {
    fields.values().forEach(field -> field.showDerived(derived));
  }

  /** Returns a setting's control. */
  public JComponent control(Setting<?> setting) {
    return fields.get(setting).component;
  }

  /** Returns a field's value, unless it is empty or half typed. */
  public <T> Optional<T> valid(Setting<T> setting) {
    try {
      return Settings.NONE.with(setting, text(setting)).find(setting);
    } catch (NicestException notYet) {
      return Optional.empty();
    }
  }
}
