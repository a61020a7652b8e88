package nicest.internal.science.map;

import java.util.BitSet;
import java.util.function.IntPredicate;
import nicest.internal.base.Job;
import nicest.internal.science.sky.Cells;
import nicest.internal.science.sky.SkyPositions;

/**
 * Finds the stars to leave out of the whole map: those with (A - m)^2 &gt; clip^2 (s2 + V), where m
 * and s2 are the weighted mean and variance of the star's neighbours, itself left out.
 *
 * <p>The neighbours are weighted from the star's own position, so the verdict does not depend on
 * the grid. That test is dear, and is spared for stars that agree with the others in their small
 * block.
 */
public final class Outliers {
  /** A star is kept unless its neighbours' weight number (Eq. 26) reaches this. */
  private static final double LEAST_NEIGHBOURS = 5;

  /** Nor is it judged by a ring of distant stars: it may be alone in a dense core. */
  private static final double LEAST_SPATIAL_WEIGHT = LEAST_NEIGHBOURS / 2;

  /** A star is spared if its {@link Crowd} puts it below this share of the squared threshold. */
  private static final double CLEARLY_BELOW = 0.7;

  private static final int LEAST_IN_BLOCK = 9;

  /** Farther from the pole of the plane than this, a block is no longer small on the sky. */
  private static final double LEAST_BLOCK_DEPTH = 0.8;

  private final StarIndex index;
  private final Kernel kernel;
  private final double clip;
  private final Crowd crowd;
  private final Cells blocks;
  private final int[] blockCounts;
  private final double[] blockWeights;
  private final double[] blockSums;

  private Outliers(StarIndex index, Kernel kernel, double clip) {
    this.index = index;
    this.kernel = kernel;
    this.clip = clip;
    crowd = Crowd.of(index, kernel);
    blocks = index.plane.cells(kernel.fwhm().rad(), kernel.fwhm().rad(), 0);
    blockCounts = new int[blocks.size()];
    blockWeights = new double[blocks.size()];
    blockSums = new double[blocks.size()];
    for (int slot = 0; slot < index.size(); slot++) {
      int block = index.cellOf(slot, blocks);
      blockCounts[block]++;
      blockWeights[block] += index.inverseVariances[slot];
      blockSums[block] += (double) index.inverseVariances[slot] * index.extinctions[slot];
    }
  }

  /** Returns the catalogue rows of the outliers. The kernel must be a Gaussian. */
  public static BitSet find(StarIndex index, Kernel kernel, double clip, Job job) {
    return find(index, kernel, clip, row -> true, job);
  }

  static BitSet find(StarIndex index, Kernel kernel, double clip, IntPredicate judged, Job job) {
    Outliers outliers = new Outliers(index, kernel, clip);
    BitSet rows = new BitSet();
    job.forRanges(
        "Looking for outliers",
        index.size(),
        1 << 12,
        (start, end) -> {
          Beam beam = new Beam(index);
          for (int slot = start; slot < end && !job.isCancelled(); slot++) {
            if (!outliers.agreesWithBlock(slot)
                && judged.test(index.rows[slot])
                && outliers.isOutlier(slot, beam)) {
              synchronized (rows) {
                rows.set(index.rows[slot]);
              }
            }
          }
        });
    return rows;
  }

  /**
   * A block one FWHM wide holds about a quarter or more of the neighbours' weight. If its mean lay
   * far from m, s2 would be large; so a star within half the threshold of that mean passes the
   * test.
   */
  private boolean agreesWithBlock(int slot) {
    int block = index.cellOf(slot, blocks);
    if (clip < 3
        || blockCounts[block] < LEAST_IN_BLOCK
        || SkyPositions.dot(index.xs[slot], index.ys[slot], index.zs[slot], index.plane.pole())
            < LEAST_BLOCK_DEPTH
        || blocks.width() > kernel.fwhm().rad()) {
      return false;
    }
    double w = index.inverseVariances[slot];
    double a = index.extinctions[slot];
    double residual = a - (blockSums[block] - w * a) / (blockWeights[block] - w);
    return 4 * residual * residual * w < clip * clip;
  }

  private boolean isOutlier(int slot, Beam beam) {
    if (crowd != null && crowd.deviation2(slot) < CLEARLY_BELOW * clip * clip) {
      return false;
    }
    beam.gatherAround(slot, kernel);
    double sumS = 0;
    double sumW = 0;
    double sumWw = 0;
    double sumWd = 0;
    double sumWdd = 0;
    for (int i = 0; i < beam.size(); i++) {
      int other = beam.slot(i);
      if (other != slot) {
        double w = beam.weight(i) * index.inverseVariances[other];
        double d = (double) index.extinctions[other] - index.extinctions[slot];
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
    return offset * offset > clip * clip * (spread + 1.0 / index.inverseVariances[slot]);
  }
}
