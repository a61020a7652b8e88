package nicest.internal.science.field;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import nicest.internal.Fields;
import nicest.internal.pipeline.MapResult;
import nicest.internal.science.catalogue.Catalogue;
import nicest.internal.science.map.Plane;
import nicest.internal.science.sky.Angle;
import nicest.internal.science.sky.Direction;
import nicest.internal.science.sky.Frame;
import nicest.internal.science.sky.SkyGrid;
import org.junit.jupiter.api.Test;

class FootprintTest {
  private static final Frame FRAME = Frame.GALACTIC;
  private static final SkyGrid AREA = Fields.area(FRAME, 10, 0, 2);

  /** Returns how far inside an L-shaped field a point is, in arcminutes; negative outside. */
  private static double inset(Direction point) {
    double l = FRAME.lonDeg(point) - 10;
    double b = FRAME.latDeg(point);
    return 60 * Math.min(Math.min(1 - Math.abs(l), 1 - Math.abs(b)), Math.max(-l, -b));
  }

  @Test
  void anLShapedFieldHasNoRimAndNoHoles() {
    Catalogue field = Fields.observe(point -> inset(point) > 0 ? 0 : 99, AREA, 30_000, 14);
    MapResult result = Fields.map(field, "fwhm=4arcmin size=2.5deg");
    SkyGrid grid = result.map().grid();
    for (int pixel = 0; pixel < grid.size(); pixel++) {
      double inset = inset(grid.direction(pixel));
      boolean inCorner = grid.direction(pixel).distanceRad(AREA.centre()) < Angle.ofArcmin(8).rad();
      if (Math.abs(inset) > 2 && !inCorner) {
        assertEquals(
            inset < 0, Float.isNaN(result.map().value(Plane.EXTINCTION, pixel)), "inset " + inset);
      }
    }
    assertFalse(Fields.warns(result, "hole"));
    assertFalse(
        Float.isNaN(
            Fields.map(field, "fwhm=4arcmin size=2.5deg footprint=off")
                .map()
                .valueAt(Plane.EXTINCTION, FRAME.direction(10.5, 0.06))));
  }

  @Test
  void anOpaqueCoreIsBlankAndReported() {
    Direction core = FRAME.direction(10.3, -0.2);
    MapResult result =
        Fields.map(
            Fields.observe(
                point -> point.distanceRad(core) < Math.toRadians(0.3) ? 99 : 0, AREA, 30_000, 15),
            "fwhm=4arcmin");
    result
        .map()
        .planes()
        .forEach(plane -> assertEquals(Float.NaN, result.map().valueAt(plane, core)));
    assertTrue(
        Fields.warns(result, "1 starless hole inside the field"),
        result.report().warnings().toString());
    List<Hole> holes = Hole.find(result.map(), point -> true);
    assertEquals(0, holes.get(0).centre().distanceRad(core), Angle.ofArcmin(1).rad());
  }
}
