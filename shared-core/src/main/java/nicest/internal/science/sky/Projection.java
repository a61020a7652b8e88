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
  };

  private final String title;

  Projection(String title) {
    this.title = title;
  }

  public String title() {
    return title;
  }

  /**
   * Tells whether the projection is symmetric about its reference point, and shows half the sky.
   */
  public boolean isZenithal() {
    return this == TAN || this == SIN;
  }

  /** Returns NaN for a point that the projection does not show. */
  abstract double xi(double depth, double east, double north);

  abstract double eta(double depth, double east, double north);

  /** Returns the sky position of a place in the plane; beyond the sky's edge, one on that edge. */
  abstract Direction point(
      double xi, double eta, Direction origin, Direction east, Direction north);

  /** Tells whether a place in the plane is on the sky. */
  abstract boolean covers(double xi, double eta);
}
