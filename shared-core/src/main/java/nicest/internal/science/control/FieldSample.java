package nicest.internal.science.control;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.LongAdder;
import nicest.internal.base.Job;
import nicest.internal.base.Text;
import nicest.internal.science.catalogue.Catalogue;

/**
 * The stars that stand for a whole field wherever something is fitted to it: all of them, or about
 * 400,000 of a larger one. They are the same stars however the rows are ordered or cut into slices.
 */
public final class FieldSample {
  private static final double MOST_STARS = 400_000;

  /** The earlier slices are thinned again when the rows have grown by this factor. */
  private static final double GROWTH = 1.2;

  private final List<Catalogue> parts = new ArrayList<>();
  private final LongAdder hashes = new LongAdder();
  private long rows;
  private double rowsWhenThinned = MOST_STARS;

  /** Returns the fingerprint of one catalogue. */
  public static String fingerprint(Catalogue stars, Job job) {
    FieldSample sample = new FieldSample();
    sample.add(stars, job);
    return sample.fingerprint();
  }

  public void add(Catalogue slice, Job job) {
    rows += slice.size();
    if (rows > GROWTH * rowsWhenThinned) {
      thinAll(job);
    }
    parts.add(thinned(slice, hashes, job));
  }

  private void thinAll(Job job) {
    if (parts.size() > 0 && rows > rowsWhenThinned) {
      parts.replaceAll(part -> thinned(part, new LongAdder(), job));
    }
    rowsWhenThinned = Math.max(rows, MOST_STARS);
  }

  /** A row with no magnitude has the hash 0, and is not taken. */
  private Catalogue thinned(Catalogue stars, LongAdder sum, Job job) {
    double share = MOST_STARS / rows;
    int[] taken =
        Samples.byHash(stars, hash -> StarHash.secondFraction(hash) < share && hash != 0, sum, job);
    return share >= 1 ? stars : stars.select(taken);
  }

  public boolean isEmpty() {
    return parts.isEmpty();
  }

  /** Returns the sample, and the very same object until more stars are added. */
  public synchronized Catalogue stars() {
    thinAll(Job.serial());
    if (parts.size() > 1) {
      Catalogue joined = Catalogue.join(parts);
      parts.clear();
      parts.add(joined);
    }
    return parts.get(0);
  }

  /** Returns 16 digits that depend on every magnitude, to 0.001 mag, and not on their order. */
  public String fingerprint() {
    return Text.format("%016x", hashes.sum());
  }
}
