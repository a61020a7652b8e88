package nicest.internal.science.law;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import nicest.internal.science.catalogue.Band;
import nicest.internal.science.catalogue.Catalogue;
import nicest.internal.science.control.Populations;
import nicest.internal.science.control.Samples;

/**
 * The reddening law as the stars show it.
 *
 * <p>Colours give only ratios of differences between bands, so two anchors keep the ratios of a
 * base law: H and K, or the bands most like them. Each other band is measured against those two, on
 * the stars that have all three, in the dustiest parts of the field.
 */
public final class LawFit {
  /** About A_H / A_K in every law. */
  private static final double LIKE_H = 1.6;

  private static final int FIT_CONTROL_STARS = 100_000;
  private static final int CHECK_STARS = 15_000;
  private static final int CHECK_CONTROL_STARS = 4000;
  private static final int LEAST_STARS = 30;

  /** Stars count if their neighbours have this A_K, and half that of the dustiest hundredth. */
  private static final double LEAST_SURROUNDINGS_MAG = 0.2;

  private static final double DUSTIEST = 0.99;

  /** With less than this mean A_K of their own, it was noise that chose the stars. */
  private static final double LEAST_MEAN_MAG = 0.15;

  /**
   * A star with under this share of its neighbours' extinction lies in front. No galaxy does, so
   * such stars are off the line.
   */
  private static final double IN_FRONT = 0.25;

  private final List<Band> bands;
  private final int red;
  private final int blue;
  private final List<ExcessSlope> slopes = new ArrayList<>();

  private LawFit(List<Band> bands, double[] ratios) {
    this.bands = bands;
    red = nearest(ratios, 1, band -> true).get();
    blue = nearest(ratios, LIKE_H, band -> ratios[band] != ratios[red]).orElse(red);
  }

  private static Optional<Integer> nearest(double[] ratios, double wanted, IntPredicate allowed) {
    return IntStream.range(0, ratios.length)
        .filter(allowed)
        .boxed()
        .min(Comparator.comparingDouble(band -> Math.abs(Math.log(ratios[band] / wanted))));
  }

  /**
   * Measures the law on all the field's stars.
   *
   * @param control empty where the colours were typed
   * @param ratios A_band / A_K of the base law
   */
  public static LawFit measure(
      Catalogue field, Optional<Catalogue> control, Populations unreddened, double[] ratios) {
    return of(
        field,
        field.size(),
        control,
        FIT_CONTROL_STARS,
        unreddened,
        ratios,
        Double.NEGATIVE_INFINITY);
  }

  /**
   * Does the same on a small sample. If that contradicts the law, the stars that seem to lie in
   * front of the cloud are left out.
   */
  public static LawFit check(
      Catalogue field, Optional<Catalogue> control, Populations unreddened, double[] ratios) {
    DoubleFunction<LawFit> cut =
        inFront ->
            of(field, CHECK_STARS, control, CHECK_CONTROL_STARS, unreddened, ratios, inFront);
    LawFit all = cut.apply(Double.NEGATIVE_INFINITY);
    return all.slopes().stream().anyMatch(ExcessSlope::contradictsLaw) ? cut.apply(IN_FRONT) : all;
  }

  private static LawFit of(
      Catalogue field,
      int most,
      Optional<Catalogue> control,
      int mostControl,
      Populations unreddened,
      double[] ratios,
      double inFront) {
    return new LawFit(field.bands(), ratios)
        .fit(
            new Excesses(field, Samples.of(field, most), unreddened),
            control.map(stars -> new Excesses(stars, Samples.of(stars, mostControl), unreddened)),
            unreddened,
            ratios,
            inFront);
  }

  private LawFit fit(
      Excesses field,
      Optional<Excesses> control,
      Populations unreddened,
      double[] ratios,
      double inFront) {
    if (ratios.length < 3 || blue == red || field.size() < LEAST_STARS) {
      return this;
    }
    double[] around = field.surroundings(ratios, inFront);
    int bluer = ratios[blue] > ratios[red] ? blue : red;
    int redder = blue + red - bluer;
    for (int band = 0; band < ratios.length; band++) {
      if (band != blue && band != red) {
        Triplet triplet = new Triplet(band, bluer, redder, ratios);
        new SlopeFit(triplet, field, dustiest(field, triplet, around), control, unreddened)
            .solve(name(triplet.upBlue, triplet.upRed), name(bluer, redder))
            .filter(slope -> slope.meanExtinction() > LEAST_MEAN_MAG)
            .ifPresent(slopes::add);
      }
    }
    return this;
  }

  /** Returns the surroundings of the stars that count, and 0 for the others. */
  private static double[] dustiest(Excesses field, Triplet triplet, double[] around) {
    int[] rows =
        IntStream.range(0, field.size())
            .filter(star -> !Double.isNaN(field.excess(star, triplet.upBlue, triplet.upRed)))
            .toArray();
    double top =
        Samples.quantile(
            rows,
            star -> around[star],
            Math.max(0, Math.min(DUSTIEST, 1 - 2.0 * LEAST_STARS / rows.length)));
    double least = Math.max(LEAST_SURROUNDINGS_MAG, top / 2);
    return Arrays.stream(around).map(mag -> mag > least ? Math.min(mag, 2 * least) : 0).toArray();
  }

  private String name(int first, int second) {
    return bands.get(first) + "-" + bands.get(second);
  }

  /** Returns the two bands that keep the base law's ratios. */
  public List<Band> anchors() {
    return Arrays.asList(bands.get(blue), bands.get(red));
  }

  /** Returns a slope for each other band that has reddened stars enough. */
  public List<ExcessSlope> slopes() {
    return Collections.unmodifiableList(slopes);
  }

  /** Returns the other bands that have not. */
  public List<Band> unmeasured() {
    List<Band> left = new ArrayList<>(bands);
    left.removeAll(anchors());
    slopes.forEach(slope -> left.remove(bands.get(slope.band())));
    return left;
  }
}
