package nicest.internal.science.stars;

import nicest.internal.science.control.Cholesky;
import nicest.internal.science.control.ControlField;

/**
 * The NICER estimate for one star at a time. An instance is for one thread.
 *
 * <p>With T = C + E, the control covariance plus the star's photometric one, and k the reddening
 * vector: V = 1 / (k' T^-1 k) and A = V k' T^-1 (c - c0). A missing band is dropped from the
 * algebra: the colours are those between the adjacent bands that the star has.
 */
public final class Nicer implements StarEstimator {
  private final double[] ratios;

  /** The control field's mean and covariance of (first band - band i). */
  private final double[] offsets;

  private final double[][] spread;
  private final int[] present;
  private final double[][] total;
  private final double[] vector;
  private final double[] excess;
  private int bands;
  private double extinction;
  private double variance;
  private double misfit;
  private double determinant;

  /** Prepares for stars with the control field's bands, whose A_band / A_K are given. */
  public Nicer(ControlField control, double[] ratios) {
    int n = ratios.length;
    this.ratios = ratios.clone();
    offsets = new double[n];
    spread = new double[n][n];
    for (int i = 1; i < n; i++) {
      offsets[i] = offsets[i - 1] + control.mean(i - 1);
      for (int j = 1; j < n; j++) {
        spread[i][j] =
            control.covariance(i - 1, j - 1)
                + spread[i - 1][j]
                + spread[i][j - 1]
                - spread[i - 1][j - 1];
      }
    }
    present = new int[n];
    total = new double[n][n];
    vector = new double[n];
    excess = new double[n];
  }

  @Override
  public boolean estimate(Star star) {
    double[] magnitudes = star.magnitudes;
    double[] errors = star.errors;
    bands = 0;
    for (int band = 0; band < ratios.length; band++) {
      if (!Double.isNaN(magnitudes[band])) {
        present[bands++] = band;
      }
    }
    if (bands < 2) {
      return finish(0, 0, 0);
    }
    if (bands == 2) {
      return fromTwo(present[0], present[1], magnitudes, errors);
    }
    return bands == 3
        ? fromThree(present[0], present[1], present[2], magnitudes, errors)
        : fromMany(magnitudes, errors);
  }

  private boolean fromMany(double[] magnitudes, double[] errors) {
    int n = bands - 1;
    for (int i = 0; i < n; i++) {
      int a = present[i];
      int b = present[i + 1];
      vector[i] = ratios[a] - ratios[b];
      excess[i] = excess(a, b, magnitudes);
      for (int j = 0; j <= i; j++) {
        total[i][j] = covariance(a, b, present[j], present[j + 1]);
      }
      total[i][i] += errors[a] * errors[a] + errors[b] * errors[b];
      if (i > 0) {
        total[i][i - 1] -= errors[a] * errors[a];
      }
    }
    double kk = 0;
    double kc = 0;
    double cc = 0;
    if (Cholesky.factor(total, n)) {
      Cholesky.whiten(total, n, vector);
      Cholesky.whiten(total, n, excess);
      for (int i = 0; i < n; i++) {
        kk += vector[i] * vector[i];
        kc += vector[i] * excess[i];
        cc += excess[i] * excess[i];
      }
      determinant = Math.pow(Cholesky.rootDeterminant(total, n), 2);
    }
    return finish(kk, kc, cc);
  }

  /** Solves for one colour, between bands a and b. */
  private boolean fromTwo(int a, int b, double[] magnitudes, double[] errors) {
    determinant = covariance(a, b, a, b) + errors[a] * errors[a] + errors[b] * errors[b];
    double k = ratios[a] - ratios[b];
    double perT = determinant > 0 ? 1 / determinant : 0;
    return finish(k * k * perT, k * excess(a, b, magnitudes) * perT, 0);
  }

  /** Solves for two colours, with the inverse written out: most stars come this way. */
  private boolean fromThree(int a, int b, int c, double[] magnitudes, double[] errors) {
    double shared = errors[b] * errors[b];
    double t11 = covariance(a, b, a, b) + errors[a] * errors[a] + shared;
    double t22 = covariance(b, c, b, c) + errors[c] * errors[c] + shared;
    double t12 = covariance(a, b, b, c) - shared;
    determinant = t11 * t22 - t12 * t12;
    double scale = t11 > 0 && determinant > Cholesky.SINGULAR * t11 * t22 ? 1 / determinant : 0;
    double k1 = ratios[a] - ratios[b];
    double k2 = ratios[b] - ratios[c];
    double c1 = excess(a, b, magnitudes);
    double c2 = excess(b, c, magnitudes);
    double y1 = (t22 * k1 - t12 * k2) * scale;
    double y2 = (t11 * k2 - t12 * k1) * scale;
    return finish(
        y1 * k1 + y2 * k2,
        y1 * c1 + y2 * c2,
        (t22 * c1 * c1 - 2 * t12 * c1 * c2 + t11 * c2 * c2) * scale);
  }

  /** Returns the control field's covariance of the colours a - b and c - d. */
  private double covariance(int a, int b, int c, int d) {
    return spread[b][d] - spread[b][c] - spread[a][d] + spread[a][c];
  }

  private double excess(int a, int b, double[] magnitudes) {
    return magnitudes[a] - magnitudes[b] - (offsets[b] - offsets[a]);
  }

  /** Takes k' T^-1 k, k' T^-1 (c - c0) and (c - c0)' T^-1 (c - c0). */
  private boolean finish(double kk, double kc, double cc) {
    variance = kk > 0 ? 1 / kk : Double.NaN;
    extinction = kc * variance;
    misfit = bands > 2 ? Math.max(0, cc - kc * extinction) : Double.NaN;
    return kk > 0;
  }

  @Override
  public double extinction() {
    return extinction;
  }

  @Override
  public double variance() {
    return variance;
  }

  @Override
  public double misfit() {
    return misfit;
  }

  /** Returns the logarithm of the colours' likelihood, integrated over A, but for a constant. */
  double logEvidence() {
    return Math.log(variance / determinant) / 2 - (bands > 2 ? misfit / 2 : 0);
  }

  /** Returns the number of bands measured. */
  public int bands() {
    return bands;
  }

  /** Returns the colours' likelihood, integrated over A, less its factor exp(-misfit / 2). */
  public double evidenceScale() {
    return Math.sqrt(variance / determinant);
  }
}
