package nicest.internal.science.likelihood;

import java.util.List;
import java.util.stream.DoubleStream;

/** The sources that lie in front of the cloud. */
final class Foreground {
  /** Their share of all sources, where there is no dust. */
  final double fraction;

  /** Their share of each population's components. */
  final double[][] shares;

  Foreground(double fraction, double[][] shares) {
    this.fraction = fraction;
    this.shares = shares;
  }

  /** Returns a foreground that has the same share of every component. */
  static Foreground even(List<SourceModel> models, double fraction) {
    return new Foreground(
        fraction,
        models.stream()
            .map(
                model ->
                    DoubleStream.generate(() -> fraction).limit(model.abundances.length).toArray())
            .toArray(double[][]::new));
  }
}
