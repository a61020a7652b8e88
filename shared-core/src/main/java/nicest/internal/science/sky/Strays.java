package nicest.internal.science.sky;

import java.util.Arrays;

/**
 * The few rows of a catalogue that lie far from all the rest, as a mistyped position does. They are
 * at most three rows or one in a hundred, and over eight times as far from the middle as the
 * others.
 */
public final class Strays {
  /** No row is a stray. */
  public static final Strays NONE = new Strays(Direction.of(1, 0, 0), Double.POSITIVE_INFINITY, 0);

  private static final int LEAST_STARS = 30;

  /** Each bin doubles the squared distance, so six are a factor of eight. */
  private static final int BINS = 64;

  private static final int BINS_BEYOND = 6;

  private final Direction middle;
  private final double leastChord2;
  public final int count;

  private Strays(Direction middle, double leastChord2, int count) {
    this.middle = middle;
    this.leastChord2 = leastChord2;
    this.count = count;
  }

  /** Finds the strays among the stars of a plane. */
  public static Strays find(SkyPlane plane, StarBatches stars) {
    if (plane.count() < LEAST_STARS || plane.radius().rad() < 3 * plane.spreadRad) {
      return NONE;
    }
    int[] counts = new int[BINS];
    stars.forEach(
        (positions, usable) -> {
          for (int star = 0; star < positions.size(); star++) {
            double chord2 =
                chord2(positions.x(star), positions.y(star), positions.z(star), plane.pole());
            counts[Math.min(BINS - 1, 2 - Math.getExponent(chord2))] += positions.has(star) ? 1 : 0;
          }
        });
    int edge = 0;
    int beyond = counts[0];
    while (beyond <= Math.max(3, plane.count() / 100)) {
      beyond += counts[++edge];
    }
    int last = Math.max(0, edge - BINS_BEYOND);
    int count = Arrays.stream(counts, 0, last).sum();
    return count == 0 ? NONE : new Strays(plane.pole(), Math.scalb(1.0, 3 - last), count);
  }

  private static double chord2(int x, int y, int z, Direction point) {
    double dx = x / SkyPositions.UNIT - point.x();
    double dy = y / SkyPositions.UNIT - point.y();
    double dz = z / SkyPositions.UNIT - point.z();
    return dx * dx + dy * dy + dz * dz;
  }

  /** Returns the distance from the middle beyond which they lie. */
  public Angle beyond() {
    return Angle.ofRad(2 * Math.asin(Math.min(1, Math.sqrt(leastChord2) / 2)));
  }

  /** Tells whether a position in fixed point is that of a stray. */
  public boolean includes(int x, int y, int z) {
    return count > 0 && chord2(x, y, z, middle) >= leastChord2;
  }

  /** Returns the same rows, of which the strays have no position. */
  public SkyPositions removeFrom(SkyPositions all) {
    if (count == 0) {
      return all;
    }
    SkyPositions.Builder kept = new SkyPositions.Builder(all.frame(), all.size());
    for (int star = 0; star < all.size(); star++) {
      if (!includes(all.x(star), all.y(star), all.z(star))) {
        kept.setFixed(star, all.x(star), all.y(star), all.z(star));
      }
    }
    return kept.build();
  }
}
