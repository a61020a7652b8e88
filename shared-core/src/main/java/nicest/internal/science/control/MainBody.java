package nicest.internal.science.control;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import nicest.internal.science.sky.Direction;
import nicest.internal.science.sky.SkyPositions;

/** The part of the sky that holds a catalogue's stars, but for any stray rows far from the rest. */
public final class MainBody {
  private static final int SAMPLE = 5000;

  /** A stray lies this many times as far out as nine stars in ten, or as 99 in a hundred. */
  private static final double BEYOND_MOST = 20;

  private static final double BEYOND_NEARLY_ALL = 4;

  private final SkyPositions positions;
  private final Direction centre;
  private final double reach2;

  public MainBody(SkyPositions positions) {
    this.positions = positions;
    int[] rows = Samples.of(positions, SAMPLE);
    double x = Samples.quantile(rows, positions::x, 0.5);
    double y = Samples.quantile(rows, positions::y, 0.5);
    double z = Samples.quantile(rows, positions::z, 0.5);
    centre = x * x + y * y + z * z > 0 ? Direction.of(x, y, z) : Direction.of(1, 0, 0);
    IntToDoubleFunction chord = star -> Math.sqrt(chord2(star));
    double reach =
        Math.min(
            BEYOND_MOST * Samples.quantile(rows, chord, 0.9),
            BEYOND_NEARLY_ALL * Samples.quantile(rows, chord, 0.99));
    reach2 = reach > 0 ? reach * reach : Double.POSITIVE_INFINITY;
  }

  private double chord2(int star) {
    double dx = positions.x(star) / SkyPositions.UNIT - centre.x();
    double dy = positions.y(star) / SkyPositions.UNIT - centre.y();
    double dz = positions.z(star) / SkyPositions.UNIT - centre.z();
    return dx * dx + dy * dy + dz * dz;
  }

  /** Returns the median place of the stars. */
  public Direction centre() {
    return centre;
  }

  /** Tells whether a star has a position, and is no stray. */
  public boolean holds(int star) {
    return positions.has(star) && chord2(star) <= reach2;
  }

  /** Returns the places of some thousands of the stars. */
  public Direction[] sample() {
    return Arrays.stream(Samples.of(positions, SAMPLE))
        .filter(this::holds)
        .mapToObj(positions::get)
        .toArray(Direction[]::new);
  }
}
