package nicest.internal.ui.gui.widget;

import java.awt.Component;
import java.awt.Container;
import java.awt.Dimension;
import java.awt.FlowLayout;
import javax.swing.JPanel;

/**
 * A row that asks for the height of all its lines. Swing's own asks for one, and hides the rest.
 */
final class WrappingRow extends FlowLayout {
  private static final long serialVersionUID = 1L;

  private WrappingRow() {
    super(LEFT, 4, 2);
  }

  static JPanel panel() {
    JPanel row = new JPanel(new WrappingRow());
    Widgets.onResize(row, row::revalidate);
    return row;
  }

  @Override
  public Dimension preferredLayoutSize(Container row) {
    if (row.getWidth() == 0) {
      return super.preferredLayoutSize(row);
    }
    int room = row.getWidth() - 2 * getHgap();
    int used = 0;
    int widest = 0;
    int line = 0;
    int above = getVgap();
    for (Component control : row.getComponents()) {
      if (control.isVisible()) {
        Dimension size = control.getPreferredSize();
        if (used > 0 && used + size.width > room) {
          above += line + getVgap();
          used = 0;
          line = 0;
        }
        used += (used > 0 ? getHgap() : 0) + size.width;
        widest = Math.max(widest, used);
        line = Math.max(line, size.height);
      }
    }
    return new Dimension(widest + 2 * getHgap(), above + line + getVgap());
  }

  @Override
  public Dimension minimumLayoutSize(Container row) {
    return new Dimension(0, preferredLayoutSize(row).height);
  }
}
