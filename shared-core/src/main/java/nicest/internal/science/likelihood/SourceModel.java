package nicest.internal.science.likelihood;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import nicest.internal.base.Job;
import nicest.internal.base.Selection;
import nicest.internal.science.catalogue.Catalogue;
import nicest.internal.science.control.Cholesky;
import nicest.internal.science.control.ColourMixture;
import nicest.internal.science.control.Populations;
import nicest.internal.science.control.Samples;
import nicest.internal.science.control.Unreddened;
import nicest.internal.science.stars.ControlModel;
import nicest.internal.science.stars.Star;

/**
 * The unreddened sources of one population: Gaussians in colour, and the share that each has of the
 * sources at any magnitude. So a bright red source is a reddened star, where a faint one may be a
 * galaxy.
 */
public final class SourceModel {
  private static final double BIN_MAG = 0.125;
  private static final int BINS = 96;

  /** The shares are smoothed over this range, and lean on fainter ones as on so many stars. */
  private static final double SMOOTH_MAG = 0.4;

  private static final double BORROWED_STARS = 15;

  /** Enough for blue stars, dwarfs and galaxies. More made no map better. */
  private static final int COMPONENTS = 5;

  private static final int SAMPLE = 20_000;
  private static final int ROUNDS = 12;

  final ColourMixture mixture;

  /**
   * Each component's share of all the usable control stars, those of other populations included.
   */
  final double[] abundances;

  /** The band whose magnitude is used, and each band's mean excess over the first. */
  private final int band;

  private final double[] excesses;
  private final double faintestMag;
  private final double[][] shares = new double[BINS][];

  /** Fits the shares to the control stars of a population, which has some share of them all. */
  SourceModel(
      ColourMixture mixture,
      List<Star> stars,
      Unreddened colours,
      int band,
      double[] ratios,
      double weight) {
    this.mixture = mixture;
    this.band = band;
    excesses = new double[ratios.length];
    for (int i = 1; i < ratios.length; i++) {
      excesses[i] = excesses[i - 1] - colours.field.mean(i - 1);
    }
    double[] magnitudes =
        stars.stream().mapToDouble(star -> magnitude(star, nearestBand(star))).toArray();
    faintestMag =
        Selection.select(magnitudes.clone(), magnitudes.length, magnitudes.length * 49 / 50);
    double[] overall = IntStream.range(0, mixture.size()).mapToDouble(mixture::share).toArray();
    Arrays.fill(shares, overall);
    Components parts = new Components(this, ratios);
    double[][] densities = new double[stars.size()][];
    Arrays.setAll(densities, i -> parts.unreddened(stars.get(i)));
    for (int round = 0; round < ROUNDS && overall.length > 1; round++) {
      smooth(count(magnitudes, densities), overall);
    }
    abundances = new double[overall.length];
    for (double magnitude : magnitudes) {
      Arrays.setAll(
          abundances, k -> abundances[k] + weight * share(k, magnitude) / magnitudes.length);
    }
  }

  /** Returns how many stars of each bin each component accounts for. */
  private double[][] count(double[] magnitudes, double[][] densities) {
    double[][] counts = new double[BINS][mixture.size()];
    for (int star = 0; star < magnitudes.length; star++) {
      int bin = bin(magnitudes[star]);
      double total = Components.ODD + Cholesky.dot(shares[bin], densities[star]);
      for (int k = 0; k < mixture.size(); k++) {
        counts[bin][k] += shares[bin][k] * densities[star][k] / total;
      }
    }
    return counts;
  }

  private void smooth(double[][] counts, double[] overall) {
    int lag = (int) (2 * SMOOTH_MAG / BIN_MAG);
    for (int bin = 0; bin < BINS; bin++) {
      double[] sums = new double[overall.length];
      double[] fainter = bin < lag ? overall : shares[bin - lag];
      for (int k = 0; k < sums.length; k++) {
        sums[k] = BORROWED_STARS * (0.98 * fainter[k] + 0.02 * overall[k]);
      }
      for (int other = Math.max(0, bin - 2 * lag); other < Math.min(BINS, bin + 2 * lag); other++) {
        double weight = Math.exp(-Math.pow((other - bin) * BIN_MAG / SMOOTH_MAG, 2) / 2);
        for (int k = 0; k < sums.length; k++) {
          sums[k] += weight * counts[other][k];
        }
      }
      double total = Arrays.stream(sums).sum();
      shares[bin] = Arrays.stream(sums).map(sum -> sum / total).toArray();
    }
  }

  /** Returns the band that stands for a star's magnitude: the usual one, or the nearest it has. */
  int nearestBand(Star star) {
    for (int i = 0; ; i++) {
      int other = band + (i % 2 == 0 ? -i / 2 : (i + 1) / 2);
      if (other >= 0 && other < excesses.length && !Double.isNaN(star.magnitude(other))) {
        return other;
      }
    }
  }

  /** Returns the magnitude in the usual band, as inferred from another. */
  double magnitude(Star star, int other) {
    return star.magnitude(other) - excesses[other] + excesses[band];
  }

  private int bin(double magnitude) {
    return Math.max(0, Math.min(BINS - 1, (int) ((faintestMag - magnitude) * (1 / BIN_MAG))));
  }

  /** Returns a component's share of the sources that have an unreddened magnitude. */
  double share(int component, double magnitude) {
    return shares[bin(magnitude)][component];
  }

  /** Fits each population of a control field, which must have stars. */
  public static List<SourceModel> fit(ControlModel control, Job job) {
    Catalogue all = control.controlStars().get();
    Populations populations = control.populations();
    double[] ratios = control.law().ratios(all.bands());
    int[] usable =
        IntStream.range(0, all.size())
            .filter(star -> Integer.bitCount(all.measuredBands(star)) >= 2)
            .toArray();
    double[] weights = new double[populations.all().size()];
    Arrays.stream(usable)
        .forEach(star -> weights[populations.indexOf(all.classOf(star))] += 1.0 / usable.length);
    List<SourceModel> models = new ArrayList<>();
    for (Unreddened colours : populations.all()) {
      int index = models.size();
      Catalogue own =
          all.select(
              star ->
                  (index == 0 || populations.indexOf(all.classOf(star)) == index)
                      && Integer.bitCount(all.measuredBands(star)) >= 2
                      && (all.positions().has(star) || !colours.gradient.isPresent()));
      Catalogue flat = colours.gradient.map(drift -> drift.flatten(own)).orElse(own);
      ColourMixture mixture = ColourMixture.fitUpTo(flat, COMPONENTS, job);
      List<Star> stars =
          Arrays.stream(Samples.of(flat, SAMPLE))
              .mapToObj(star -> new Star(ratios.length).load(flat, star))
              .collect(Collectors.toList());
      models.add(
          new SourceModel(
              mixture,
              stars,
              colours,
              all.bands().indexOf(control.limitingBand()),
              ratios,
              weights[index]));
    }
    return models;
  }
}
