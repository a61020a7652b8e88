package nicest.internal.ui.gui.view;

import java.util.List;
import nicest.internal.base.Text;
import nicest.internal.science.map.ExtinctionMap;
import nicest.internal.science.map.Plane;
import nicest.internal.science.sky.Direction;
import nicest.internal.science.sky.Frame;

/** A map's values at a position, in words. */
public final class Readout {
  private Readout() {}

  /** Returns a position in both equatorial and galactic coordinates. */
  public static String position(Direction point) {
    return Frame.ICRS.describe(point) + ";  " + Frame.GALACTIC.describe(point);
  }

  /** Returns the extinction with its error and star count, and the given plane if it is another. */
  public static String of(ExtinctionMap map, Plane plane, Direction point) {
    double value = map.valueAt(Plane.EXTINCTION, point);
    if (Double.isNaN(value)) {
      return map.grid().index(point) < 0
          ? "off the map"
          : "blank (beyond the catalogue's edge, or no star in reach)";
    }
    List<Plane> planes = map.planes();
    StringBuilder text =
        new StringBuilder(Text.format("%s = %.3f", map.quantity().symbol(), value));
    text.append(
        planes.contains(Plane.ERROR)
            ? Text.format(" \u00b1 %.3f mag", map.valueAt(Plane.ERROR, point))
            : " mag");
    text.append(
        planes.contains(Plane.NEFF)
            ? Text.format(" from %.1f stars", map.valueAt(Plane.NEFF, point))
            : "");
    if (planes.contains(Plane.LIMIT) && map.valueAt(Plane.LIMIT, point) > 0) {
      text.append(", a lower limit");
    }
    if (plane != Plane.EXTINCTION && planes.contains(plane)) {
      text.append(
          Text.format(
              "; %s = %s %s", plane, Text.number(map.valueAt(plane, point), 3), plane.unit));
    }
    return text.toString().trim();
  }

  /** Returns the map's value for a star. At the catalogue's edge that is a neighbouring pixel's. */
  public static String atStar(ExtinctionMap map, Direction star) {
    if (!Float.isNaN(map.valueAt(Plane.EXTINCTION, star))) {
      return of(map, Plane.EXTINCTION, star);
    }
    float near = map.valueNear(Plane.EXTINCTION, star);
    if (Float.isNaN(near)) {
      return map.grid().index(star) < 0 ? "off the map" : "blank here";
    }
    return Text.format("%s = %.3f mag in the nearest filled pixel", map.quantity().symbol(), near);
  }
}
