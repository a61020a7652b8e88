package nicest.internal.output.picture.page;

import java.awt.Font;
import java.awt.FontFormatException;
import java.awt.font.FontRenderContext;
import java.io.IOException;
import java.io.InputStream;
import org.apache.pdfbox.Loader;

/**
 * The one typeface of all pictures: Liberation Sans, which comes with PDFBox and has the widths of
 * Helvetica. So a figure is laid out alike on every machine and in every format.
 */
final class Typeface {
  static final float SIZE = 12;
  static final FontRenderContext EXACT = new FontRenderContext(null, true, true);
  private static final Font SYSTEM = new Font(Font.SANS_SERIF, Font.PLAIN, (int) SIZE);
  private static final Font OWN = load();

  private Typeface() {}

  static InputStream open() throws IOException {
    InputStream in = Loader.class.getResourceAsStream("resources/ttf/LiberationSans-Regular.ttf");
    if (in == null) {
      throw new IOException("the program's font is missing");
    }
    return in;
  }

  private static Font load() {
    try (InputStream in = open()) {
      return Font.createFont(Font.TRUETYPE_FONT, in).deriveFont(SIZE);
    } catch (IOException | FontFormatException noRoomForItsTemporaryFile) {
      return SYSTEM;
    }
  }

  /** Returns the font for some text: the system's, if ours lacks one of its letters. */
  static Font of(String text) {
    return OWN.canDisplayUpTo(text) < 0 ? OWN : SYSTEM;
  }

  static double width(String text) {
    return of(text).getStringBounds(text, EXACT).getWidth();
  }
}
