package nicest.internal.output.compare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import nicest.internal.science.sky.SkyGrid;

/**
 * How well y follows x, with errors from a jackknife over square blocks of sky. The blocks are much
 * wider than the beam, so that the errors allow for neighbouring pixels being alike.
 */
final class Agreement {
  /** A jackknife of fewer blocks gives no error. */
  static final int LEAST_BLOCKS = 8;

  private static final double BEAMS_PER_BLOCK = 4;
  private static final double WANTED_BLOCKS = 30;

  /** The sums of some blocks: over all their pixels, the thin ones and the dense ones. */
  static final class Sums {
    final PairSums all;
    final PairSums thin;
    final PairSums dense;

    private Sums(PixelPairs pairs) {
      all = new PairSums(pairs.x[0], pairs.y[0]);
      thin = new PairSums(pairs.x[0], pairs.y[0]);
      dense = new PairSums(pairs.x[0], pairs.y[0]);
    }

    /** Returns the dense sum of y, once the line has put it on the scale of x, over that of x. */
    double linearity() {
      return (dense.meanY() - thin.zero()) / thin.slope() / dense.meanX();
    }

    /** Returns the rms difference in dense pixels, on the scale of x. */
    double denseRms() {
      return dense.rmsAbout(thin.slope(), thin.zero()) / Math.abs(thin.slope());
    }
  }

  private final PixelPairs pairs;
  private final List<Sums> blocks;
  final Sums whole;
  private final List<Sums> lessOneBlock;
  private final int side;

  Agreement(PixelPairs pairs, double fitBelow, double denseAbove) {
    this.pairs = pairs;
    SkyGrid grid = pairs.grid;
    side =
        (int)
            Math.ceil(
                Math.max(
                    BEAMS_PER_BLOCK * pairs.fwhm.deg() / grid.pixel().deg(),
                    Math.sqrt(pairs.size() / WANTED_BLOCKS)));
    Map<Integer, Sums> byPlace = new TreeMap<>();
    for (int i = 0; i < pairs.size(); i++) {
      int place =
          pairs.pixels[i] / grid.width / side * grid.width + pairs.pixels[i] % grid.width / side;
      Sums block = byPlace.computeIfAbsent(place, key -> new Sums(pairs));
      block.all.add(pairs.x[i], pairs.y[i], pairs.areas[i]);
      if (pairs.x[i] < fitBelow) {
        block.thin.add(pairs.x[i], pairs.y[i], pairs.areas[i]);
      }
      if (pairs.x[i] > denseAbove) {
        block.dense.add(pairs.x[i], pairs.y[i], pairs.areas[i]);
      }
    }
    blocks = new ArrayList<>(byPlace.values());
    whole = sum(block -> true);
    lessOneBlock =
        blocks.stream().map(out -> sum(block -> block != out)).collect(Collectors.toList());
  }

  private Sums sum(Predicate<Sums> included) {
    Sums total = new Sums(pairs);
    for (Sums block : blocks) {
      if (included.test(block)) {
        total.all.add(block.all);
        total.thin.add(block.thin);
        total.dense.add(block.dense);
      }
    }
    return total;
  }

  int blocks() {
    return blocks.size();
  }

  long denseBlocks() {
    return blocks.stream().filter(block -> !block.dense.isEmpty()).count();
  }

  double blockArcmin() {
    return side * pairs.grid.pixel().arcmin();
  }

  /** Returns a statistic with its error, which is NaN if there are too few blocks. */
  Estimate estimate(ToDoubleFunction<Sums> statistic) {
    double[] values = lessOneBlock.stream().mapToDouble(statistic).toArray();
    double mean = Arrays.stream(values).average().orElse(0);
    double squares = Arrays.stream(values).map(value -> (value - mean) * (value - mean)).sum();
    return new Estimate(
        statistic.applyAsDouble(whole),
        values.length < LEAST_BLOCKS
            ? Double.NaN
            : Math.sqrt(squares * (values.length - 1) / values.length));
  }
}
