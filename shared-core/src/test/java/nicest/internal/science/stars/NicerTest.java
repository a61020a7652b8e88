package nicest.internal.science.stars;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import nicest.internal.Fields;
import nicest.internal.science.control.ControlField;
import org.junit.jupiter.api.Test;

class NicerTest {
  @Test
  void twoBandsGiveNice() {
    Nicer nicer =
        new Nicer(
            ControlField.of(new double[] {0.15}, new double[] {0.08}, new double[0]),
            new double[] {1.55, 1});
    assertTrue(nicer.estimate(Fields.star(new double[] {13.25, 12}, new double[] {0.03, 0.04})));
    assertEquals(2, nicer.extinction(), 1e-12);
    assertEquals((0.0064 + 0.0009 + 0.0016) / (0.55 * 0.55), nicer.variance(), 1e-12);
  }

  @Test
  void bandsThatDustDimsAlikeGiveNoEstimate() {
    Nicer nicer =
        new Nicer(
            ControlField.of(new double[2], new double[] {0.1, 0.1}, new double[1]),
            new double[] {1, 0.43, 0.43});
    assertFalse(nicer.estimate(Fields.star(new double[] {Double.NaN, 12, 11}, new double[3])));
    assertFalse(
        nicer.estimate(Fields.star(new double[] {12, Double.NaN, Double.NaN}, new double[3])));
    assertEquals(Double.NaN, nicer.extinction());
  }

  /** The reference keeps every band and gives a missing one an error so large that it drops out. */
  @Test
  void everyPatternOfMissingBandsIsTheLimitOfALargeError() {
    Random random = new Random(3);
    for (int n = 2; n <= 7; n++) {
      double[] ratios = IntStream.range(0, n).mapToDouble(i -> 2.5 * Math.pow(0.7, i)).toArray();
      ControlField field =
          ControlField.of(
              random.doubles(n - 1).toArray(),
              random.doubles(n - 1, 0.05, 0.3).toArray(),
              random.doubles((n - 1) * (n - 2) / 2, -0.15, 0.15).toArray());
      Nicer nicer = new Nicer(field, ratios);
      for (int mask = 0; mask < 1 << n; mask++) {
        double[] magnitudes = random.doubles(n, 10, 13).toArray();
        double[] errors = random.doubles(n, 0.02, 0.2).toArray();
        double[] measured = magnitudes.clone();
        for (int band = 0; band < n; band++) {
          if ((mask >> band & 1) == 0) {
            measured[band] = Double.NaN;
            errors[band] = 1000;
          }
        }
        assertEquals(Integer.bitCount(mask) >= 2, nicer.estimate(Fields.star(measured, errors)));
        if (nicer.bands() >= 2) {
          double[] expected = leastSquares(field, ratios, magnitudes, errors);
          assertEquals(expected[0], nicer.extinction(), 1e-3 * Math.sqrt(expected[1]));
          assertEquals(1, nicer.variance() / expected[1], 1e-4);
          assertEquals(
              nicer.bands() > 2 ? expected[2] : Double.NaN,
              nicer.misfit(),
              1e-3 * (1 + expected[2]));
        }
      }
    }
  }

  /** Returns extinction, variance and chi-squared, by Gauss-Jordan elimination. */
  private static double[] leastSquares(
      ControlField field, double[] ratios, double[] magnitudes, double[] errors) {
    int n = field.colours();
    double[][] rows = new double[n][n + 2];
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < n; j++) {
        double shared = Math.abs(i - j) == 1 ? -Math.pow(errors[Math.max(i, j)], 2) : 0;
        rows[i][j] =
            field.covariance(i, j)
                + (i == j ? errors[i] * errors[i] + errors[i + 1] * errors[i + 1] : shared);
      }
      rows[i][n] = ratios[i] - ratios[i + 1];
      rows[i][n + 1] = magnitudes[i] - magnitudes[i + 1] - field.mean(i);
    }
    double[][] given = Arrays.stream(rows).map(double[]::clone).toArray(double[][]::new);
    for (int p = 0; p < n; p++) {
      for (int i = 0; i < n; i++) {
        double factor = i == p ? 0 : rows[i][p] / rows[p][p];
        for (int j = 0; j < n + 2; j++) {
          rows[i][j] -= factor * rows[p][j];
        }
      }
    }
    IntBinaryToDouble form =
        (a, b) ->
            IntStream.range(0, n)
                .mapToDouble(i -> given[i][n + a] * rows[i][n + b] / rows[i][i])
                .sum();
    double extinction = form.of(0, 1) / form.of(0, 0);
    return new double[] {extinction, 1 / form.of(0, 0), form.of(1, 1) - extinction * form.of(0, 1)};
  }

  private interface IntBinaryToDouble {
    double of(int a, int b);
  }
}
