package nicest.internal.ui.gui.widget;

import java.awt.Component;
import java.awt.Dimension;
import java.awt.GraphicsConfiguration;
import java.awt.Insets;
import java.awt.Rectangle;
import java.awt.Toolkit;

/** Where to put a window so that it does not cover what the host shows. */
public final class Placement {
  private static final int LEAST_WIDTH = 400;

  private Placement() {}

  /** Returns the part of a component's screen that windows may use. */
  public static Rectangle room(Component component) {
    GraphicsConfiguration screen = component.getGraphicsConfiguration();
    Rectangle all = screen.getBounds();
    Insets bars = Toolkit.getDefaultToolkit().getScreenInsets(screen);
    return new Rectangle(
        all.x + bars.left,
        all.y + bars.top,
        all.width - bars.left - bars.right,
        all.height - bars.top - bars.bottom);
  }

  /**
   * Returns bounds in the wider strip to the left or the right of an area. Where neither is wide
   * enough, the window is as narrow as it can be, at that edge of the screen.
   */
  public static Rectangle beside(Rectangle area, Dimension wanted, Rectangle room) {
    int left = area.x - room.x;
    int right = room.x + room.width - area.x - area.width;
    int width =
        Math.min(room.width, Math.max(LEAST_WIDTH, Math.min(wanted.width, Math.max(left, right))));
    int height = Math.min(wanted.height, room.height);
    return new Rectangle(
        left >= right ? room.x : room.x + room.width - width,
        Math.max(room.y, Math.min(area.y, room.y + room.height - height)),
        width,
        height);
  }
}
