package nicest.internal.ui.gui;

import java.awt.BorderLayout;
import java.awt.Dimension;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JSplitPane;
import javax.swing.JTabbedPane;
import javax.swing.SwingConstants;
import nicest.internal.ui.gui.widget.Widgets;

/**
 * Where the window's parts stand. The forms are at the left of the map; in a narrow window the map
 * becomes one more tab among them, so that it still has the whole width.
 */
final class WindowLayout {
  private static final int FORM_WIDTH = 345;
  private static final int LEAST_WIDTH_SIDE_BY_SIDE = 900;
  private static final int LEAST_WIDTH_FOR_A_MAP = 600;
  private static final Dimension PREFERRED = new Dimension(1370, 760);

  private final JPanel panel = new JPanel(new BorderLayout());
  private final JTabbedPane forms = new JTabbedPane();
  private final JTabbedPane views = new JTabbedPane(SwingConstants.BOTTOM);
  private final JPanel middle = new JPanel(new BorderLayout());
  private JComponent heading;
  private JComponent run;
  private JComponent messages;
  private boolean narrow;

  WindowLayout() {
    forms.setName("forms");
    views.setName("views");
    forms.setMinimumSize(new Dimension(0, 80));
    views.setMinimumSize(new Dimension(0, 80));
    panel.setPreferredSize(PREFERRED);
    panel.setBorder(BorderFactory.createEmptyBorder(2, 4, 4, 4));
  }

  JComponent component() {
    return panel;
  }

  JTabbedPane forms() {
    return forms;
  }

  /** Returns the tabs of the map and the charts. */
  JTabbedPane views() {
    return views;
  }

  /**
   * Takes the other parts: the row of buttons, the map's name, Make map with its progress, and the
   * messages.
   */
  void fill(JComponent buttons, JComponent newHeading, JComponent newRun, JComponent newMessages) {
    heading = newHeading;
    run = newRun;
    messages = newMessages;
    panel.add(buttons, BorderLayout.NORTH);
    panel.add(middle);
    arrange();
    Widgets.onResize(
        panel,
        () -> {
          if (narrow != panel.getWidth() < LEAST_WIDTH_SIDE_BY_SIDE) {
            narrow = !narrow;
            arrange();
          }
        });
  }

  private void arrange() {
    middle.removeAll();
    forms.remove(views);
    JPanel pictures = new JPanel(new BorderLayout(0, 2));
    pictures.add(heading, BorderLayout.NORTH);
    pictures.add(narrow ? forms : views);
    pictures.setMinimumSize(new Dimension(0, 150));
    pictures.setPreferredSize(new Dimension(400, 400));
    messages.setPreferredSize(new Dimension(100, narrow ? 0 : 110));
    JSplitPane results = split(JSplitPane.VERTICAL_SPLIT, pictures, messages);
    if (narrow) {
      forms.addTab("Map", views);
      results.setResizeWeight(0.4);
      middle.add(results);
      middle.add(run, BorderLayout.SOUTH);
    } else {
      JPanel side = new JPanel(new BorderLayout(0, 3));
      side.add(forms);
      side.add(run, BorderLayout.SOUTH);
      side.setPreferredSize(new Dimension(FORM_WIDTH, 100));
      side.setMinimumSize(new Dimension(FORM_WIDTH - 50, 0));
      results.setResizeWeight(0.85);
      middle.add(split(JSplitPane.HORIZONTAL_SPLIT, side, results));
    }
    middle.revalidate();
    middle.repaint();
  }

  private static JSplitPane split(int direction, JComponent first, JComponent second) {
    JSplitPane split = new JSplitPane(direction, true, first, second);
    split.setBorder(null);
    split.setDividerSize(8);
    split.setOneTouchExpandable(true);
    return split;
  }

  /** Brings a new map into sight, unless the window is a mere strip beside the host's own view. */
  void showMap() {
    if (narrow && panel.getWidth() >= LEAST_WIDTH_FOR_A_MAP) {
      forms.setSelectedComponent(views);
      views.setSelectedIndex(0);
    }
  }
}
