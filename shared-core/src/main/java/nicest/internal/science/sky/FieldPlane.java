package nicest.internal.science.sky;

import java.util.function.IntPredicate;

/** The {@link SkyPlane} of stars that are all in memory, and so are known by their rows. */
public final class FieldPlane extends SkyPlane {
  public final SkyPositions positions;

  private FieldPlane(SkyPositions positions) {
    super(StarBatches.of(positions, star -> true));
    this.positions = positions;
  }

  /** Projects every star that has a position, about their mean direction. */
  public static FieldPlane of(SkyPositions positions) {
    return new FieldPlane(positions);
  }

  /** Tells whether a star is one of those projected. */
  public boolean contains(int star) {
    return positions.has(star);
  }

  public double u(int star) {
    return u(positions, star);
  }

  public double v(int star) {
    return v(positions, star);
  }

  public double depth(int star) {
    return positions.dot(star, pole());
  }

  /** Returns the typical density of the accepted stars. */
  public double typicalDensity(IntPredicate accepted) {
    return density(StarBatches.of(positions, accepted));
  }
}
