package nicest.internal.output.picture;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import nicest.internal.output.picture.page.Lettering;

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

  private int power() {
    return logarithmic ? 0 : Levels.commonPower(low, high);
  }

  /** Returns the axis's title, with the power of ten that its labels leave out. */
  String titled(String title) {
    return Ink.scaled(title, power());
  }

  /** Returns round values with their labels, as many as have room along a length. */
  Map<Double, Lettering> labelled(double length, boolean level) {
    double[] ticks = ticks(Math.max(3, length / (level ? 44 : 26)));
    String[] texts =
        logarithmic
            ? Arrays.stream(ticks).mapToObj(Ink::label).toArray(String[]::new)
            : Ink.labels(ticks, power());
    List<Lettering> labels = Arrays.stream(texts).map(Lettering::new).collect(Collectors.toList());
    double needed = level ? 6 + labels.stream().mapToDouble(Lettering::width).max().orElse(0) : 13;
    boolean crowded =
        IntStream.range(1, ticks.length)
            .anyMatch(i -> length * Math.abs(fraction(ticks[i]) - fraction(ticks[i - 1])) < needed);
    IntPredicate isDecade = i -> Math.abs(Math.IEEEremainder(Math.log10(ticks[i]), 1)) < 1e-9;
    boolean decadesOnly =
        logarithmic && crowded && IntStream.range(0, ticks.length).filter(isDecade).count() > 1;
    Map<Double, Lettering> kept = new LinkedHashMap<>();
    double last = Double.POSITIVE_INFINITY;
    for (int i = 0; i < ticks.length; i++) {
      double place = length * fraction(ticks[i]);
      if (Math.abs(place - last) >= needed && (!decadesOnly || isDecade.test(i))) {
        kept.put(ticks[i], labels.get(i));
        last = place;
      }
    }
    return kept;
  }

  /** Returns at most about {@code count} round values. */
  private double[] ticks(double count) {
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
