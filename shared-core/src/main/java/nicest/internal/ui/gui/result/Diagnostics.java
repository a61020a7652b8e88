package nicest.internal.ui.gui.result;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import javax.swing.JTabbedPane;
import nicest.internal.base.Text;
import nicest.internal.output.picture.Chart;
import nicest.internal.output.picture.DistanceChart;
import nicest.internal.output.picture.ResponseCharts;
import nicest.internal.pipeline.MapResult;
import nicest.internal.pipeline.stars.StarResult;
import nicest.internal.science.catalogue.Catalogue;
import nicest.internal.science.control.Samples;
import nicest.internal.science.stars.ControlModel;
import nicest.internal.ui.gui.widget.WindowServices;

/**
 * The charts by which to judge the control field, the count slope, the calibration and the
 * distance.
 */
public final class Diagnostics {
  private static final int MOST_POINTS = 4000;
  private static final double BIN_MAG = 0.25;

  private final ChartSheet control;
  private final ChartSheet calibration;
  private final ChartSheet distance;
  private StarResult shown;

  /** Takes the tabs among which its charts appear. */
  public Diagnostics(JTabbedPane tabs, WindowServices services, FileSaver saver) {
    control = new ChartSheet(tabs, "Control field", services, saver);
    calibration = new ChartSheet(tabs, "Calibration", services, saver);
    distance = new ChartSheet(tabs, "Distance", services, saver);
  }

  /** Shows the charts of a map. One that was not made here has no stars, and so no charts. */
  public void show(Optional<MapResult> result) {
    if (!result.isPresent()) {
      shown = null;
      control.show();
    } else if (result.get().stars() != shown) {
      shown = result.get().stars();
      control.show(colours(shown), counts(shown.control()));
    }
    distance.show(
        result
            .flatMap(made -> made.stars().distance)
            .map(fit -> new Chart[] {DistanceChart.of(fit)})
            .orElse(new Chart[0]));
    List<Chart> learnt = new ArrayList<>();
    result
        .flatMap(MapResult::thinning)
        .ifPresent(thinning -> learnt.add(ResponseCharts.completeness(thinning.control)));
    result
        .flatMap(MapResult::response)
        .ifPresent(
            response ->
                Collections.addAll(
                    learnt,
                    ResponseCharts.completeness(response.control),
                    ResponseCharts.fading(response)));
    calibration.show(learnt.toArray(new Chart[0]));
  }

  /**
   * Plots the first colour against the second; with two bands, the magnitude against the colour.
   */
  private static Chart colours(StarResult stars) {
    Catalogue science = stars.extinctions.catalogue();
    ControlModel model = stars.control();
    boolean two = science.bands().size() == 2;
    int across = two ? 0 : 1;
    Chart chart =
        new Chart(
            two ? "Colour and magnitude" : "Colours",
            science.colourName(across),
            two ? science.bands().get(1).toString() : science.colourName(0));
    double[][] field = sample(science, across, two);
    chart.points("field", field[0], field[1], Chart.GREY);
    model
        .controlStars()
        .map(control -> sample(control, across, two))
        .ifPresent(control -> chart.points("control", control[0], control[1], Chart.BLUE));
    double[] ratios = model.law().ratios(science.bands());
    double x = model.field().mean(across);
    double y =
        two
            ? Arrays.stream(field[1]).filter(Double::isFinite).average().orElse(0) - 2
            : model.field().mean(0);
    double tipX = x + ratios[across] - ratios[across + 1];
    double tipY = y + (two ? ratios[1] : ratios[0] - ratios[1]);
    double[] acrossRange = range(field[0], x, tipX);
    double[] upRange = range(field[1], y, tipY);
    model.slopes().stream()
        .filter(
            slope ->
                !two
                    && slope.upName.equals(science.colourName(0))
                    && slope.acrossName.equals(science.colourName(1)))
        .forEach(
            slope ->
                chart.dashed(
                    Text.format("measured slope %.2f \u00b1 %.2f", slope.value(), slope.error),
                    new double[] {x, acrossRange[1]},
                    new double[] {y, y + slope.value() * (acrossRange[1] - x)},
                    Chart.GREEN));
    return chart
        .range(acrossRange[0], acrossRange[1], upRange[0], upRange[1])
        .arrow("A_K = 1", x, y, tipX, tipY, Chart.ORANGE);
  }

  /** Returns limits that hold the arrow and all but the wildest values. */
  private static double[] range(double[] values, double tail, double tip) {
    double[] sorted =
        DoubleStream.concat(Arrays.stream(values), DoubleStream.of(tail))
            .filter(Double::isFinite)
            .sorted()
            .toArray();
    int wild = sorted.length / 300;
    double low = Math.min(sorted[wild], Math.min(tail, tip));
    double high = Math.max(sorted[sorted.length - 1 - wild], Math.max(tail, tip));
    return new double[] {low - 0.1 * (high - low) - 0.01, high + 0.15 * (high - low) + 0.01};
  }

  private static double[][] sample(Catalogue stars, int across, boolean two) {
    int[] rows = Samples.of(stars, MOST_POINTS);
    return new double[][] {
      Arrays.stream(rows).mapToDouble(star -> stars.colour(across, star)).toArray(),
      Arrays.stream(rows)
          .mapToDouble(star -> two ? stars.magnitude(1, star) : stars.colour(0, star))
          .toArray()
    };
  }

  private static Chart counts(ControlModel model) {
    Catalogue stars = model.counted();
    int band = stars.bands().indexOf(model.limitingBand());
    Map<Long, Long> bins =
        IntStream.range(0, stars.size())
            .mapToDouble(star -> stars.magnitude(band, star))
            .filter(Double::isFinite)
            .mapToObj(magnitude -> (long) Math.floor(magnitude / BIN_MAG))
            .collect(Collectors.groupingBy(bin -> bin, TreeMap::new, Collectors.counting()));
    Chart chart =
        new Chart("Number counts", model.limitingBand() + " (mag)", "stars per mag")
            .logY()
            .markers(
                model.controlStars().isPresent() ? "control" : "field",
                bins.keySet().stream().mapToDouble(bin -> (bin + 0.5) * BIN_MAG).toArray(),
                bins.values().stream().mapToDouble(count -> count / BIN_MAG).toArray(),
                Chart.BLUE);
    model
        .slope()
        .ifPresent(
            slope -> {
              double[] ends = {slope.brightMag, slope.faintMag()};
              chart.line(
                  Text.format("slope %.3f \u00b1 %.3f", slope.alpha, slope.error),
                  ends,
                  Arrays.stream(ends).map(slope::starsPerMag).toArray(),
                  Chart.ORANGE);
            });
    return chart;
  }
}
