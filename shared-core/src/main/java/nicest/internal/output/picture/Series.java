package nicest.internal.output.picture;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import nicest.internal.output.picture.page.Surface;

/** One set of points or one line of a chart. */
final class Series {
  /** How it is drawn. */
  enum Mark {
    POINTS,
    MARKERS,
    LINE,
    DASHED,
    ARROW
  }

  final String label;
  final double[] x;
  final double[] y;
  private final Mark mark;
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

  private boolean isDots() {
    return mark == Mark.POINTS || mark == Mark.MARKERS;
  }

  /** Returns this series in other units. */
  Series mapped(DoubleUnaryOperator toX, DoubleUnaryOperator toY) {
    return new Series(
        mark,
        label,
        Arrays.stream(x).map(toX).toArray(),
        Arrays.stream(y).map(toY).toArray(),
        colour);
  }

  /** Returns what stands for this series in a legend, centred on a point. */
  Series sample(double atX, double atY) {
    return isDots()
        ? new Series(Mark.MARKERS, label, new double[] {atX}, new double[] {atY}, colour)
        : new Series(
            mark, label, new double[] {atX - 10, atX + 10}, new double[] {atY, atY}, colour);
  }

  /** Draws a series that is already in the picture's units. */
  void draw(Surface surface) {
    Color ink =
        mark == Mark.POINTS ? new Color(colour.getRGB() & 0xffffff | 0x60000000, true) : colour;
    double radius = mark == Mark.POINTS ? 1 : 2.6;
    Path2D path = new Path2D.Double();
    boolean joined = false;
    for (int i = 0; i < x.length; i++) {
      boolean known = Double.isFinite(x[i] + y[i]);
      if (known && isDots()) {
        surface.fill(
            new Ellipse2D.Double(x[i] - radius, y[i] - radius, 2 * radius, 2 * radius), ink);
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
    if (!isDots()) {
      surface.stroke(
          path,
          ink,
          new BasicStroke(
              1.5f,
              BasicStroke.CAP_BUTT,
              BasicStroke.JOIN_ROUND,
              1,
              mark == Mark.DASHED ? new float[] {5, 4} : null,
              0));
    }
  }

  /** Returns the share of the series that an area would cover. */
  double hiddenBy(Rectangle2D area) {
    return IntStream.range(isDots() ? 0 : 1, x.length)
        .mapToDouble(i -> isUnder(area, i) ? 1 : 0)
        .average()
        .orElse(0);
  }

  private boolean isUnder(Rectangle2D area, int i) {
    return isDots()
        ? area.contains(x[i], y[i])
        : Double.isFinite(x[i - 1] + y[i - 1] + x[i] + y[i])
            && area.intersectsLine(x[i - 1], y[i - 1], x[i], y[i]);
  }
}
