package nicest.internal.ui.gui.widget;

import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javax.swing.JButton;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JTextField;
import javax.swing.plaf.basic.BasicComboBoxEditor;
import nicest.internal.base.Text;
import nicest.internal.settings.Group;
import nicest.internal.settings.Setting;
import nicest.internal.settings.Settings;
import nicest.internal.settings.SettingsHelp;
import nicest.internal.settings.StarSettings;

/** The control for one setting. Left empty, it shows in grey what the last run derived. */
final class SettingField {
  private final Setting<?> setting;
  final JComponent component;
  private final Supplier<String> reader;
  private final Consumer<String> writer;
  private final String absent;
  private String derived = "";

  /** Takes what to do when the user presses Enter in the field. */
  SettingField(Setting<?> setting, Runnable submit) {
    this.setting = setting;
    List<String> choices = new ArrayList<>(setting.syntax().choices);
    // With no J, H and K the run takes another law than the declared default, which must not show.
    // Nor must "auto" for the distance, where it would promise a fit.
    absent =
        setting == StarSettings.LAW || setting == StarSettings.DISTANCE
            ? ""
            : setting.defaultText().orElse(Setting.AUTO);
    if (choices.isEmpty()) {
      JTextField field = hintedField();
      field.addActionListener(event -> submit.run());
      component = field;
      reader = field::getText;
      writer =
          text -> {
            field.setText(text);
            field.setCaretPosition(0);
          };
    } else {
      if (!setting.syntax().isClosed() || !choices.contains(absent)) {
        choices.remove(absent);
        choices.add(0, absent);
      }
      JComboBox<String> box =
          Widgets.choice(
              choices,
              text -> Setting.AUTO.equals(text) && !derived.isEmpty() ? hint() : text,
              text -> (text + " " + setting.syntax().describe(text)).trim());
      box.setSelectedItem(absent);
      box.setEditor(
          new BasicComboBoxEditor() {
            @Override
            protected JTextField createEditorComponent() {
              return hintedField();
            }
          });
      box.setEditable(!setting.syntax().isClosed());
      component = box;
      reader =
          () ->
              String.valueOf(box.isEditable() ? box.getEditor().getItem() : box.getSelectedItem());
      writer =
          text -> {
            box.setSelectedItem(
                text.isEmpty() ? absent : box.isEditable() ? text : Text.lower(text));
            // Text that was typed but never entered is in the editor only.
            box.getEditor().setItem(box.getSelectedItem());
          };
    }
    component.setName(setting.name());
    Widgets.tip(
        component,
        SettingsHelp.sentence(setting)
            + (setting.group() == Group.FILES
                ? ""
                : " In commands: " + setting + "=" + setting.syntax().usage));
  }

  private JTextField hintedField() {
    return new JTextField() {
      private static final long serialVersionUID = 1L;

      @Override
      protected void paintComponent(Graphics graphics) {
        super.paintComponent(graphics);
        if (getText().isEmpty()) {
          Graphics2D g = (Graphics2D) graphics.create();
          g.setRenderingHint(
              RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
          g.setFont(getFont().deriveFont(Font.ITALIC));
          g.setColor(Color.GRAY);
          g.drawString(hint(), getInsets().left + 1, getBaseline(getWidth(), getHeight()));
          g.dispose();
        }
      }
    };
  }

  private String hint() {
    String unknown = setting == StarSettings.LAW ? "by the bands" : setting.whenAbsent();
    return derived.isEmpty() ? unknown : "auto: " + derived;
  }

  /** Adds the field's row, with a button at its end if there is one. */
  void addTo(Form form, Optional<JButton> button) {
    String unit = setting.syntax().unit;
    form.add(
        setting.label() + (unit.isEmpty() || unit.contains(" ") ? "" : " (" + unit + ")"),
        button.<JComponent>map(present -> Widgets.beside(component, present)).orElse(component));
  }

  /** Returns the text as typed, valid or not; empty if it is the default. */
  String text() {
    String text = reader.get().trim();
    return text.equals(absent) || absent.isEmpty() && Setting.AUTO.equals(text) ? "" : text;
  }

  void setText(String text) {
    writer.accept(text);
  }

  void showDerived(Settings chosen) {
    derived = chosen.has(setting) ? chosen.text(setting).get() : "";
    component.getAccessibleContext().setAccessibleDescription(hint());
    component.repaint();
  }
}
