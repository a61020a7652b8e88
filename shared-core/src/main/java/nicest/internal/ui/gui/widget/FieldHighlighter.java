package nicest.internal.ui.gui.widget;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import javax.swing.border.Border;
import nicest.internal.base.Message;
import nicest.internal.settings.Choice;
import nicest.internal.settings.Setting;

/** Points at the fields that a message names, by bringing them into sight and framing them. */
public final class FieldHighlighter {
  private static final Border FRAME = BorderFactory.createLineBorder(Messages.ERROR, 2);

  private final Map<Setting<?>, JComponent> controls = new HashMap<>();
  private final Map<JComponent, Border> framed = new HashMap<>();

  /** Says which control stands for a setting. */
  public void register(Setting<?> setting, JComponent control) {
    controls.put(setting, control);
  }

  boolean knows(Message.Subject subject) {
    return controls.containsKey(settingOf(subject));
  }

  private static Object settingOf(Message.Subject subject) {
    return subject instanceof Choice ? ((Choice) subject).setting : subject;
  }

  /** Frames the fields of these subjects and no others. The first ends up in sight. */
  void pointAt(List<Message.Subject> subjects) {
    clear();
    for (int i = subjects.size() - 1; i >= 0; i--) {
      JComponent control = controls.get(settingOf(subjects.get(i)));
      if (control != null) {
        if (!framed.containsKey(control)) {
          framed.put(control, control.getBorder());
          control.setBorder(BorderFactory.createCompoundBorder(FRAME, control.getBorder()));
        }
        Widgets.reveal(control);
      }
    }
  }

  /** Takes the frames away. */
  public void clear() {
    framed.forEach(JComponent::setBorder);
    framed.clear();
  }
}
