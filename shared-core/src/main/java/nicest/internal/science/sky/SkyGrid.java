package nicest.internal.science.sky;

import java.util.Arrays;
import nicest.internal.base.Job;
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

  public final Frame frame;
  public final Projection projection;
  private final double lonDeg;
  private final double latDeg;
  public final double referenceX;
  public final double referenceY;
  private final double[] matrixDeg;
  public final int width;
  public final int height;

  /** The direction of the frame's north at the reference point, from eta towards xi. */
  public final double turnDeg;

  public final Distortion distortion;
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
    this(
        frame,
        projection,
        tangentDeg,
        reference,
        matrixDeg,
        new long[] {width, height},
        0,
        Distortion.NONE);
  }

  private SkyGrid(
      Frame frame,
      Projection projection,
      double[] tangentDeg,
      double[] reference,
      double[] matrixDeg,
      long[] sides,
      double turnDeg,
      Distortion distortion) {
    long width = sides[0];
    long height = sides[1];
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
    this.turnDeg = turnDeg;
    this.distortion = distortion;
    Direction skyEast = frame.direction(lonDeg + 90, 0);
    east =
        turnDeg == 0
            ? skyEast
            : Direction.sum(
                Degrees.cos(turnDeg),
                skyEast,
                Degrees.sin(turnDeg),
                tangent.cross(skyEast),
                0,
                tangent);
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
   * Makes a grid about a centre. CAR, AIT and SFL refer to the frame's equator, which stays
   * straight.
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
    double etaDeg = projection.northDeg(latDeg - referenceLat);
    return new SkyGrid(
        frame,
        projection,
        new double[] {lonDeg, referenceLat},
        new double[] {(width - 1) / 2.0, (height - 1) / 2.0 - etaDeg / pixel.deg()},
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
        new long[] {width, count},
        turnDeg,
        distortion);
  }

  /**
   * Returns this grid turned about its reference point, and distorted.
   *
   * @param newTurnDeg the direction of the frame's north there, from the eta axis towards xi
   */
  public SkyGrid with(double newTurnDeg, Distortion newDistortion) {
    return new SkyGrid(
        frame,
        projection,
        new double[] {lonDeg, latDeg},
        new double[] {referenceX, referenceY},
        matrixDeg,
        new long[] {width, height},
        newTurnDeg,
        newDistortion);
  }

  /**
   * Returns the same pixels with none over 180 degrees of longitude from the reference point, where
   * FITS gives a CAR pixel no position.
   */
  public SkyGrid withinOneTurn() {
    double middle = xi((width - 1) / 2.0, (height - 1) / 2.0);
    double reach = Math.abs(matrixDeg[0]) * (width - 1) + Math.abs(matrixDeg[1]) * (height - 1);
    double shiftDeg = Math.toDegrees(middle);
    if (projection != Projection.CAR
        || distortion != Distortion.NONE
        || Math.abs(shiftDeg) + reach / 2 <= 180 + 1e-12) {
      return this;
    }
    Direction origin = projection.point(middle, 0, tangent, east, north);
    boolean upright = latDeg == 0 && turnDeg == 0;
    double[] place = {frame.lonDeg(origin), upright ? 0 : frame.latDeg(origin)};
    Direction skyEast = frame.direction(place[0] + 90, 0);
    double turn = Math.atan2(-north.dot(skyEast), north.dot(origin.cross(skyEast)));
    double[] step = pixelSteps(shiftDeg, 0);
    double[] reference = {referenceX + step[0], referenceY + step[1]};
    return new SkyGrid(frame, projection, place, reference, matrixDeg, width, height)
        .with(upright ? 0 : Math.toDegrees(turn), distortion);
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
    double area = projection.skyArea(xi(x, y), eta(x, y));
    if (distortion == Distortion.NONE) {
      return area;
    }
    double step = 0.01;
    double[] here = distorted(x, y);
    double[] right = distorted(x + step, y);
    double[] up = distorted(x, y + step);
    double spanned =
        (right[0] - here[0]) * (up[1] - here[1]) - (right[1] - here[1]) * (up[0] - here[0]);
    return area * Math.abs(spanned / (step * step * determinant()));
  }

  private double xi(double x, double y) {
    return Math.toRadians(
        distortion == Distortion.NONE
            ? matrixDeg[0] * (x - referenceX) + matrixDeg[1] * (y - referenceY)
            : distorted(x, y)[0]);
  }

  private double eta(double x, double y) {
    return Math.toRadians(
        distortion == Distortion.NONE
            ? matrixDeg[2] * (x - referenceX) + matrixDeg[3] * (y - referenceY)
            : distorted(x, y)[1]);
  }

  /** Returns xi and eta in degrees. */
  private double[] distorted(double x, double y) {
    double[] steps = {x - referenceX, y - referenceY};
    if (distortion.actsOnPixels()) {
      steps = distortion.apply(steps[0], steps[1]);
    }
    double xi = matrixDeg[0] * steps[0] + matrixDeg[1] * steps[1];
    double eta = matrixDeg[2] * steps[0] + matrixDeg[3] * steps[1];
    return distortion.actsOnPixels() ? new double[] {xi, eta} : distortion.apply(xi, eta);
  }

  /** Returns a point's x and y less those of the reference point. */
  private double[] undistorted(Direction point) {
    double depth = point.dot(tangent);
    double xi = Math.toDegrees(projection.xi(depth, point.dot(east), point.dot(north)));
    double eta = Math.toDegrees(projection.eta(depth, point.dot(east), point.dot(north)));
    if (distortion.actsOnPixels()) {
      double[] steps = pixelSteps(xi, eta);
      return distortion.undo(steps[0], steps[1]);
    }
    double[] linear = distortion.undo(xi, eta);
    return pixelSteps(linear[0], linear[1]);
  }

  private double[] pixelSteps(double xiDeg, double etaDeg) {
    return new double[] {
      (matrixDeg[3] * xiDeg - matrixDeg[1] * etaDeg) / determinant(),
      (matrixDeg[0] * etaDeg - matrixDeg[2] * xiDeg) / determinant()
    };
  }

  /** Returns a point's x, which may be off the grid; NaN where the projection does not show it. */
  public double x(Direction point) {
    return referenceX
        + (distortion == Distortion.NONE
            ? along(point, matrixDeg[3], -matrixDeg[1])
            : undistorted(point)[0]);
  }

  /** Returns a point's y, which may be off the grid; NaN where the projection does not show it. */
  public double y(Direction point) {
    return referenceY
        + (distortion == Distortion.NONE
            ? along(point, -matrixDeg[2], matrixDeg[0])
            : undistorted(point)[1]);
  }

  /**
   * Returns the least and greatest x, then y, of some stars on a grid that is not rotated; NaN if
   * the projection does not show them all.
   */
  public double[] bounds(StarBatches stars, Job job) {
    double[] box = stars.ranges(2, this::widen, job);
    if (projection == Projection.STG
        && Arrays.stream(box).anyMatch(edge -> Math.abs(edge) > Math.PI)) {
      // Its plane has no end, and a map is at most 360 degrees wide.
      Arrays.fill(box, Double.NaN);
    }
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

  private void widen(Strip strip, double[] box) {
    double[] xis = strip.along(0, east);
    double[] etas = strip.along(1, north);
    projection.project(strip.along(2, tangent), xis, etas, strip.size());
    strip.widen(xis, box, 0);
    strip.widen(etas, box, 2);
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
