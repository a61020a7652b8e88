package nicest.internal.science.stars;

/** What some methods ask of a row beyond its extinction. Any thread may ask. */
public interface StarTraits {
  /** For rows of which nothing more is kept. */
  StarTraits NONE = new StarTraits() {};

  /** Returns how much more the star looks like one of the cloud's own than like a field star. */
  default double likeness(int row) {
    return 1;
  }

  /**
   * Loads the star's photometry, as {@link Star#localise} leaves it, and returns its population.
   */
  default int load(int row, Star star) {
    throw new IllegalStateException("The photometry was not kept.");
  }
}
