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
  public boolean estimate(double[] magnitudes, double[] errors) {
    bands = 0;
    for (int band = 0; band < ratios.length; band++) {
      if (!Double.isNaN(magnitudes[band])) {
        present[bands++] = band;
      }
    }
    int n = bands - 1;
    for (int i = 0; i < n; i++) {
      int a = present[i];
      int b = present[i + 1];
      vector[i] = ratios[a] - ratios[b];
      excess[i] = magnitudes[a] - magnitudes[b] - (offsets[b] - offsets[a]);
      for (int j = 0; j <= i; j++) {
        int c = present[j];
        int d = present[j + 1];
        total[i][j] = spread[b][d] - spread[b][c] - spread[a][d] + spread[a][c];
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
    }
    variance = kk > 0 ? 1 / kk : Double.NaN;
    extinction = kc * variance;
    misfit = n > 1 ? Math.max(0, cc - kc * extinction) : Double.NaN;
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
    return Math.log(Math.sqrt(variance) / Cholesky.rootDeterminant(total, bands - 1))
        - (bands > 2 ? misfit / 2 : 0);
  }

  /** Returns the number of bands measured. */
  public int bands() {
    return bands;
  }
}
