package nicest.internal.science.catalogue;

import java.util.Arrays;
import java.util.stream.IntStream;
import nicest.internal.base.CountingSort;
import nicest.internal.science.sky.Angle;
import nicest.internal.science.sky.Direction;
import nicest.internal.science.sky.SkyPositions;
import nicest.internal.science.sky.Strip;

/**
 * Estimates how many stars repeat another: within half an arcsecond, and as bright in every band
 * that both have. A large catalogue is sampled in patches of sky, which keeps pairs together.
 */
public final class Duplicates {
  private static final double RADIUS_RAD = Angle.ofArcsec(0.5).rad();

  /**
   * A ring of the same area lies between the two radii, and tells how many pairs are there by
   * chance.
   */
  private static final double RING_RAD = RADIUS_RAD * Math.sqrt(2);

  private static final double PATCH_RAD = Angle.ofArcsec(30).rad();
  private static final double ALIKE_MAG = 0.2;
  private static final int SAMPLE = 30_000;
  private static final int MOST_COMPARED = 100;

  private Duplicates() {}

  /** Returns the fraction of the usable stars that are repeats. */
  public static double fraction(Catalogue stars) {
    SkyPositions positions = stars.positions();
    int first = IntStream.range(0, stars.size()).filter(positions::has).findFirst().orElse(-1);
    if (first < 0) {
      return 0;
    }
    Direction place = positions.get(first);
    Direction across = place.perpendicular();
    Direction along = place.cross(across);
    int[] sample = sample(stars, across, along);
    int repeats = 0;
    for (int i = 0; i < sample.length; i++) {
      double least = positions.dot(sample[i], across) - RING_RAD;
      boolean near = false;
      boolean byChance = false;
      for (int j = i - 1;
          j >= Math.max(0, i - MOST_COMPARED) && positions.dot(sample[j], across) > least;
          j--) {
        double apart =
            areAlike(stars, sample[i], sample[j])
                ? positions.get(sample[i]).distanceRad(positions.get(sample[j]))
                : RING_RAD;
        near |= apart < RADIUS_RAD;
        byChance |= apart >= RADIUS_RAD && apart < RING_RAD;
      }
      repeats += (near ? 1 : 0) - (byChance ? 1 : 0);
    }
    return Math.max(0, repeats) / (double) Math.max(1, sample.length);
  }

  /** Returns the usable stars of some patches, in order along an axis. */
  private static int[] sample(Catalogue stars, Direction across, Direction along) {
    SkyPositions positions = stars.positions();
    int taken = Integer.MAX_VALUE / (1 + stars.size() / SAMPLE);
    int[] rows = new int[4 * SAMPLE];
    int[] keys = new int[rows.length];
    int count = 0;
    for (Strip strip = new Strip(positions); count < keys.length && strip.next(); ) {
      double[] us = strip.along(0, across);
      for (int i : inPatches(us, strip.along(1, along), strip.size(), taken)) {
        int star = strip.start() + i;
        if (count < keys.length
            && positions.has(star)
            && Integer.bitCount(stars.measuredBands(star)) >= 2) {
          rows[count] = star;
          keys[count++] = SkyPositions.fixed(us[i]);
        }
      }
    }
    return CountingSort.byKey(Arrays.copyOf(rows, count), Arrays.copyOf(keys, count));
  }

  /** Returns the places in the arrays whose patches have a hash up to a given one. */
  private static int[] inPatches(double[] us, double[] vs, int size, int taken) {
    int[] found = new int[8];
    int count = 0;
    for (int i = 0; i < size; i++) {
      if (patch(us[i], vs[i]) <= taken) {
        found = count < found.length ? found : Arrays.copyOf(found, 4 * count);
        found[count++] = i;
      }
    }
    return Arrays.copyOf(found, count);
  }

  private static int patch(double u, double v) {
    long hash =
        ((long) ((u + 1) * (1 / PATCH_RAD) + 0.3) * 1_000_003
                + (long) ((v + 1) * (1 / PATCH_RAD) + 0.3))
            * 0x9E3779B97F4A7C15L;
    return (int) (hash >>> 33);
  }

  private static boolean areAlike(Catalogue stars, int a, int b) {
    for (int band = 0; band < stars.bands().size(); band++) {
      if (Math.abs(stars.magnitude(band, a) - stars.magnitude(band, b)) > ALIKE_MAG) {
        return false;
      }
    }
    return true;
  }
}
