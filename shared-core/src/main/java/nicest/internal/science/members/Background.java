package nicest.internal.science.members;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nicest.internal.base.Selection;
import nicest.internal.science.control.Cholesky;
import nicest.internal.science.sky.Angle;
import nicest.internal.science.sky.Direction;

/**
 * The boosted weight per steradian, U, that the background stars would have with no dust, as a
 * smooth function of position.
 *
 * <p>Around each node of a lattice, a plane in ln U is fitted to the clearer half of the cells, by
 * maximum likelihood under a Gaussian window, leaving out cells that miss it by 2.5 sigma. The
 * lattice is cubic, in the space of unit vectors, so that no part of the sphere is special.
 */
public final class Background implements ToDoubleFunction<Direction> {
  /** A window this wide spans a cloud, and still follows the Galaxy's run with latitude. */
  private static final double SIGMA_RAD = Angle.ofDeg(1.5).rad();

  /** It widens until it holds this many clear stars, which fix U to 2 or 3 per cent. */
  private static final double LEAST_STARS = 2000;

  /** A cell below the first is always clear, and a field with no cell below the second never is. */
  private static final double CLEAR_MAG = 0.15;

  public static final double DUSTY_MAG = 0.5;

  private static final int LEAST_CELLS = 8;
  private static final double CLIP = 2.5;
  private static final int ROUNDS = 6;
  private static final int RECENT_BITS = 8;

  private final StarCounts counts;
  private final double[] heights;
  private final double firstSigma;
  private final double spacing;

  /** The variance of a clear cell's sum, over that sum. */
  private final double noise;

  private final Map<Long, Double> nodes = new ConcurrentHashMap<>();
  private final Cube[] recent = new Cube[1 << RECENT_BITS];

  private Background(StarCounts counts) {
    this.counts = counts;
    heights = counts.cells.stream().mapToDouble(cell -> cell.centre.z()).toArray();
    double density =
        counts.cells.stream().mapToInt(cell -> cell.stars).average().getAsDouble()
            / counts.cellRad2;
    // A window holds 2 pi sigma^2 of sky, of which about half is clear.
    firstSigma =
        Math.min(
            2 * counts.radiusRad,
            Math.max(SIGMA_RAD, Math.sqrt(LEAST_STARS / (Math.PI * density)) / 1.2));
    spacing = Math.min(counts.radiusRad, firstSigma) / counts.detail.nodesPerSigma;
    double[] ratios =
        clearer(counts.cells).stream().mapToDouble(cell -> cell.boosted2 / cell.boosted).toArray();
    noise = Selection.median(ratios, ratios.length);
  }

  /** Fits a field; empty if it has too few whole cells. */
  public static Optional<Background> fit(StarCounts counts) {
    return counts.cells.size() < LEAST_CELLS
        ? Optional.empty()
        : Optional.of(new Background(counts));
  }

  /** Tells whether some of the field is thin enough to be free of young stars. */
  public boolean hasClearParts() {
    return counts.cells.stream().filter(cell -> cell.extinctionAround < DUSTY_MAG).count()
        >= Math.max(LEAST_CELLS / 2, counts.cells.size() / 50);
  }

  private static List<CellSums> clearer(List<CellSums> cells) {
    double[] values = cells.stream().mapToDouble(cell -> cell.extinctionAround).toArray();
    double half = Selection.median(values, values.length);
    double tenth = Selection.select(values, values.length, values.length / 10);
    double most = Math.max(Math.max(CLEAR_MAG, tenth), Math.min(DUSTY_MAG, half));
    return cells.stream()
        .filter(cell -> cell.extinctionAround <= most)
        .collect(Collectors.toList());
  }

  /** Returns U at a point. Any thread may ask. */
  @Override
  public double applyAsDouble(Direction point) {
    double x = point.x() / spacing;
    double y = point.y() / spacing;
    double z = point.z() / spacing;
    double i = Math.floor(x);
    double j = Math.floor(y);
    double k = Math.floor(z);
    double[] corners = cube((long) i, (long) j, (long) k).corners;
    return Math.exp(between(face(corners, 0, x - i, y - j), face(corners, 4, x - i, y - j), z - k));
  }

  private static double face(double[] corners, int first, double x, double y) {
    return between(
        between(corners[first], corners[first + 1], x),
        between(corners[first + 2], corners[first + 3], x),
        y);
  }

  private static double between(double low, double high, double fraction) {
    return low + fraction * (high - low);
  }

  private Cube cube(long i, long j, long k) {
    long key = key(i, j, k);
    int place = (int) (key * 0x9E3779B97F4A7C15L >>> Long.SIZE - RECENT_BITS);
    Cube cube = recent[place];
    if (cube == null || cube.key != key) {
      double[] corners = new double[8];
      Arrays.setAll(
          corners, corner -> node(i + (corner & 1), j + (corner >> 1 & 1), k + (corner >> 2)));
      cube = new Cube(key, corners);
      recent[place] = cube;
    }
    return cube;
  }

  private static long key(long i, long j, long k) {
    return (i * 2_097_143 + j) * 2_097_143 + k;
  }

  /** The values at the eight nodes around a point. It never changes, so threads share it freely. */
  private static final class Cube {
    final long key;
    final double[] corners;

    Cube(long key, double[] corners) {
      this.key = key;
      this.corners = corners;
    }
  }

  private double node(long i, long j, long k) {
    Long key = key(i, j, k);
    Double known = nodes.get(key);
    return known != null
        ? known
        : nodes.computeIfAbsent(key, absent -> fitAround(Direction.of(i, j, k)));
  }

  private double fitAround(Direction node) {
    double sigma = firstSigma;
    while (true) {
      List<CellSums> near = within(node, 3 * sigma);
      List<CellSums> clear = near.isEmpty() ? near : clearer(near);
      double[] window = new double[clear.size()];
      double stars = 0;
      for (int i = 0; i < window.length; i++) {
        window[i] = Math.exp((clear.get(i).centre.dot(node) - 1) / (sigma * sigma));
        stars += window[i] * clear.get(i).stars;
      }
      if (stars >= LEAST_STARS || near.size() == heights.length && sigma > counts.radiusRad) {
        return plane(node, clear, window, Math.min(sigma, counts.radiusRad));
      }
      sigma *= 1.2;
    }
  }

  private List<CellSums> within(Direction point, double radiusRad) {
    double least = Math.cos(Math.min(Math.PI, radiusRad));
    int found = Arrays.binarySearch(heights, point.z() - radiusRad);
    List<CellSums> near = new ArrayList<>();
    for (int i = found < 0 ? -found - 1 : found;
        i < heights.length && heights[i] <= point.z() + radiusRad;
        i++) {
      if (counts.cells.get(i).centre.dot(point) >= least) {
        near.add(counts.cells.get(i));
      }
    }
    return near;
  }

  /**
   * Returns ln U at the node. A prior holds the slopes to about a factor of e in the given scale.
   */
  private double plane(Direction node, List<CellSums> clear, double[] window, double scale) {
    Direction across = node.perpendicular();
    Direction along = node.cross(across);
    double[] sums = new double[clear.size()];
    double[][] terms = new double[2][sums.length];
    for (int i = 0; i < sums.length; i++) {
      sums[i] = clear.get(i).boosted;
      terms[0][i] = clear.get(i).centre.dot(across) / scale;
      terms[1][i] = clear.get(i).centre.dot(along) / scale;
    }
    double[] fit = {Math.log(Selection.median(sums.clone(), sums.length)), 0, 0};
    for (int round = 0; round < ROUNDS; round++) {
      double[][] curvature = {{1e-6, 0, 0}, {0, 1, 0}, {0, 0, 1}};
      double[] pull = {0, -fit[1], -fit[2]};
      for (int i = 0; i < window.length; i++) {
        addCell(
            sums[i], terms[0][i], terms[1][i], window[i] / noise, round < 2, fit, pull, curvature);
      }
      if (Cholesky.factor(curvature, 3)) {
        Cholesky.solve(curvature, 3, pull);
        for (int a = 0; a < 3; a++) {
          fit[a] += Math.max(-1, Math.min(1, pull[a]));
        }
      }
    }
    return fit[0] - Math.log(counts.area);
  }

  /** Adds a cell's sum, at x and y, to the slope and the curvature of the likelihood. */
  private void addCell(
      double sum,
      double x,
      double y,
      double weight,
      boolean first,
      double[] fit,
      double[] pull,
      double[][] curvature) {
    double expected = Math.exp(fit[0] + fit[1] * x + fit[2] * y);
    if (!first && !(Math.abs(sigmas(sum, expected)) < CLIP)) {
      return;
    }
    // At first no cell is left out, but none pulls by more than a factor of two.
    double miss =
        weight
            * (first
                ? Math.max(-expected / 2, Math.min(expected, sum - expected))
                : sum - expected);
    double stiffness = weight * expected;
    pull[0] += miss;
    pull[1] += miss * x;
    pull[2] += miss * y;
    curvature[0][0] += stiffness;
    curvature[1][0] += stiffness * x;
    curvature[1][1] += stiffness * x * x;
    curvature[2][0] += stiffness * y;
    curvature[2][1] += stiffness * y * x;
    curvature[2][2] += stiffness * y * y;
  }

  /** Returns a cell's excess in sigma. The square root of a count is nearly Gaussian. */
  private double sigmas(double sum, double expected) {
    return 2 * (Math.sqrt(sum) - Math.sqrt(expected)) / Math.sqrt(noise);
  }

  private double expected(CellSums cell) {
    return applyAsDouble(cell.centre) * counts.area;
  }

  /** Returns the least and the greatest U over the field. */
  public double[] range() {
    DoubleSummaryStatistics all =
        sample(counts.cells).mapToDouble(cell -> applyAsDouble(cell.centre)).summaryStatistics();
    return new double[] {all.getMin(), all.getMax()};
  }

  private static Stream<CellSums> sample(List<CellSums> cells) {
    int step = 1 + cells.size() / 5000;
    return IntStream.range(0, cells.size()).filter(i -> i % step == 0).mapToObj(cells::get);
  }

  /**
   * Returns the share of the clear cells that miss the fit by over 3 sigma and 15 per cent; 0 if
   * they are too few to tell. An even survey has under 1 per cent of them.
   */
  public double unevenShare() {
    List<CellSums> clear = sample(clearer(counts.cells)).collect(Collectors.toList());
    long missed =
        clear.stream()
            .filter(
                cell ->
                    Math.abs(sigmas(cell.boosted, expected(cell))) > 3
                        && Math.abs(cell.boosted / expected(cell) - 1) > 0.15)
            .count();
    return missed < 5 ? 0 : missed / (double) clear.size();
  }

  /**
   * Returns the relative error of U: that of counting a window's stars, and the scatter of the
   * clear cells beyond their own noise.
   */
  public double error() {
    List<CellSums> clear = sample(clearer(counts.cells)).collect(Collectors.toList());
    double beyond =
        clear.stream()
            .filter(cell -> Math.abs(sigmas(cell.boosted, expected(cell))) < 2 * CLIP)
            .mapToDouble(
                cell ->
                    (Math.pow(sigmas(cell.boosted, expected(cell)), 2) - 1)
                        * noise
                        / expected(cell))
            .average()
            .orElse(0);
    return Math.sqrt(
        Math.max(0, beyond)
            + 1 / Math.min(LEAST_STARS, clear.stream().mapToInt(cell -> cell.stars).sum()));
  }

  /**
   * Returns how many times too much boosted weight the dusty parts hold, if that is beyond doubt.
   * Either all the cells in dusty surroundings are too heavy, or one dusty cell is a cluster.
   */
  public OptionalDouble memberExcess() {
    double[] all = new double[3];
    double cluster = 0;
    for (CellSums cell : counts.cells) {
      if (Math.max(cell.extinctionAround, cell.extinction()) > DUSTY_MAG) {
        double[] own = {cell.boosted, cell.boosted2, expected(cell)};
        cluster = isExcess(own, 3, 6) ? Math.max(cluster, own[0] / own[2]) : cluster;
        if (cell.extinctionAround > DUSTY_MAG) {
          Arrays.setAll(all, i -> all[i] + own[i]);
        }
      }
    }
    if (isExcess(all, 1.25, 4)) {
      return OptionalDouble.of(all[0] / all[2]);
    }
    return cluster > 0 ? OptionalDouble.of(cluster) : OptionalDouble.empty();
  }

  /**
   * Takes the sums of u and u^2, and the sum expected, which alone would scatter by the last term.
   */
  private static boolean isExcess(double[] sums, double leastRatio, double leastSigmas) {
    return sums[0] > leastRatio * sums[2]
        && sums[0] - sums[2] > leastSigmas * Math.sqrt(sums[1] * sums[2] / sums[0]);
  }
}
