package nicest.internal.ui.gui;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Vector;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.swing.DefaultComboBoxModel;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JSeparator;
import javax.swing.JToggleButton;
import nicest.internal.base.NicestException;
import nicest.internal.recipe.SettingsFile;
import nicest.internal.settings.FileSettings;
import nicest.internal.settings.Group;
import nicest.internal.settings.MapSettings;
import nicest.internal.settings.Setting;
import nicest.internal.settings.Settings;
import nicest.internal.settings.StarSettings;

/** The left side of the window: the tables, their columns, and every setting. */
final class InputForm {
  private static final String AUTOMATIC = "Automatic (clearest part)";
  private static final String TYPED = "Typed colours";

  private final Host host;
  private final Source fetched = new FetchedSource();
  private final Form form = new Form();
  private final JComboBox<Source> science = Widgets.choice(Collections.emptyList(), Source::label);
  private final JComboBox<Object> control =
      Widgets.choice(
          Collections.emptyList(),
          item -> item instanceof Source ? ((Source) item).label() : item.toString());
  private final ColumnsForm columns = new ColumnsForm();
  private final Map<Setting<?>, SettingField> fields = new LinkedHashMap<>();
  private final Map<Group, JToggleButton> headings = new EnumMap<>(Group.class);
  private final Form typed = new Form();
  private Source shown;
  private boolean refreshing;

  InputForm(Host host, Runnable submit, JComponent slider) {
    this.host = host;
    Map<Group, Form> folded = new EnumMap<>(Group.class);
    Form main = new Form();
    for (Setting<?> setting : SettingsFile.SAVED) {
      if (!ColumnsForm.SETTINGS.contains(setting)) {
        SettingField field = new SettingField(setting, submit);
        fields.put(setting, field);
        field.addTo(
            setting == MapSettings.FWHM
                ? main
                : setting.group() == Group.COLOURS
                    ? typed
                    : folded.computeIfAbsent(setting.group(), group -> new Form()));
      }
    }
    science.setName("science");
    control.setName("control");
    Widgets.tip(science, "The stars behind the cloud.");
    Widgets.tip(control, FileSettings.CONTROL.help());
    form.add("Stars", science);
    form.addWide(columns.component());
    form.add("Control field", control);
    form.addWide(typed.panel());
    main.add("", slider);
    form.addWide(main.panel());
    form.addWide(new JSeparator());
    folded.forEach(
        (group, members) -> headings.put(group, form.addFolded(group.title(), members.panel())));
    science.addActionListener(event -> refresh());
    control.addActionListener(
        event -> typed.panel().setVisible(TYPED.equals(control.getSelectedItem())));
    refresh();
  }

  JComponent component() {
    return form.panel();
  }

  /**
   * Brings the lists up to date with the host, keeping the user's choices where they still exist.
   */
  void refresh() {
    if (refreshing) {
      return;
    }
    refreshing = true;
    try {
      List<Source> tables = new ArrayList<>(host.tables());
      tables.add(fetched);
      fill(science, tables);
      List<Object> controls = new ArrayList<>(Arrays.asList(AUTOMATIC, TYPED));
      controls.addAll(host.controlFields(science()));
      fill(control, controls);
      typed.panel().setVisible(TYPED.equals(control.getSelectedItem()));
      if (!science().equals(shown)) {
        shown = science();
        columns.show(shown, Settings.NONE);
        showDerived(Settings.NONE);
        if (shown == fetched && tables.size() > 1) {
          headings.get(Group.GRID).setSelected(true);
        }
      }
    } finally {
      refreshing = false;
    }
  }

  private static <T> void fill(JComboBox<T> box, List<T> items) {
    if (!items.equals(
        IntStream.range(0, box.getItemCount())
            .mapToObj(box::getItemAt)
            .collect(Collectors.toList()))) {
      // A list that held only the download was not a choice.
      int index = box.getItemCount() > 1 ? items.indexOf(box.getSelectedItem()) : 0;
      DefaultComboBoxModel<T> model = new DefaultComboBoxModel<>(new Vector<>(items));
      model.setSelectedItem(items.get(Math.max(0, index)));
      box.setModel(model);
    }
    box.repaint();
  }

  Source science() {
    return science.getItemAt(science.getSelectedIndex());
  }

  /** Returns the control source; null if it is automatic or typed. */
  Source control() {
    return control.getSelectedItem() instanceof Source ? (Source) control.getSelectedItem() : null;
  }

  /** Chooses the science table; null chooses the download. */
  void select(Source source) {
    refresh();
    science.setSelectedItem(source == null ? fetched : source);
  }

  /** Returns the form's settings, or refuses the first that is not valid. */
  Settings read() {
    boolean isTyped = TYPED.equals(control.getSelectedItem());
    Settings settings = columns.read();
    for (Map.Entry<Setting<?>, SettingField> field : fields.entrySet()) {
      Group group = field.getKey().group();
      if ((group != Group.COLOURS || isTyped)
          && (group != Group.CONTROL_COLUMNS || control() != null)) {
        settings = field.getValue().addTo(settings);
      }
    }
    if (isTyped && !settings.has(StarSettings.COLOURS)) {
      throw new NicestException(
          "Type the mean colours and their scatter, such as 0.48,0.19 and 0.2,0.22, or choose"
              + " another control field.");
    }
    return settings;
  }

  /** Shows these settings and no others. */
  void write(Settings settings) {
    columns.show(shown, settings);
    fields.forEach((setting, field) -> field.setText(""));
    set(settings);
    if (settings.has(StarSettings.COLOURS) || TYPED.equals(control.getSelectedItem())) {
      control.setSelectedItem(settings.has(StarSettings.COLOURS) ? TYPED : AUTOMATIC);
    }
  }

  /** Fills in the given settings, and unfolds them so that none acts unseen. */
  void set(Settings settings) {
    fields.forEach(
        (setting, field) -> {
          if (settings.has(setting)) {
            field.setText(settings.text(setting).get());
            if (setting != MapSettings.FWHM && headings.containsKey(setting.group())) {
              headings.get(setting.group()).setSelected(true);
            }
          }
        });
  }

  void showDerived(Settings derived) {
    fields.values().forEach(field -> field.showDerived(derived));
  }
}
