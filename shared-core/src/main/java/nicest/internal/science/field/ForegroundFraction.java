package nicest.internal.science.field;

import java.util.Arrays;
import java.util.stream.IntStream;
import nicest.internal.base.Gaussian;
import nicest.internal.base.Job;
import nicest.internal.base.Selection;
import nicest.internal.science.sky.Cells;
import nicest.internal.science.tiles.StarSource;

/**
 * The fraction f0 of stars in front of the cloud (Sect. 3.3): the density of unreddened stars
 * against the darkest regions, over the density of all stars where there is no dust.
 *
 * <p>The field is cut into small cells. Whether a cell is dark is judged without looking at its own
 * unreddened stars, so that counting them afterwards is fair.
 */
public final class ForegroundFraction {
  /** With less dark sky than holds this many stars, the error of a 5% fraction passes 0.015. */
  private static final double LEAST_STARS = 220;

  private static final double STARS_PER_CELL = 2;

  /** A cell is judged by those up to this many rows and columns away. */
  private static final int RING = 3;

  private static final int WINDOW = 2 * RING + 1;

  /**
   * In units of the stars' typical error: below the first it is unreddened, above the last, deep.
   */
  private static final double UNREDDENED = 2;

  private static final double SHALLOW = 3;
  private static final double DEEP = 5;

  /**
   * Where this share of the usual density is unreddened, the sky is clear, whatever else is seen.
   */
  private static final double MOST_FRACTION = 0.6;

  private static final int BLOCK_CELLS = 6;

  /** The number of unreddened stars seen against the dark regions. */
  public final int stars;

  private final double expected;

  /** The area of the dark regions; NaN where the stars were not counted by area. */
  public final double areaDeg2;

  /**
   * Takes the unreddened stars against dark sky, the stars that it would hold if clear, and its
   * area.
   */
  public ForegroundFraction(int stars, double expected, double areaDeg2) {
    this.stars = stars;
    this.expected = expected;
    this.areaDeg2 = areaDeg2;
  }

  /** Measures the fraction, given that the density of background stars falls as exp(-beta A). */
  public static ForegroundFraction measure(StarSource field, double beta, Job job) {
    String stage = "Counting foreground stars";
    job.report(stage, 0);
    double side = Math.sqrt(STARS_PER_CELL / field.density());
    double[] sums = new double[2];
    field.forEachStar(
        (x, y, z, extinction, variance) -> {
          sums[0]++;
          sums[1] += 1.0 / variance;
        });
    double sigma = Math.sqrt(sums[0] / sums[1]);
    CellCounts census = new CellCounts(field, field.plane().cells(side, side, RING), sigma);
    double density = clearDensity(field, beta, BLOCK_CELLS * side, UNREDDENED * sigma);
    Cells cells = census.cells;
    int stars = 0;
    double area = 0;
    for (int row = RING; row < cells.rows() - RING; row++) {
      job.report(stage, row / (double) cells.rows());
      for (int cell = row * cells.columns() + RING;
          cell < (row + 1) * cells.columns() - RING;
          cell++) {
        if (census.isSurrounded(cell)
            && census.unreddenedAround(cell)
                < MOST_FRACTION * (WINDOW * WINDOW - 1) * density * area(cells, cell)) {
          stars += census.unreddened[cell];
          area += area(cells, cell);
        }
      }
    }
    return new ForegroundFraction(stars, density * area, area * Math.pow(Math.toDegrees(1), 2));
  }

  /** Returns a cell's area on the sky, in steradians. */
  private static double area(Cells cells, int cell) {
    double u = (cell % cells.columns() + 0.5 - cells.columns() / 2.0) * cells.width;
    double v = cells.rowStart(cell / cells.columns()) + cells.height / 2;
    return cells.width * cells.height / Math.sqrt(Math.max(0.01, 1 - u * u - v * v));
  }

  /**
   * Returns the stars per steradian that would read below a cut if there were no dust: the median
   * over the clearer half of the blocks away from the field's edge, with each star counted exp(beta
   * A) times for what dust is left.
   */
  private static double clearDensity(StarSource field, double beta, double side, double cut) {
    Cells blocks = field.plane().cells(side, side, 1);
    int[] counts = new int[blocks.size()];
    double[] extinctions = new double[blocks.size()];
    double[] restored = new double[blocks.size()];
    field.forEachStar(
        (x, y, z, extinction, variance) -> {
          int block = field.plane().cellOf(x, y, z, blocks);
          counts[block]++;
          extinctions[block] += extinction;
          restored[block] +=
              Math.exp(beta * (extinction - beta / 2 * variance))
                  * Gaussian.below(cut / Math.sqrt(variance));
        });
    int[] inner =
        IntStream.range(0, counts.length)
            .filter(block -> counts[block] > 0)
            .filter(
                block ->
                    IntStream.range(0, 9)
                        .allMatch(
                            i -> counts[block + (i / 3 - 1) * blocks.columns() + i % 3 - 1] > 0))
            .toArray();
    if (inner.length == 0) {
      return field.density();
    }
    double[] means = Arrays.stream(inner).mapToDouble(b -> extinctions[b] / counts[b]).toArray();
    double middle = Selection.median(means, means.length);
    double[] densities =
        Arrays.stream(inner)
            .filter(b -> extinctions[b] / counts[b] <= middle)
            .mapToDouble(b -> restored[b] / area(blocks, b))
            .toArray();
    return Selection.median(densities, densities.length);
  }

  /** Tells whether there is enough dark sky for the fraction to be of use. */
  public boolean isReliable() {
    return expected >= LEAST_STARS;
  }

  public double fraction() {
    return stars / expected;
  }

  /** Returns the 1-sigma counting error of the fraction. */
  public double error() {
    return Math.sqrt(Math.max(1, stars)) / expected;
  }

  /** The stars of each cell, by how surely they are reddened. */
  private static final class CellCounts {
    private final Cells cells;
    private final int[] unreddened;
    private final int[] shallow;
    private final int[] deep;

    CellCounts(StarSource field, Cells cells, double sigma) {
      this.cells = cells;
      unreddened = new int[cells.size()];
      shallow = new int[cells.size()];
      deep = new int[cells.size()];
      field.forEachStar(
          (x, y, z, extinction, variance) -> {
            double sigmas = extinction / sigma;
            if (sigmas < UNREDDENED || sigmas > SHALLOW) {
              (sigmas < UNREDDENED ? unreddened : sigmas < DEEP ? shallow : deep)
                  [field.plane().cellOf(x, y, z, cells)]++;
            }
          });
    }

    /**
     * Tells whether a cell has deep stars off all four corners, so that no edge of the cloud
     * crosses it, and no shallow star in or beside it, so that it is not near a thin patch.
     */
    boolean isSurrounded(int cell) {
      return sum(deep, cell, -RING, -RING, RING) > 0
          && sum(deep, cell, 1, -RING, RING) > 0
          && sum(deep, cell, -RING, 1, RING) > 0
          && sum(deep, cell, 1, 1, RING) > 0
          && sum(shallow, cell, -1, -1, 3) == 0;
    }

    /** Counts over the cells around one, but not in it. */
    int unreddenedAround(int cell) {
      return sum(unreddened, cell, -RING, -RING, WINDOW) - unreddened[cell];
    }

    /** Adds up a square of cells whose first corner has the given offsets from a cell. */
    private int sum(int[] counts, int cell, int across, int up, int side) {
      int sum = 0;
      for (int row = up; row < up + side; row++) {
        for (int column = across; column < across + side; column++) {
          sum += counts[cell + row * cells.columns() + column];
        }
      }
      return sum;
    }
  }
}
