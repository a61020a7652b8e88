package nicest.internal.ui.gui.widget;

import javax.swing.JButton;
import nicest.internal.settings.Setting;

/**
 * Makes the buttons by which a field is filled with a region that is drawn, or read from a file.
 */
public interface RegionMenu {
  /** Returns a button whose regions join those that the field has. */
  JButton adding(SettingFields fields, Setting<?> setting);

  /** Returns a button whose region replaces the field's, after which an action is run. */
  JButton replacing(SettingFields fields, Setting<?> setting, Runnable then);
}
