package nicest.internal.science.map;

/** Turns a beam into a value for each of some planes. One per thread. */
abstract class Average {
  private final double[] values = new double[Plane.values().length];

  /** Averages a beam; returns false if it holds no star. */
  abstract boolean compute(Beam beam);

  /** Tells whether the planes change slowly enough around the last beam to be interpolated. */
  boolean isSmooth() {
    return false;
  }

  final void set(Plane plane, double value) {
    values[plane.ordinal()] = value;
  }

  /** Returns a plane's value, in A_K, for the last beam that held a star. */
  final double value(Plane plane) {
    return values[plane.ordinal()];
  }
}
