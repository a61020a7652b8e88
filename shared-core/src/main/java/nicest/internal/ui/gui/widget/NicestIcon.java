package nicest.internal.ui.gui.widget;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Ellipse2D;
import java.awt.geom.RoundRectangle2D;
import java.awt.image.BufferedImage;
import nicest.internal.output.picture.ColourMap;

/** The project's icon: a cloud in the colours of a map, among stars. */
public final class NicestIcon {
  private NicestIcon() {}

  /** Draws the icon at a size in pixels. */
  public static BufferedImage image(int size) {
    BufferedImage image = new BufferedImage(size, size, BufferedImage.TYPE_INT_ARGB);
    Graphics2D g = image.createGraphics();
    g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    g.scale(size / 24.0, size / 24.0);
    g.setColor(new Color(ColourMap.EMBER.argb(0.1)));
    g.fill(new RoundRectangle2D.Double(1, 1, 22, 22, 6, 6));
    Graphics2D cloud = (Graphics2D) g.create();
    cloud.rotate(-Math.PI / 5, 12, 12);
    for (int shell = 0; shell < 4; shell++) {
      double half = 11 - 2.6 * shell;
      cloud.setColor(new Color(ColourMap.EMBER.argb(0.35 + 0.2 * shell)));
      cloud.fill(new Ellipse2D.Double(12 - half, 12 - half / 2, 2 * half, half));
    }
    cloud.dispose();
    g.setColor(Color.WHITE);
    for (double[] star : new double[][] {{5, 5}, {10, 3.5}, {19, 19}, {14, 20.5}}) {
      g.fill(new Ellipse2D.Double(star[0] - 1, star[1] - 1, 2, 2));
    }
    g.dispose();
    return image;
  }
}
