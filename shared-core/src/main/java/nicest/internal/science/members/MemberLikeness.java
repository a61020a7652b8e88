package nicest.internal.science.members;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import nicest.internal.base.Selection;
import nicest.internal.science.catalogue.Catalogue;
import nicest.internal.science.control.Completeness;
import nicest.internal.science.control.Samples;
import nicest.internal.science.stars.ControlModel;
import nicest.internal.science.stars.StarExtinctions;

/**
 * How much a star looks like a member of the cloud: the chance of its brightness, colour excess and
 * parallax if it is one, over their chance if it is a field star. 1 says nothing either way.
 *
 * <p>The field's side of each ratio is measured on the control stars. The members' side is a broad
 * physical prior, and is fitted to no list of young stars.
 */
final class MemberLikeness {
  /** Members spread evenly over this range above the survey's limit, and thin out beyond it. */
  private static final double EVEN_MAG = 5;

  private static final double TAPER_MAG = 1.5;
  private static final double BIN_MAG = 0.25;
  private static final int BINS = 64;

  /** About half of a cloud's members have discs, which brighten the reddest band by this much. */
  private static final double DISC_SHARE = 0.5;

  private static final double DISC_MAG = 0.2;
  private static final double DISC_SCATTER_MAG = 0.15;

  /** The share of field stars whose colours or parallax are odd for some other reason. */
  private static final double ODD_SHARE = 0.05;

  /** The excess that an error of the reddening law could give, for each magnitude of A_K. */
  private static final double LAW_SLACK = 0.05;

  private static final double LEAST_SCATTER_MAG = 0.03;

  /** The depth of a cloud, as a share of its distance. */
  private static final double CLOUD_DEPTH = 0.05;

  /** Field stars' parallaxes lie within about this of zero. */
  private static final double FIELD_MAS = 1;

  private static final int SAMPLE = 20_000;

  private final int band;
  private final int bluer;
  private final int redder;
  private final double slope;
  private final double cloudMas;
  private final double faintestMag;
  private final double[] byBrightness = new double[BINS];
  private double usualExcess;
  private double scatter2;

  /**
   * Measures the field's side.
   *
   * @param parsecs the cloud's distance; NaN if it is not known
   * @param byRow whether to sample every n-th control star. Released maps of the counted method
   *     did, and are repeated only so; any other sample moves their most crowded pixels by up to
   *     0.1 mag.
   */
  MemberLikeness(ControlModel control, double parsecs, boolean byRow) {
    Catalogue field = control.counted();
    double[] ratios = control.law().ratios(field.bands());
    band = field.bands().indexOf(control.limitingBand());
    bluer = nearest(ratios, 1);
    redder = nearest(ratios, -1);
    slope = hasExcess() ? (ratios[band] - ratios[redder]) / (ratios[bluer] - ratios[band]) : 0;
    cloudMas = 1000 / parsecs;
    Completeness completeness = Completeness.fit(field, band);
    faintestMag = completeness.limitMag + 1;
    measureBrightness(field, completeness);
    if (hasExcess()) {
      int step = 1 + field.size() / SAMPLE;
      measureExcess(
          field,
          byRow
              ? IntStream.range(0, field.size()).filter(star -> star % step == 0)
              : Arrays.stream(Samples.of(field, SAMPLE)));
    }
  }

  /** Returns the band next to the limiting one on a side of it; -1 if there is none. */
  private int nearest(double[] ratios, int side) {
    return IntStream.range(0, ratios.length)
        .filter(other -> side * (ratios[other] - ratios[band]) > 0)
        .boxed()
        .min(Comparator.comparingDouble(other -> side * ratios[other]))
        .orElse(-1);
  }

  private boolean hasExcess() {
    return bluer >= 0 && redder >= 0;
  }

  private int bin(double magnitude) {
    return Math.max(0, Math.min(BINS - 1, (int) ((faintestMag - magnitude) / BIN_MAG)));
  }

  /** Field stars crowd towards the limit behind any dust; members are mostly far brighter. */
  private void measureBrightness(Catalogue field, Completeness completeness) {
    double[] counts = new double[BINS];
    for (int star = 0; star < field.size(); star++) {
      if (!Float.isNaN(field.magnitude(band, star))
          && Integer.bitCount(field.measuredBands(star)) > 1) {
        counts[bin(field.magnitude(band, star))]++;
      }
    }
    double[] members = new double[BINS];
    for (int bin = 0; bin < BINS; bin++) {
      double magnitude = faintestMag - (bin + 0.5) * BIN_MAG;
      double beyond = Math.max(0, completeness.limitMag - EVEN_MAG - magnitude) / TAPER_MAG;
      members[bin] = completeness.at(magnitude) * Math.exp(-beyond * beyond / 2);
    }
    double stars = Arrays.stream(counts).sum();
    double perMember = stars / Arrays.stream(members).sum();
    // A few stars are added to both sides, so that an empty bin says nothing.
    Arrays.setAll(byBrightness, bin -> (perMember * members[bin] + 5) / (counts[bin] + 5));
  }

  private void measureExcess(Catalogue field, IntStream rows) {
    int[] sample = rows.filter(star -> !Double.isNaN(excess(field, star))).toArray();
    double[] values = Arrays.stream(sample).mapToDouble(star -> excess(field, star)).toArray();
    if (values.length > 0) {
      usualExcess = Selection.median(values, values.length);
      // Half of a Gaussian's squares lie below 0.455 of its variance.
      Arrays.setAll(
          values,
          i ->
              Math.pow(excess(field, sample[i]) - usualExcess, 2) / 0.455
                  - noise2(field, sample[i]));
      scatter2 = Selection.median(values, values.length);
    }
    scatter2 = Math.max(LEAST_SCATTER_MAG * LEAST_SCATTER_MAG, scatter2);
  }

  /** Returns how much redder the reddest colour is than the one before it accounts for. */
  private double excess(Catalogue stars, int star) {
    double middle = stars.magnitude(band, star);
    return middle - stars.magnitude(redder, star) - slope * (stars.magnitude(bluer, star) - middle);
  }

  private double noise2(Catalogue stars, int star) {
    double blue = slope * stars.error(bluer, star);
    double middle = (1 + slope) * stars.error(band, star);
    double red = stars.error(redder, star);
    return blue * blue + middle * middle + red * red;
  }

  /** Returns the ratio for one star. Any thread may ask. */
  double of(StarExtinctions estimates, int star) {
    Catalogue stars = estimates.catalogue();
    float magnitude = stars.magnitude(band, star);
    double ratio = Float.isNaN(magnitude) ? 1 : byBrightness[bin(magnitude)];
    double excess = hasExcess() ? excess(stars, star) - usualExcess : Double.NaN;
    if (!Double.isNaN(excess)) {
      double slack = LAW_SLACK * estimates.extinction(star);
      double variance = scatter2 + noise2(stars, star) + slack * slack;
      double disc =
          ratio(
              excess - DISC_MAG, variance + DISC_SCATTER_MAG * DISC_SCATTER_MAG, excess, variance);
      ratio *= (1 - DISC_SHARE + DISC_SHARE * disc) / (1 - ODD_SHARE + ODD_SHARE * disc);
    }
    double parallax = stars.parallaxMas(star);
    if (!Double.isNaN(parallax + cloudMas)) {
      double variance = Math.pow(stars.parallaxErrorMas(star), 2);
      double near =
          ratio(
              parallax - cloudMas,
              variance + Math.pow(CLOUD_DEPTH * cloudMas, 2),
              parallax,
              variance + FIELD_MAS * FIELD_MAS);
      ratio *=
          Double.isNaN(near)
              ? 1
              : (ODD_SHARE + (1 - ODD_SHARE) * near) / (1 - ODD_SHARE / 5 + ODD_SHARE / 5 * near);
    }
    return ratio;
  }

  /** Returns one Gaussian's density over another's, each given by an offset and a variance. */
  private static double ratio(double offset, double variance, double other, double otherVariance) {
    double exponent = (other * other / otherVariance - offset * offset / variance) / 2;
    return Math.sqrt(otherVariance / variance) * Math.exp(Math.min(50, exponent));
  }
}
