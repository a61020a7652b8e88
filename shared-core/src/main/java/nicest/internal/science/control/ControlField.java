package nicest.internal.science.control;

import java.util.Arrays;
import java.util.stream.IntStream;
import nicest.internal.base.NicestException;
import nicest.internal.base.Text;
import nicest.internal.science.catalogue.Catalogue;

/**
 * The mean and covariance of the colours of unreddened stars. Colour i is band i minus band i+1.
 */
public final class ControlField {
  private final double[] mean;
  private final double[][] covariance;

  /** The number of stars measured; 0 if the values were typed. */
  public final int stars;

  ControlField(double[] mean, double[][] covariance, int stars) {
    this.mean = mean;
    this.covariance = covariance;
    this.stars = stars;
  }

  /** Takes the sample mean and covariance, as measured, of the stars that have every band. */
  public static ControlField measure(Catalogue control) {
    int n = control.bands().size() - 1;
    int[] complete = IntStream.range(0, control.size()).filter(control::isComplete).toArray();
    if (complete.length < n + 2) {
      throw NicestException.of(
          "The control field has %s measured in all of %s, too few for mean colours and their"
              + " scatter.",
          Text.count(complete.length, "star"), Text.join(", ", control.bands()));
    }
    double[] mean = new double[n];
    double[][] covariance = new double[n][n];
    for (int i = 0; i < n; i++) {
      for (int star : complete) {
        mean[i] += control.colour(i, star);
      }
      mean[i] /= complete.length;
      for (int j = 0; j <= i; j++) {
        double sum = 0;
        for (int star : complete) {
          sum += (control.colour(i, star) - mean[i]) * (control.colour(j, star) - mean[j]);
        }
        covariance[i][j] = sum / (complete.length - 1);
        covariance[j][i] = covariance[i][j];
      }
    }
    if (!isRegular(covariance)) {
      throw new NicestException(
          "The control stars' colours have no scatter in some direction (a singular covariance), as"
              + " when two bands are read from one column.");
    }
    return new ControlField(mean, covariance, complete.length);
  }

  /**
   * Makes a control field from typed values.
   *
   * @param scatter the standard deviation of each colour
   * @param correlation the coefficient of each pair of colours, in the order 1-2, 1-3, ..., 2-3,
   *     ...
   */
  public static ControlField of(double[] mean, double[] scatter, double[] correlation) {
    int n = mean.length;
    double[][] covariance = new double[n][n];
    int pair = 0;
    for (int i = 0; i < n; i++) {
      for (int j = i; j < n; j++) {
        covariance[i][j] = scatter[i] * scatter[j] * (i == j ? 1 : correlation[pair++]);
        covariance[j][i] = covariance[i][j];
      }
    }
    if (!isRegular(covariance)) {
      throw new NicestException("The scatters and correlations do not form a valid covariance.");
    }
    return new ControlField(mean.clone(), covariance, 0);
  }

  /** Also refuses a scatter so small that it can only be the rounding of identical colours. */
  private static boolean isRegular(double[][] covariance) {
    int n = covariance.length;
    double[][] factor = Arrays.stream(covariance).map(double[]::clone).toArray(double[][]::new);
    return Cholesky.factor(factor, n) && IntStream.range(0, n).allMatch(i -> factor[i][i] > 1e-5);
  }

  public int colours() {
    return mean.length;
  }

  public double mean(int colour) {
    return mean[colour];
  }

  public double covariance(int colour, int other) {
    return covariance[colour][other];
  }

  public double scatter(int colour) {
    return Math.sqrt(covariance[colour][colour]);
  }
}
