package nicest.internal.output.picture;

import java.awt.Color;
import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import nicest.internal.output.picture.page.Surface;
import nicest.internal.science.map.ExtinctionMap;
import nicest.internal.science.map.Plane;
import nicest.internal.science.sky.SkyGrid;

/** An outline, and perhaps stripes, over the pixels whose extinction is only a lower limit. */
final class Hatching {
  private static final double SPACING = 5.5;

  /** The marked pixels, and their border, in pixel coordinates. */
  private final Path2D area = new Path2D.Float();

  private final Path2D border = new Path2D.Float();

  private final boolean striped;

  Hatching(ExtinctionMap map, boolean striped) {
    this.striped = striped;
    SkyGrid grid = map.grid();
    for (int y = 0; y < grid.height && map.storedPlanes().contains(Plane.LIMIT); y++) {
      int start = 0;
      for (int x = 0; x < grid.width; x++) {
        if (!isMarked(map, x, y)) {
          start = x + 1;
        } else {
          addBorder(map, x, y);
          if (!isMarked(map, x + 1, y)) {
            area.append(new Rectangle2D.Double(start - 0.5, y - 0.5, x + 1 - start, 1), false);
          }
        }
      }
    }
  }

  private static boolean isMarked(ExtinctionMap map, int x, int y) {
    int pixel = map.grid().index(x, y);
    return pixel >= 0 && map.value(Plane.LIMIT, pixel) >= 0.5;
  }

  private void addBorder(ExtinctionMap map, int x, int y) {
    for (int side = -1; side <= 1; side += 2) {
      if (!isMarked(map, x + side, y)) {
        border.append(new Line2D.Double(x + side / 2.0, y - 0.5, x + side / 2.0, y + 0.5), false);
      }
      if (!isMarked(map, x, y + side)) {
        border.append(new Line2D.Double(x - 0.5, y + side / 2.0, x + 0.5, y + side / 2.0), false);
      }
    }
  }

  boolean isIn(Rectangle2D shown) {
    return area.intersects(shown);
  }

  void paint(Surface surface, Viewport view) {
    if (isIn(view.shown())) {
      AffineTransform toScreen = view.toScreen();
      surface.clipped(toScreen.createTransformedShape(area), () -> stripes(surface, view.frame()));
      Ink.edged(surface, toScreen.createTransformedShape(border), Color.WHITE, 0.5);
    }
  }

  /** Paints a sample for the key. */
  void paintSample(Surface surface, Rectangle2D box) {
    surface.clipped(box, () -> stripes(surface, box));
    surface.stroke(box, Ink.DARK, 0.6);
  }

  /** Dark and white side by side, so that they show on any colour. */
  private void stripes(Surface surface, Rectangle2D box) {
    Path2D stripes = new Path2D.Double();
    for (double x = box.getX() - box.getHeight(); striped && x < box.getMaxX(); x += SPACING) {
      stripes.append(new Line2D.Double(x, box.getMaxY(), x + box.getHeight(), box.getY()), false);
    }
    surface.stroke(stripes, Ink.DARK, 0.7);
    surface.stroke(
        AffineTransform.getTranslateInstance(0.95, 0).createTransformedShape(stripes),
        Color.WHITE,
        0.7);
  }
}
