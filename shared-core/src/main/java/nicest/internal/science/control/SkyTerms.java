package nicest.internal.science.control;

import nicest.internal.science.sky.Direction;
import nicest.internal.science.sky.Frame;

/**
 * The smooth functions of position that a gradient is made of. With b the galactic latitude less
 * that of a centre, and e and f the components of a direction in the galactic plane, across and
 * along the centre's longitude, they are 1, b, e, f, b^2, b e, e^2, b^3 and b^4.
 */
final class SkyTerms {
  static final int COUNT = 9;
  static final int LATITUDE = 1;
  static final int LONGITUDE = 2;
  static final int FIRST_CURVED = 3;

  private static final Direction POLE = Frame.GALACTIC.direction(0, 90);

  private final double latitudeRad;
  private final Direction across;
  private final Direction along;

  SkyTerms(Direction centre) {
    double longitude = Frame.GALACTIC.lonDeg(centre);
    latitudeRad = latitudeRad(centre);
    across = Frame.GALACTIC.direction(longitude + 90, 0);
    along = Frame.GALACTIC.direction(longitude, 0);
  }

  private static double latitudeRad(Direction point) {
    return Math.asin(Math.max(-1, Math.min(1, point.dot(POLE))));
  }

  double[] at(Direction point) {
    double b = latitudeRad(point) - latitudeRad;
    double e = point.dot(across);
    return new double[] {1, b, e, point.dot(along), b * b, b * e, e * e, b * b * b, b * b * b * b};
  }
}
