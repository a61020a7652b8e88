package nicest.internal.output.picture;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.DoubleStream;

/** One axis of a chart: its range, its scale and its ticks. */
final class ChartAxis {
  private static final double MARGIN = 0.04;

  private final boolean logarithmic;
  private final double low;
  private final double high;

  /** Spans the given ends, or, for an end that is NaN, the data with a small margin. */
  ChartAxis(boolean logarithmic, double from, double to, DoubleStream data) {
    this.logarithmic = logarithmic;
    DoubleSummaryStatistics seen =
        data.map(this::scaled).filter(Double::isFinite).summaryStatistics();
    double least = seen.getCount() == 0 ? 0 : seen.getMin();
    double most = seen.getCount() == 0 ? 1 : seen.getMax();
    double margin = most > least ? MARGIN * (most - least) : 0.5;
    low = Double.isFinite(scaled(from)) ? scaled(from) : least - margin;
    double end = Double.isFinite(scaled(to)) ? scaled(to) : most + margin;
    high = end == low ? low + 1 : end;
  }

  private double scaled(double value) {
    return logarithmic ? Math.log10(value) : value;
  }

  /** Returns 0 at the axis's start and 1 at its end; not finite for a value that it cannot show. */
  double fraction(double value) {
    return (scaled(value) - low) / (high - low);
  }

  /** Returns at most about {@code count} round values. */
  double[] ticks(double count) {
    double least = Math.min(low, high);
    double most = Math.max(low, high);
    if (!logarithmic) {
      return Levels.ticks(least, most, count);
    }
    if (most - least < 0.7) {
      return Levels.ticks(Math.pow(10, least), Math.pow(10, most), count);
    }
    if (most - least < 2.5) {
      DoubleStream.Builder ticks = DoubleStream.builder();
      for (double tick = Levels.roundUp(Math.pow(10, least));
          Math.log10(tick) <= most + 1e-9;
          tick = Levels.roundUp(1.1 * tick)) {
        ticks.add(tick);
      }
      return ticks.build().toArray();
    }
    double decades = Math.ceil((most - least) / Math.max(1, count));
    return Arrays.stream(Levels.multiples(least, most, decades))
        .map(power -> Math.pow(10, power))
        .toArray();
  }
}
