package nicest.aladin.inner;

import cds.aladin.Aladin;
import cds.aladin.ViewSimple;
import java.awt.Color;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import javax.swing.BorderFactory;
import javax.swing.JLabel;
import javax.swing.JLayeredPane;
import javax.swing.SwingUtilities;
import nicest.internal.output.picture.Ink;
import nicest.internal.science.sky.Direction;
import nicest.internal.ui.gui.widget.Widgets;

/** Shows the overlay's value beside the cursor. Aladin itself reads out only the base plane. */
final class CursorReadout extends MouseAdapter {
  private static final int OFFSET = 16;

  private final Aladin aladin;
  private final JLabel label = Widgets.label("");
  private final Set<ViewSimple> watched = new HashSet<>();
  private Function<Direction, Optional<String>> values;

  CursorReadout(Aladin aladin) {
    this.aladin = aladin;
    label.setName("extinction under the cursor");
    label.setOpaque(true);
    label.setBackground(Ink.DARK);
    label.setForeground(Color.WHITE);
    label.setBorder(BorderFactory.createEmptyBorder(2, 5, 2, 5));
    label.setVisible(false);
  }

  /** Starts reading out a function of position. Call it on the event thread. */
  void follow(Function<Direction, Optional<String>> newValues) {
    values = newValues;
    label.setVisible(false);
    for (ViewSimple view : SkyView.components(aladin)) {
      if (watched.add(view)) {
        view.addMouseListener(this);
        view.addMouseMotionListener(this);
      }
    }
  }

  @Override
  public void mouseMoved(MouseEvent event) {
    ViewSimple view = (ViewSimple) event.getComponent();
    Optional<String> text =
        new SkyView(view).at(event.getX() + 0.5, event.getY() + 0.5).flatMap(values);
    label.setVisible(text.isPresent());
    if (text.isPresent()) {
      JLayeredPane pane = view.getRootPane().getLayeredPane();
      if (label.getParent() != pane) {
        pane.add(label, JLayeredPane.POPUP_LAYER);
      }
      label.setText(text.get());
      label.setSize(label.getPreferredSize());
      int x = Math.max(0, Math.min(event.getX() + OFFSET, view.getWidth() - label.getWidth()));
      label.setLocation(SwingUtilities.convertPoint(view, x, event.getY() + OFFSET, pane));
      // Aladin paints straight onto the screen as the mouse moves.
      label.repaint();
    }
  }

  @Override
  public void mouseExited(MouseEvent event) {
    label.setVisible(false);
  }

  @Override
  public void mouseDragged(MouseEvent event) {
    label.setVisible(false);
  }
}
