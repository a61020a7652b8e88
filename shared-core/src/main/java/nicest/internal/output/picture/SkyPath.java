package nicest.internal.output.picture;

import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import nicest.internal.science.sky.Direction;
import nicest.internal.science.sky.SkyGrid;

/** A line on the sky as it falls in a view, broken where it leaves the projection. */
public final class SkyPath {
  private SkyPath() {}

  /** Returns the steps between close points, less those that jump across a whole-sky picture. */
  public static List<Line2D> steps(SkyGrid grid, Viewport view, List<Direction> points) {
    List<Line2D> steps = new ArrayList<>();
    Point2D last = view.place(grid, points.get(0));
    for (int i = 1; i < points.size(); i++) {
      Point2D next = view.place(grid, points.get(i));
      double drawnDeg = last.distance(next) / view.scale * grid.pixel().deg();
      if (drawnDeg < 10 + 3 * Math.toDegrees(points.get(i).distanceRad(points.get(i - 1)))) {
        steps.add(new Line2D.Double(last, next));
      }
      last = next;
    }
    return steps;
  }

  /** Joins those steps that touch a frame. */
  public static Path2D within(Rectangle2D frame, List<Line2D> steps) {
    Path2D path = new Path2D.Double();
    for (Line2D step : steps) {
      if (step.intersects(frame)) {
        path.append(step, step.getP1().equals(path.getCurrentPoint()));
      }
    }
    return path;
  }
}
