package nicest.core.map;

/** How the stars in a beam are averaged. */
public enum Method {
  /** Eq. 34: reddened stars weigh more, to stand for those that the dust hides. */
  NICEST,
  /** Eq. 1 with inverse-variance weights. */
  NICER
}
