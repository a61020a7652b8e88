package nicest.internal.output.picture;

import java.awt.geom.PathIterator;
import java.awt.geom.Point2D;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import nicest.internal.science.map.ExtinctionMap;
import nicest.internal.science.sky.Direction;

/** Contours as lines on the sky, for a program that draws them itself. */
public final class ContourLines {
  /** Closed loops with fewer corners surround a single pixel, and are left out as specks. */
  private static final int LEAST_CORNERS = 6;

  private ContourLines() {}

  /** Returns the contours of the extinction, each joined into as long a line as possible. */
  public static List<List<Direction>> of(ExtinctionMap map, double[] levels) {
    Map<Point2D, Deque<Point2D>> links = new LinkedHashMap<>();
    float[] at = new float[6];
    Point2D from = null;
    for (PathIterator path = Contours.trace(map, levels).getPathIterator(null);
        !path.isDone();
        path.next()) {
      boolean drawn = path.currentSegment(at) == PathIterator.SEG_LINETO;
      Point2D to = new Point2D.Float(at[0], at[1]);
      if (drawn) {
        links.computeIfAbsent(from, point -> new ArrayDeque<>()).add(to);
        links.computeIfAbsent(to, point -> new ArrayDeque<>()).add(from);
      }
      from = to;
    }
    List<List<Direction>> lines = new ArrayList<>();
    for (Point2D start : links.keySet()) {
      Deque<Point2D> line = new ArrayDeque<>(Collections.singleton(start));
      follow(links, start, line::addLast);
      follow(links, start, line::addFirst);
      if (line.size() >= LEAST_CORNERS) {
        lines.add(
            line.stream()
                .map(point -> map.grid().direction(point.getX(), point.getY()))
                .collect(Collectors.toList()));
      }
    }
    return lines;
  }

  /** Walks from a point along segments not yet used, and uses them up. */
  private static void follow(
      Map<Point2D, Deque<Point2D>> links, Point2D start, Consumer<Point2D> visitor) {
    Point2D here = start;
    while (!links.get(here).isEmpty()) {
      Point2D next = links.get(here).remove();
      links.get(next).remove(here);
      visitor.accept(next);
      here = next;
    }
  }
}
