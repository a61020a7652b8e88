package nicest.internal.ui.gui;

import java.awt.Dimension;
import java.awt.FlowLayout;
import java.awt.Graphics;
import java.awt.GraphicsEnvironment;
import java.awt.Insets;
import java.awt.Rectangle;
import java.util.List;
import java.util.Optional;
import java.util.Vector;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import javax.swing.DefaultListCellRenderer;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JMenuItem;
import javax.swing.JPanel;
import javax.swing.JPopupMenu;
import javax.swing.JTextArea;
import javax.swing.ListCellRenderer;
import nicest.internal.base.Text;

/** Small Swing controls that show users' text as text, never as HTML. */
public final class Widgets {
  private static final String NO_HTML = "html.disable";

  private Widgets() {}

  public static JLabel label(String text) {
    JLabel label = new JLabel();
    label.putClientProperty(NO_HTML, true);
    label.setText(text);
    return label;
  }

  public static JMenuItem item(String text, Runnable action) {
    JMenuItem item = new JMenuItem();
    item.putClientProperty(NO_HTML, true);
    item.setText(text);
    item.addActionListener(event -> action.run());
    return item;
  }

  public static JButton button(String text, String tip, Runnable action) {
    JButton button = new JButton(text);
    button.setMargin(new Insets(2, 7, 2, 7));
    tip(button, tip);
    button.addActionListener(event -> action.run());
    return button;
  }

  /** Returns a button that drops down a menu, made afresh each time. */
  public static JButton menuButton(String text, String tip, Supplier<List<JMenuItem>> items) {
    JButton button = button(text + " \u25be", tip, () -> {});
    button.addActionListener(
        event -> {
          JPopupMenu menu = new JPopupMenu();
          items.get().forEach(menu::add);
          menu.show(button, 0, button.getHeight());
        });
    return button;
  }

  public static JCheckBox checkBox(String text, String tip, boolean selected) {
    JCheckBox box = new JCheckBox(text, selected);
    tip(box, tip);
    return box;
  }

  /** Returns a drop-down list whose items are shown by a function. */
  public static <T> JComboBox<T> choice(List<T> items, Function<T, String> caption) {
    JComboBox<T> box = new JComboBox<>(new Vector<>(items));
    box.setRenderer(renderer(caption));
    box.setMaximumRowCount(20);
    return box;
  }

  /** Returns a renderer that shows a list's items by a function. */
  public static <T> ListCellRenderer<T> renderer(Function<T, String> caption) {
    DefaultListCellRenderer plain = new DefaultListCellRenderer();
    plain.putClientProperty(NO_HTML, true);
    return (list, value, index, selected, focused) -> {
      String text = value == null ? "" : caption.apply(value);
      return plain.getListCellRendererComponent(
          list, text.isEmpty() ? " " : text, index, selected, focused);
    };
  }

  /** Sets a tooltip, broken into lines. */
  public static void tip(JComponent component, String text) {
    component.setToolTipText(
        Text.wrap(text, 70).stream()
            .map(line -> line.replace("&", "&amp;").replace("<", "&lt;"))
            .collect(Collectors.joining("<br>", "<html>", "")));
  }

  /** Enables a control, or disables it and says why in its tooltip. */
  static void enable(JComponent control, String tip, Optional<String> whyNot) {
    control.setEnabled(!whyNot.isPresent());
    tip(control, whyNot.orElse(tip));
  }

  /** Returns the controls in a row, from the left. */
  public static JPanel row(List<? extends JComponent> controls) {
    JPanel row = new JPanel(new FlowLayout(FlowLayout.LEFT, 4, 2));
    controls.forEach(row::add);
    return row;
  }

  /** Returns wrapped text for a dialog. */
  static JComponent paragraph(String text) {
    JTextArea area = new JTextArea(Text.join("\n", Text.wrap(text, 70)));
    area.setEditable(false);
    area.setOpaque(false);
    return area;
  }

  /** Returns a component that is drawn by a function of its size. */
  static JComponent canvas(BiConsumer<Graphics, Dimension> painter) {
    return new JComponent() {
      private static final long serialVersionUID = 1L;

      @Override
      protected void paintComponent(Graphics graphics) {
        painter.accept(graphics, getSize());
      }
    };
  }

  /** Gives a window its preferred size, or what the screen has room for, and centres it. */
  public static void fitToScreen(java.awt.Window window) {
    Dimension wanted = window.getPreferredSize();
    Rectangle room = GraphicsEnvironment.getLocalGraphicsEnvironment().getMaximumWindowBounds();
    // A preferred size, because TOPCAT packs its windows again when it shows them.
    window.setPreferredSize(
        new Dimension(
            Math.min(wanted.width, room.width - 20), Math.min(wanted.height, room.height - 40)));
    window.pack();
    window.setLocationRelativeTo(null);
  }
}
