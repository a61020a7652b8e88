package nicest.internal.output.picture;

import java.awt.Color;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import nicest.internal.output.picture.page.Lettering;
import nicest.internal.output.picture.page.Surface;
import nicest.internal.science.region.SkyRegion;
import nicest.internal.science.sky.Angle;
import nicest.internal.science.sky.Direction;
import nicest.internal.science.sky.SkyGrid;

/** The beam and the scale bar, in the lower corners. Both are true at the middle of the view. */
final class Yardsticks {
  private static final double INSET = 5;
  private static final double PAD = 3;

  /** Over a wider view, no one bar is true. */
  private static final double MOST_SPAN_DEG = 40;

  private Yardsticks() {}

  /** Draws the beam's outline at half maximum, unless it would hide much of the view. */
  static void paintBeam(Surface surface, SkyGrid grid, Viewport view, Angle fwhm) {
    Rectangle2D box = view.frame();
    Direction middle = grid.direction(view.gridX(box.getCenterX()), view.gridY(box.getCenterY()));
    List<Direction> circle =
        SkyRegion.circle(grid.frame, middle, fwhm.times(0.5)).outlines(grid.frame).get(0);
    Path2D beam = SkyPath.within(box, SkyPath.steps(grid, view, circle));
    Rectangle2D size = beam.getBounds2D();
    if (size.isEmpty()
        || Math.max(size.getWidth(), size.getHeight())
            > 0.45 * Math.min(box.getWidth(), box.getHeight())) {
      return;
    }
    Rectangle2D plate =
        new Rectangle2D.Double(
            box.getX() + INSET,
            box.getMaxY() - INSET - size.getHeight() - 2 * PAD,
            size.getWidth() + 2 * PAD,
            size.getHeight() + 2 * PAD);
    beam.transform(
        AffineTransform.getTranslateInstance(
            plate.getCenterX() - size.getCenterX(), plate.getCenterY() - size.getCenterY()));
    surface.fill(plate, Color.WHITE);
    surface.stroke(plate, Ink.DARK, 0.5);
    surface.fill(beam, Ink.DARK);
  }

  /** Returns the parsecs that one unit of the picture spans along the level through its middle. */
  static double parsecsPerUnit(SkyGrid grid, Viewport view, double distancePc) {
    Rectangle2D shown = view.shown();
    double x = shown.getCenterX();
    double y = shown.getCenterY();
    return distancePc
        * grid.direction(x - 0.5, y).distanceRad(grid.direction(x + 0.5, y))
        / view.scale;
  }

  static void paintScale(Surface surface, SkyGrid grid, Viewport view, double distancePc) {
    Rectangle2D box = view.frame();
    double perUnit = parsecsPerUnit(grid, view, distancePc);
    double spanDeg = Math.max(box.getWidth(), box.getHeight()) / view.scale * grid.pixel().deg();
    if (!(perUnit > 0) || spanDeg > MOST_SPAN_DEG || box.getWidth() < 80 || box.getHeight() < 40) {
      return;
    }
    double parsecs = Levels.roundUp(perUnit * Math.max(20, 0.07 * box.getWidth()));
    double length = parsecs / perUnit;
    Lettering label = new Lettering(Ink.label(parsecs) + " pc", 0.92);
    double width = Math.max(length, label.width()) + 2 * PAD;
    Rectangle2D plate =
        new Rectangle2D.Double(
            box.getMaxX() - INSET - width, box.getMaxY() - INSET - 20, width, 20);
    surface.fill(plate, Color.WHITE);
    surface.stroke(plate, Ink.DARK, 0.5);
    surface.fill(
        new Rectangle2D.Double(
            plate.getCenterX() - length / 2, plate.getMaxY() - PAD - 1.8, length, 1.8),
        Ink.DARK);
    label.draw(surface, Ink.DARK, plate.getCenterX(), plate.getY() + 7, 0.5);
  }
}
