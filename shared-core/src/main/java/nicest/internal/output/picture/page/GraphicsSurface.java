package nicest.internal.output.picture.page;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.image.BufferedImage;

/** Draws through Java 2D: on the screen, in an image, or as SVG. */
final class GraphicsSurface extends Surface {
  private final Graphics2D g;
  private final boolean vector;

  GraphicsSurface(Graphics2D g, boolean vector) {
    this.g = g;
    this.vector = vector;
    g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    g.setRenderingHint(
        RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
    g.setRenderingHint(
        RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
    g.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
  }

  @Override
  public boolean isVector() {
    return vector;
  }

  @Override
  public void fill(Shape shape, Color colour) {
    g.setColor(colour);
    g.fill(shape);
  }

  @Override
  public void stroke(Shape shape, Color colour, BasicStroke pen) {
    g.setColor(colour);
    g.setStroke(pen);
    g.draw(shape);
  }

  @Override
  public void image(BufferedImage image, AffineTransform placement) {
    g.drawImage(image, placement, null);
  }

  @Override
  public void clipped(Shape shape, Runnable drawing) {
    Shape before = g.getClip();
    g.clip(shape);
    drawing.run();
    g.setClip(before);
  }

  @Override
  public void moved(AffineTransform transform, Runnable drawing) {
    AffineTransform before = g.getTransform();
    g.transform(transform);
    drawing.run();
    g.setTransform(before);
  }

  @Override
  void letters(String text, Color colour) {
    g.setColor(colour);
    g.setFont(Typeface.of(text));
    // SVG drops the spaces at either end of a text, unless they are the unbreakable kind.
    g.drawString(vector ? text.replaceAll("^ | $|(?<= ) ", "\u00a0") : text, 0f, 0f);
  }
}
