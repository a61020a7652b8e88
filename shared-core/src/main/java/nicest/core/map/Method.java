package nicest.core.map;

/** How the stars in a beam are averaged. */
public enum Method {
  /** Eq. 34: reddened stars weigh more, to stand for those that the dust hides. */
  NICEST,
  /** Eq. 1 with inverse-variance weights. */
  NICER,
  /** The plain mean of the nearest stars (Sect. 2.2). */
  NEAREST,
  /** The median of the nearest stars. */
  MEDIAN;

  /** Tells whether the method takes the nearest stars, and so has no kernel. */
  public boolean takesNeighbours() {
    return this == NEAREST || this == MEDIAN;
  }
}
