package nicest.internal.science.stars;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import nicest.internal.science.catalogue.Band;
import nicest.internal.science.catalogue.Catalogue;
import nicest.internal.science.control.Completeness;
import nicest.internal.science.control.ErrorCurve;
import nicest.internal.science.control.Samples;
import nicest.internal.science.control.StarHash;

/**
 * The control field as it would be observed behind a known extinction.
 *
 * <p>Each magnitude is dimmed, gains the noise that the band's error curve adds, and is kept with
 * the chance c(new) / c(old), c being the band's completeness. A star meets the same chances at
 * every extinction, so that results vary smoothly with it.
 */
public final class ReddenedControl {
  /** A smaller field is observed several times over, and a much larger one is sampled. */
  private static final int LEAST_TRIALS = 20_000;

  private static final int MOST_TRIALS = 300_000;

  /** A star this red, where the control field says that under 1% are measured, contradicts it. */
  private static final double RED_MAG = 0.75;

  private static final double UNSEEN = 0.01;
  private static final int LEAST_UNSEEN_STARS = 20;

  private final Catalogue control;
  private final Catalogue science;
  private final double[] ratios;
  private final Supplier<StarEstimator> estimators;
  private final List<Completeness> completeness = new ArrayList<>();
  private final List<ErrorCurve> errorCurves = new ArrayList<>();
  private final BitSet patterns = new BitSet();

  /** How often each star is observed. */
  final int repeats;

  private final int[] sample;

  /** Hears of each star that is still usable. */
  interface Observer {
    void see(double extinction, double variance);
  }

  /**
   * Measures the survey on the control stars.
   *
   * @param science shows, with the control stars, which sets of bands the catalogue admits: one
   *     that demands J loses a star together with its J
   */
  public ReddenedControl(
      Catalogue control,
      Catalogue science,
      double[] ratios,
      Supplier<StarEstimator> estimators,
      BandContrast contrast) {
    this.control = control;
    this.science = science;
    this.ratios = ratios.clone();
    this.estimators = estimators;
    for (int band = 0; band < ratios.length; band++) {
      completeness.add(Completeness.fit(control, band));
      errorCurves.add(new ErrorCurve(control, band));
    }
    for (Catalogue stars : Arrays.asList(control, science)) {
      IntStream.range(0, stars.size())
          .map(stars::measuredBands)
          .filter(contrast::admits)
          .forEach(patterns::set);
    }
    sample =
        Arrays.stream(Samples.of(control, MOST_TRIALS))
            .filter(star -> Integer.bitCount(control.measuredBands(star)) >= 2)
            .toArray();
    repeats = (LEAST_TRIALS + sample.length - 1) / sample.length;
  }

  public List<Band> bands() {
    return control.bands();
  }

  public Completeness completeness(int band) {
    return completeness.get(band);
  }

  /**
   * Returns the bands in which the science field's reddened stars go deeper than the control field
   * allows. That happens where the catalogue was selected in another band, whose limit then passes
   * for this one's.
   */
  public List<Band> deeperBands() {
    StarEstimator estimator = estimators.get();
    Star cursor = new Star(ratios.length);
    int[] red =
        Arrays.stream(Samples.of(science, MOST_TRIALS))
            .filter(
                star ->
                    estimator.estimate(cursor.load(science, star))
                        && estimator.extinction() > RED_MAG)
            .toArray();
    return IntStream.range(0, ratios.length)
        .filter(
            band -> {
              double usual = unseen(control, sample, band) / (double) sample.length;
              return unseen(science, red, band)
                  > LEAST_UNSEEN_STARS + 2 * (usual + UNSEEN) * red.length;
            })
        .mapToObj(bands()::get)
        .collect(Collectors.toList());
  }

  private long unseen(Catalogue stars, int[] rows, int band) {
    return Arrays.stream(rows)
        .filter(star -> completeness(band).at(stars.magnitude(band, star)) < UNSEEN)
        .count();
  }

  /** Observes the field behind the given A_K. */
  void observe(double extinction, Observer observer) {
    StarEstimator estimator = estimators.get();
    observe(
        (star, random) -> extinction,
        Integer.MAX_VALUE,
        star -> {
          if (estimator.estimate(star)) {
            observer.see(estimator.extinction(), estimator.variance());
          }
        });
  }

  /**
   * Observes each star behind an A_K of its own, and shows those that still have bands enough.
   *
   * @param extinctions draws one for each trial, given the unreddened star
   * @param most about the greatest number of stars to take
   */
  public void observe(
      ToDoubleBiFunction<Star, SplittableRandom> extinctions, int most, Consumer<Star> observer) {
    Star cursor = new Star(ratios.length);
    double[] magnitudes = cursor.magnitudes;
    for (int star : sample) {
      long hash = StarHash.of(control, star);
      SplittableRandom random = new SplittableRandom(hash);
      boolean taken = (hash >>> 16 & 0xFFFF) * (double) sample.length < 0x1p16 * most;
      for (int repeat = 0; taken && repeat < repeats; repeat++) {
        int pattern = 0;
        double extinction = extinctions.applyAsDouble(cursor.load(control, star), random);
        for (int band = 0; band < ratios.length; band++) {
          if (extinction != 0 && !Double.isNaN(magnitudes[band])) {
            dim(band, ratios[band] * extinction, magnitudes, cursor.errors, random);
          }
          pattern |= Double.isNaN(magnitudes[band]) ? 0 : 1 << band;
        }
        if (Integer.bitCount(pattern) >= 2 && patterns.get(pattern)) {
          observer.accept(cursor);
        }
      }
    }
  }

  private void dim(
      int band, double dimming, double[] magnitudes, double[] errors, SplittableRandom random) {
    double radius = random.nextDouble();
    double phase = random.nextDouble();
    double chance = random.nextDouble();
    double before = magnitudes[band];
    double after = before + dimming;
    double oldError = errorCurves.get(band).at(before);
    double newError = errorCurves.get(band).at(after);
    double added = newError * newError - oldError * oldError;
    if (added > 1e-8) {
      after += Math.sqrt(-2 * added * Math.log(1 - radius)) * Math.cos(2 * Math.PI * phase);
      errors[band] = Math.sqrt(errors[band] * errors[band] + added);
    }
    Completeness curve = completeness.get(band);
    magnitudes[band] = chance * curve.at(before) < curve.at(after) ? after : Double.NaN;
  }

  /** Returns the number of stars that are observed. */
  int size() {
    return sample.length;
  }
}
