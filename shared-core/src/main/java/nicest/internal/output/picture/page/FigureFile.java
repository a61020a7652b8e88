package nicest.internal.output.picture.page;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import nicest.internal.base.AtomicFile;
import nicest.internal.base.NicestException;
import nicest.internal.base.Text;
import org.jfree.graphics2d.svg.SVGGraphics2D;

/** The formats in which figures are saved. In each, the lettering prints at 8 points. */
public enum FigureFile {
  PDF,
  SVG,
  PNG;

  /** The printed size of a drawing's unit. */
  public static final double POINTS_PER_UNIT = 8 / Typeface.SIZE;

  private static final double DOTS_PER_INCH = 300;
  private static final String PNG_METADATA = "javax_imageio_png_1.0";

  /** Returns the format that a file's name asks for. A name with no extension is PNG. */
  public static FigureFile of(Path file) {
    String name = String.valueOf(file.getFileName());
    for (FigureFile format : values()) {
      if (Text.lower(name).endsWith("." + Text.lower(format.name()))) {
        return format;
      }
    }
    if (name.matches(".+\\.[A-Za-z]\\w*")) {
      throw NicestException.of(
          "Cannot write a picture as %s. End its name in .pdf, .svg or .png.", file);
    }
    return PNG;
  }

  /** Refuses a name of another format, so that a run can fail before its long work. */
  public static void check(Path file) {
    of(file);
  }

  /** Writes drawings of one width, each below the last, on white. */
  public void write(Path file, double width, List<FigurePart> parts) {
    double height = parts.stream().mapToDouble(part -> part.height).sum();
    Consumer<Surface> drawing =
        surface -> {
          surface.fill(new Rectangle2D.Double(0, 0, width + 1, height + 1), Color.WHITE);
          double top = 0;
          for (FigurePart part : parts) {
            surface.moved(
                AffineTransform.getTranslateInstance(0, top), () -> part.drawing.accept(surface));
            top += part.height;
          }
        };
    AtomicFile.write(
        file,
        out -> {
          if (this == PDF) {
            PdfSurface.write(
                out,
                width * POINTS_PER_UNIT,
                height * POINTS_PER_UNIT,
                surface ->
                    surface.moved(
                        AffineTransform.getScaleInstance(POINTS_PER_UNIT, POINTS_PER_UNIT),
                        () -> drawing.accept(surface)));
          } else if (this == SVG) {
            writeSvg(out, width, height, drawing);
          } else {
            writePng(out, width, height, drawing);
          }
        });
  }

  private static void writeSvg(
      OutputStream out, double width, double height, Consumer<Surface> drawing) throws IOException {
    SVGGraphics2D svg = new SVGGraphics2D((int) width, (int) height);
    svg.setFontMapper(family -> "Helvetica, Arial, Liberation Sans, sans-serif");
    svg.setDefsKeyPrefix("nicest");
    drawing.accept(new GraphicsSurface(svg, true));
    // The library writes only whole sizes.
    String size =
        Text.format(
            "<svg width=\"%.2fpt\" height=\"%.2fpt\" viewBox=\"0 0 %.3f %.3f\" ",
            width * POINTS_PER_UNIT, height * POINTS_PER_UNIT, width, height);
    String element = svg.getSVGElement(null, false, null, null, null).replaceFirst("<svg ", size);
    out.write(
        ("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n" + element + "\n")
            .getBytes(StandardCharsets.UTF_8));
  }

  private static void writePng(
      OutputStream out, double width, double height, Consumer<Surface> drawing) throws IOException {
    double dots = POINTS_PER_UNIT * DOTS_PER_INCH / 72;
    BufferedImage image =
        new BufferedImage(
            (int) Math.round(width * dots),
            (int) Math.round(height * dots),
            BufferedImage.TYPE_INT_RGB);
    Graphics2D g = image.createGraphics();
    g.scale(dots, dots);
    Surface.on(g, drawing);
    g.dispose();
    ImageWriter writer = ImageIO.getImageWritersByFormatName("png").next();
    IIOMetadata metadata = writer.getDefaultImageMetadata(new ImageTypeSpecifier(image), null);
    IIOMetadataNode density = new IIOMetadataNode("pHYs");
    String perMetre = String.valueOf(Math.round(DOTS_PER_INCH / 0.0254));
    density.setAttribute("pixelsPerUnitXAxis", perMetre);
    density.setAttribute("pixelsPerUnitYAxis", perMetre);
    density.setAttribute("unitSpecifier", "meter");
    IIOMetadataNode root = new IIOMetadataNode(PNG_METADATA);
    root.appendChild(density);
    metadata.mergeTree(PNG_METADATA, root);
    try (ImageOutputStream stream = new MemoryCacheImageOutputStream(out)) {
      writer.setOutput(stream);
      writer.write(new IIOImage(image, null, metadata));
    } finally {
      writer.dispose();
    }
  }
}
