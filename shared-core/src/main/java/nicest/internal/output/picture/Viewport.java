package nicest.internal.output.picture;

import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import nicest.internal.science.sky.SkyGrid;

/** Where a grid's pixels fall in a picture of a given size, at some zoom. */
public final class Viewport {
  static final int LEFT = 84;
  static final int RIGHT = 100;
  static final int TOP = 34;
  static final int BOTTOM = 50;

  private final Rectangle2D frame;
  private final double scale;
  private final double centreX;
  private final double centreY;

  /**
   * Fits a view. The centre, in pixel coordinates, is moved as needed to keep the map in view.
   *
   * @param zoom 1 shows the whole grid
   */
  public Viewport(
      SkyGrid grid, int width, int height, double zoom, double centreX, double centreY) {
    double roomX = Math.max(1, width - LEFT - RIGHT);
    double roomY = Math.max(1, height - TOP - BOTTOM);
    scale = zoom * Math.min(roomX / grid.width(), roomY / grid.height());
    double w = Math.min(roomX, scale * grid.width());
    double h = Math.min(roomY, scale * grid.height());
    frame =
        new Rectangle2D.Double(
            Math.round(LEFT + (roomX - w) / 2), Math.round(TOP + (roomY - h) / 2), w, h);
    this.centreX = clamp(centreX, w / scale, grid.width());
    this.centreY = clamp(centreY, h / scale, grid.height());
  }

  private static double clamp(double centre, double shown, int pixels) {
    return Math.max((shown - 1) / 2, Math.min(pixels - (shown + 1) / 2, centre));
  }

  /** Returns the part of the picture that shows the map. */
  public Rectangle2D frame() {
    return frame.getBounds2D();
  }

  /** Returns picture units per map pixel. */
  public double scale() {
    return scale;
  }

  public double gridX(double screenX) {
    return centreX + (screenX - frame.getCenterX()) / scale;
  }

  public double gridY(double screenY) {
    return centreY - (screenY - frame.getCenterY()) / scale;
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
