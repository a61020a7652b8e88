package nicest.internal.ui.gui.source;

import javax.swing.JComponent;

/** A control for choosing a column, in the terms of the column settings. */
public interface ColumnSelector {
  JComponent component();

  /** Returns the chosen column as it would be written in a setting; empty for none. */
  String text();

  void setText(String text);
}
