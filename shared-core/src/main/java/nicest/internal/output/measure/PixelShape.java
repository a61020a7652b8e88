package nicest.internal.output.measure;

import nicest.internal.science.control.Cholesky;
import nicest.internal.science.sky.Direction;
import nicest.internal.science.sky.SkyGrid;

/** The size and shape of one pixel on the sky, from the derivatives of the grid's projection. */
public final class PixelShape {
  private static final double STEP = 0.01;

  /** The squared lengths of a step along x and along y, and their dot product, in steradians. */
  private final double xx;

  private final double yy;
  private final double xy;

  public PixelShape(SkyGrid grid, int pixel) {
    double[] alongX = slope(grid, pixel, STEP, 0);
    double[] alongY = slope(grid, pixel, 0, STEP);
    xx = Cholesky.dot(alongX, alongX);
    yy = Cholesky.dot(alongY, alongY);
    xy = Cholesky.dot(alongX, alongY);
  }

  private static double[] slope(SkyGrid grid, int pixel, double dx, double dy) {
    int x = pixel % grid.width;
    int y = pixel / grid.width;
    Direction from = grid.direction(x - dx / 2, y - dy / 2);
    Direction to = grid.direction(x + dx / 2, y + dy / 2);
    return new double[] {
      (to.x() - from.x()) / STEP, (to.y() - from.y()) / STEP, (to.z() - from.z()) / STEP
    };
  }

  /** Returns the solid angle; NaN for a pixel that is not on the sky. */
  public double steradians() {
    return Math.sqrt(xx * yy - xy * xy);
  }

  /** Returns the square of the angle to a nearby pixel. */
  public double distance2(double dx, double dy) {
    return xx * dx * dx + 2 * xy * dx * dy + yy * dy * dy;
  }

  /** Returns how many columns a disc of this radius reaches to either side. */
  public double columns(double radiusRad) {
    return radiusRad * Math.sqrt(yy) / steradians();
  }

  /** Returns how many rows it reaches. */
  public double rows(double radiusRad) {
    return radiusRad * Math.sqrt(xx) / steradians();
  }
}
