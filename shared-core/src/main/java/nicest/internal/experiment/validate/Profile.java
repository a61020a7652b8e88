package nicest.internal.experiment.validate;

import java.util.function.DoubleUnaryOperator;
import nicest.internal.science.beam.KernelShape;

/** A weight that depends on distance alone. */
final class Profile {
  final double reach;
  private final DoubleUnaryOperator weight;

  private Profile(double reach, DoubleUnaryOperator weight) {
    this.reach = reach;
    this.weight = weight;
  }

  /** Returns a kernel, for distances in the unit of its FWHM. */
  static Profile of(KernelShape shape, double fwhm) {
    double reach = fwhm * shape.reachPerFwhm;
    return new Profile(reach, distance -> shape.weight(distance * distance / (reach * reach)));
  }

  /** Returns the mean effect of the nearest stars where their density is uniform (Eq. 10). */
  static Profile ofNeighbours(int count, double density) {
    return new Profile(
        Math.sqrt(enoughFor(count) / (Math.PI * density)),
        distance -> fewerThan(count, Math.PI * distance * distance * density));
  }

  /** Returns a mean number of stars that is all but sure to give more than {@code count}. */
  static double enoughFor(int count) {
    return count + 6 * Math.sqrt(count) + 6;
  }

  /** Returns the Poisson probability of fewer than {@code count} stars: N times Eq. 10. */
  static double fewerThan(int count, double mean) {
    double logTerm = -mean;
    double sum = 0;
    for (int n = 1; n <= count; n++) {
      sum += Math.exp(logTerm);
      logTerm += Math.log(mean / n);
    }
    return sum;
  }

  double weight(double distance) {
    return distance < reach ? weight.applyAsDouble(distance) : 0;
  }
}
