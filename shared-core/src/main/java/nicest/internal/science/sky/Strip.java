package nicest.internal.science.sky;

/**
 * Goes through positions a few hundred at a time, and holds their components along some axes. For
 * one thread.
 *
 * <p>A run makes a dozen passes over the stars, each too short for Java to compile it in time. With
 * strips they share their arithmetic, which is compiled once, and each adds only a small loop.
 *
 * <pre>{@code
 * for (Strip strip = new Strip(positions); strip.next(); ) {
 *   use(strip.start(), strip.size(), strip.along(0, axis));
 * }
 * }</pre>
 */
public final class Strip {
  private static final int MOST = 512;

  private final SkyPositions positions;
  private final int end;
  private final double[][] vectors = new double[3][MOST];
  private final double[][] components = new double[3][MOST];
  private final int[] cells = new int[MOST];
  private int start;
  private int size;
  private boolean loaded;

  public Strip(SkyPositions positions) {
    this(positions, 0, positions.size());
  }

  /** Goes through the stars from one up to but excluding another. */
  public Strip(SkyPositions positions, int from, int to) {
    this.positions = positions;
    start = from;
    end = to;
  }

  /** Moves on to the next stars; returns false if there are none. */
  public boolean next() {
    loaded = false;
    start += size;
    size = Math.min(MOST, end - start);
    return size > 0;
  }

  /** Returns the first of the present stars. */
  public int start() {
    return start;
  }

  public int size() {
    return size;
  }

  /** Tells whether the strip's i-th star has a position. */
  public boolean has(int i) {
    return positions.has(start + i);
  }

  /** Fills the array of number 0, 1 or 2 with {@link SkyPositions#dot}, and returns it. */
  public double[] along(int array, Direction axis) {
    if (!loaded) {
      positions.copy(start, size, vectors);
      loaded = true;
    }
    dots(vectors[0], vectors[1], vectors[2], size, axis, components[array]);
    return components[array];
  }

  /** With only doubles in it, the compiler vectorises this loop. */
  private static void dots(
      double[] xs, double[] ys, double[] zs, int count, Direction axis, double[] into) {
    double x = axis.x();
    double y = axis.y();
    double z = axis.z();
    for (int i = 0; i < count; i++) {
      into[i] = (xs[i] * x + ys[i] * y + zs[i] * z) * (1 / SkyPositions.UNIT);
    }
  }

  /**
   * Widens a range to hold a value for each star that has a position. A NaN among those makes both
   * its ends NaN.
   *
   * @param at where the array has the range's low end, which its high end follows
   */
  void widen(double[] values, double[] ranges, int at) {
    double low = ranges[at];
    double high = ranges[at + 1];
    for (int i = 0; i < size; i++) {
      if (!(values[i] >= low && values[i] <= high) && has(i)) {
        low = Math.min(low, values[i]);
        high = Math.max(high, values[i]);
      }
    }
    ranges[at] = low;
    ranges[at + 1] = high;
  }

  /** Adds the fixed-point components, and then the number of stars that have any, to four sums. */
  void addUp(long[] sums) {
    positions.addUp(start, size, sums);
  }

  /**
   * Returns the cell of each pair of components, in an array that is filled again at the next call.
   */
  int[] cells(double[] us, double[] vs, Cells raster) {
    raster.indices(us, vs, size, cells);
    return cells;
  }
}
