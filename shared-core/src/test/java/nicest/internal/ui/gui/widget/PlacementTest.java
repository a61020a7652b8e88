package nicest.internal.ui.gui.widget;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.Dimension;
import java.awt.Rectangle;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** The window goes beside the host's view of the sky. */
class PlacementTest {
  @Test
  void itStaysOnTheScreenAndOffTheSkyWhereverThereIsRoom() {
    Random random = new Random(1);
    Rectangle room = new Rectangle(-1920, 30, 1920, 1050);
    for (int trial = 0; trial < 500; trial++) {
      int width = 300 + random.nextInt(1600);
      Rectangle sky =
          new Rectangle(
              room.x + random.nextInt(room.width - width), 30 + random.nextInt(500), width, 500);
      Rectangle window = Placement.beside(sky, new Dimension(1370, 800), room);
      assertTrue(room.contains(window));
      double widestStrip = Math.max(sky.x - room.x, room.getMaxX() - sky.getMaxX());
      assertEquals(widestStrip < 400, window.intersects(sky), sky.toString());
    }
  }
}
