package nicest.internal.science.beam;

import nicest.internal.science.sky.Direction;

/**
 * The rule that picks the stars for a point of the sky and gives each its spatial weight. The
 * outcome depends on the point alone, not on the grid or on the points done before.
 */
public abstract class Window {
  Window() {}

  /** Fills a beam for a point. A window that counts stars skips those whose weight is 0. */
  public abstract void fill(Beam beam, Direction point, WeightedStars stars);

  /** Returns the farthest that a star of a beam can be. */
  public abstract double mostReachRad();

  /** Tells whether the width changes from point to point. */
  public abstract boolean varies();
}
