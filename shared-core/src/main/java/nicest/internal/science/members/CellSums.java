package nicest.internal.science.members;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import nicest.internal.science.sky.Direction;
import nicest.internal.science.stars.StarExtinctions;

/** What the stars of one cell of the sky add up to. */
final class CellSums {
  int stars;

  /** With w a star's weight: the sums of w, w A and w A^2. */
  double weight;

  double moment;
  double square;

  /** With u = w g(A), and leaving out outliers: the sums of u and u^2. */
  double boosted;

  double boosted2;

  /** The mean extinction of the cells around, which this one's own noise does not touch. */
  double extinctionAround;

  Direction centre;

  double extinction() {
    return moment / weight;
  }

  /** Each star's extinction and variance, until they are boosted. */
  private float[] kept = new float[64];

  void add(float a, float variance) {
    if (2 * stars == kept.length) {
      kept = Arrays.copyOf(kept, 2 * kept.length);
    }
    kept[2 * stars] = a;
    kept[2 * stars + 1] = variance;
    double w = StarExtinctions.usualWeight(variance);
    stars++;
    weight += w;
    moment += w * a;
    square += w * a * a;
  }

  /** Adds up the boosted weights of the stars that lie within 5 sigma of the others. */
  void boost(DoubleUnaryOperator boost) {
    for (int star = 0; star < stars; star++) {
      boost(kept[2 * star], kept[2 * star + 1], boost);
    }
    kept = new float[0];
  }

  private void boost(double a, float variance, DoubleUnaryOperator boost) {
    double w = StarExtinctions.usualWeight(variance);
    double mean = (moment - w * a) / (weight - w);
    if (stars < 5
        || (a - mean) * (a - mean)
            <= 25 * ((square - w * a * a) / (weight - w) - mean * mean + variance)) {
      double u = w * boost.applyAsDouble(a);
      boosted += u;
      boosted2 += u * u;
    }
  }
}
