package nicest.aladin.inner;

import cds.aladin.Ligne;
import cds.aladin.Obj;
import cds.aladin.Plan;
import java.awt.geom.Path2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import nicest.internal.base.NicestException;
import nicest.internal.science.sky.Angle;
import nicest.internal.science.sky.Direction;
import nicest.internal.science.sky.Frame;
import nicest.internal.science.sky.SkyGrid;

/** The circles and polygons drawn in Aladin: those that are selected, or else all of them. */
final class DrawnRegion implements Predicate<Obj> {
  private final List<Predicate<Direction>> shapes = new ArrayList<>();

  DrawnRegion(Planes planes) {
    List<Predicate<Direction>> unselected = new ArrayList<>();
    for (Plan plane : planes.ofType("Tool")) {
      for (Obj object : planes.objects(plane)) {
        shape(object).ifPresent((object.isSelected() ? shapes : unselected)::add);
      }
    }
    if (shapes.isEmpty()) {
      shapes.addAll(unselected);
    }
    if (shapes.isEmpty()) {
      throw new NicestException(
          "No circle or polygon is drawn. Draw one around the control stars with Aladin's phot or"
              + " draw tool.");
    }
  }

  private static Optional<Predicate<Direction>> shape(Obj object) {
    if (object instanceof Ligne) {
      // Each corner is an object; the one that closes a polygon has the surface.
      return object.hasSurface() ? Optional.of(polygon(object)) : Optional.empty();
    }
    if (!(object.getRadius() > 0)) {
      return Optional.empty();
    }
    Direction centre = direction(object);
    double radiusRad = Math.toRadians(object.getRadius());
    return Optional.of(point -> point.distanceRad(centre) <= radiusRad);
  }

  /** In a gnomonic projection the great circles between the corners are straight lines. */
  private static Predicate<Direction> polygon(Obj closing) {
    SkyGrid plane =
        SkyGrid.centred(Frame.ICRS, closing.getRa(), closing.getDec(), Angle.ofDeg(1), 1, 1);
    Path2D outline = new Path2D.Double(Path2D.WIND_EVEN_ODD);
    outline.moveTo(0, 0);
    closing
        .iterator()
        .forEachRemaining(
            corner -> outline.lineTo(plane.x(direction(corner)), plane.y(direction(corner))));
    outline.closePath();
    return point -> outline.contains(plane.x(point), plane.y(point));
  }

  private static Direction direction(Obj object) {
    return Frame.ICRS.direction(object.getRa(), object.getDec());
  }

  @Override
  public boolean test(Obj source) {
    Direction point = direction(source);
    return shapes.stream().anyMatch(shape -> shape.test(point));
  }
}
