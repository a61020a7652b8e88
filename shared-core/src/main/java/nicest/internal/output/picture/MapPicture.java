package nicest.internal.output.picture;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Collectors;
import nicest.internal.science.map.ExtinctionMap;
import nicest.internal.science.map.Plane;
import nicest.internal.science.sky.SkyGrid;

/** One plane of a map, drawn with sky axes, a colour bar and a caption. */
public final class MapPicture {
  private static final int PNG_WIDTH = 820;
  private static final int PNG_HEIGHT = 620;
  private static final int BAR_WIDTH = 14;
  private static final int LEAST_BAR_HEIGHT = 130;
  private static final Color BLANK = new Color(0xd9dde3);
  private static final Color CONTOUR = new Color(0x35d6e8);

  private final ExtinctionMap map;
  private final MapStyle style;
  private final String caption;
  private final double[] cuts;
  private final BufferedImage image;
  private final Path2D contours;

  public MapPicture(ExtinctionMap map, MapStyle style, String caption) {
    this(map, style, caption, Levels.cuts(map, style.plane()));
  }

  /** Takes the values at the two ends of the colour scale, so that several maps can share it. */
  public MapPicture(ExtinctionMap map, MapStyle style, String caption, double[] cuts) {
    this.map = map;
    this.style = style;
    this.cuts = cuts.clone();
    SkyGrid grid = map.grid();
    image = new BufferedImage(grid.width(), grid.height(), BufferedImage.TYPE_INT_RGB);
    int[] pixels = ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
    for (int pixel = 0; pixel < pixels.length; pixel++) {
      boolean onSky = grid.isOnSky(pixel % grid.width(), pixel / grid.width());
      pixels[pixel] = onSky ? argb(map.value(style.plane(), pixel)) : Color.WHITE.getRGB();
    }
    double[] levels = style.contours() ? Levels.contours(map) : new double[0];
    contours = levels.length == 0 ? new Path2D.Float() : Contours.trace(map, levels);
    this.caption =
        caption
            + (levels.length == 0
                ? ""
                : "; contours at "
                    + Arrays.stream(levels).mapToObj(Ink::label).collect(Collectors.joining(", "))
                    + " mag");
  }

  private int argb(double value) {
    return Double.isNaN(value)
        ? BLANK.getRGB()
        : style.colours().argb(style.stretch().apply((value - cuts[0]) / (cuts[1] - cuts[0])));
  }

  /** Writes the whole map as a PNG file. */
  public void writePng(Path file) {
    SkyGrid grid = map.grid();
    double scale = Math.min(PNG_WIDTH / (double) grid.width(), PNG_HEIGHT / (double) grid.height());
    int width =
        (int) Math.max(PNG_WIDTH / 2.0, scale * grid.width()) + Viewport.LEFT + Viewport.RIGHT;
    int height =
        (int) Math.max(LEAST_BAR_HEIGHT, scale * grid.height()) + Viewport.TOP + Viewport.BOTTOM;
    Ink.writePng(
        file,
        width,
        height,
        g -> paint(g, width, height, new Viewport(grid, width, height, 1, 0, 0)));
  }

  /** Paints a view of the map over an area of the given size. */
  public void paint(Graphics graphics, int width, int height, Viewport view) {
    Graphics2D g = Ink.begin(graphics, width, height);
    Rectangle2D box = view.frame();
    Graphics2D inside = (Graphics2D) g.create();
    inside.clip(box);
    AffineTransform placement = view.toScreen();
    placement.translate(-0.5, -0.5);
    inside.drawImage(image, placement, null);
    inside.setColor(CONTOUR);
    inside.setStroke(new BasicStroke(0.8f));
    inside.draw(view.toScreen().createTransformedShape(contours));
    inside.dispose();
    new SkyAxes(map.grid(), view).paint(g);
    double barHeight =
        Math.max(
            box.getHeight(), Math.min(LEAST_BAR_HEIGHT, height - Viewport.TOP - Viewport.BOTTOM));
    paintBar(
        g,
        new Rectangle2D.Double(
            box.getMaxX() + 14, box.getCenterY() - barHeight / 2, BAR_WIDTH, barHeight));
    Ink.text(g, caption, box.getCenterX(), box.getCenterY() - barHeight / 2 - 15, 0.5);
    g.dispose();
  }

  private void paintBar(Graphics2D g, Rectangle2D bar) {
    int steps = 512;
    BufferedImage ramp = new BufferedImage(1, steps, BufferedImage.TYPE_INT_RGB);
    for (int i = 0; i < steps; i++) {
      ramp.setRGB(0, i, argb(cuts[1] - (cuts[1] - cuts[0]) * (i + 0.5) / steps));
    }
    g.drawImage(
        ramp,
        new AffineTransform(bar.getWidth(), 0, 0, bar.getHeight() / steps, bar.getX(), bar.getY()),
        null);
    g.draw(bar);
    int widest = 0;
    for (double value : Levels.ticks(cuts[0], cuts[1], Math.min(9, bar.getHeight() / 22))) {
      double y = bar.getMaxY() - bar.getHeight() * (value - cuts[0]) / (cuts[1] - cuts[0]);
      g.draw(new Line2D.Double(bar.getMaxX(), y, bar.getMaxX() + 4, y));
      Ink.text(g, Ink.label(value), bar.getMaxX() + 7, y, 0);
      widest = Math.max(widest, g.getFontMetrics().stringWidth(Ink.label(value)));
    }
    Ink.upwards(g, barTitle(), bar.getMaxX() + widest + 21, bar.getCenterY());
  }

  private String barTitle() {
    Plane plane = style.plane();
    String symbol = map.quantity().symbol();
    String name =
        plane == Plane.EXTINCTION
            ? symbol
            : plane.title() + (plane.power() == 0 ? "" : ", " + symbol);
    return plane.unit().isEmpty()
        ? name
        : name + " (" + plane.unit().replace("-2", "\u207b\u00b2").replace("2", "\u00b2") + ")";
  }
}
