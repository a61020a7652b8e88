package nicest.internal.science.beam;

/**
 * Plain sigma clipping within one beam: stars more than so many standard deviations from the
 * weighted mean are dropped, again and again until none is.
 */
public final class PixelClip {
  /** Keeps rounding from dropping stars that all have the same extinction. */
  private static final double SLACK_MAG = 1e-9;

  private PixelClip() {}

  /** Clips a beam at so many standard deviations. */
  public static void apply(Beam beam, WeightedStars stars, double sigmas) {
    StarIndex index = stars.index();
    beam.dropRejected(stars);
    int before = Integer.MAX_VALUE;
    while (beam.size() > 1 && beam.size() < before) {
      before = beam.size();
      double origin = index.extinction(beam.slot(0));
      double sumW = 0;
      double sumWd = 0;
      double sumWdd = 0;
      for (int i = 0; i < before; i++) {
        int slot = beam.slot(i);
        double w = beam.weight(i) * stars.weight(slot);
        double d = index.extinction(slot) - origin;
        sumW += w;
        sumWd += w * d;
        sumWdd += w * d * d;
      }
      double offset = sumWd / sumW;
      double deviation = Math.sqrt(Math.max(0, sumWdd / sumW - offset * offset));
      beam.dropBeyond(origin + offset, sigmas * deviation + SLACK_MAG);
    }
  }
}
