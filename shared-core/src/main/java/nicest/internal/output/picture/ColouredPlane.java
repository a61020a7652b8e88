package nicest.internal.output.picture;

import java.awt.Color;
import java.awt.Rectangle;
import java.awt.geom.AffineTransform;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;
import nicest.internal.output.picture.page.Surface;
import nicest.internal.science.map.ExtinctionMap;
import nicest.internal.science.map.Plane;
import nicest.internal.science.sky.SkyGrid;

/** The pixels of one plane, in their colours. */
final class ColouredPlane {
  private static final int BLANK = 0xffd9dde3;

  /**
   * Viewers of PDF and SVG blur large pixels, so each is repeated until there are about this many.
   */
  private static final int SHARP_SIDE = 2000;

  /** A side of more pixels than this is finer than any press, and is thinned. */
  private static final int MOST_SIDE = 5000;

  private final ExtinctionMap map;
  private final Plane plane;
  private final BufferedImage image;
  private final DoubleSummaryStatistics everywhere = new DoubleSummaryStatistics();

  ColouredPlane(ExtinctionMap map, Plane plane, ColourBar bar) {
    this.map = map;
    this.plane = plane;
    SkyGrid grid = map.grid();
    image = new BufferedImage(grid.width, grid.height, BufferedImage.TYPE_INT_RGB);
    int[] pixels = pixelsOf(image);
    for (int pixel = 0; pixel < pixels.length; pixel++) {
      float value = map.value(plane, pixel);
      if (!grid.isOnSky(pixel % grid.width, pixel / grid.width)) {
        pixels[pixel] = Color.WHITE.getRGB();
      } else if (Float.isNaN(value)) {
        pixels[pixel] = BLANK;
      } else {
        pixels[pixel] = bar.argb(value);
        everywhere.accept(value);
      }
    }
  }

  private static int[] pixelsOf(BufferedImage image) {
    return ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
  }

  /** Returns the range of the values in view. */
  DoubleSummaryStatistics range(Viewport view) {
    Rectangle part = view.pixels(map.grid());
    if (part.width * part.height == map.grid().size()) {
      return everywhere;
    }
    return IntStream.range(0, part.width * part.height)
        .mapToDouble(
            i ->
                map.value(
                    plane, (part.y + i / part.width) * image.getWidth() + part.x + i % part.width))
        .filter(value -> !Double.isNaN(value))
        .summaryStatistics();
  }

  void paint(Surface surface, Viewport view) {
    AffineTransform placement = view.toScreen();
    placement.translate(-0.5, -0.5);
    if (!surface.isVector()) {
      surface.image(image, placement);
      return;
    }
    Rectangle part = view.pixels(map.grid());
    int side = Math.max(part.width, part.height);
    double factor = side > MOST_SIDE ? MOST_SIDE / (double) side : Math.max(1, SHARP_SIDE / side);
    int width = (int) Math.max(1, part.width * factor);
    int height = (int) Math.max(1, part.height * factor);
    BufferedImage cut = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
    int[] from = pixelsOf(image);
    int[] to = pixelsOf(cut);
    for (int i = 0; i < to.length; i++) {
      int x = part.x + (int) ((i % width + 0.5) * part.width / width);
      int y = part.y + (int) ((i / width + 0.5) * part.height / height);
      to[i] = from[y * image.getWidth() + x];
    }
    placement.translate(part.x, part.y);
    placement.scale(part.width / (double) width, part.height / (double) height);
    surface.image(cut, placement);
  }
}
