package nicest.internal.science.average;

import nicest.internal.science.beam.Beam;
import nicest.internal.science.map.Plane;

/** Turns a beam into a value for each of some planes. One per thread. */
public abstract class Average {
  private final double[] values = new double[Plane.values().length];

  /** Averages the beam around a point; returns false if it holds no star. */
  public abstract boolean compute(Beam beam);

  /** Tells whether the planes change slowly enough around the last beam to be interpolated. */
  public boolean isSmooth() {
    return false;
  }

  public final void set(Plane plane, double value) {
    values[plane.ordinal()] = value;
  }

  /** Returns a plane's value, in A_K, for the last beam that held a star. */
  public final double value(Plane plane) {
    return values[plane.ordinal()];
  }
}
