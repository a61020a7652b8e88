package nicest.internal.science.control;

/** The factorisation T = L L' of a small symmetric matrix, in place and without allocation. */
public final class Cholesky {
  /** A pivot this far below its diagonal element is rounding error: the matrix is singular. */
  public static final double SINGULAR = 1e-9;

  private Cholesky() {}

  /**
   * Replaces the lower triangle of the leading n by n block with L.
   *
   * @return false if the matrix is not positive definite
   */
  public static boolean factor(double[][] matrix, int n) {
    for (int i = 0; i < n; i++) {
      double[] row = matrix[i];
      for (int j = 0; j <= i; j++) {
        double sum = row[j];
        for (int k = 0; k < j; k++) {
          sum -= row[k] * matrix[j][k];
        }
        if (j < i) {
          row[j] = sum / matrix[j][j];
        } else if (sum > SINGULAR * row[i] && sum > 0) {
          row[i] = Math.sqrt(sum);
        } else {
          return false;
        }
      }
    }
    return true;
  }

  /** Replaces a vector x with L^-1 x, so that x' T^-1 y becomes a plain dot product. */
  public static void whiten(double[][] factor, int n, double[] vector) {
    for (int i = 0; i < n; i++) {
      double sum = vector[i];
      for (int k = 0; k < i; k++) {
        sum -= factor[i][k] * vector[k];
      }
      vector[i] = sum / factor[i][i];
    }
  }

  /** Replaces a vector x with T^-1 x. */
  public static void solve(double[][] factor, int n, double[] vector) {
    whiten(factor, n, vector);
    for (int i = n - 1; i >= 0; i--) {
      for (int k = i + 1; k < n; k++) {
        vector[i] -= factor[k][i] * vector[k];
      }
      vector[i] /= factor[i][i];
    }
  }

  /** Returns the determinant of L, which is the square root of that of T. */
  public static double rootDeterminant(double[][] factor, int n) {
    double product = 1;
    for (int i = 0; i < n; i++) {
      product *= factor[i][i];
    }
    return product;
  }

  /** Returns the dot product of two vectors. */
  public static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }
}
