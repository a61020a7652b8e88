package nicest.internal.output.picture;

import java.awt.Rectangle;
import java.awt.geom.AffineTransform;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import nicest.internal.science.sky.Direction;
import nicest.internal.science.sky.Frame;
import nicest.internal.science.sky.SkyGrid;

/** Where a grid's pixels fall in a picture of a given size, at some zoom. */
public final class Viewport {
  static final int TOP = 28;
  static final int BOTTOM = 44;
  private static final int RIGHT = 80;

  private final Rectangle2D frame;

  /** Picture units per map pixel. */
  public final double scale;

  private final double centreX;
  private final double centreY;

  /**
   * Fits a view. The centre, in pixel coordinates, is moved as needed to keep the map in view.
   *
   * @param zoom 1 shows the whole grid
   */
  public Viewport(
      SkyGrid grid, int width, int height, double zoom, double centreX, double centreY) {
    int left = grid.frame == Frame.ICRS ? 86 : 70;
    double roomX = Math.max(1, width - left - RIGHT);
    double roomY = Math.max(1, height - TOP - BOTTOM);
    scale = zoom * Math.min(roomX / grid.width, roomY / grid.height);
    double w = Math.min(roomX, scale * grid.width);
    double h = Math.min(roomY, scale * grid.height);
    frame =
        new Rectangle2D.Double(
            Math.round(left + (roomX - w) / 2), Math.round(TOP + (roomY - h) / 2), w, h);
    this.centreX = clamp(centreX, w / scale, grid.width);
    this.centreY = clamp(centreY, h / scale, grid.height);
  }

  /** Shows a rectangle of pixel coordinates at a scale, with its top left corner at a place. */
  Viewport(Rectangle2D shown, double scale, double left, double top) {
    this.scale = scale;
    frame = new Rectangle2D.Double(left, top, scale * shown.getWidth(), scale * shown.getHeight());
    centreX = shown.getCenterX();
    centreY = shown.getCenterY();
  }

  private static double clamp(double centre, double shown, int pixels) {
    return Math.max((shown - 1) / 2, Math.min(pixels - (shown + 1) / 2, centre));
  }

  /** Returns the part of the picture that shows the map. */
  public Rectangle2D frame() {
    return frame.getBounds2D();
  }

  /** Returns the pixel coordinates that are in view. */
  Rectangle2D shown() {
    return new Rectangle2D.Double(
        gridX(frame.getX()),
        gridY(frame.getMaxY()),
        frame.getWidth() / scale,
        frame.getHeight() / scale);
  }

  /** Returns the columns and rows of a grid that are wholly or partly in view. */
  Rectangle pixels(SkyGrid grid) {
    Rectangle2D shown = shown();
    double slack = 1e-6;
    return new Rectangle2D.Double(
            shown.getX() + 0.5 + slack,
            shown.getY() + 0.5 + slack,
            shown.getWidth() - 2 * slack,
            shown.getHeight() - 2 * slack)
        .getBounds()
        .intersection(new Rectangle(grid.width, grid.height));
  }

  public double gridX(double screenX) {
    return centreX + (screenX - frame.getCenterX()) / scale;
  }

  public double gridY(double screenY) {
    return centreY - (screenY - frame.getCenterY()) / scale;
  }

  /** Returns where a point of the sky falls; NaN if the projection does not show it. */
  public Point2D place(SkyGrid grid, Direction point) {
    return toScreen().transform(new Point2D.Double(grid.x(point), grid.y(point)), null);
  }

  /** Returns the transform from pixel coordinates to the picture, in which y runs downwards. */
  public AffineTransform toScreen() {
    return new AffineTransform(
        scale,
        0,
        0,
        -scale,
        frame.getCenterX() - scale * centreX,
        frame.getCenterY() + scale * centreY);
  }
}
