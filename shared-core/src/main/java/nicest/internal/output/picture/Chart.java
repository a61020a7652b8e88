package nicest.internal.output.picture;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A small x-y chart. Series are drawn in the order given, NaN is skipped, and a series with an
 * empty label stays out of the legend.
 *
 * <pre>{@code
 * new Chart("Number counts", "H (mag)", "Stars").logY().markers("counts", x, y, Chart.BLUE).paint(g, 400, 300);
 * }</pre>
 */
public final class Chart {
  // From Okabe and Ito's palette, which colour-blind readers can tell apart.
  public static final Color BLUE = new Color(0x0072b2);
  public static final Color ORANGE = new Color(0xe69f00);
  public static final Color GREEN = new Color(0x009e73);
  public static final Color PURPLE = new Color(0xcc79a7);
  public static final Color GREY = new Color(0x707070);

  private static final Color RULE = new Color(0xebebeb);
  private static final int TOP = 28;
  private static final int BOTTOM = 44;
  private static final int RIGHT = 16;
  private static final int ROW = 16;

  private enum Mark {
    POINTS,
    MARKERS,
    LINE,
    DASHED,
    ARROW
  }

  private static final class Series {
    private final Mark mark;
    private final String label;
    private final double[] x;
    private final double[] y;
    private final Color colour;

    Series(Mark mark, String label, double[] x, double[] y, Color colour) {
      if (x.length != y.length) {
        throw new IllegalArgumentException("x and y differ in length");
      }
      this.mark = mark;
      this.label = label;
      this.x = x.clone();
      this.y = y.clone();
      this.colour = colour;
    }
  }

  private final String title;
  private final String xLabel;
  private final String yLabel;
  private final List<Series> series = new ArrayList<>();
  private double[] range = {Double.NaN, Double.NaN, Double.NaN, Double.NaN};
  private boolean logX;
  private boolean logY;

  public Chart(String title, String xLabel, String yLabel) {
    this.title = title;
    this.xLabel = xLabel;
    this.yLabel = yLabel;
  }

  /** Fixes the ends of the axes. An end that is NaN follows the data, as all do by default. */
  public Chart range(double x0, double x1, double y0, double y1) {
    range = new double[] {x0, x1, y0, y1};
    return this;
  }

  /** Makes the horizontal axis logarithmic; values that are not positive are then skipped. */
  public Chart logX() {
    logX = true;
    return this;
  }

  /** Makes the vertical axis logarithmic; values that are not positive are then skipped. */
  public Chart logY() {
    logY = true;
    return this;
  }

  /** Adds small translucent dots, for many points. */
  public Chart points(String label, double[] x, double[] y, Color colour) {
    return add(Mark.POINTS, label, x, y, colour);
  }

  /** Adds larger, solid dots. */
  public Chart markers(String label, double[] x, double[] y, Color colour) {
    return add(Mark.MARKERS, label, x, y, colour);
  }

  public Chart line(String label, double[] x, double[] y, Color colour) {
    return add(Mark.LINE, label, x, y, colour);
  }

  public Chart dashed(String label, double[] x, double[] y, Color colour) {
    return add(Mark.DASHED, label, x, y, colour);
  }

  public Chart arrow(String label, double x0, double y0, double x1, double y1, Color colour) {
    return add(Mark.ARROW, label, new double[] {x0, x1}, new double[] {y0, y1}, colour);
  }

  private Chart add(Mark mark, String label, double[] x, double[] y, Color colour) {
    series.add(new Series(mark, label, x, y, colour));
    return this;
  }

  /** Paints the chart over an area of the given size. */
  public void paint(Graphics graphics, int width, int height) {
    Graphics2D g = Ink.begin(graphics, width, height);
    ChartAxis across =
        new ChartAxis(
            logX, range[0], range[1], series.stream().flatMapToDouble(s -> Arrays.stream(s.x)));
    ChartAxis up =
        new ChartAxis(
            logY, range[2], range[3], series.stream().flatMapToDouble(s -> Arrays.stream(s.y)));
    double[] yTicks = up.ticks((height - TOP - BOTTOM) / 28.0);
    int left =
        34
            + Arrays.stream(yTicks)
                .mapToInt(t -> g.getFontMetrics().stringWidth(Ink.label(t)))
                .max()
                .orElse(0);
    Rectangle2D box =
        new Rectangle2D.Double(
            left, TOP, Math.max(1, width - left - RIGHT), Math.max(1, height - TOP - BOTTOM));
    DoubleUnaryOperator toX = x -> box.getX() + box.getWidth() * across.fraction(x);
    DoubleUnaryOperator toY = y -> box.getMaxY() - box.getHeight() * up.fraction(y);
    for (double tick : across.ticks(box.getWidth() / 48)) {
      double x = toX.applyAsDouble(tick);
      rule(g, x, box.getY(), x, box.getMaxY());
      Ink.text(g, Ink.label(tick), x, box.getMaxY() + 12, 0.5);
    }
    for (double tick : yTicks) {
      double y = toY.applyAsDouble(tick);
      rule(g, box.getX(), y, box.getMaxX(), y);
      Ink.text(g, Ink.label(tick), box.getX() - 6, y, 1);
    }
    Graphics2D inside = (Graphics2D) g.create();
    inside.clip(box);
    inside.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    List<Series> placed = new ArrayList<>();
    for (Series s : series) {
      placed.add(
          new Series(
              s.mark,
              s.label,
              Arrays.stream(s.x).map(toX).toArray(),
              Arrays.stream(s.y).map(toY).toArray(),
              s.colour));
    }
    placed.forEach(s -> draw(inside, s.mark, s.x, s.y, s.colour));
    legend(inside, box, placed);
    inside.dispose();
    g.draw(box);
    Ink.text(g, title, box.getCenterX(), TOP / 2.0, 0.5);
    Ink.text(g, xLabel, box.getCenterX(), box.getMaxY() + 31, 0.5);
    Ink.upwards(g, yLabel, 13, box.getCenterY());
    g.dispose();
  }

  private static void rule(Graphics2D g, double x0, double y0, double x1, double y1) {
    g.setColor(RULE);
    g.draw(new Line2D.Double(x0, y0, x1, y1));
    g.setColor(Ink.DARK);
  }

  /** Draws a series that is already in screen units. */
  private static void draw(Graphics2D g, Mark mark, double[] x, double[] y, Color colour) {
    g.setColor(
        mark == Mark.POINTS ? new Color(colour.getRGB() & 0xffffff | 0x60000000, true) : colour);
    double radius = mark == Mark.POINTS ? 1 : 2.6;
    Path2D path = new Path2D.Double();
    boolean joined = false;
    for (int i = 0; i < x.length; i++) {
      boolean known = Double.isFinite(x[i] + y[i]);
      if (known && (mark == Mark.POINTS || mark == Mark.MARKERS)) {
        g.fill(new Ellipse2D.Double(x[i] - radius, y[i] - radius, 2 * radius, 2 * radius));
      } else if (known && joined) {
        path.lineTo(x[i], y[i]);
      } else if (known) {
        path.moveTo(x[i], y[i]);
      }
      joined = known;
    }
    if (mark == Mark.ARROW && Double.isFinite(x[0] + y[0] + x[1] + y[1])) {
      double back = Math.atan2(y[0] - y[1], x[0] - x[1]);
      path.moveTo(x[1] + 8 * Math.cos(back - 0.4), y[1] + 8 * Math.sin(back - 0.4));
      path.lineTo(x[1], y[1]);
      path.lineTo(x[1] + 8 * Math.cos(back + 0.4), y[1] + 8 * Math.sin(back + 0.4));
    }
    g.setStroke(
        new BasicStroke(
            1.5f,
            BasicStroke.CAP_BUTT,
            BasicStroke.JOIN_ROUND,
            1,
            mark == Mark.DASHED ? new float[] {5, 4} : null,
            0));
    g.draw(path);
  }

  /** Draws the legend in the corner where it hides least. */
  private static void legend(Graphics2D g, Rectangle2D box, List<Series> placed) {
    List<Series> named =
        placed.stream().filter(s -> !s.label.isEmpty()).collect(Collectors.toList());
    if (named.isEmpty()) {
      return;
    }
    double width =
        36 + named.stream().mapToInt(s -> g.getFontMetrics().stringWidth(s.label)).max().getAsInt();
    double height = 4 + ROW * named.size();
    Rectangle2D corner =
        IntStream.range(0, 4)
            .mapToObj(
                i ->
                    new Rectangle2D.Double(
                        i % 2 == 0 ? box.getX() + 5 : box.getMaxX() - width - 5,
                        i < 2 ? box.getY() + 5 : box.getMaxY() - height - 5,
                        width,
                        height))
            .min(
                Comparator.comparingDouble(
                    area -> placed.stream().mapToDouble(s -> hidden(s, area)).sum()))
            .get();
    g.setColor(new Color(255, 255, 255, 215));
    g.fill(corner);
    double x = corner.getX();
    double y = corner.getY() + 2 + ROW / 2.0;
    for (Series s : named) {
      if (s.mark == Mark.POINTS || s.mark == Mark.MARKERS) {
        draw(g, Mark.MARKERS, new double[] {x + 15}, new double[] {y}, s.colour);
      } else {
        draw(g, s.mark, new double[] {x + 4, x + 26}, new double[] {y, y}, s.colour);
      }
      g.setColor(Ink.DARK);
      Ink.text(g, s.label, x + 31, y, 0);
      y += ROW;
    }
  }

  /** Returns the share of a series that an area would cover. */
  private static double hidden(Series s, Rectangle2D area) {
    boolean dots = s.mark == Mark.POINTS || s.mark == Mark.MARKERS;
    return IntStream.range(dots ? 0 : 1, s.x.length)
        .mapToDouble(
            i ->
                (dots
                        ? area.contains(s.x[i], s.y[i])
                        : Double.isFinite(s.x[i - 1] + s.y[i - 1] + s.x[i] + s.y[i])
                            && area.intersectsLine(s.x[i - 1], s.y[i - 1], s.x[i], s.y[i]))
                    ? 1
                    : 0)
        .average()
        .orElse(0);
  }
}
