package nicest.internal.science.sky;

import nicest.internal.base.NicestException;

/**
 * The pixels of a map: a raster of a {@link Projection}.
 *
 * <p>Pixel coordinates count from 0 at the centre of the first pixel, one less than in FITS. A
 * pixel's index is {@code y * width + x}.
 */
public final class SkyGrid {
  /** The most pixels in a grid. */
  public static final int MAX_PIXELS = 100_000_000;

  /** The farthest that a pixel of a TAN grid may lie from the tangent point. */
  public static final Angle MAX_RADIUS = Angle.ofDeg(60);

  private final Frame frame;
  private final Projection projection;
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

  /** Makes a TAN grid. */
  public SkyGrid(
      Frame frame,
      double[] tangentDeg,
      double[] reference,
      double[] matrixDeg,
      long width,
      long height) {
    this(frame, Projection.TAN, tangentDeg, reference, matrixDeg, width, height);
  }

  /**
   * Makes a grid from its FITS description, with north up at the tangent (or reference) point.
   *
   * @param tangentDeg longitude and latitude of the tangent point (CRVAL)
   * @param reference pixel coordinates of the tangent point (CRPIX less 1)
   * @param matrixDeg degrees east per x and per y, then degrees north per x and per y (CD)
   */
  public SkyGrid(
      Frame frame,
      Projection projection,
      double[] tangentDeg,
      double[] reference,
      double[] matrixDeg,
      long width,
      long height) {
    if (width < 1 || height < 1 || (double) width * height > MAX_PIXELS) {
      throw NicestException.of(
          "The map would have %,d x %,d pixels, and the limit is %,d in all.",
          width, height, MAX_PIXELS);
    }
    this.frame = frame;
    this.projection = projection;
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
    for (int corner = 0; corner < 4 && projection == Projection.TAN; corner++) {
      Direction point = direction(corner % 2 * (width - 1), corner / 2 * (height - 1));
      if (point.distanceRad(tangent) > MAX_RADIUS.rad()) {
        throw NicestException.of(
            "The map would reach more than %s from its centre, too far for a TAN projection.",
            MAX_RADIUS);
      }
    }
  }

  /** Makes a TAN grid of square pixels about a centre, with north up and east to the left. */
  public static SkyGrid centred(
      Frame frame, double lonDeg, double latDeg, Angle pixel, long width, long height) {
    return centred(frame, Projection.TAN, lonDeg, latDeg, pixel, width, height);
  }

  /**
   * Makes a grid about a centre. CAR and AIT refer to the frame's equator, which stays straight.
   */
  public static SkyGrid centred(
      Frame frame,
      Projection projection,
      double lonDeg,
      double latDeg,
      Angle pixel,
      long width,
      long height) {
    double referenceLat = projection.isZenithal() ? latDeg : 0;
    double offset = latDeg - referenceLat;
    double eta = projection.eta(Degrees.cos(offset), 0, Degrees.sin(offset));
    return new SkyGrid(
        frame,
        projection,
        new double[] {lonDeg, referenceLat},
        new double[] {(width - 1) / 2.0, (height - 1) / 2.0 - Math.toDegrees(eta) / pixel.deg()},
        new double[] {-pixel.deg(), 0, 0, pixel.deg()},
        width,
        height);
  }

  /** Returns some of the grid's rows as a grid. */
  public SkyGrid rows(int first, int count) {
    return new SkyGrid(
        frame,
        projection,
        new double[] {lonDeg, latDeg},
        new double[] {referenceX, referenceY - first},
        matrixDeg,
        width,
        count);
  }

  public Projection projection() {
    return projection;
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

  /** Returns the sky position at pixel coordinates; off the sky, a position on its edge. */
  public Direction direction(double x, double y) {
    double xi = xi(x, y);
    double eta = eta(x, y);
    if (!projection.covers(xi, eta)) {
      // One position for the whole of such a pixel, so that it has no area.
      xi = xi(Math.rint(x), Math.rint(y));
      eta = eta(Math.rint(x), Math.rint(y));
    }
    return projection.point(xi, eta, tangent, east, north);
  }

  /** Returns the sky position of a pixel's centre; null if that is off the sky. */
  public Direction onSky(int index) {
    return isOnSky(index % width, index / width) ? direction(index) : null;
  }

  /** Tells whether pixel coordinates are on the sky, which the corners of AIT and SIN are not. */
  public boolean isOnSky(double x, double y) {
    return projection.covers(xi(x, y), eta(x, y));
  }

  /** Returns the area of sky in a pixel there, as a fraction of {@link #pixel} squared. */
  public double areaFactor(double x, double y) {
    if (!isOnSky(x, y)) {
      return 0;
    }
    switch (projection) {
      case TAN:
        return Math.pow(direction(x, y).dot(tangent), 3);
      case SIN:
        return 1 / direction(x, y).dot(tangent);
      case CAR:
        return Math.cos(eta(x, y));
      default:
        return 1;
    }
  }

  private double xi(double x, double y) {
    return Math.toRadians(matrixDeg[0] * (x - referenceX) + matrixDeg[1] * (y - referenceY));
  }

  private double eta(double x, double y) {
    return Math.toRadians(matrixDeg[2] * (x - referenceX) + matrixDeg[3] * (y - referenceY));
  }

  /** Returns a point's x, which may be off the grid; NaN where the projection does not show it. */
  public double x(Direction point) {
    return referenceX + along(point, matrixDeg[3], -matrixDeg[1]);
  }

  /** Returns a point's y, which may be off the grid; NaN where the projection does not show it. */
  public double y(Direction point) {
    return referenceY + along(point, -matrixDeg[2], matrixDeg[0]);
  }

  /**
   * Returns the least and greatest x, then y, of some stars on a grid that is not rotated; NaN if
   * the projection does not show them all.
   */
  public double[] bounds(StarBatches stars) {
    double[] box = {Double.MAX_VALUE, -Double.MAX_VALUE, Double.MAX_VALUE, -Double.MAX_VALUE};
    stars.forEach((positions, usable) -> widen(box, positions));
    for (int i = 0; i < 4; i++) {
      box[i] =
          i < 2
              ? referenceX + Math.toDegrees(box[i]) / matrixDeg[0]
              : referenceY + Math.toDegrees(box[i]) / matrixDeg[3];
    }
    return new double[] {
      Math.min(box[0], box[1]),
      Math.max(box[0], box[1]),
      Math.min(box[2], box[3]),
      Math.max(box[2], box[3])
    };
  }

  private void widen(double[] box, SkyPositions positions) {
    for (int star = 0; star < positions.size(); star++) {
      double depth = positions.dot(star, tangent);
      double e = positions.dot(star, east);
      double n = positions.dot(star, north);
      double xi = projection.xi(depth, e, n);
      double eta = projection.eta(depth, e, n);
      boolean inside = xi >= box[0] && xi <= box[1] && eta >= box[2] && eta <= box[3];
      if (!inside && positions.has(star)) {
        box[0] = Math.min(box[0], xi);
        box[1] = Math.max(box[1], xi);
        box[2] = Math.min(box[2], eta);
        box[3] = Math.max(box[3], eta);
        if (Double.isNaN(xi)) {
          return;
        }
      }
    }
  }

  /** Applies a row of the inverse matrix, given without its determinant, to a projected point. */
  private double along(Direction point, double perXi, double perEta) {
    double depth = point.dot(tangent);
    double e = point.dot(east);
    double n = point.dot(north);
    double xi = perXi == 0 ? 0 : projection.xi(depth, e, n);
    if (projection == Projection.CAR) {
      // Longitude repeats, and a grid may lie across the meridian opposite its reference point.
      xi -=
          2 * Math.PI * Math.rint((xi - xi((width - 1) / 2.0, (height - 1) / 2.0)) / (2 * Math.PI));
    }
    double eta = perEta == 0 ? 0 : projection.eta(depth, e, n);
    return Math.toDegrees(perXi * xi + perEta * eta) / determinant();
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

  private double determinant() {
    return matrixDeg[0] * matrixDeg[3] - matrixDeg[1] * matrixDeg[2];
  }
}
