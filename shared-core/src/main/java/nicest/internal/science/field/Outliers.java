package nicest.internal.science.field;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.function.IntPredicate;
import nicest.internal.base.Job;
import nicest.internal.science.beam.Beam;
import nicest.internal.science.beam.Kernel;
import nicest.internal.science.beam.StarIndex;
import nicest.internal.science.sky.Cells;
import nicest.internal.science.sky.Strip;

/**
 * Finds the stars to leave out of the whole map: those with (A - m)^2 &gt; clip^2 (s2 + V), where m
 * and s2 are the weighted mean and variance of the star's neighbours, itself left out.
 *
 * <p>The neighbours are weighted from the star's own position, so the verdict does not depend on
 * the grid. That test is slow, and is skipped for stars that agree with the others in their small
 * block.
 */
public final class Outliers {
  /** A star is kept unless its neighbours' weight number (Eq. 26) reaches this. */
  private static final double LEAST_NEIGHBOURS = 5;

  /** Nor is it judged by a ring of distant stars: it may be alone in a dense core. */
  private static final double LEAST_SPATIAL_WEIGHT = LEAST_NEIGHBOURS / 2;

  /**
   * A star is spared if its {@link GroupedNeighbours} puts it below this share of the squared
   * threshold.
   */
  private static final double CLEARLY_BELOW = 0.7;

  private static final int LEAST_IN_BLOCK = 9;

  /** Farther from the pole of the plane than this, a block is no longer small on the sky. */
  private static final double LEAST_BLOCK_DEPTH = 0.8;

  private final StarIndex index;
  private final Kernel kernel;
  private final double clip;
  private final Optional<GroupedNeighbours> groups;
  private final Cells blocks;
  private final int[] blockCounts;
  private final double[] blockWeights;
  private final double[] blockSums;

  private Outliers(StarIndex index, Kernel kernel, double clip) {
    this.index = index;
    this.kernel = kernel;
    this.clip = clip;
    groups = GroupedNeighbours.of(index, kernel);
    blocks = index.plane().cells(kernel.fwhm().rad(), kernel.fwhm().rad(), 0);
    blockCounts = new int[blocks.size()];
    blockWeights = new double[blocks.size()];
    blockSums = new double[blocks.size()];
    for (Strip strip = new Strip(index.positions()); strip.next(); ) {
      addToBlocks(strip.start(), strip.size(), index.plane().cellsOf(strip, blocks));
    }
  }

  private void addToBlocks(int start, int size, int[] found) {
    for (int i = 0; i < size; i++) {
      double weight = index.weight(start + i);
      blockCounts[found[i]]++;
      blockWeights[found[i]] += weight;
      blockSums[found[i]] += weight * index.extinction(start + i);
    }
  }

  /**
   * Returns the slots of the outliers among the catalogue rows that are judged. The kernel must be
   * a Gaussian.
   */
  public static BitSet find(
      StarIndex index, Kernel kernel, double clip, IntPredicate judged, Job job) {
    Outliers outliers = new Outliers(index, kernel, clip);
    BitSet found = new BitSet();
    job.forRanges(
        "Looking for outliers",
        index.size(),
        1 << 12,
        (start, end) -> {
          Beam beam = new Beam(index);
          for (Strip strip = new Strip(index.positions(), start, end); strip.next(); ) {
            for (int slot : outliers.suspects(strip)) {
              if (!job.isCancelled()
                  && judged.test(index.row(slot))
                  && outliers.isOutlier(slot, beam)) {
                synchronized (found) {
                  found.set(slot);
                }
              }
            }
          }
        });
    return found;
  }

  /** Returns the slots of a strip that need the slow test. */
  private int[] suspects(Strip strip) {
    int[] slots = index.plane().cellsOf(strip, blocks);
    double[] depths = strip.along(2, index.plane().pole());
    boolean blocksServe = clip >= 3 && blocks.width <= kernel.fwhm().rad();
    int start = strip.start();
    int size = strip.size();
    int count = 0;
    for (int i = 0; i < size; i++) {
      if (!blocksServe || depths[i] < LEAST_BLOCK_DEPTH || !agreesWithBlock(start + i, slots[i])) {
        slots[count++] = start + i;
      }
    }
    return Arrays.copyOf(slots, count);
  }

  /**
   * A block one FWHM wide holds about a quarter or more of the neighbours' weight. If its mean lay
   * far from m, s2 would be large; so a star within half the threshold of that mean passes the
   * test.
   */
  private boolean agreesWithBlock(int slot, int block) {
    if (blockCounts[block] < LEAST_IN_BLOCK) {
      return false;
    }
    double w = index.weight(slot);
    double a = index.extinction(slot);
    double residual = a - (blockSums[block] - w * a) / (blockWeights[block] - w);
    return 4 * residual * residual < clip * clip * index.variance(slot);
  }

  private boolean isOutlier(int slot, Beam beam) {
    if (groups.isPresent() && groups.get().deviation2(slot) < CLEARLY_BELOW * clip * clip) {
      return false;
    }
    beam.gatherAround(slot, kernel);
    return standsOut(slot, beam);
  }

  private boolean standsOut(int slot, Beam beam) {
    double sumS = 0;
    double sumW = 0;
    double sumWw = 0;
    double sumWd = 0;
    double sumWdd = 0;
    for (int i = 0; i < beam.size(); i++) {
      int other = beam.slot(i);
      if (other != slot) {
        double w = beam.weight(i) * index.weight(other);
        double d = (double) index.extinction(other) - index.extinction(slot);
        sumS += beam.weight(i);
        sumW += w;
        sumWw += w * w;
        sumWd += w * d;
        sumWdd += w * d * d;
      }
    }
    if (sumS < LEAST_SPATIAL_WEIGHT || sumW * sumW < LEAST_NEIGHBOURS * sumWw) {
      return false;
    }
    double offset = sumWd / sumW;
    double spread = sumWdd / sumW - offset * offset;
    return offset * offset > clip * clip * (spread + index.variance(slot));
  }
}
