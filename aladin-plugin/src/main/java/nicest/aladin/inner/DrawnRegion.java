package nicest.aladin.inner;

import cds.aladin.Ligne;
import cds.aladin.Obj;
import cds.aladin.Plan;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import nicest.internal.base.NicestException;
import nicest.internal.base.Text;
import nicest.internal.science.region.SkyRegion;
import nicest.internal.science.sky.Direction;
import nicest.internal.science.sky.Frame;

/** The circles and polygons drawn in Aladin. */
final class DrawnRegion {
  private DrawnRegion() {}

  /** Returns the shapes that are selected, or else all of them, as one region. */
  static SkyRegion of(Planes planes) {
    List<SkyRegion> selected = new ArrayList<>();
    List<SkyRegion> others = new ArrayList<>();
    for (Plan plane : planes.ofType("Tool")) {
      for (Obj object : planes.objects(plane)) {
        shape(object).ifPresent((object.isSelected() ? selected : others)::add);
      }
    }
    if (selected.isEmpty() && others.isEmpty()) {
      throw new NicestException(
          "No circle or polygon is drawn. Draw one with Aladin's phot or draw tool.");
    }
    return SkyRegion.union(selected.isEmpty() ? others : selected);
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
