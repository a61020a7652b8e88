package nicest.aladin.inner;

import cds.aladin.Ligne;
import cds.aladin.Obj;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import nicest.internal.base.NicestException;
import nicest.internal.base.Text;
import nicest.internal.science.region.SkyRegion;
import nicest.internal.science.sky.Direction;
import nicest.internal.science.sky.Frame;

/** The circles and polygons drawn in Aladin. */
final class DrawnRegion {
  private DrawnRegion() {}

  /** Returns the shapes that are selected, or else all of them; perhaps none. */
  static List<Obj> shapes(Planes planes) {
    List<Obj> all = all(planes);
    return all.stream().anyMatch(Obj::isSelected)
        ? all.stream().filter(Obj::isSelected).collect(Collectors.toList())
        : all;
  }

  static List<Obj> all(Planes planes) {
    return planes.ofType("Tool").stream()
        .flatMap(plane -> planes.objects(plane).stream())
        .filter(object -> shape(object).isPresent())
        .collect(Collectors.toList());
  }

  /** Returns shapes, where they lie now, as one region. */
  static SkyRegion of(List<Obj> shapes) {
    if (shapes.isEmpty()) {
      throw new NicestException(
          "No circle or polygon is drawn. Draw one with Aladin's phot or draw tool.");
    }
    return SkyRegion.union(
        shapes.stream().map(object -> shape(object).get()).collect(Collectors.toList()));
  }

  private static Optional<SkyRegion> shape(Obj object) {
    if (object instanceof Ligne) {
      // Each corner is an object; the one that closes a polygon has the surface.
      return object.hasSurface() ? Optional.of(polygon(object)) : Optional.empty();
    }
    return object.getRadius() > 0
        ? Optional.of(
            SkyRegion.parse(
                "icrs:circle:" + place(object) + Text.format(",%.9fdeg", object.getRadius())))
        : Optional.empty();
  }

  private static SkyRegion polygon(Obj closing) {
    List<String> corners = new ArrayList<>();
    closing.iterator().forEachRemaining(corner -> corners.add(place(corner)));
    return SkyRegion.parse("icrs:polygon:" + Text.join(",", corners));
  }

  /** Keeps more digits than a region drawn in the window has, so that no star changes sides. */
  private static String place(Obj object) {
    return Text.format("%.9f,%.9f", object.getRa(), object.getDec());
  }

  static Direction direction(Obj object) {
    return Frame.ICRS.direction(object.getRa(), object.getDec());
  }
}
