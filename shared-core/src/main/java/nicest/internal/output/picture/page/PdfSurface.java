package nicest.internal.output.picture.page;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Shape;
import java.awt.font.TextLayout;
import java.awt.geom.AffineTransform;
import java.awt.geom.PathIterator;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import nicest.internal.base.Version;
import org.apache.pdfbox.pdfwriter.compress.CompressParameters;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.apache.pdfbox.pdmodel.graphics.image.LosslessFactory;
import org.apache.pdfbox.pdmodel.graphics.state.PDExtendedGraphicsState;
import org.apache.pdfbox.util.Matrix;

/** One page of PDF 1.4, with its font embedded and its images compressed without loss. */
final class PdfSurface extends Surface {
  private interface Step {
    void run() throws IOException;
  }

  private final PDDocument document;
  private final PDPageContentStream page;
  private final PDType0Font font;
  private final Map<Integer, PDExtendedGraphicsState> opacities = new HashMap<>();

  private PdfSurface(PDDocument document, PDPageContentStream page) throws IOException {
    this.document = document;
    this.page = page;
    try (InputStream in = Typeface.open()) {
      font = PDType0Font.load(document, in);
    }
  }

  /** Writes a drawing whose unit is one point. */
  static void write(OutputStream out, double width, double height, Consumer<Surface> drawing)
      throws IOException {
    try (PDDocument document = new PDDocument()) {
      PDPage sheet = new PDPage(new PDRectangle((float) width, (float) height));
      document.addPage(sheet);
      document.getDocumentInformation().setCreator("NICEST " + Version.current());
      try (PDPageContentStream page = new PDPageContentStream(document, sheet)) {
        page.transform(new Matrix(1, 0, 0, -1, 0, (float) height));
        drawing.accept(new PdfSurface(document, page));
      }
      // Without compressed object streams, which older journal pipelines cannot read.
      document.save(out, CompressParameters.NO_COMPRESSION);
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }

  /** Runs a step whose changes of state end with it. */
  private void apart(Step step) {
    try {
      page.saveGraphicsState();
      step.run();
      page.restoreGraphicsState();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void use(Color colour) throws IOException {
    float[] rgb = colour.getRGBColorComponents(null);
    page.setNonStrokingColor(rgb[0], rgb[1], rgb[2]);
    page.setStrokingColor(rgb[0], rgb[1], rgb[2]);
    if (colour.getAlpha() < 255) {
      page.setGraphicsStateParameters(
          opacities.computeIfAbsent(colour.getAlpha(), PdfSurface::opacity));
    }
  }

  private static PDExtendedGraphicsState opacity(int alpha) {
    PDExtendedGraphicsState state = new PDExtendedGraphicsState();
    state.setNonStrokingAlphaConstant(alpha / 255f);
    state.setStrokingAlphaConstant(alpha / 255f);
    return state;
  }

  private void trace(Shape shape) throws IOException {
    float[] p = new float[6];
    float[] last = new float[2];
    PathIterator path = shape.getPathIterator(null);
    if (path.isDone()) {
      page.addRect(0, 0, 0, 0);
    }
    for (; !path.isDone(); path.next()) {
      int kind = path.currentSegment(p);
      int end = 0;
      if (kind == PathIterator.SEG_MOVETO) {
        page.moveTo(p[0], p[1]);
      } else if (kind == PathIterator.SEG_LINETO) {
        page.lineTo(p[0], p[1]);
      } else if (kind == PathIterator.SEG_QUADTO) {
        page.curveTo(
            (last[0] + 2 * p[0]) / 3,
            (last[1] + 2 * p[1]) / 3,
            (p[2] + 2 * p[0]) / 3,
            (p[3] + 2 * p[1]) / 3,
            p[2],
            p[3]);
        end = 2;
      } else if (kind == PathIterator.SEG_CUBICTO) {
        page.curveTo(p[0], p[1], p[2], p[3], p[4], p[5]);
        end = 4;
      } else {
        page.closePath();
      }
      System.arraycopy(p, end, last, 0, 2);
    }
  }

  private void paint(Shape shape, Color colour, Step painting) {
    if (!shape.getPathIterator(null).isDone()) {
      apart(
          () -> {
            use(colour);
            painting.run();
          });
    }
  }

  @Override
  public boolean isVector() {
    return true;
  }

  @Override
  public void fill(Shape shape, Color colour) {
    paint(
        shape,
        colour,
        () -> {
          trace(shape);
          page.fill();
        });
  }

  @Override
  public void stroke(Shape shape, Color colour, BasicStroke pen) {
    paint(
        shape,
        colour,
        () -> {
          page.setLineWidth(pen.getLineWidth());
          // Java and PDF number their caps and joins alike.
          page.setLineCapStyle(pen.getEndCap());
          page.setLineJoinStyle(pen.getLineJoin());
          if (pen.getDashArray() != null) {
            page.setLineDashPattern(pen.getDashArray(), 0);
          }
          trace(shape);
          page.stroke();
        });
  }

  @Override
  public void image(BufferedImage image, AffineTransform placement) {
    AffineTransform square = new AffineTransform(placement);
    square.concatenate(
        new AffineTransform(image.getWidth(), 0, 0, -image.getHeight(), 0, image.getHeight()));
    apart(
        () -> page.drawImage(LosslessFactory.createFromImage(document, image), new Matrix(square)));
  }

  @Override
  public void clipped(Shape shape, Runnable drawing) {
    apart(
        () -> {
          trace(shape);
          page.clip();
          drawing.run();
        });
  }

  @Override
  public void moved(AffineTransform transform, Runnable drawing) {
    apart(
        () -> {
          page.transform(new Matrix(transform));
          drawing.run();
        });
  }

  @Override
  void letters(String text, Color colour) {
    if (!canEmbed(text)) {
      fill(new TextLayout(text, Typeface.of(text), Typeface.EXACT).getOutline(null), colour);
      return;
    }
    apart(
        () -> {
          use(colour);
          page.beginText();
          page.setFont(font, Typeface.SIZE);
          page.setTextMatrix(Matrix.getScaleInstance(1, -1));
          page.showText(text);
          page.endText();
        });
  }

  private boolean canEmbed(String text) {
    try {
      font.encode(text);
      return true;
    } catch (IOException | IllegalArgumentException missingLetter) {
      return false;
    }
  }
}
