package nicest.internal.output.picture;

import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.Consumer;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import nicest.internal.base.AtomicFile;
import nicest.internal.base.Text;
import nicest.internal.output.picture.page.Lettering;
import nicest.internal.output.picture.page.Surface;

/** The colours, strokes and numbers that all pictures share. */
public final class Ink {
  /** The font of text that the window sets beside pictures. */
  public static final Font FONT = new Font(Font.SANS_SERIF, Font.PLAIN, 12);

  public static final Color DARK = new Color(0x202020);

  /** The ground of lettering that lies over data. */
  static final Color PLATE = new Color(255, 255, 255, 215);

  /** The width of frames and ticks. */
  static final double RULE = 0.9;

  private Ink() {}

  /**
   * Returns a copy of a context, set up for drawing, on a white background. Dispose of it after
   * use.
   */
  public static Graphics2D begin(Graphics graphics, int width, int height) {
    Graphics2D g = (Graphics2D) graphics.create();
    g.setColor(Color.WHITE);
    g.fillRect(0, 0, width, height);
    g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    g.setRenderingHint(
        RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
    g.setFont(FONT);
    g.setColor(DARK);
    return g;
  }

  /** Paints a drawing on white, over an area of a context. */
  static void paint(Graphics graphics, int width, int height, Consumer<Surface> drawing) {
    Graphics2D g = begin(graphics, width, height);
    Surface.on(g, drawing);
    g.dispose();
  }

  /** Draws text in a context's colour, as {@link Lettering#draw} does. */
  public static void text(Graphics2D g, String text, double x, double y, double anchor) {
    Surface.on(g, surface -> new Lettering(text).draw(surface, g.getColor(), x, y, anchor));
  }

  /** Draws a bright line with dark edges, which shows on any colour. */
  static void edged(Surface surface, Shape line, Color colour, double width) {
    surface.stroke(line, DARK, width + 0.9);
    surface.stroke(line, colour, width);
  }

  /** Returns the level line through the middle of a box. */
  static Shape level(Rectangle2D box) {
    return new Line2D.Double(box.getX(), box.getCenterY(), box.getMaxX(), box.getCenterY());
  }

  /**
   * Writes a value with a true minus sign, and with a power of ten if it is very large or small.
   */
  public static String label(double value) {
    return label(value, 9);
  }

  /** Does the same, to some significant digits. */
  public static String label(double value, int digits) {
    return FigureSettings.text(value, digits)
        .replaceFirst("e(.*)", "\u00d710^{$1}")
        .replaceFirst("^1\u00d7", "")
        .replace('-', '\u2212');
  }

  /** Writes evenly spaced ticks in units of a power of ten, all to the same place. */
  static String[] labels(double[] ticks, int power) {
    double unit = Math.pow(10, power);
    int decimals =
        Arrays.stream(ticks).mapToInt(tick -> Levels.decimals(tick / unit)).max().orElse(0);
    return Arrays.stream(ticks)
        .mapToObj(
            tick -> Text.format("%." + decimals + "f", tick / unit + 0.0).replace('-', '\u2212'))
        .toArray(String[]::new);
  }

  /** Returns the title of an axis whose ticks are in units of a power of ten. */
  static String scaled(String title, int power) {
    String unit = "10^{" + String.valueOf(power).replace('-', '\u2212') + "}";
    int bracket = title.endsWith(")") ? title.lastIndexOf(" (") : -1;
    if (power == 0) {
      return title;
    }
    return bracket < 0
        ? title + " (" + unit + ")"
        : title.substring(0, bracket + 2) + unit + " " + title.substring(bracket + 2);
  }

  /** Writes a drawing as a PNG file with two pixels per unit, which is sharp enough to print. */
  public static void writePng(Path file, int width, int height, Consumer<Graphics2D> drawing) {
    BufferedImage image = new BufferedImage(2 * width, 2 * height, BufferedImage.TYPE_INT_RGB);
    Graphics2D g = image.createGraphics();
    g.scale(2, 2);
    drawing.accept(g);
    g.dispose();
    AtomicFile.write(
        file,
        out -> {
          try (ImageOutputStream stream = new MemoryCacheImageOutputStream(out)) {
            ImageIO.write(image, "png", stream);
          }
        });
  }
}
