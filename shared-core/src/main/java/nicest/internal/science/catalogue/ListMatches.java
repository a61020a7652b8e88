package nicest.internal.science.catalogue;

/** How many stars lie at some distances from the nearest position of a list. */
public final class ListMatches {
  public static final ListMatches NONE = new ListMatches(0, 0, 0);

  /** The wider radius, in units of the match radius. */
  public static final int WIDER = 3;

  public final long matched;
  private final long missed;
  private final long chance;

  /**
   * Takes the stars within the match radius, those in the ring out to the wider one, and those in a
   * distant ring of the same area, which are there by chance.
   */
  public ListMatches(long matched, long missed, long chance) {
    this.matched = matched;
    this.missed = missed;
    this.chance = chance;
  }

  public ListMatches plus(ListMatches other) {
    return new ListMatches(matched + other.matched, missed + other.missed, chance + other.chance);
  }

  public long withinWider() {
    return matched + missed;
  }

  /** Tells whether the wider radius finds half as many again, beyond what chance explains. */
  public boolean missesMany() {
    long excess = missed - chance;
    return excess > matched / 2 && excess > 3 * Math.sqrt(missed + chance);
  }
}
