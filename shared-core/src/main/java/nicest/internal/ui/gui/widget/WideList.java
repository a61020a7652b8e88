package nicest.internal.ui.gui.widget;

import java.awt.Dimension;
import java.awt.FontMetrics;
import java.awt.Graphics;
import java.util.List;
import java.util.Vector;
import java.util.function.Function;
import javax.swing.JComboBox;
import javax.swing.ListCellRenderer;

/**
 * A drop-down list whose captions can be read however narrow it is: it opens as wide as they are,
 * and while closed drops the middle of one that is too long, since names differ at their ends.
 *
 * @param <T> the type of the items
 */
final class WideList<T> extends JComboBox<T> {
  private static final long serialVersionUID = 1L;
  private static final int MOST_WIDTH = 760;
  private static final int PADDING = 8;

  private final transient Function<T, String> open;
  private boolean layingOut;
  private boolean painting;

  WideList(List<T> items, Function<T, String> closed, Function<T, String> open) {
    super(new Vector<>(items));
    this.open = open;
    ListCellRenderer<T> whenOpen = Widgets.renderer(open);
    ListCellRenderer<T> whenClosed =
        Widgets.renderer(item -> painting ? fitted(closed.apply(item)) : closed.apply(item));
    setRenderer(
        (list, value, index, selected, focused) ->
            (index < 0 ? whenClosed : whenOpen)
                .getListCellRendererComponent(list, value, index, selected, focused));
  }

  @Override
  protected void paintComponent(Graphics graphics) {
    painting = true;
    super.paintComponent(graphics);
    painting = false;
  }

  private String fitted(String text) {
    FontMetrics metrics = getFontMetrics(getFont());
    int room = getWidth() - getHeight() - PADDING;
    String shown = text;
    for (int kept = text.length() - 1; kept > 3 && metrics.stringWidth(shown) > room; kept--) {
      shown =
          text.substring(0, kept / 2) + "\u2026" + text.substring(text.length() - (kept + 1) / 2);
    }
    return shown;
  }

  @Override
  public void doLayout() {
    layingOut = true;
    super.doLayout();
    layingOut = false;
  }

  /** Swing makes the open list as wide as this says. */
  @Override
  public Dimension getSize() {
    Dimension size = super.getSize();
    if (!layingOut) {
      FontMetrics metrics = getFontMetrics(getFont());
      int widest =
          Widgets.items(this).stream()
              .mapToInt(item -> metrics.stringWidth(open.apply(item)))
              .max()
              .orElse(0);
      size.width = Math.max(size.width, Math.min(MOST_WIDTH, widest + 3 * PADDING));
    }
    return size;
  }
}
