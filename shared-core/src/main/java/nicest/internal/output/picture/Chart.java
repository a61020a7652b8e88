package nicest.internal.output.picture;

import java.awt.Color;
import java.awt.Graphics;
import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import nicest.internal.input.table.ComputedColumn;
import nicest.internal.output.picture.page.FigureFile;
import nicest.internal.output.picture.page.FigurePart;
import nicest.internal.output.picture.page.Lettering;
import nicest.internal.output.picture.page.Surface;
import nicest.internal.settings.Settings;
import uk.ac.starlink.table.StarTable;

/**
 * A small x-y chart. Series are drawn in the order given, NaN is skipped, and a series with an
 * empty label stays out of the legend.
 *
 * <pre>{@code
 * new Chart("Number counts", "H (mag)", "Stars").logY().markers("counts", x, y, Chart.BLUE).paint(g, 400, 300);
 * }</pre>
 */
public final class Chart {
  // From Okabe and Ito's palette, which colour-blind readers can tell apart.
  public static final Color BLUE = new Color(0x0072b2);
  public static final Color ORANGE = new Color(0xe69f00);
  public static final Color GREEN = new Color(0x009e73);
  public static final Color PURPLE = new Color(0xcc79a7);
  public static final Color GREY = new Color(0x707070);

  private static final Color RULE = new Color(0xebebeb);
  private static final double ROW = 14;

  /** Below this size a chart's lettering and margins shrink, down to a share of their own. */
  private static final double FULL_WIDTH = 340;

  private static final double FULL_HEIGHT = 230;
  private static final double LEAST_SIZE = 0.8;

  /** In a figure, the least width of a chart that has another beside it, and its shape. */
  private static final double LEAST_PRINTED_WIDTH = 300;

  private static final double PRINTED_ASPECT = 0.78;

  public final String title;
  private final String xLabel;
  private final String yLabel;
  private final List<Series> series = new ArrayList<>();
  private double[] range = {Double.NaN, Double.NaN, Double.NaN, Double.NaN};
  private boolean logX;
  private boolean logY;

  public Chart(String title, String xLabel, String yLabel) {
    this.title = title;
    this.xLabel = xLabel;
    this.yLabel = yLabel;
  }

  /** Fixes the ends of the axes. An end that is NaN follows the data, as all do by default. */
  public Chart range(double x0, double x1, double y0, double y1) {
    range = new double[] {x0, x1, y0, y1};
    return this;
  }

  /** Makes the horizontal axis logarithmic; values that are not positive are then skipped. */
  public Chart logX() {
    logX = true;
    return this;
  }

  /** Makes the vertical axis logarithmic; values that are not positive are then skipped. */
  public Chart logY() {
    logY = true;
    return this;
  }

  /** Adds small translucent dots, for many points. */
  public Chart points(String label, double[] x, double[] y, Color colour) {
    return add(Series.Mark.POINTS, label, x, y, colour);
  }

  /** Adds larger, solid dots. */
  public Chart markers(String label, double[] x, double[] y, Color colour) {
    return add(Series.Mark.MARKERS, label, x, y, colour);
  }

  public Chart line(String label, double[] x, double[] y, Color colour) {
    return add(Series.Mark.LINE, label, x, y, colour);
  }

  public Chart dashed(String label, double[] x, double[] y, Color colour) {
    return add(Series.Mark.DASHED, label, x, y, colour);
  }

  public Chart arrow(String label, double x0, double y0, double x1, double y1, Color colour) {
    return add(Series.Mark.ARROW, label, new double[] {x0, x1}, new double[] {y0, y1}, colour);
  }

  private Chart add(Series.Mark mark, String label, double[] x, double[] y, Color colour) {
    series.add(new Series(mark, label, x, y, colour));
    return this;
  }

  /** Returns the plotted numbers: a row for each point, with the label of its series. */
  public StarTable table() {
    List<Series> owners = new ArrayList<>();
    series.forEach(s -> owners.addAll(Collections.nCopies(s.x.length, s)));
    double[] x = series.stream().flatMapToDouble(s -> Arrays.stream(s.x)).toArray();
    double[] y = series.stream().flatMapToDouble(s -> Arrays.stream(s.y)).toArray();
    IntFunction<Object> names =
        row ->
            owners.get(row).label.isEmpty()
                ? "series " + (series.indexOf(owners.get(row)) + 1)
                : owners.get(row).label;
    return ComputedColumn.table(
        title,
        x.length,
        Arrays.asList(
            new ComputedColumn("series", String.class, names)
                .meaning("", "meta.id", "The points or the line"),
            new ComputedColumn("x", Double.class, row -> x[row]).meaning("", "", xLabel),
            new ComputedColumn("y", Double.class, row -> y[row]).meaning("", "", yLabel)));
  }

  /** Writes charts as one figure of the default width, in the format that the name asks for. */
  public static void write(Path file, List<Chart> charts) {
    write(file, charts, Settings.NONE);
  }

  /** Does the same at the width that {@link FigureSettings#WIDTH} gives. */
  public static void write(Path file, List<Chart> charts, Settings figure) {
    double width = FigureSettings.units(figure);
    FigureFile.of(file).write(file, width, Collections.singletonList(part(width, charts)));
  }

  /** Lays out charts for print, two to a row where there is room. */
  public static FigurePart part(double width, List<Chart> charts) {
    int columns = charts.size() > 1 && width >= 2 * LEAST_PRINTED_WIDTH ? 2 : 1;
    double across = width / columns;
    double down = Math.max(FULL_HEIGHT, PRINTED_ASPECT * across);
    return new FigurePart(
        down * ((charts.size() + columns - 1) / columns),
        surface -> {
          for (int i = 0; i < charts.size(); i++) {
            Chart chart = charts.get(i);
            surface.moved(
                AffineTransform.getTranslateInstance(i % columns * across, i / columns * down),
                () -> chart.draw(surface, across, down));
          }
        });
  }

  /** Paints the chart over an area of the given size. */
  public void paint(Graphics graphics, int width, int height) {
    double size =
        Math.max(LEAST_SIZE, Math.min(1, Math.min(width / FULL_WIDTH, height / FULL_HEIGHT)));
    Ink.paint(
        graphics,
        width,
        height,
        surface ->
            surface.moved(
                AffineTransform.getScaleInstance(size, size),
                () -> draw(surface, width / size, height / size)));
  }

  private void draw(Surface surface, double width, double height) {
    ChartAxis across =
        new ChartAxis(
            logX, range[0], range[1], series.stream().flatMapToDouble(s -> Arrays.stream(s.x)));
    ChartAxis up =
        new ChartAxis(
            logY, range[2], range[3], series.stream().flatMapToDouble(s -> Arrays.stream(s.y)));
    // In a very low area, the title gives way to the data.
    boolean titled = !title.isEmpty() && height >= 130;
    double top = titled ? 24 : 8;
    double tall = Math.max(1, height - top - 40);
    Map<Double, Lettering> yTicks = up.labelled(tall, false);
    double left = 28 + yTicks.values().stream().mapToDouble(Lettering::width).max().orElse(0);
    Rectangle2D box = new Rectangle2D.Double(left, top, Math.max(1, width - left - 14), tall);
    DoubleUnaryOperator toX = x -> box.getX() + box.getWidth() * across.fraction(x);
    DoubleUnaryOperator toY = y -> box.getMaxY() - box.getHeight() * up.fraction(y);
    across
        .labelled(box.getWidth(), true)
        .forEach(
            (tick, label) -> {
              double x = toX.applyAsDouble(tick);
              surface.stroke(new Line2D.Double(x, box.getY(), x, box.getMaxY()), RULE, Ink.RULE);
              surface.stroke(
                  new Line2D.Double(x, box.getMaxY(), x, box.getMaxY() + 3), Ink.DARK, Ink.RULE);
              label.draw(surface, Ink.DARK, x, box.getMaxY() + 12, 0.5);
            });
    yTicks.forEach(
        (tick, label) -> {
          double y = toY.applyAsDouble(tick);
          surface.stroke(new Line2D.Double(box.getX(), y, box.getMaxX(), y), RULE, Ink.RULE);
          surface.stroke(new Line2D.Double(box.getX() - 3, y, box.getX(), y), Ink.DARK, Ink.RULE);
          label.draw(surface, Ink.DARK, box.getX() - 6, y, 1);
        });
    List<Series> placed = series.stream().map(s -> s.mapped(toX, toY)).collect(Collectors.toList());
    surface.clipped(
        box,
        () -> {
          placed.forEach(s -> s.draw(surface));
          legend(surface, box, placed);
        });
    surface.stroke(box, Ink.DARK, Ink.RULE);
    double room = 2 * (width - box.getCenterX()) - 4;
    if (titled) {
      Lettering.fitted(title, 1, room).draw(surface, Ink.DARK, box.getCenterX(), top / 2, 0.5);
    }
    Lettering.fitted(across.titled(xLabel), 1, room)
        .draw(surface, Ink.DARK, box.getCenterX(), box.getMaxY() + 28, 0.5);
    Lettering side = Lettering.fitted(up.titled(yLabel), 1, height - 4);
    side.drawUpwards(surface, Ink.DARK, 11, Math.max(box.getCenterY(), side.width() / 2 + 2));
  }

  /** Draws the legend in the corner where it hides least, and smaller in a small chart. */
  private static void legend(Surface surface, Rectangle2D box, List<Series> placed) {
    List<Series> named =
        placed.stream().filter(s -> !s.label.isEmpty()).collect(Collectors.toList());
    if (named.isEmpty()) {
      return;
    }
    double size = ROW * named.size() > box.getHeight() / 3 ? 0.85 : 1;
    List<Lettering> labels =
        named.stream()
            .map(s -> Lettering.fitted(s.label, size, box.getWidth() - 42))
            .collect(Collectors.toList());
    double width = 32 + labels.stream().mapToDouble(Lettering::width).max().getAsDouble();
    double height = 2 + size * ROW * named.size();
    Rectangle2D corner =
        IntStream.range(0, 4)
            .mapToObj(
                i ->
                    new Rectangle2D.Double(
                        i % 2 == 0 ? box.getX() + 4 : box.getMaxX() - width - 4,
                        i < 2 ? box.getY() + 4 : box.getMaxY() - height - 4,
                        width,
                        height))
            .min(
                Comparator.comparingDouble(
                    area -> placed.stream().mapToDouble(s -> s.hiddenBy(area)).sum()))
            .get();
    surface.fill(corner, Ink.PLATE);
    for (int i = 0; i < named.size(); i++) {
      double y = corner.getY() + 1 + size * ROW * (i + 0.5);
      named.get(i).sample(corner.getX() + 13, y).draw(surface);
      labels.get(i).draw(surface, Ink.DARK, corner.getX() + 28, y, 0);
    }
  }
}
