package nicest.internal.output.picture.page;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.image.BufferedImage;
import java.util.function.Consumer;

/** Something to draw on. Its y runs downwards, and its lettering is 12 units in size. */
public abstract class Surface {
  Surface() {}

  /** Draws on a context, which is left as it was. */
  public static void on(Graphics2D graphics, Consumer<Surface> drawing) {
    Graphics2D g = (Graphics2D) graphics.create();
    try {
      drawing.accept(new GraphicsSurface(g, false));
    } finally {
      g.dispose();
    }
  }

  /** Tells whether another program will scale the images, and perhaps blur their pixels. */
  public abstract boolean isVector();

  public abstract void fill(Shape shape, Color colour);

  public abstract void stroke(Shape shape, Color colour, BasicStroke pen);

  /** Draws a solid line. */
  public final void stroke(Shape shape, Color colour, double width) {
    stroke(
        shape,
        colour,
        new BasicStroke((float) width, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
  }

  /** Draws an opaque image, given the transform from its pixels. */
  public abstract void image(BufferedImage image, AffineTransform placement);

  /** Draws only inside a shape. */
  public abstract void clipped(Shape shape, Runnable drawing);

  /** Draws through a transform. */
  public abstract void moved(AffineTransform transform, Runnable drawing);

  /** Draws plain text whose baseline starts at the origin. */
  abstract void letters(String text, Color colour);
}
