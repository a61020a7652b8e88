package nicest.internal.output.picture;

import java.awt.Color;
import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Collectors;
import nicest.internal.output.picture.page.Lettering;
import nicest.internal.output.picture.page.Surface;
import nicest.internal.settings.Settings;

/** The scale from values to colours, drawn with a point at each end that values run past. */
final class ColourBar {
  static final double THICKNESS = 11;

  /** The height of a level bar with its lettering. */
  static final double LEVEL_HEIGHT = THICKNESS + 37;

  private static final double POINT = 9;
  private static final int STEPS = 512;

  private final ColourMap colours;
  private final Stretch stretch;
  private final double low;
  private final double high;
  private final int power;
  private final String title;

  ColourBar(Settings figure, double[] cuts, String title) {
    colours = figure.get(FigureSettings.COLOURS);
    stretch = figure.get(FigureSettings.STRETCH);
    low = cuts[0];
    high = cuts[1];
    power = Levels.commonPower(low, high);
    this.title = Ink.scaled(title, power);
  }

  int argb(double value) {
    return colours.argb(stretch.apply((value - low) / (high - low)));
  }

  private double[] ticks(double length, boolean upright) {
    return Levels.ticks(low, high, Math.max(3, Math.min(9, length / (upright ? 20 : 36))));
  }

  private List<Lettering> labels(double[] ticks) {
    return Arrays.stream(Ink.labels(ticks, power)).map(Lettering::new).collect(Collectors.toList());
  }

  /** Returns the width of an upright bar with its lettering. */
  double width(double length) {
    return THICKNESS
        + 25
        + labels(ticks(length, true)).stream().mapToDouble(Lettering::width).max().orElse(0);
  }

  /**
   * Paints the bar within an area, upright if that is taller than wide.
   *
   * @param values the least and the greatest value on show
   */
  void paint(Surface surface, Rectangle2D area, DoubleSummaryStatistics values) {
    boolean upright = area.getHeight() > area.getWidth();
    double length = Math.max(area.getWidth(), area.getHeight());
    // Along the bar from its low end, and across it towards the labels.
    AffineTransform along =
        upright
            ? new AffineTransform(0, -1, 1, 0, area.getX(), area.getMaxY())
            : AffineTransform.getTranslateInstance(area.getX(), area.getY());
    double slack = 1e-6 * (high - low);
    double start = values.getMin() < low - slack ? POINT : 0;
    double end = length - (values.getMax() > high + slack ? POINT : 0);
    surface.moved(along, () -> paintRamp(surface, start, end, length));
    double[] ticks = ticks(length, upright);
    List<Lettering> labels = labels(ticks);
    for (int i = 0; i < ticks.length; i++) {
      double at = start + (end - start) * (ticks[i] - low) / (high - low);
      surface.stroke(
          along.createTransformedShape(new Line2D.Double(at, THICKNESS, at, THICKNESS + 3)),
          Ink.DARK,
          Ink.RULE);
      Point2D place = along.transform(new Point2D.Double(at, THICKNESS + (upright ? 6 : 12)), null);
      labels.get(i).draw(surface, Ink.DARK, place.getX(), place.getY(), upright ? 0 : 0.5);
    }
    Lettering words = Lettering.fitted(title, 1, length + 40);
    if (upright) {
      words.drawUpwards(surface, Ink.DARK, area.getX() + width(length) - 9, area.getCenterY());
    } else {
      words.draw(surface, Ink.DARK, area.getCenterX(), area.getY() + LEVEL_HEIGHT - 10, 0.5);
    }
  }

  private void paintRamp(Surface surface, double start, double end, double length) {
    BufferedImage ramp = new BufferedImage(STEPS, 8, BufferedImage.TYPE_INT_RGB);
    for (int i = 0; i < STEPS * ramp.getHeight(); i++) {
      ramp.setRGB(i % STEPS, i / STEPS, argb(low + (high - low) * (i % STEPS + 0.5) / STEPS));
    }
    Path2D outline = new Path2D.Double();
    outline.moveTo(start, 0);
    outline.lineTo(end, 0);
    outline.lineTo(length, THICKNESS / 2);
    outline.lineTo(end, THICKNESS);
    outline.lineTo(start, THICKNESS);
    outline.lineTo(0, THICKNESS / 2);
    outline.closePath();
    surface.clipped(
        outline,
        () -> {
          surface.fill(new Rectangle2D.Double(0, 0, start + 1, THICKNESS), new Color(argb(low)));
          surface.fill(
              new Rectangle2D.Double(end - 1, 0, length - end + 1, THICKNESS),
              new Color(argb(high)));
        });
    surface.image(
        ramp,
        new AffineTransform((end - start) / STEPS, 0, 0, THICKNESS / ramp.getHeight(), start, 0));
    surface.stroke(outline, Ink.DARK, Ink.RULE);
  }
}
