package nicest.internal.output.picture;

import java.awt.Color;
import java.awt.Font;
import java.awt.FontMetrics;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.font.TextAttribute;
import java.awt.font.TextLayout;
import java.awt.geom.AffineTransform;
import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.text.AttributedString;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import nicest.internal.base.AtomicFile;
import nicest.internal.base.Text;

/** The lettering and the smoothing that all pictures share. */
public final class Ink {
  public static final Font FONT = new Font(Font.SANS_SERIF, Font.PLAIN, 12);
  public static final Color DARK = new Color(0x202020);

  /** Extinction symbols, whose band is drawn as a subscript. */
  private static final Pattern SYMBOL = Pattern.compile("\\bA_([KV])\\b");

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

  /**
   * Draws text centred on y; {@code anchor} is 0 to start at x, 0.5 to centre on it, 1 to end
   * there.
   */
  public static void text(Graphics2D g, String text, double x, double y, double anchor) {
    FontMetrics metrics = g.getFontMetrics();
    if (!text.isEmpty()) {
      AttributedString styled = new AttributedString(text.replaceAll(SYMBOL.pattern(), "A$1"));
      styled.addAttribute(TextAttribute.FAMILY, g.getFont().getFamily());
      styled.addAttribute(TextAttribute.SIZE, g.getFont().getSize2D());
      Matcher symbol = SYMBOL.matcher(text);
      for (int found = 0; symbol.find(); found++) {
        int letter = symbol.start() + 1 - found;
        styled.addAttribute(
            TextAttribute.SUPERSCRIPT, TextAttribute.SUPERSCRIPT_SUB, letter, letter + 1);
      }
      TextLayout layout = new TextLayout(styled.getIterator(), g.getFontRenderContext());
      layout.draw(
          g,
          (float) (x - anchor * layout.getAdvance()),
          (float) (y + (metrics.getAscent() - metrics.getDescent()) / 2.0));
    }
  }

  /** Draws text that reads upwards, centred on a point. */
  static void upwards(Graphics2D g, String text, double x, double y) {
    AffineTransform saved = g.getTransform();
    g.rotate(-Math.PI / 2, x, y);
    text(g, text, x, y, 0.5);
    g.setTransform(saved);
  }

  /** Writes a tick's value, with a true minus sign. */
  public static String label(double value) {
    return Text.number(value, 9).replace('-', '\u2212');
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
