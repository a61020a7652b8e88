package nicest.internal.method;

import java.util.function.DoubleUnaryOperator;
import nicest.internal.science.average.WeightedMean;
import nicest.internal.science.stars.Response;

/** How many stars one behind some extinction stands for. Boosts from the same source are equal. */
final class Boost implements DoubleUnaryOperator {
  private final Object source;
  private final DoubleUnaryOperator function;

  private Boost(Object source, DoubleUnaryOperator function) {
    this.source = source;
    this.function = function;
  }

  /** Returns exp(beta A), as in NICEST. */
  static Boost of(double beta) {
    return new Boost(beta, extinction -> WeightedMean.boost(beta, extinction));
  }

  static Boost of(Response response) {
    return new Boost(response, response::boost);
  }

  @Override
  public double applyAsDouble(double extinction) {
    return function.applyAsDouble(extinction);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Boost && source.equals(((Boost) other).source);
  }

  @Override
  public int hashCode() {
    return source.hashCode();
  }
}
