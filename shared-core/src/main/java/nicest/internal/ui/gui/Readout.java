package nicest.internal.ui.gui;

import java.util.List;
import nicest.internal.base.Text;
import nicest.internal.science.map.ExtinctionMap;
import nicest.internal.science.map.Plane;
import nicest.internal.science.sky.Direction;

/** A map's values at a position, in words. */
public final class Readout {
  private Readout() {}

  /** Returns the extinction with its error and star count, and the given plane if it is another. */
  public static String of(ExtinctionMap map, Plane plane, Direction point) {
    double value = map.valueAt(Plane.EXTINCTION, point);
    if (Double.isNaN(value)) {
      return map.grid().index(point) < 0 ? "off the map" : "blank: no star in reach";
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
    if (plane != Plane.EXTINCTION && planes.contains(plane)) {
      text.append(
          Text.format(
              "; %s = %s %s", plane, Text.number(map.valueAt(plane, point), 3), plane.unit()));
    }
    return text.toString().trim();
  }
}
