package nicest.internal.ui.gui.widget;

import java.awt.BorderLayout;
import java.awt.Component;
import java.awt.Dimension;
import java.awt.Font;
import java.awt.Graphics;
import java.awt.GraphicsEnvironment;
import java.awt.Insets;
import java.awt.Rectangle;
import java.awt.Toolkit;
import java.awt.datatransfer.StringSelection;
import java.awt.event.ComponentAdapter;
import java.awt.event.ComponentEvent;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.swing.DefaultListCellRenderer;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JMenuItem;
import javax.swing.JPanel;
import javax.swing.JPopupMenu;
import javax.swing.JTabbedPane;
import javax.swing.JTextArea;
import javax.swing.ListCellRenderer;
import javax.swing.SwingUtilities;
import javax.swing.event.DocumentEvent;
import javax.swing.event.DocumentListener;
import javax.swing.text.JTextComponent;
import nicest.internal.base.Text;

/** Small Swing controls that show users' text as text, never as HTML. */
public final class Widgets {
  private static final String NO_HTML = "html.disable";

  private Widgets() {}

  public static JLabel label(String text) {
    JLabel label = new JLabel();
    label.putClientProperty(NO_HTML, true);
    label.setText(text);
    label.setFont(label.getFont().deriveFont(Font.PLAIN));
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
    button.setMargin(new Insets(2, 6, 2, 6));
    button.setFont(button.getFont().deriveFont(Font.PLAIN));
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
    box.setFont(box.getFont().deriveFont(Font.PLAIN));
    tip(box, tip);
    return box;
  }

  /** Returns a drop-down list whose items are shown by a function. */
  public static <T> JComboBox<T> choice(List<T> items, Function<T, String> caption) {
    return choice(items, caption, caption);
  }

  /** Returns one that has longer captions while it is open, and is then as wide as they are. */
  public static <T> JComboBox<T> choice(
      List<T> items, Function<T, String> closed, Function<T, String> open) {
    JComboBox<T> box = new WideList<>(items, closed, open);
    box.setMaximumRowCount(20);
    box.setFont(box.getFont().deriveFont(Font.PLAIN));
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
  public static void enable(JComponent control, String tip, Optional<String> whyNot) {
    control.setEnabled(!whyNot.isPresent());
    tip(control, whyNot.orElse(tip));
  }

  /** Returns the controls in a row, from the left. What does not fit goes on to another line. */
  public static JPanel row(List<? extends JComponent> controls) {
    JPanel row = WrappingRow.panel();
    controls.forEach(row::add);
    return row;
  }

  /** Returns wrapped text for a dialog. */
  public static JComponent paragraph(String text) {
    JTextArea area = new JTextArea(Text.join("\n", Text.wrap(text, 70)));
    area.setEditable(false);
    area.setOpaque(false);
    return area;
  }

  /** Returns a component that is drawn by a function of its size. */
  public static JComponent canvas(BiConsumer<Graphics, Dimension> painter) {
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

  /** Calls a listener at every change to the text or the choice of a control. */
  public static void onEdit(JComponent control, Runnable listener) {
    if (control instanceof JComboBox) {
      JComboBox<?> box = (JComboBox<?>) control;
      box.addActionListener(event -> listener.run());
      if (box.isEditable()) {
        onEdit((JComponent) box.getEditor().getEditorComponent(), listener);
      }
    } else if (control instanceof JTextComponent) {
      ((JTextComponent) control)
          .getDocument()
          .addDocumentListener(
              new DocumentListener() {
                @Override
                public void insertUpdate(DocumentEvent event) {
                  listener.run();
                }

                @Override
                public void removeUpdate(DocumentEvent event) {
                  listener.run();
                }

                @Override
                public void changedUpdate(DocumentEvent event) {}
              });
    }
  }

  /**
   * Returns an action that does its work once, after the present event, however often it is run.
   */
  public static Runnable coalesced(Runnable work) {
    boolean[] due = {false};
    return () -> {
      if (!due[0]) {
        due[0] = true;
        SwingUtilities.invokeLater(
            () -> {
              due[0] = false;
              work.run();
            });
      }
    };
  }

  /** Calls a listener when a component's size changes. */
  public static void onResize(Component component, Runnable listener) {
    component.addComponentListener(
        new ComponentAdapter() {
          @Override
          public void componentResized(ComponentEvent event) {
            listener.run();
          }
        });
  }

  /** Brings a control into sight: it selects the tabs, unfolds the headings and scrolls. */
  public static void reveal(JComponent control) {
    Form.unfold(control);
    for (Component part = control; part != null; part = part.getParent()) {
      if (part.getParent() instanceof JTabbedPane) {
        ((JTabbedPane) part.getParent()).setSelectedComponent(part);
      }
    }
    // After the layout that the unfolding has asked for.
    SwingUtilities.invokeLater(() -> control.scrollRectToVisible(new Rectangle(control.getSize())));
  }

  /** Returns a control with a small button at its right. */
  public static JPanel beside(JComponent control, JButton button) {
    button.setMargin(new Insets(0, 4, 0, 4));
    JPanel pair = new JPanel(new BorderLayout(3, 0));
    pair.add(control);
    pair.add(button, BorderLayout.EAST);
    pair.setToolTipText(control.getToolTipText());
    return pair;
  }

  /** Returns the items of a drop-down list. */
  public static <T> List<T> items(JComboBox<T> box) {
    return IntStream.range(0, box.getItemCount())
        .mapToObj(box::getItemAt)
        .collect(Collectors.toList());
  }

  /** Returns a form above its outcome. The form scrolls if it would take most of the height. */
  public static JComponent above(Form form, JComponent outcome) {
    JComponent top = form.scrolling();
    JPanel both =
        new JPanel(null) {
          private static final long serialVersionUID = 1L;

          @Override
          public void doLayout() {
            int height = Math.min(form.panel.getPreferredSize().height + 8, getHeight() * 3 / 5);
            top.setBounds(0, 0, getWidth(), height);
            outcome.setBounds(0, height, getWidth(), getHeight() - height);
          }
        };
    // A scroll pane keeps the changes of its content to itself.
    onResize(form.panel, both::revalidate);
    both.add(top);
    both.add(outcome);
    return both;
  }

  /** Returns a button that does nothing yet. */
  public static JButton button(String text) {
    return button(text, "", () -> {});
  }

  /** Puts text on the clipboard. */
  public static void copy(String text) {
    Toolkit.getDefaultToolkit().getSystemClipboard().setContents(new StringSelection(text), null);
  }
}
