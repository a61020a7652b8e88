package nicest.internal.science.map;

import nicest.internal.science.sky.Direction;

/**
 * The rule that picks the stars for a point of the sky and gives each its spatial weight. The
 * outcome depends on the point alone, not on the grid or on the points done before.
 */
public abstract class Window {
  Window() {}

  /** Fills a beam for a point. A window that counts stars skips those whose boost is 0. */
  abstract void fill(Beam beam, Direction point, float[] boosts);

  /** Returns the farthest that a star of a beam can be. */
  public abstract double mostReachRad();

  /** Tells whether the width changes from point to point. */
  abstract boolean varies();
}
