package nicest.internal.output.compare;

import java.awt.geom.Rectangle2D;
import java.nio.file.Path;
import java.util.Arrays;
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
import nicest.internal.output.picture.page.FigureFile;
import nicest.internal.product.Legend;
import nicest.internal.product.MapProduct;
import nicest.internal.science.beam.Kernel;
import nicest.internal.science.beam.KernelShape;
import nicest.internal.science.map.ExtinctionMap;
import nicest.internal.science.map.Plane;
import nicest.internal.settings.Report;
import nicest.internal.settings.Settings;

/** The pictures of a comparison: the scatter plot, and the residual as a chart and as a map. */
final class ComparisonFigure {
  /** More dots than this show nothing new, and make a PDF slow. */
  private static final int MOST_POINTS = 6000;

  private static final double BULK = 0.99;

  private final MapProduct in;
  private final PixelPairs pairs;
  private final Agreement.Sums sums;
  private final String xLabel;
  private final ExtinctionMap residuals;
  private final MapProduct picture;
  private final int[] shown;

  ComparisonFigure(
      MapProduct in, String xLabel, PixelPairs pairs, Agreement.Sums sums, float[] residual) {
    this.in = in;
    this.xLabel = xLabel;
    this.pairs = pairs;
    this.sums = sums;
    residuals = new ExtinctionMap(pairs.grid, in.map().quantity(), residual);
    Kernel beam = new Kernel(KernelShape.GAUSSIAN, pairs.fwhm);
    picture =
        new MapProduct(
            residuals,
            new Legend(
                "Residual about the fitted line, " + beam.words(), "residual", PixelPairs.unit(in)),
            Optional.of(beam),
            Report.NONE);
    int count = Math.min(MOST_POINTS, pairs.size());
    shown = IntStream.range(0, count).map(i -> (int) ((long) i * pairs.size() / count)).toArray();
  }

  /** Returns the words for an axis that shows a map's values times a factor. */
  static String axisLabel(MapProduct map, double scale) {
    Legend legend = map.legend(Plane.EXTINCTION);
    String what =
        (legend.symbol.isEmpty() ? "" : legend.symbol + ", ")
            + (map.file().isPresent() ? PixelPairs.name(map) : map.recipe().method().title());
    return scale == 1
        ? what + Legend.inBrackets(legend.unit)
        : Ink.label(scale) + " \u00d7 " + what;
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

  /**
   * Returns a range that leaves out the highest few values, which would squeeze all the others into
   * a corner.
   */
  private static double[] bulk(double[] values) {
    double[] sorted = Arrays.stream(values).sorted().toArray();
    double high = sorted[(int) (BULK * (sorted.length - 1))];
    double span = high > sorted[0] ? high - sorted[0] : 1;
    return new double[] {sorted[0] - 0.04 * span, high + 0.15 * span};
  }

  Chart scatter(double fitBelow) {
    PairSums line = sums.thin;
    double[] x = bulk(pairs.x);
    double[] y = bulk(pairs.y);
    long beyond = Arrays.stream(shown).filter(i -> pairs.x[i] > x[1] || pairs.y[i] > y[1]).count();
    String dots = dots() + (beyond == 0 ? "" : Text.format(", %,d off the chart", beyond));
    return withLine(
        new Chart(Text.format("Correlation %.3f", sums.all.correlation()), xLabel, axisLabel(in, 1))
            .range(x[0], x[1], y[0], y[1])
            .points(dots, picked(i -> pairs.x[i]), picked(i -> pairs.y[i]), Chart.BLUE),
        fitBelow,
        "fit, slope " + Ink.label(line.slope(), 3),
        at -> line.slope() * at + line.zero());
  }

  private Chart departures(double fitBelow) {
    double[] span = bulk(pairs.x);
    return withLine(
        new Chart(
                sums.dense.isEmpty() ? "" : Text.format("Linearity %.2f", sums.linearity()),
                xLabel,
                picture.legend(Plane.EXTINCTION).label())
            .range(span[0], span[1], Double.NaN, Double.NaN)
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
    return MapPicture.of(picture, FigureSettings.balanced(residuals, 0.005));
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
    int width = pairs.grid.width;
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
