package nicest.internal.output.picture;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import nicest.internal.base.Text;
import nicest.internal.science.sky.Direction;
import nicest.internal.science.sky.Frame;
import nicest.internal.science.sky.Projection;
import nicest.internal.science.sky.SkyGrid;

/**
 * Draws lines of longitude and latitude, labelled where they meet the bottom and left edges. Where
 * those edges are off the sky, the labels follow the middle of the frame and the rim of the sky.
 */
final class SkyAxes {
  private static final double[] SEXAGESIMAL_STEPS = {1, 2, 5, 10, 15, 20, 30};
  private static final double TICK_SPACING = 75;
  private static final int SAMPLES = 64;
  private static final int LINE_POINTS = 256;
  private static final double SEAM_DEG = 10;

  /** At the pole itself, CAR has no one place for a meridian. */
  private static final double NEAR_POLE_DEG = 90 - 1e-6;

  private static final double NEAR_EDGE = 8;
  private static final Color PLATE = new Color(255, 255, 255, 190);
  private static final Color LINE = new Color(160, 160, 160, 90);

  private final SkyGrid grid;
  private final Viewport view;
  private final Rectangle2D box;
  private final boolean equatorial;
  private final double middleLon;
  private final boolean rimInView;
  private final List<Rectangle2D> labelled = new ArrayList<>();
  private final DoubleSummaryStatistics lons = new DoubleSummaryStatistics();
  private final DoubleSummaryStatistics lats = new DoubleSummaryStatistics();

  SkyAxes(SkyGrid grid, Viewport view) {
    this.grid = grid;
    this.view = view;
    box = view.frame();
    equatorial = grid.frame() == Frame.ICRS;
    rimInView =
        IntStream.range(0, 4)
                .anyMatch(
                    corner ->
                        !isOnSky(
                            corner % 2 == 0
                                ? box.getX() + view.scale()
                                : box.getMaxX() - view.scale(),
                            corner < 2 ? box.getY() + view.scale() : box.getMaxY() - view.scale()))
            && grid.projection() != Projection.CAR;
    middleLon = grid.frame().lonDeg(at(box.getCenterX(), box.getCenterY()));
    for (int i = 0; i <= SAMPLES; i++) {
      for (int j = 0; j <= SAMPLES; j++) {
        Direction point =
            at(
                box.getX() + box.getWidth() * i / SAMPLES,
                box.getY() + box.getHeight() * j / SAMPLES);
        lons.accept(middleLon + Math.IEEEremainder(grid.frame().lonDeg(point) - middleLon, 360));
        lats.accept(grid.frame().latDeg(point));
      }
    }
  }

  private Direction at(double screenX, double screenY) {
    return grid.direction(view.gridX(screenX), view.gridY(screenY));
  }

  private boolean isOnSky(double screenX, double screenY) {
    return grid.isOnSky(view.gridX(screenX), view.gridY(screenY));
  }

  private static double decimal(double least) {
    return least > 30 ? 60 : least > 12 ? 30 : Levels.roundUp(least);
  }

  void paint(Graphics2D g) {
    double lonSpan = (lons.getMax() - lons.getMin()) / Math.max(2, box.getWidth() / TICK_SPACING);
    double latSpan =
        (lats.getMax() - lats.getMin()) / Math.max(3, 1.5 * box.getHeight() / TICK_SPACING);
    double lonStep =
        equatorial && lonSpan <= 30 ? 15 * sexagesimal(lonSpan / 15) : decimal(lonSpan);
    double latStep = equatorial ? sexagesimal(latSpan) : decimal(Math.min(30, latSpan));
    double south = Math.max(-NEAR_POLE_DEG, lats.getMin() - latStep);
    double north = Math.min(NEAR_POLE_DEG, lats.getMax() + latStep);
    for (double lon : Levels.multiples(lons.getMin(), lons.getMax(), lonStep)) {
      line(
          g,
          t -> grid.frame().direction(lon, south + t * (north - south)),
          true,
          lonLabel(lon, lonStep));
    }
    double west = lons.getMin() - lonStep;
    double east = Math.min(west + 360, lons.getMax() + lonStep);
    for (double lat : Levels.multiples(lats.getMin(), lats.getMax(), latStep)) {
      line(
          g,
          t -> grid.frame().direction(west + t * (east - west), lat),
          false,
          latLabel(lat, latStep));
    }
    g.setColor(Ink.DARK);
    g.draw(box);
    Ink.text(
        g,
        equatorial ? "Right ascension (ICRS)" : "Galactic longitude",
        box.getCenterX(),
        box.getMaxY() + 35,
        0.5);
    Ink.upwards(
        g,
        equatorial ? "Declination (ICRS)" : "Galactic latitude",
        box.getX() - (equatorial && latStep < 1 ? 74 : 58),
        box.getCenterY());
  }

  private void line(Graphics2D g, DoubleFunction<Direction> curve, boolean onBottom, String label) {
    Path2D path = new Path2D.Double();
    AffineTransform toScreen = view.toScreen();
    Point2D last = null;
    List<Point2D> shown = new ArrayList<>();
    boolean ticked = false;
    g.setColor(Ink.DARK);
    for (int i = 0; i <= LINE_POINTS; i++) {
      Direction point = curve.apply(i / (double) LINE_POINTS);
      Point2D next =
          Double.isNaN(grid.x(point))
              ? null
              : toScreen.transform(new Point2D.Double(grid.x(point), grid.y(point)), null);
      if (next != null && box.contains(next)) {
        shown.add(next);
      }
      if (next != null && last != null && !crossesSeam(last, next)) {
        path.lineTo(next.getX(), next.getY());
        ticked |= tick(g, last, next, onBottom, label);
      } else if (next != null) {
        path.moveTo(next.getX(), next.getY());
      }
      last = next;
    }
    Graphics2D inside = (Graphics2D) g.create();
    inside.clip(box);
    inside.setColor(LINE);
    inside.setStroke(new BasicStroke(0.6f));
    inside.draw(path);
    inside.dispose();
    if (!ticked && !shown.isEmpty()) {
      labelLoose(g, shown, onBottom, label);
    }
  }

  /** Tells whether a step along a line leaves one side of a whole-sky picture for the other. */
  private boolean crossesSeam(Point2D a, Point2D b) {
    return !grid.projection().isZenithal()
        && a.distance(b) / view.scale() * grid.pixel().deg() > SEAM_DEG;
  }

  /** Labels a line that ends at the rim of the sky, before it meets an edge. */
  private void labelLoose(Graphics2D g, List<Point2D> shown, boolean meridian, String label) {
    if (grid.projection() == Projection.CAR) {
      // Its lines are straight, and may stop just short of the edge.
      Point2D end =
          Collections.max(shown, Comparator.comparingDouble(p -> meridian ? p.getY() : -p.getX()));
      tick(
          g,
          end,
          new Point2D.Double(
              end.getX() - (meridian ? 0 : NEAR_EDGE), end.getY() + (meridian ? NEAR_EDGE : 0)),
          meridian,
          label);
    } else if (rimInView && meridian) {
      Point2D at =
          Collections.min(
              shown, Comparator.comparingDouble(p -> Math.abs(p.getY() - box.getCenterY())));
      if (Math.abs(at.getY() - box.getCenterY()) < NEAR_EDGE) {
        plate(g, label, at.getX(), box.getCenterY() + 10, 0.5);
      }
    } else if (rimInView) {
      Point2D at = Collections.min(shown, Comparator.comparingDouble(Point2D::getX));
      if (at.getX() < box.getCenterX() - 3 * NEAR_EDGE) {
        plate(
            g, label, at.getX() - 8, at.getY() + Math.copySign(4, at.getY() - box.getCenterY()), 1);
      }
    }
  }

  /** Writes a label on a pale ground, unless it would cover another or cross the frame. */
  private void plate(Graphics2D g, String label, double x, double y, double anchor) {
    double width = g.getFontMetrics().stringWidth(label);
    Rectangle2D ground = new Rectangle2D.Double(x - anchor * width - 2, y - 7, width + 4, 14);
    boolean astride = ground.intersects(box) && !box.contains(ground);
    if (!astride && labelled.stream().noneMatch(ground::intersects)) {
      labelled.add(ground);
      g.setColor(PLATE);
      g.fill(ground);
      g.setColor(Ink.DARK);
      Ink.text(g, label, x, y, anchor);
    }
  }

  /** Labels the place, if any, where a segment crosses the bottom or the left edge. */
  private boolean tick(Graphics2D g, Point2D a, Point2D b, boolean onBottom, String label) {
    double t =
        onBottom
            ? (box.getMaxY() - a.getY()) / (b.getY() - a.getY())
            : (box.getX() - a.getX()) / (b.getX() - a.getX());
    double x = a.getX() + t * (b.getX() - a.getX());
    double y = a.getY() + t * (b.getY() - a.getY());
    if (!(t >= 0 && t < 1)) {
      return false;
    }
    if (onBottom && x >= box.getX() && x <= box.getMaxX()) {
      g.draw(new Line2D.Double(x, y, x, y + 4));
      Ink.text(g, label, x, y + 14, 0.5);
    } else if (!onBottom && y >= box.getY() && y <= box.getMaxY()) {
      g.draw(new Line2D.Double(x - 4, y, x, y));
      Ink.text(g, label, x - 7, y, 1);
    } else {
      return false;
    }
    return true;
  }

  /** Returns a round step, in hours or degrees, of at least the given size. */
  private static double sexagesimal(double least) {
    for (double unit : new double[] {1.0 / 3600, 1.0 / 60, 1}) {
      for (double step : SEXAGESIMAL_STEPS) {
        if (step * unit >= least) {
          return step * unit;
        }
      }
    }
    return 30;
  }

  private String lonLabel(double lon, double step) {
    double wrapped = (Math.round(lon * 3.6e6) / 3.6e6 + 720) % 360;
    return equatorial
        ? fields(wrapped / 15, step / 15, "h", "m", "s")
        : Ink.label(wrapped) + "\u00b0";
  }

  private String latLabel(double lat, double step) {
    String sign = lat < 0 ? "\u2212" : lat > 0 ? "+" : "";
    return sign
        + (equatorial
            ? fields(Math.abs(lat), step, "\u00b0", "\u2032", "\u2033")
            : Ink.label(Math.abs(lat)) + "\u00b0");
  }

  /** Writes only as many sexagesimal fields as the step needs. */
  private static String fields(
      double value, double step, String whole, String minute, String second) {
    long seconds = Math.round(value * 3600);
    long stepSeconds = Math.round(step * 3600);
    return seconds / 3600
        + whole
        + (stepSeconds < 3600 ? Text.format("%02d", seconds / 60 % 60) + minute : "")
        + (stepSeconds < 60 ? Text.format("%02d", seconds % 60) + second : "");
  }
}
