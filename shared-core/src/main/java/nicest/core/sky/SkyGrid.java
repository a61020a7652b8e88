package nicest.core.sky;

import nicest.core.base.NicestException;
import nicest.core.base.Text;

/**
 * The pixels of a map: a gnomonic (TAN) projection, as in Calabretta and Greisen 2002.
 *
 * <p>Pixel coordinates count from 0 at the centre of the first pixel, one less than in FITS. A
 * pixel's index is {@code y * width + x}.
 */
public final class SkyGrid {
  /** The most pixels in a grid. */
  public static final int MAX_PIXELS = 100_000_000;

  /** The farthest that a pixel may lie from the tangent point. */
  public static final Angle MAX_RADIUS = Angle.ofDeg(60);

  private final Frame frame;
  private final double lonDeg;
  private final double latDeg;
  private final double referenceX;
  private final double referenceY;
  private final double[] matrixDeg;
  private final int width;
  private final int height;
  private final Direction tangent;
  private final Direction east;
  private final Direction north;

  /**
   * Makes a grid from its FITS description.
   *
   * @param tangentDeg longitude and latitude of the tangent point (CRVAL)
   * @param reference pixel coordinates of the tangent point (CRPIX less 1)
   * @param matrixDeg degrees east per x and per y, then degrees north per x and per y (CD)
   */
  public SkyGrid(
      Frame frame,
      double[] tangentDeg,
      double[] reference,
      double[] matrixDeg,
      long width,
      long height) {
    if (width < 1 || height < 1 || (double) width * height > MAX_PIXELS) {
      throw new NicestException(
          Text.format(
              "The map would have %,d x %,d pixels, and the limit is %,d in all. Give a larger"
                  + " pixel= or a smaller size=.",
              width, height, MAX_PIXELS));
    }
    this.frame = frame;
    this.lonDeg = tangentDeg[0];
    this.latDeg = tangentDeg[1];
    this.referenceX = reference[0];
    this.referenceY = reference[1];
    this.matrixDeg = matrixDeg.clone();
    this.width = (int) width;
    this.height = (int) height;
    tangent = frame.direction(lonDeg, latDeg);
    east = frame.direction(lonDeg + 90, 0);
    north = tangent.cross(east);
    for (int corner = 0; corner < 4; corner++) {
      Direction point = direction(corner % 2 * (width - 1), corner / 2 * (height - 1));
      if (point.distanceRad(tangent) > MAX_RADIUS.rad()) {
        throw new NicestException(
            "The map would reach more than "
                + MAX_RADIUS
                + " from its centre, too far for a TAN projection. Give a smaller size=.");
      }
    }
  }

  /** Makes a grid of square pixels about a centre, with north up and east to the left. */
  public static SkyGrid centred(
      Frame frame, double lonDeg, double latDeg, Angle pixel, long width, long height) {
    return new SkyGrid(
        frame,
        new double[] {lonDeg, latDeg},
        new double[] {(width - 1) / 2.0, (height - 1) / 2.0},
        new double[] {-pixel.deg(), 0, 0, pixel.deg()},
        width,
        height);
  }

  public Frame frame() {
    return frame;
  }

  public int width() {
    return width;
  }

  public int height() {
    return height;
  }

  public int size() {
    return width * height;
  }

  public double tangentLonDeg() {
    return lonDeg;
  }

  public double tangentLatDeg() {
    return latDeg;
  }

  public double referenceX() {
    return referenceX;
  }

  public double referenceY() {
    return referenceY;
  }

  /** Returns a copy of the CD matrix, row by row. */
  public double[] matrixDeg() {
    return matrixDeg.clone();
  }

  /** Returns the side of a square with the area of the pixel at the tangent point. */
  public Angle pixel() {
    return Angle.ofDeg(Math.sqrt(Math.abs(determinant())));
  }

  /** Returns the sky position of the middle of the grid. */
  public Direction centre() {
    return direction((width - 1) / 2.0, (height - 1) / 2.0);
  }

  /** Returns the sky position of a pixel's centre. */
  public Direction direction(int index) {
    return direction(index % width, index / width);
  }

  public Direction direction(double x, double y) {
    double dx = x - referenceX;
    double dy = y - referenceY;
    double xi = Math.toRadians(matrixDeg[0] * dx + matrixDeg[1] * dy);
    double eta = Math.toRadians(matrixDeg[2] * dx + matrixDeg[3] * dy);
    return Direction.sum(1, tangent, xi, east, eta, north);
  }

  /** Returns a point's x, which may be off the grid; NaN on the far side of the sky. */
  public double x(Direction point) {
    return referenceX
        + (matrixDeg[3] * point.dot(east) - matrixDeg[1] * point.dot(north)) * scale(point);
  }

  /** Returns a point's y, which may be off the grid; NaN on the far side of the sky. */
  public double y(Direction point) {
    return referenceY
        + (matrixDeg[0] * point.dot(north) - matrixDeg[2] * point.dot(east)) * scale(point);
  }

  /** Returns the index of the pixel that holds a point, or -1. */
  public int index(Direction point) {
    return index(x(point), y(point));
  }

  /** Returns the index of the pixel that holds these pixel coordinates, or -1. */
  public int index(double x, double y) {
    boolean inside = x >= -0.5 && x < width - 0.5 && y >= -0.5 && y < height - 0.5;
    return inside ? (int) (y + 0.5) * width + (int) (x + 0.5) : -1;
  }

  private double scale(Direction point) {
    double depth = point.dot(tangent);
    return depth > 0 ? Math.toDegrees(1) / (depth * determinant()) : Double.NaN;
  }

  private double determinant() {
    return matrixDeg[0] * matrixDeg[3] - matrixDeg[1] * matrixDeg[2];
  }
}
