package nicest.internal.science.map;

/** How the stars in a beam are averaged. */
public enum Method {
  /** Eq. 34: reddened stars weigh more, to stand for those that the dust hides. */
  NICEST,
  /** NICEST with its weights and its zero learnt from the control field, and no small-N bias. */
  CALIBRATED,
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

  /** Tells whether the method makes up for the stars that dust hides. */
  public boolean boosts() {
    return this == NICEST || this == CALIBRATED;
  }
}
