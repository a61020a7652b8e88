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
  private enum Shape {
    /** The forms beside the map. */
    WIDE,
    /** The map in a tab. Such a screen is low too, so controls share rows. */
    NARROW,
    /** A strip beside the host's own view of the map. */
    STRIP
  }

  private static final int FORM_WIDTH = 345;
  private static final int LEAST_WIDTH_SIDE_BY_SIDE = 900;
  private static final int LEAST_WIDTH_FOR_A_MAP = 600;
  private static final Dimension PREFERRED = new Dimension(1370, 760);

  private final JPanel panel = new JPanel(new BorderLayout());
  final JTabbedPane forms = new JTabbedPane();

  /** The tabs of the map and the charts. */
  final JTabbedPane views = new JTabbedPane(SwingConstants.BOTTOM);

  private final JPanel middle = new JPanel(new BorderLayout());
  private JComponent heading;
  private JComponent banner;
  private JComponent run;
  private JComponent messages;
  private Shape shape = Shape.WIDE;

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

  /**
   * Takes the other parts: the row of buttons, the map's name, the word that it is out of date,
   * Make map with its progress, and the messages.
   */
  void fill(
      JComponent buttons,
      JComponent newHeading,
      JComponent newBanner,
      JComponent newRun,
      JComponent newMessages) {
    heading = newHeading;
    banner = newBanner;
    run = newRun;
    messages = newMessages;
    panel.add(buttons, BorderLayout.NORTH);
    panel.add(middle);
    arrange();
    Widgets.onResize(
        panel,
        () -> {
          int width = panel.getWidth();
          Shape fitting =
              width >= LEAST_WIDTH_SIDE_BY_SIDE
                  ? Shape.WIDE
                  : width >= LEAST_WIDTH_FOR_A_MAP ? Shape.NARROW : Shape.STRIP;
          if (fitting != shape) {
            shape = fitting;
            arrange();
          }
        });
  }

  private void arrange() {
    middle.removeAll();
    forms.remove(views);
    views.setTabPlacement(shape == Shape.NARROW ? SwingConstants.RIGHT : SwingConstants.BOTTOM);
    JPanel top = new JPanel(new BorderLayout(6, 0));
    top.add(heading);
    JPanel pictures = new JPanel(new BorderLayout(0, 2));
    pictures.add(top, BorderLayout.NORTH);
    pictures.add(shape == Shape.WIDE ? views : forms);
    // Below the forms, its coming and going moves no field.
    pictures.add(banner, BorderLayout.SOUTH);
    pictures.setMinimumSize(new Dimension(0, 150));
    JSplitPane results = overMessages(pictures);
    run.setPreferredSize(null);
    if (shape != Shape.WIDE) {
      forms.addTab("Map", views);
      middle.add(results);
      if (shape == Shape.NARROW) {
        run.setPreferredSize(new Dimension(FORM_WIDTH - 45, run.getPreferredSize().height));
        JPanel corner = new JPanel(new BorderLayout());
        corner.add(run, BorderLayout.NORTH);
        top.add(corner, BorderLayout.EAST);
      } else {
        middle.add(run, BorderLayout.SOUTH);
      }
    } else {
      JPanel side = new JPanel(new BorderLayout(0, 3));
      side.add(forms);
      side.add(run, BorderLayout.SOUTH);
      side.setPreferredSize(new Dimension(FORM_WIDTH, 100));
      side.setMinimumSize(new Dimension(FORM_WIDTH - 50, 0));

      middle.add(split(JSplitPane.HORIZONTAL_SPLIT, side, results));
    }
    middle.revalidate();
    middle.repaint();
  }

  /** The messages get a share of the height, until the user moves the divider. */
  private JSplitPane overMessages(JComponent pictures) {
    JSplitPane split = split(JSplitPane.VERTICAL_SPLIT, pictures, messages);
    double share = shape == Shape.STRIP ? 0.27 : 0.2;
    int[] height = {0};
    Widgets.onResize(
        split,
        () -> {
          if (height[0] != split.getHeight()) {
            height[0] = split.getHeight();
            split.setDividerLocation((int) ((1 - share) * height[0]));
          }
        });
    return split;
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
    if (shape == Shape.NARROW) {
      forms.setSelectedComponent(views);
      views.setSelectedIndex(0);
    }
  }
}
