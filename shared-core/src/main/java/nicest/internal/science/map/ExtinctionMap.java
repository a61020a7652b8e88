package nicest.internal.science.map;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import nicest.internal.base.NicestException;
import nicest.internal.base.Selection;
import nicest.internal.base.Text;
import nicest.internal.science.sky.Direction;
import nicest.internal.science.sky.SkyGrid;

/** Planes of values on a sky grid. A pixel with no estimate is NaN in every plane. */
public final class ExtinctionMap {
  private static final double NEAR_PIXELS = 2;

  private final SkyGrid grid;
  private final Quantity quantity;
  private final Map<Plane, float[]> planes;

  /** Takes over the arrays, which the caller must not change afterwards. */
  public ExtinctionMap(SkyGrid grid, Quantity quantity, Map<Plane, float[]> planes) {
    this.grid = grid;
    this.quantity = quantity;
    this.planes = new EnumMap<>(planes);
  }

  /** Takes over the array of a map that has one plane. */
  public ExtinctionMap(SkyGrid grid, Quantity quantity, float[] values) {
    this(grid, quantity, Collections.singletonMap(Plane.EXTINCTION, values));
  }

  public SkyGrid grid() {
    return grid;
  }

  public Quantity quantity() {
    return quantity;
  }

  /** Returns the planes that are stored, the extinction first. */
  public List<Plane> storedPlanes() {
    return new ArrayList<>(planes.keySet());
  }

  /** Returns the planes that can be asked for: those stored and those derived from them. */
  public List<Plane> planes() {
    List<Plane> all = storedPlanes();
    if (planes.containsKey(Plane.NICER)) {
      all.add(all.indexOf(Plane.NICER) + 1, Plane.DIFFERENCE);
    }
    return all;
  }

  public float value(Plane plane, int pixel) {
    if (plane == Plane.DIFFERENCE) {
      return value(Plane.EXTINCTION, pixel) - value(Plane.NICER, pixel);
    }
    return planes.get(plane)[pixel];
  }

  /** Returns a copy of a plane, row by row. */
  public float[][] rows(Plane plane) {
    float[][] rows = new float[grid.height][grid.width];
    for (int y = 0; y < rows.length; y++) {
      if (plane == Plane.DIFFERENCE) {
        for (int x = 0; x < grid.width; x++) {
          rows[y][x] = value(plane, y * grid.width + x);
        }
      } else {
        System.arraycopy(planes.get(plane), y * grid.width, rows[y], 0, grid.width);
      }
    }
    return rows;
  }

  /** Returns the value of the pixel that holds a point; NaN off the grid. */
  public float valueAt(Plane plane, Direction point) {
    int pixel = grid.index(point);
    return pixel < 0 ? Float.NaN : value(plane, pixel);
  }

  /**
   * Returns the value at a star. One on the field's edge can lie in a pixel whose centre is outside
   * and blank, and then takes the nearest filled pixel within two; NaN if there is none.
   */
  public float valueNear(Plane plane, Direction point) {
    float value = valueAt(plane, point);
    if (Float.isNaN(value)) {
      double x = grid.x(point);
      double y = grid.y(point);
      double least = NEAR_PIXELS;
      for (int i = 0; i < 25; i++) {
        double column = Math.rint(x) + i % 5 - 2;
        double row = Math.rint(y) + i / 5 - 2;
        int pixel = grid.index(column, row);
        if (pixel >= 0
            && grid.index(x, y) >= 0
            && Math.hypot(column - x, row - y) <= least
            && !Float.isNaN(value(plane, pixel))) {
          least = Math.hypot(column - x, row - y);
          value = value(plane, pixel);
        }
      }
    }
    return value;
  }

  /** Returns the pixel of highest extinction, or -1 if all are blank. */
  public int peak() {
    float[] values = planes.get(Plane.EXTINCTION);
    int best = -1;
    for (int pixel = 0; pixel < values.length; pixel++) {
      if (!Float.isNaN(values[pixel]) && (best < 0 || values[pixel] > values[best])) {
        best = pixel;
      }
    }
    return best;
  }

  /**
   * Returns the values below which the given fractions of the filled pixels lie; NaN if none is
   * filled. A large map is sampled.
   */
  public double[] quantiles(Plane plane, double... fractions) {
    int step = grid.size() / 100_000 | 1;
    double[] values = new double[grid.size() / step + 1];
    int count = 0;
    for (int pixel = 0; pixel < grid.size(); pixel += step) {
      values[count] = value(plane, pixel);
      count += Double.isFinite(values[count]) ? 1 : 0;
    }
    int filled = count;
    return Arrays.stream(fractions)
        .map(
            f ->
                filled == 0
                    ? Double.NaN
                    : Selection.select(values, filled, (int) Math.round(f * (filled - 1))))
        .toArray();
  }

  /** Returns a copy of a plane's pixels. */
  public float[] values(Plane plane) {
    float[] values = new float[grid.size()];
    for (int pixel = 0; pixel < values.length; pixel++) {
      values[pixel] = value(plane, pixel);
    }
    return values;
  }

  /** Refuses a plane that the map lacks. */
  public void require(Plane plane) {
    if (!planes().contains(plane)) {
      throw NicestException.of(
          "The map has no plane %s. Choose one of %s.", plane, Text.join(", ", planes()));
    }
  }

  /** Tells whether a pixel's value is only a lower limit. */
  public boolean isLimit(int pixel) {
    return planes.containsKey(Plane.LIMIT) && value(Plane.LIMIT, pixel) >= 0.5;
  }
}
