package nicest.internal.science.sky;

/**
 * A flat picture of the sphere, as in Calabretta and Greisen 2002.
 *
 * <p>A point is given by its components towards the reference point (depth) and towards the east
 * and the north of that point. In the plane, xi runs east and eta north, in radians.
 */
public enum Projection {
  /** Eq. 54. */
  TAN("gnomonic") {
    @Override
    double xi(double depth, double east, double north) {
      return depth > 0 ? east / depth : Double.NaN;
    }

    @Override
    double eta(double depth, double east, double north) {
      return xi(depth, north, east);
    }

    @Override
    Direction point(double xi, double eta, Direction origin, Direction east, Direction north) {
      return Direction.sum(1, origin, xi, east, eta, north);
    }

    @Override
    boolean covers(double xi, double eta) {
      return true;
    }
  },

  /** Eq. 59. */
  SIN("orthographic") {
    @Override
    double xi(double depth, double east, double north) {
      return depth >= 0 ? east : Double.NaN;
    }

    @Override
    double eta(double depth, double east, double north) {
      return xi(depth, north, east);
    }

    @Override
    Direction point(double xi, double eta, Direction origin, Direction east, Direction north) {
      return Direction.sum(
          Math.sqrt(Math.max(0, 1 - xi * xi - eta * eta)), origin, xi, east, eta, north);
    }

    @Override
    boolean covers(double xi, double eta) {
      return xi * xi + eta * eta <= 1;
    }
  },

  /** Eq. 83 and 84. */
  CAR("plate carree") {
    @Override
    double xi(double depth, double east, double north) {
      return Math.atan2(east, depth);
    }

    @Override
    double eta(double depth, double east, double north) {
      return Math.atan2(north, Math.sqrt(depth * depth + east * east));
    }

    @Override
    Direction point(double xi, double eta, Direction origin, Direction east, Direction north) {
      double lat = Math.max(-Math.PI / 2, Math.min(Math.PI / 2, eta));
      double cos = Math.cos(lat);
      return Direction.sum(
          cos * Math.cos(xi), origin, cos * Math.sin(xi), east, Math.sin(lat), north);
    }

    @Override
    boolean covers(double xi, double eta) {
      return Math.abs(eta) <= Math.PI / 2 + 1e-12;
    }
  },

  /** Eq. 105 to 110. */
  AIT("Hammer-Aitoff") {
    @Override
    double xi(double depth, double east, double north) {
      double cos = Math.sqrt(depth * depth + east * east);
      double half = Math.atan2(east, depth) / 2;
      return 2 * cos * Math.sin(half) * Math.sqrt(2 / (1 + cos * Math.cos(half)));
    }

    @Override
    double eta(double depth, double east, double north) {
      double cos = Math.sqrt(depth * depth + east * east);
      return north * Math.sqrt(2 / (1 + Math.sqrt(Math.max(0, cos * (cos + depth) / 2))));
    }

    @Override
    Direction point(double xi, double eta, Direction origin, Direction east, Direction north) {
      double inward = 1 / Math.sqrt(Math.max(1, xi * xi / 8 + eta * eta / 2));
      double x = xi * inward;
      double y = eta * inward;
      double z2 = 1 - x * x / 16 - y * y / 4;
      // With cos(lat) times the cosine and the sine of half the longitude.
      double a = 2 * z2 - 1;
      double b = Math.sqrt(z2) * x / 2;
      double cos = Math.max(Double.MIN_NORMAL, Math.sqrt(a * a + b * b));
      return Direction.sum(
          (a * a - b * b) / cos, origin, 2 * a * b / cos, east, y * Math.sqrt(z2), north);
    }

    @Override
    boolean covers(double xi, double eta) {
      return xi * xi / 8 + eta * eta / 2 <= 1;
    }
  },

  /** R = 2 sin(d / 2), at a distance d from the reference point. */
  ZEA("zenithal equal-area") {
    @Override
    double xi(double depth, double east, double north) {
      return depth > -1 ? east * Math.sqrt(2 / (1 + depth)) : Double.NaN;
    }

    @Override
    double eta(double depth, double east, double north) {
      return xi(depth, north, east);
    }

    @Override
    Direction point(double xi, double eta, Direction origin, Direction east, Direction north) {
      double square = Math.min(4, xi * xi + eta * eta);
      double side = Math.sqrt(1 - square / 4);
      return Direction.sum(1 - square / 2, origin, side * xi, east, side * eta, north);
    }

    @Override
    boolean covers(double xi, double eta) {
      return xi * xi + eta * eta <= 4;
    }
  },

  /** R = d. */
  ARC("zenithal equidistant") {
    @Override
    double xi(double depth, double east, double north) {
      double sin = Math.sqrt(east * east + north * north);
      return sin == 0 && depth > 0 ? 0 : east * Math.atan2(sin, depth) / sin;
    }

    @Override
    double eta(double depth, double east, double north) {
      return xi(depth, north, east);
    }

    @Override
    Direction point(double xi, double eta, Direction origin, Direction east, Direction north) {
      double radius = Math.min(Math.PI, Math.sqrt(xi * xi + eta * eta));
      double side = radius == 0 ? 1 : Math.sin(radius) / radius;
      return Direction.sum(Math.cos(radius), origin, side * xi, east, side * eta, north);
    }

    @Override
    boolean covers(double xi, double eta) {
      return xi * xi + eta * eta <= Math.PI * Math.PI;
    }
  },

  /** R = 2 tan(d / 2). */
  STG("stereographic") {
    @Override
    double xi(double depth, double east, double north) {
      return depth > -1 ? 2 * east / (1 + depth) : Double.NaN;
    }

    @Override
    double eta(double depth, double east, double north) {
      return xi(depth, north, east);
    }

    @Override
    Direction point(double xi, double eta, Direction origin, Direction east, Direction north) {
      return Direction.sum(1 - (xi * xi + eta * eta) / 4, origin, xi, east, eta, north);
    }

    @Override
    boolean covers(double xi, double eta) {
      return true;
    }
  },

  /** The latitude, and the longitude times its cosine. */
  SFL("Sanson-Flamsteed") {
    @Override
    double xi(double depth, double east, double north) {
      return Math.atan2(east, depth) * Math.sqrt(depth * depth + east * east);
    }

    @Override
    double eta(double depth, double east, double north) {
      return CAR.eta(depth, east, north);
    }

    @Override
    Direction point(double xi, double eta, Direction origin, Direction east, Direction north) {
      double lon = xi / Math.max(Double.MIN_NORMAL, Math.cos(eta));
      return CAR.point(Math.max(-Math.PI, Math.min(Math.PI, lon)), eta, origin, east, north);
    }

    @Override
    boolean covers(double xi, double eta) {
      return Math.abs(eta) <= Math.PI / 2 && Math.abs(xi) <= Math.PI * Math.cos(eta);
    }
  };

  public final String title;

  Projection(String title) {
    this.title = title;
  }

  /** Tells whether the projection is symmetric about its reference point. */
  public boolean isZenithal() {
    return this != CAR && this != AIT && this != SFL;
  }

  /** Returns how far north of the reference point a point on its meridian is drawn. */
  public double northDeg(double distanceDeg) {
    return Math.toDegrees(eta(Degrees.cos(distanceDeg), 0, Degrees.sin(distanceDeg)));
  }

  /** Returns the area of sky in a unit area of the plane, at a place that it covers. */
  double skyArea(double xi, double eta) {
    double square = xi * xi + eta * eta;
    switch (this) {
      case TAN:
        return 1 / ((1 + square) * Math.sqrt(1 + square));
      case SIN:
        return 1 / Math.sqrt(1 - square);
      case CAR:
        return Math.cos(eta);
      case ARC:
        return square == 0 ? 1 : Math.sin(Math.sqrt(square)) / Math.sqrt(square);
      case STG:
        return 1 / ((1 + square / 4) * (1 + square / 4));
      default:
        return 1;
    }
  }

  /** Returns NaN for a point that the projection does not show. */
  abstract double xi(double depth, double east, double north);

  abstract double eta(double depth, double east, double north);

  /** Replaces the first so many components to the east and north with xi and eta. */
  final void project(double[] depths, double[] easts, double[] norths, int count) {
    for (int i = 0; i < count; i++) {
      double xi = xi(depths[i], easts[i], norths[i]);
      norths[i] = eta(depths[i], easts[i], norths[i]);
      easts[i] = xi;
    }
  }

  /** Returns the sky position of a place in the plane; beyond the sky's edge, one on that edge. */
  abstract Direction point(
      double xi, double eta, Direction origin, Direction east, Direction north);

  /** Tells whether a place in the plane is on the sky. */
  abstract boolean covers(double xi, double eta);
}
