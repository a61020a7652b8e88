package nicest.internal.output.compare;

import java.awt.geom.Rectangle2D;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.IntSummaryStatistics;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import nicest.internal.base.Text;
import nicest.internal.output.picture.Chart;
import nicest.internal.output.picture.FigureSettings;
import nicest.internal.output.picture.Ink;
import nicest.internal.output.picture.MapPicture;
import nicest.internal.output.picture.Pictured;
import nicest.internal.output.picture.PlaneNames;
import nicest.internal.output.picture.page.FigureFile;
import nicest.internal.science.beam.Kernel;
import nicest.internal.science.beam.KernelShape;
import nicest.internal.science.map.ExtinctionMap;
import nicest.internal.science.map.Plane;
import nicest.internal.settings.Settings;

/** The pictures of a comparison: the scatter plot, and the residual as a chart and as a map. */
final class ComparisonFigure implements Pictured {
  /** More dots than this show nothing new, and make a PDF slow. */
  private static final int MOST_POINTS = 6000;

  private final ComparedMap in;
  private final PixelPairs pairs;
  private final Agreement.Sums sums;
  private final String xLabel;
  private final ExtinctionMap residuals;
  private final int[] shown;

  ComparisonFigure(
      ComparedMap in, String xLabel, PixelPairs pairs, Agreement.Sums sums, float[] residual) {
    this.in = in;
    this.xLabel = xLabel;
    this.pairs = pairs;
    this.sums = sums;
    residuals =
        new ExtinctionMap(
            pairs.grid,
            in.source().map().quantity(),
            Collections.singletonMap(Plane.EXTINCTION, residual));
    int count = Math.min(MOST_POINTS, pairs.size());
    shown = IntStream.range(0, count).map(i -> (int) ((long) i * pairs.size() / count)).toArray();
  }

  @Override
  public ExtinctionMap map() {
    return residuals;
  }

  @Override
  public String caption(Plane plane) {
    return "Residual about the fitted line, " + PlaneNames.words(beam().get());
  }

  @Override
  public String symbol(Plane plane) {
    return "residual";
  }

  @Override
  public String unit(Plane plane) {
    return in.unit();
  }

  @Override
  public Optional<Kernel> beam() {
    return Optional.of(new Kernel(KernelShape.GAUSSIAN, pairs.fwhm));
  }

  private double[] picked(IntToDoubleFunction value) {
    return Arrays.stream(shown).mapToDouble(value).toArray();
  }

  private String dots() {
    return shown.length == pairs.size()
        ? "pixels"
        : Text.format("%,d of %,d pixels", shown.length, pairs.size());
  }

  /** The line is solid where it was fitted, and dashed beyond. */
  private Chart withLine(Chart chart, double fitBelow, String label, DoubleUnaryOperator line) {
    DoubleSummaryStatistics span = Arrays.stream(pairs.x).summaryStatistics();
    double[] fitted = {span.getMin(), Math.min(fitBelow, span.getMax())};
    double[] beyond = {fitted[1], span.getMax()};
    return chart
        .line(label, fitted, Arrays.stream(fitted).map(line).toArray(), Chart.ORANGE)
        .dashed("", beyond, Arrays.stream(beyond).map(line).toArray(), Chart.ORANGE);
  }

  Chart scatter(double fitBelow) {
    PairSums line = sums.thin;
    return withLine(
        new Chart(Text.format("Correlation %.3f", sums.all.correlation()), xLabel, in.axisLabel(1))
            .points(dots(), picked(i -> pairs.x[i]), picked(i -> pairs.y[i]), Chart.BLUE),
        fitBelow,
        "fit, slope " + Ink.label(line.slope(), 3),
        x -> line.slope() * x + line.zero());
  }

  private Chart departures(double fitBelow) {
    return withLine(
        new Chart(
                sums.dense.isEmpty() ? "" : Text.format("Linearity %.2f", sums.linearity()),
                xLabel,
                label(Plane.EXTINCTION))
            .points(
                "",
                picked(i -> pairs.x[i]),
                picked(i -> residuals.value(Plane.EXTINCTION, pairs.pixels[i])),
                Chart.BLUE),
        fitBelow,
        "",
        x -> 0);
  }

  /** Zero is white, and the limits are equal and opposite. */
  MapPicture picture() {
    double[] ends = residuals.quantiles(Plane.EXTINCTION, 0.005, 0.995);
    double reach = Math.max(-ends[0], ends[1]);
    String limit = FigureSettings.text(reach > 0 ? reach : 1, 2);
    return MapPicture.of(
        this,
        Settings.NONE
            .with(FigureSettings.COLOURS, "balance")
            .with(FigureSettings.STRETCH, "linear")
            .with(FigureSettings.LIMITS, "-" + limit + "," + limit));
  }

  void write(Path file, double fitBelow, Settings figure) {
    double width = FigureSettings.units(figure);
    FigureFile.of(file)
        .write(
            file,
            width,
            Arrays.asList(
                Chart.part(width, Arrays.asList(scatter(fitBelow), departures(fitBelow))),
                picture().part(width, compared())));
  }

  /** Returns the pixel coordinates that hold the compared pixels. */
  private Rectangle2D compared() {
    int width = pairs.grid.width();
    IntSummaryStatistics xs =
        Arrays.stream(pairs.pixels).map(pixel -> pixel % width).summaryStatistics();
    IntSummaryStatistics ys =
        Arrays.stream(pairs.pixels).map(pixel -> pixel / width).summaryStatistics();
    return new Rectangle2D.Double(
        xs.getMin() - 0.5,
        ys.getMin() - 0.5,
        xs.getMax() - xs.getMin() + 1,
        ys.getMax() - ys.getMin() + 1);
  }
}
