package nicest.internal.output.picture;

import java.util.function.DoubleUnaryOperator;

/** How values between the cuts spread over the colours. */
public enum Stretch {
  LINEAR(x -> x),
  SQRT(Math::sqrt),
  ASINH(x -> asinh(5 * x) / asinh(5)),
  LOG(x -> Math.log1p(99 * x) / Math.log(100));

  private final DoubleUnaryOperator curve;

  Stretch(DoubleUnaryOperator curve) {
    this.curve = curve;
  }

  /** Maps 0 to 1 onto itself; values beyond are clamped. */
  public double apply(double fraction) {
    return curve.applyAsDouble(Math.max(0, Math.min(1, fraction)));
  }

  private static double asinh(double x) {
    return Math.log(x + Math.sqrt(1 + x * x));
  }
}
