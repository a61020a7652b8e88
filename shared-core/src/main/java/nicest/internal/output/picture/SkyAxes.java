package nicest.internal.output.picture;

import java.awt.Color;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nicest.internal.output.picture.page.Lettering;
import nicest.internal.output.picture.page.Surface;
import nicest.internal.science.sky.Direction;
import nicest.internal.science.sky.Frame;
import nicest.internal.science.sky.Projection;
import nicest.internal.science.sky.SkyGrid;

/**
 * Lines of longitude and latitude, labelled where they meet the bottom and left edges. Where those
 * edges are off the sky, the labels follow the middle of the frame and the rim of the sky. A label
 * that would touch another is left out.
 */
final class SkyAxes {
  /** The room that the labels and the title need below the frame. */
  static final double BELOW = 39;

  private static final double LEAST_SPACING = 30;
  private static final double LABEL_GAP = 8;
  private static final double TICK = 4;
  private static final double LEAST_TICK_SPACING = 6;
  private static final int SAMPLES = 64;
  private static final int LINE_POINTS = 256;

  /** At the pole itself, CAR has no one place for a meridian. */
  private static final double NEAR_POLE_DEG = 90 - 1e-6;

  private static final double NEAR_EDGE = 8;
  private static final Color LINE = new Color(160, 160, 160, 90);

  private final SkyGrid grid;
  private final Viewport view;
  private final Rectangle2D box;
  private final boolean rimInView;

  /** Whether the grid is turned so far that the meridians run across the picture. */
  private final boolean sideways;

  private final DoubleSummaryStatistics lons = new DoubleSummaryStatistics();
  private final DoubleSummaryStatistics lats = new DoubleSummaryStatistics();
  private final Path2D lines = new Path2D.Double();
  private final Path2D ticks = new Path2D.Double();
  private final Map<Rectangle2D, Lettering> labels = new LinkedHashMap<>();

  SkyAxes(SkyGrid grid, Viewport view) {
    this.grid = grid;
    this.view = view;
    box = view.frame();
    rimInView = IntStream.range(0, 4).anyMatch(this::isOffSky) && grid.projection != Projection.CAR;
    double[] matrix = grid.matrixDeg();
    sideways = Math.abs(matrix[2]) > Math.abs(matrix[3]);
    double middleLon = grid.frame.lonDeg(at(box.getCenterX(), box.getCenterY()));
    for (int i = 0; i <= SAMPLES; i++) {
      for (int j = 0; j <= SAMPLES; j++) {
        Direction point =
            at(
                box.getX() + box.getWidth() * i / SAMPLES,
                box.getY() + box.getHeight() * j / SAMPLES);
        lons.accept(middleLon + Math.IEEEremainder(grid.frame.lonDeg(point) - middleLon, 360));
        lats.accept(grid.frame.latDeg(point));
      }
    }
    layOut();
  }

  private Direction at(double screenX, double screenY) {
    return grid.direction(view.gridX(screenX), view.gridY(screenY));
  }

  private boolean isOffSky(int corner) {
    return !grid.isOnSky(
        view.gridX(corner % 2 == 0 ? box.getX() + view.scale : box.getMaxX() - view.scale),
        view.gridY(corner < 2 ? box.getY() + view.scale : box.getMaxY() - view.scale));
  }

  /** Chooses a step that leaves room for its own labels. */
  private double step(SkyLabels names, DoubleSummaryStatistics range, boolean onBottom) {
    double span = range.getMax() - range.getMin();
    double length = onBottom ? box.getWidth() : box.getHeight();
    double step = names.step(span / Math.max(5, length / (onBottom ? 62 : 42)));
    for (int tries = 0; tries < 8; tries++) {
      double needed =
          onBottom ? new Lettering(names.label(range.getMax(), step)).width() + 2 * LABEL_GAP : 0;
      if (step / span * length < Math.max(needed, Math.min(LEAST_SPACING, length / 4))) {
        step = names.step(1.01 * step);
      }
    }
    return step;
  }

  private void layOut() {
    Frame frame = grid.frame;
    SkyLabels lonNames = new SkyLabels(frame, true);
    SkyLabels latNames = new SkyLabels(frame, false);
    // Around a pole the meridians fan out, and only a few of them reach any one edge.
    boolean polar = grid.projection.isZenithal() && lons.getMax() - lons.getMin() > 180;
    double lonStep = polar ? 30 : step(lonNames, lons, !sideways);
    double latStep = step(latNames, lats, sideways);
    double south = Math.max(-NEAR_POLE_DEG, lats.getMin() - latStep);
    double north = Math.min(NEAR_POLE_DEG, lats.getMax() + latStep);
    family(
        lonNames,
        lons,
        lonStep,
        !sideways,
        lon -> t -> frame.direction(lon, south + t * (north - south)));
    double west = lons.getMin() - lonStep;
    double east = Math.min(west + 360, lons.getMax() + lonStep);
    family(
        latNames,
        lats,
        latStep,
        sideways,
        lat -> t -> frame.direction(west + t * (east - west), lat));
  }

  /** Lays out the meridians or the parallels, with small ticks between them where there is room. */
  private void family(
      SkyLabels names,
      DoubleSummaryStatistics range,
      double step,
      boolean onBottom,
      DoubleFunction<DoubleFunction<Direction>> curves) {
    for (double value : Levels.multiples(range.getMin(), range.getMax(), step)) {
      line(
          trace(curves.apply(value), LINE_POINTS),
          onBottom,
          new Lettering(names.label(value, step)));
    }
    double small = names.step(step / 5.01);
    double length = onBottom ? box.getWidth() : box.getHeight();
    if (small / (range.getMax() - range.getMin()) * length >= LEAST_TICK_SPACING) {
      for (double value : Levels.multiples(range.getMin(), range.getMax(), small)) {
        trace(curves.apply(value), SAMPLES).forEach(part -> mark(part, onBottom, TICK / 2));
      }
    }
  }

  private List<Line2D> trace(DoubleFunction<Direction> curve, int points) {
    return SkyPath.steps(
        grid,
        view,
        IntStream.rangeClosed(0, points)
            .mapToObj(i -> curve.apply(i / (double) points))
            .collect(Collectors.toList()));
  }

  /** Adds a tick where a step crosses the labelled edge, or the edge opposite. */
  private void mark(Line2D step, boolean onBottom, double length) {
    crossing(step, onBottom, onBottom ? box.getMaxY() : box.getX())
        .ifPresent(
            at -> ticks.append(new Line2D.Double(at, outwards(at, onBottom, length)), false));
    crossing(step, onBottom, onBottom ? box.getY() : box.getMaxX())
        .ifPresent(
            at -> ticks.append(new Line2D.Double(at, outwards(at, onBottom, -length)), false));
  }

  private void line(List<Line2D> steps, boolean onBottom, Lettering label) {
    lines.append(SkyPath.within(box, steps), false);
    boolean ticked = false;
    for (Line2D step : steps) {
      ticked |= tick(step, onBottom, label);
    }
    List<Point2D> shown =
        steps.stream()
            .flatMap(step -> Stream.of(step.getP1(), step.getP2()))
            .filter(box::contains)
            .collect(Collectors.toList());
    if (!ticked && !shown.isEmpty()) {
      labelLoose(shown, onBottom, label);
    }
  }

  private static Point2D outwards(Point2D at, boolean onBottom, double distance) {
    return new Point2D.Double(
        at.getX() - (onBottom ? 0 : distance), at.getY() + (onBottom ? distance : 0));
  }

  /** Labels a line that ends at the rim of the sky, before it meets an edge. */
  private void labelLoose(List<Point2D> shown, boolean upright, Lettering label) {
    if (grid.projection == Projection.CAR) {
      // Its lines are straight, and may stop just short of the edge.
      Point2D end =
          Collections.max(shown, Comparator.comparingDouble(p -> upright ? p.getY() : -p.getX()));
      tick(new Line2D.Double(end, outwards(end, upright, NEAR_EDGE)), upright, label);
    } else if (rimInView && upright) {
      Point2D at =
          Collections.min(
              shown, Comparator.comparingDouble(p -> Math.abs(p.getY() - box.getCenterY())));
      if (Math.abs(at.getY() - box.getCenterY()) < NEAR_EDGE) {
        place(label, at.getX(), box.getCenterY() + 10, 0.5);
      }
    } else if (rimInView) {
      Point2D at = Collections.min(shown, Comparator.comparingDouble(Point2D::getX));
      if (at.getX() < box.getCenterX() - 3 * NEAR_EDGE) {
        double end = at.getX() - 8;
        place(
            label,
            end - label.width() - 2 < box.getX() ? box.getX() - 7 : end,
            at.getY() + Math.copySign(4, at.getY() - box.getCenterY()),
            1);
      }
    }
  }

  /** Keeps a label, unless it would touch another or cross the frame. */
  private void place(Lettering label, double x, double y, double anchor) {
    Rectangle2D ground =
        new Rectangle2D.Double(x - anchor * label.width() - 2, y - 6.5, label.width() + 4, 13);
    Rectangle2D spaced =
        new Rectangle2D.Double(
            ground.getX() - LABEL_GAP / 2,
            ground.getY(),
            ground.getWidth() + LABEL_GAP,
            ground.getHeight());
    boolean astride = ground.intersects(box) && !box.contains(ground);
    if (!astride && labels.keySet().stream().noneMatch(spaced::intersects)) {
      labels.put(ground, label);
    }
  }

  /** Returns where a step crosses the level or the upright edge that lies at a coordinate. */
  private Optional<Point2D> crossing(Line2D step, boolean level, double edge) {
    double t =
        level
            ? (edge - step.getY1()) / (step.getY2() - step.getY1())
            : (edge - step.getX1()) / (step.getX2() - step.getX1());
    double x = step.getX1() + t * (step.getX2() - step.getX1());
    double y = step.getY1() + t * (step.getY2() - step.getY1());
    boolean along =
        level ? x >= box.getX() && x <= box.getMaxX() : y >= box.getY() && y <= box.getMaxY();
    return t >= 0 && t < 1 && along ? Optional.of(new Point2D.Double(x, y)) : Optional.empty();
  }

  /** Labels the place, if any, where a step crosses the bottom or the left edge. */
  private boolean tick(Line2D step, boolean onBottom, Lettering label) {
    mark(step, onBottom, TICK);
    Optional<Point2D> crossing = crossing(step, onBottom, onBottom ? box.getMaxY() : box.getX());
    crossing.ifPresent(
        at -> {
          Point2D anchor = outwards(at, onBottom, onBottom ? 13 : 7);
          place(label, anchor.getX(), anchor.getY(), onBottom ? 0.5 : 1);
        });
    return crossing.isPresent();
  }

  /** Returns the areas that the labels take. */
  List<Rectangle2D> labelAreas() {
    return new ArrayList<>(labels.keySet());
  }

  /** Returns the room that the labels and the title need to the left of the frame. */
  double left() {
    return 19
        + labels.keySet().stream()
            .mapToDouble(area -> box.getX() - area.getX())
            .reduce(0, Math::max);
  }

  /** Returns how far the last label reaches past the frame's right edge. */
  double overhang() {
    return labels.keySet().stream()
        .mapToDouble(area -> area.getMaxX() - box.getMaxX())
        .reduce(0, Math::max);
  }

  void paintLines(Surface surface) {
    surface.stroke(lines, LINE, 0.6);
  }

  void paintFrame(Surface surface) {
    surface.stroke(box, Ink.DARK, Ink.RULE);
    surface.stroke(ticks, Ink.DARK, Ink.RULE);
    labels.forEach(
        (ground, label) -> {
          if (box.contains(ground)) {
            surface.fill(ground, Ink.PLATE);
          }
          label.draw(surface, Ink.DARK, ground.getCenterX(), ground.getCenterY(), 0.5);
        });
    new Lettering(new SkyLabels(grid.frame, !sideways).title())
        .draw(surface, Ink.DARK, box.getCenterX(), box.getMaxY() + BELOW - 9, 0.5);
    Lettering.fitted(new SkyLabels(grid.frame, sideways).title(), 1, box.getHeight() + BELOW + 14)
        .drawUpwards(surface, Ink.DARK, Math.max(7, box.getX() - left() + 8), box.getCenterY());
  }
}
