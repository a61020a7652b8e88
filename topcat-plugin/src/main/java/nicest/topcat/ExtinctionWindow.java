package nicest.topcat;

import java.awt.Container;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.util.Optional;
import javax.swing.JComponent;
import javax.swing.JMenuBar;
import nicest.internal.science.sky.Direction;
import nicest.internal.ui.gui.MapPanel;
import nicest.internal.ui.gui.source.Run;
import nicest.internal.ui.gui.widget.NicestIcon;
import nicest.internal.ui.gui.widget.Widgets;
import uk.ac.starlink.topcat.AuxWindow;
import uk.ac.starlink.topcat.ControlWindow;
import uk.ac.starlink.topcat.TopcatModel;

/** The one Extinction window of this TOPCAT. Use it on the event thread. */
final class ExtinctionWindow {
  private static volatile ExtinctionWindow instance;

  private final ControlWindow control = ControlWindow.getInstance();
  private final TopcatHost host = new TopcatHost(control);
  private final MapPanel panel = new MapPanel(host);
  private final AuxWindow frame = new AuxWindow("Extinction map (NICEST)", control);

  private ExtinctionWindow() {
    // TOPCAT's margins would come out of the map.
    for (Container part = frame.getMainArea();
        part != frame.getRootPane();
        part = part.getParent()) {
      if (part instanceof JComponent) {
        ((JComponent) part).setBorder(null);
      }
    }
    frame.getMainArea().add(panel.component());
    frame.getToolBar().setVisible(false);
    frame.getControlPanel().setVisible(false);
    JMenuBar bar = frame.getJMenuBar();
    bar.add(panel.menus.get(0), 0);
    bar.add(panel.menus.get(1));
    frame.setIconImage(NicestIcon.image(64));
    frame.addWindowListener(
        new WindowAdapter() {
          @Override
          public void windowActivated(WindowEvent event) {
            panel.refresh();
          }
        });
    host.watch(panel::refresh);
    Widgets.fitToScreen(frame);
  }

  /** Shows the window with TOPCAT's current table chosen, and returns its panel. */
  static MapPanel open() {
    if (instance == null) {
      instance = new ExtinctionWindow();
    }
    TopcatModel current = instance.control.getCurrentModel();
    if (current != null) {
      instance.panel.select(instance.host.source(current));
    }
    instance.frame.makeVisible();
    return instance.panel;
  }

  /** Returns the latest map of a table, if one has been made. Any thread may ask. */
  static Optional<Run> latest(TopcatModel table) {
    return Optional.ofNullable(instance).flatMap(window -> window.host.latest(table));
  }

  /** Rings a position in the viewer, if there is one. */
  static void mark(Direction point) {
    if (instance != null) {
      instance.panel.mark(point);
    }
  }
}
