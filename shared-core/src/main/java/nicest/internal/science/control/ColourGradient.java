package nicest.internal.science.control;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import nicest.internal.science.catalogue.Catalogue;
import nicest.internal.science.sky.Direction;
import nicest.internal.science.sky.SkyPositions;

/**
 * How the mean unreddened colours depart, from place to place, from their mean over all the control
 * stars. It is a least-squares fit of {@link SkyTerms}.
 *
 * <p>Terms are tried in turn, latitude first, each made orthonormal to the earlier ones over the
 * control stars. Its root mean square over the field to be mapped is then its leverage: the factor
 * by which the field magnifies any error in it. A term that the control stars do not span has a
 * high leverage, and is left out.
 */
public final class ColourGradient {
  private static final int MOST_STARS = 200_000;
  private static final int LEAST_STARS = 30;

  /** A slope of up to this leverage is always fitted, and up to the next if it is significant. */
  private static final double SAFE_LEVERAGE = 3;

  private static final double MOST_LEVERAGE = 8;
  private static final double MOST_CURVED_LEVERAGE = 2;

  /** The chi-squared for each colour that makes a term significant. */
  private static final double SIGNIFICANT = 12;

  /** A term with less than this share left of it is the rounding error of earlier ones. */
  private static final double DEPENDENT = 1e-9;

  private final SkyTerms terms;
  private final double[][] coefficients;
  private final BitSet used;

  private ColourGradient(SkyTerms terms, double[][] coefficients, BitSet used) {
    this.terms = terms;
    this.coefficients = coefficients;
    this.used = used;
  }

  /**
   * Fits the control stars that have every band.
   *
   * @param field places that stand for the field to be mapped
   * @param curved whether the surface may be more than a plane
   * @return empty if the stars are too few, or cover too little sky for a slope in any direction
   */
  public static Optional<ColourGradient> fit(Catalogue control, Direction[] field, boolean curved) {
    MainBody body = new MainBody(control.positions());
    int[] rows =
        Arrays.stream(Samples.of(control, MOST_STARS))
            .filter(star -> control.isComplete(star) && body.holds(star))
            .toArray();
    if (rows.length < LEAST_STARS) {
      return Optional.empty();
    }
    SkyTerms terms = new SkyTerms(middle(control.positions(), rows));
    Fit fit = new Fit(control, rows, terms, field);
    fit.offer(SkyTerms.LATITUDE, SAFE_LEVERAGE, 0);
    fit.offer(SkyTerms.LONGITUDE, SAFE_LEVERAGE, 0);
    fit.offer(SkyTerms.LATITUDE, MOST_LEVERAGE, SIGNIFICANT);
    fit.offer(SkyTerms.LONGITUDE, MOST_LEVERAGE, SIGNIFICANT);
    for (int term = SkyTerms.FIRST_CURVED; curved && term < SkyTerms.COUNT; term++) {
      fit.offer(term, MOST_CURVED_LEVERAGE, SIGNIFICANT);
    }
    return Optional.of(new ColourGradient(terms, fit.coefficients, fit.used))
        .filter(gradient -> !fit.used.isEmpty());
  }

  private static Direction middle(SkyPositions positions, int[] rows) {
    double x = Samples.mean(rows, positions::x);
    double y = Samples.mean(rows, positions::y);
    double z = Samples.mean(rows, positions::z);
    return x * x + y * y + z * z > 0 ? Direction.of(x, y, z) : positions.get(rows[0]);
  }

  /** Returns what each colour exceeds its overall mean by, at a place. */
  public double[] offsets(Direction point) {
    double[] values = terms.at(point);
    double[] offsets = new double[coefficients.length];
    for (int colour = 0; colour < offsets.length; colour++) {
      offsets[colour] = Cholesky.dot(coefficients[colour], values);
    }
    return offsets;
  }

  /** Changes magnitudes, but for the last, so that their colours lose the offsets of a place. */
  public void remove(Direction point, double[] magnitudes) {
    double[] offsets = offsets(point);
    double shift = 0;
    for (int band = offsets.length - 1; band >= 0; band--) {
      shift += offsets[band];
      magnitudes[band] -= shift;
    }
  }

  /** Returns the photometry of stars, all of which have positions, without the gradient. */
  public Catalogue flatten(Catalogue stars) {
    Catalogue.Builder flat =
        new Catalogue.Builder(stars.bands(), stars.positions().frame(), stars.size());
    double[] magnitudes = new double[stars.bands().size()];
    for (int i = 0; i < stars.size(); i++) {
      int star = i;
      Arrays.setAll(magnitudes, band -> stars.magnitude(band, star));
      remove(stars.positions().get(star), magnitudes);
      for (int band = 0; band < magnitudes.length; band++) {
        if (stars.error(band, star) > 0) {
          flat.set(band, star, magnitudes[band], stars.error(band, star));
        } else {
          flat.setWithoutError(band, star, magnitudes[band]);
        }
      }
    }
    return flat.build();
  }

  public boolean followsLatitude() {
    return used.get(SkyTerms.LATITUDE);
  }

  public boolean followsLongitude() {
    return used.get(SkyTerms.LONGITUDE);
  }

  public boolean isCurved() {
    return used.length() > SkyTerms.FIRST_CURVED;
  }

  /** Least squares by Gram-Schmidt, a term at a time. */
  private static final class Fit {
    private final double[][] atStars;
    private final double[][] atField;
    private final double[][] colours;
    private final double[] variances;
    private final double[][] coefficients;
    private final BitSet used = new BitSet();

    /** The orthonormal functions so far, as mixtures of the terms. */
    private final List<double[]> basis = new ArrayList<>();

    Fit(Catalogue control, int[] rows, SkyTerms terms, Direction[] field) {
      atStars =
          Arrays.stream(rows)
              .mapToObj(star -> terms.at(control.positions().get(star)))
              .toArray(double[][]::new);
      atField = Arrays.stream(field).map(terms::at).toArray(double[][]::new);
      int n = control.bands().size() - 1;
      colours = new double[n][];
      variances = new double[n];
      for (int i = 0; i < n; i++) {
        int colour = i;
        double mean = Samples.mean(rows, star -> control.colour(colour, star));
        colours[i] =
            Arrays.stream(rows).mapToDouble(star -> control.colour(colour, star) - mean).toArray();
        variances[i] = Cholesky.dot(colours[i], colours[i]) / rows.length;
      }
      coefficients = new double[n][SkyTerms.COUNT];
      basis.add(only(0));
    }

    private static double[] only(int term) {
      double[] mixture = new double[SkyTerms.COUNT];
      mixture[term] = 1;
      return mixture;
    }

    private static double[] values(double[] mixture, double[][] places) {
      return Arrays.stream(places).mapToDouble(place -> Cholesky.dot(mixture, place)).toArray();
    }

    private static double rms(double[] mixture, double[][] places) {
      double[] values = values(mixture, places);
      return Math.sqrt(Cholesky.dot(values, values) / values.length);
    }

    void offer(int term, double mostLeverage, double leastChi2) {
      if (used.get(term)) {
        return;
      }
      int count = atStars.length;
      double[] mixture = only(term);
      double before = rms(mixture, atStars);
      for (double[] earlier : basis) {
        double shared = Cholesky.dot(values(mixture, atStars), values(earlier, atStars)) / count;
        Arrays.setAll(mixture, i -> mixture[i] - shared * earlier[i]);
      }
      double left = rms(mixture, atStars);
      if (!(left > DEPENDENT * before && rms(mixture, atField) <= mostLeverage * left)) {
        return;
      }
      Arrays.setAll(mixture, i -> mixture[i] / left);
      double[] values = values(mixture, atStars);
      double[] amounts =
          Arrays.stream(colours).mapToDouble(c -> Cholesky.dot(c, values) / count).toArray();
      double chi2 = 0;
      for (int i = 0; i < amounts.length; i++) {
        chi2 += count * amounts[i] * amounts[i] / variances[i];
      }
      if (chi2 >= leastChi2 * amounts.length) {
        used.set(term);
        basis.add(mixture);
        for (int i = 0; i < amounts.length; i++) {
          for (int k = 0; k < SkyTerms.COUNT; k++) {
            coefficients[i][k] += amounts[i] * mixture[k];
          }
        }
      }
    }
  }
}
