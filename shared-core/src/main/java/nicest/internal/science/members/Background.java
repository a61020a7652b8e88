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

  private final StarCounts counts;
  private final double[] heights;
  private final double firstSigma;
  private final double spacing;

  /** The variance of a clear cell's sum, over that sum. */
  private final double noise;

  private final Map<Long, Double> nodes = new ConcurrentHashMap<>();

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

  private static List<Tally> clearer(List<Tally> cells) {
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
    double sum = 0;
    for (int corner = 0; corner < 8; corner++) {
      long i = (long) Math.floor(x) + (corner & 1);
      long j = (long) Math.floor(y) + (corner >> 1 & 1);
      long k = (long) Math.floor(z) + (corner >> 2);
      sum += (1 - Math.abs(x - i)) * (1 - Math.abs(y - j)) * (1 - Math.abs(z - k)) * node(i, j, k);
    }
    return Math.exp(sum);
  }

  private double node(long i, long j, long k) {
    Long key = (i * 2_097_143 + j) * 2_097_143 + k;
    Double known = nodes.get(key);
    return known != null
        ? known
        : nodes.computeIfAbsent(key, absent -> fitAround(Direction.of(i, j, k)));
  }

  private double fitAround(Direction node) {
    double sigma = firstSigma;
    while (true) {
      List<Tally> near = within(node, 3 * sigma);
      List<Tally> clear = near.isEmpty() ? near : clearer(near);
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

  private List<Tally> within(Direction point, double radiusRad) {
    double least = Math.cos(Math.min(Math.PI, radiusRad));
    int found = Arrays.binarySearch(heights, point.z() - radiusRad);
    List<Tally> near = new ArrayList<>();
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
  private double plane(Direction node, List<Tally> clear, double[] window, double scale) {
    Direction across = node.perpendicular();
    Direction along = node.cross(across);
    double[] sums = clear.stream().mapToDouble(cell -> cell.boosted).toArray();
    double[] fit = {Math.log(Selection.median(sums, sums.length)), 0, 0};
    for (int round = 0; round < ROUNDS; round++) {
      double[][] curvature = {{1e-6, 0, 0}, {0, 1, 0}, {0, 0, 1}};
      double[] pull = {0, -fit[1], -fit[2]};
      for (int i = 0; i < window.length; i++) {
        Tally cell = clear.get(i);
        double[] terms = {1, cell.centre.dot(across) / scale, cell.centre.dot(along) / scale};
        double expected = Math.exp(fit[0] + fit[1] * terms[1] + fit[2] * terms[2]);
        // At first no cell is left out, but none pulls by more than a factor of two.
        double miss = Math.max(-expected / 2, Math.min(expected, cell.boosted - expected));
        double weight =
            round < 2 || Math.abs(sigmas(cell, expected)) < CLIP ? window[i] / noise : 0;
        for (int a = 0; a < 3; a++) {
          pull[a] += weight * (round < 2 ? miss : cell.boosted - expected) * terms[a];
          for (int b = 0; b <= a; b++) {
            curvature[a][b] += weight * expected * terms[a] * terms[b];
          }
        }
      }
      if (Cholesky.factor(curvature, 3)) {
        Cholesky.whiten(curvature, 3, pull);
        for (int a = 2; a >= 0; a--) {
          for (int b = a + 1; b < 3; b++) {
            pull[a] -= curvature[b][a] * pull[b];
          }
          pull[a] /= curvature[a][a];
          fit[a] += Math.max(-1, Math.min(1, pull[a]));
        }
      }
    }
    return fit[0] - Math.log(counts.area);
  }

  /** Returns a cell's excess in sigma. The square root of a count is nearly Gaussian. */
  private double sigmas(Tally cell, double expected) {
    return 2 * (Math.sqrt(cell.boosted) - Math.sqrt(expected)) / Math.sqrt(noise);
  }

  private double expected(Tally cell) {
    return applyAsDouble(cell.centre) * counts.area;
  }

  /** Returns the least and the greatest U over the field. */
  public double[] range() {
    DoubleSummaryStatistics all =
        sample(counts.cells).mapToDouble(cell -> applyAsDouble(cell.centre)).summaryStatistics();
    return new double[] {all.getMin(), all.getMax()};
  }

  private static Stream<Tally> sample(List<Tally> cells) {
    int step = 1 + cells.size() / 5000;
    return IntStream.range(0, cells.size()).filter(i -> i % step == 0).mapToObj(cells::get);
  }

  /**
   * Returns the share of the clear cells that miss the fit by over 3 sigma and 15 per cent; 0 if
   * they are too few to tell. An even survey has under 1 per cent of them.
   */
  public double unevenShare() {
    List<Tally> clear = sample(clearer(counts.cells)).collect(Collectors.toList());
    long missed =
        clear.stream()
            .filter(
                cell ->
                    Math.abs(sigmas(cell, expected(cell))) > 3
                        && Math.abs(cell.boosted / expected(cell) - 1) > 0.15)
            .count();
    return missed < 5 ? 0 : missed / (double) clear.size();
  }

  /**
   * Returns how many times too much boosted weight the dusty parts hold, if that is beyond doubt.
   * Either all the cells in dusty surroundings are too heavy, or one dusty cell is a cluster.
   */
  public OptionalDouble memberExcess() {
    double[] all = new double[3];
    double cluster = 0;
    for (Tally cell : counts.cells) {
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
