package nicest.internal.output.compare;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import nicest.internal.output.picture.FigureSettings;

/** A measured number and its 1-sigma error, which is NaN where it is not known. */
public final class Estimate {
  private final double value;
  public final double error;

  Estimate(double value, double error) {
    this.value = value;
    this.error = error;
  }

  public double value() {
    return value;
  }

  /** Writes the error to two digits and the value to the same place, with any large power apart. */
  @Override
  public String toString() {
    if (!(error > 1e-7 * Math.abs(value)) || !Double.isFinite(value + error)) {
      return FigureSettings.text(value, 4);
    }
    int power = (int) Math.floor(Math.log10(Math.max(Math.abs(value), error)));
    int apart = power < -4 || power > 5 ? power : 0;
    int places = 1 - (int) Math.floor(Math.log10(error)) + apart;
    String both =
        DoubleStream.of(value, error)
            .mapToObj(
                x ->
                    BigDecimal.valueOf(x)
                        .movePointLeft(apart)
                        .setScale(places, RoundingMode.HALF_UP)
                        .toPlainString())
            .collect(Collectors.joining(" +- "));
    return apart == 0 ? both : "(" + both + ")e" + apart;
  }
}
