package nicest.internal.science.stars;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import nicest.internal.science.catalogue.Band;
import nicest.internal.science.catalogue.Catalogue;
import nicest.internal.science.control.ErrorCurve;
import nicest.internal.science.control.Samples;

/**
 * Finds the band that limits detection: the one whose counts dust thins as fast as it thins the
 * weight of the usable stars.
 *
 * <p>The stars are dimmed by a trial extinction, and lose each band in which they pass its limit. A
 * band that few stars have, or that adds little to their weight, then counts for as little as it
 * does in a map.
 */
public final class LimitingBand {
  private static final List<Band> PUBLISHED = Arrays.asList(Band.J, Band.H, Band.K);
  private static final int SAMPLE = 30_000;
  private static final int LEAST_STARS = 200;
  private static final double TRIAL_MAG = 1;

  /** A band's limit is taken where this share of its stars is brighter. */
  private static final double LIMIT_QUANTILE = 0.9;

  private final Catalogue stars;
  private final double[] ratios;
  private final int[] usable;
  private final double[] limits;

  private LimitingBand(Catalogue stars, double[] ratios) {
    this.stars = stars;
    this.ratios = ratios;
    usable =
        Arrays.stream(Samples.of(stars, SAMPLE))
            .filter(star -> Integer.bitCount(stars.measuredBands(star)) >= 2)
            .toArray();
    limits = new double[ratios.length];
    Arrays.setAll(
        limits,
        band -> Samples.quantile(usable, star -> stars.magnitude(band, star), LIMIT_QUANTILE));
  }

  /** Tells whether the bands alone decide: the bluer of two, and H for JHK as published. */
  public static boolean isFixed(List<Band> bands) {
    return bands.size() == 2 || new HashSet<>(bands).equals(new HashSet<>(PUBLISHED));
  }

  /** Returns the index of the band. */
  static int find(Catalogue stars, double[] ratios, StarEstimator estimator) {
    return new LimitingBand(stars, ratios).choose(estimator);
  }

  private int choose(StarEstimator estimator) {
    long[] counts = new long[ratios.length];
    Arrays.setAll(counts, band -> brighter(band, Double.POSITIVE_INFINITY));
    long common = Arrays.stream(counts).sorted().toArray()[counts.length - 2];
    // A star needs two bands, so the least dimmed of those that most stars have limits nothing.
    List<Integer> candidates =
        IntStream.range(0, ratios.length)
            .filter(band -> 2 * counts[band] >= common)
            .boxed()
            .sorted(Comparator.comparingDouble(band -> ratios[band]))
            .skip(1)
            .collect(Collectors.toList());
    if (usable.length < LEAST_STARS) {
      return candidates.get(0);
    }
    double left = Math.log(weight(estimator, TRIAL_MAG) / weight(estimator, 0));
    return candidates.stream()
        .filter(band -> Double.isFinite(left - logShareLeft(band)))
        .min(Comparator.comparingDouble(band -> Math.abs(left - logShareLeft(band))))
        .orElse(candidates.get(0));
  }

  private long brighter(int band, double magnitude) {
    return Arrays.stream(usable).filter(star -> stars.magnitude(band, star) <= magnitude).count();
  }

  private double logShareLeft(int band) {
    return Math.log(
        brighter(band, limits[band] - TRIAL_MAG * ratios[band])
            / (double) brighter(band, limits[band]));
  }

  /** Returns the summed weight of the stars that are usable behind an extinction. */
  private double weight(StarEstimator estimator, double extinction) {
    ErrorCurve[] curves = new ErrorCurve[ratios.length];
    Arrays.setAll(curves, band -> new ErrorCurve(stars, band));
    Star cursor = new Star(ratios.length);
    double sum = 0;
    for (int star : usable) {
      cursor.load(stars, star);
      for (int band = 0; band < ratios.length; band++) {
        double dimmed = cursor.magnitudes[band] + extinction * ratios[band];
        if (dimmed <= limits[band]) {
          cursor.set(band, dimmed, Math.max(cursor.errors[band], curves[band].at(dimmed)));
        } else {
          cursor.set(band, Double.NaN, 0);
        }
      }
      if (estimator.estimate(cursor)) {
        sum += StarExtinctions.usualWeight((float) estimator.variance());
      }
    }
    return sum;
  }
}
