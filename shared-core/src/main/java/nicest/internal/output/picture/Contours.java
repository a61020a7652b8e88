package nicest.internal.output.picture;

import java.awt.geom.Path2D;
import java.awt.geom.PathIterator;
import java.awt.geom.Rectangle2D;
import nicest.internal.science.map.ExtinctionMap;
import nicest.internal.science.map.Plane;
import nicest.internal.science.sky.SkyGrid;

/** Traces contours by marching squares. Squares with a blank corner are skipped. */
final class Contours {
  private static final int[] CORNER_X = {0, 1, 1, 0};
  private static final int[] CORNER_Y = {0, 0, 1, 1};

  private Contours() {}

  /** Returns the contours of the extinction as line segments, in pixel coordinates. */
  static Path2D trace(ExtinctionMap map, double[] levels) {
    return trace(map, Plane.EXTINCTION, levels);
  }

  /** Returns the segments that are in view, in the picture's units. */
  static Path2D inView(Path2D contours, Viewport view) {
    Rectangle2D frame = view.frame();
    Path2D shown = new Path2D.Float();
    float[] from = new float[6];
    float[] to = new float[6];
    for (PathIterator path = contours.getPathIterator(view.toScreen());
        !path.isDone();
        path.next()) {
      if (path.currentSegment(to) == PathIterator.SEG_LINETO
          && frame.intersectsLine(from[0], from[1], to[0], to[1])) {
        shown.moveTo(from[0], from[1]);
        shown.lineTo(to[0], to[1]);
      }
      System.arraycopy(to, 0, from, 0, 2);
    }
    return shown;
  }

  /** Returns the contours of any plane. */
  static Path2D trace(ExtinctionMap map, Plane plane, double[] levels) {
    SkyGrid grid = map.grid();
    Path2D path = new Path2D.Float();
    double[] corners = new double[4];
    for (int y = 0; y + 1 < grid.height; y++) {
      for (int x = 0; x + 1 < grid.width; x++) {
        double sum = 0;
        for (int c = 0; c < 4; c++) {
          corners[c] = map.value(plane, (y + CORNER_Y[c]) * grid.width + x + CORNER_X[c]);
          sum += corners[c];
        }
        for (int i = 0; i < levels.length && !Double.isNaN(sum); i++) {
          cross(path, x, y, corners, levels[i]);
        }
      }
    }
    return path;
  }

  private static void cross(Path2D path, int x, int y, double[] corners, double level) {
    boolean drawing = false;
    for (int c = 0; c < 4; c++) {
      int next = (c + 1) % 4;
      if (corners[c] < level != corners[next] < level) {
        double t = (level - corners[c]) / (corners[next] - corners[c]);
        double px = x + CORNER_X[c] + t * (CORNER_X[next] - CORNER_X[c]);
        double py = y + CORNER_Y[c] + t * (CORNER_Y[next] - CORNER_Y[c]);
        if (drawing) {
          path.lineTo(px, py);
        } else {
          path.moveTo(px, py);
        }
        drawing = !drawing;
      }
    }
  }
}
