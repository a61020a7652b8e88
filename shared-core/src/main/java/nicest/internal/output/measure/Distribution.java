package nicest.internal.output.measure;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;
import nicest.internal.input.table.ComputedColumn;
import nicest.internal.output.picture.Chart;
import uk.ac.starlink.table.StarTable;

/** How a region's area and mass are spread over extinction, in bins of equal ratio. */
public final class Distribution {
  private static final int BINS_PER_DEX = 10;
  private static final int MOST_BINS = 22;

  private final String symbol;
  private final double[] edges;
  private final double[] areas;
  private final double[] areasAbove;
  private final double[] massesAbove;
  private final Conversion conversion;
  private final double noise;

  /** Takes the typical error of a pixel, or NaN. */
  Distribution(MeasuredPixels patch, Conversion conversion, double noise) {
    this.conversion = conversion;
    this.noise = noise;
    symbol = patch.map.quantity().symbol();
    double peak = patch.filled().mapToDouble(patch::value).max().orElse(0);
    int bins = peak > 0 ? MOST_BINS : 0;
    int first = peak > 0 ? bin(peak) + 1 - bins : 0;
    edges =
        IntStream.rangeClosed(first, first + bins)
            .mapToDouble(i -> Math.pow(10, i / (double) BINS_PER_DEX))
            .toArray();
    areas = new double[bins];
    massesAbove = new double[bins];
    patch
        .filled()
        .filter(pixel -> patch.value(pixel) > 0 && bin(patch.value(pixel)) >= first)
        .forEach(
            pixel -> {
              int bin = bin(patch.value(pixel)) - first;
              areas[bin] += conversion.pc2(patch.steradians(pixel));
              massesAbove[bin] += conversion.suns(patch.steradians(pixel) * patch.value(pixel));
            });
    areasAbove = areas.clone();
    for (int bin = bins - 2; bin >= 0; bin--) {
      areasAbove[bin] += areasAbove[bin + 1];
      massesAbove[bin] += massesAbove[bin + 1];
    }
  }

  private static int bin(double extinction) {
    return (int) Math.floor(BINS_PER_DEX * Math.log10(extinction));
  }

  /** Plots the column-density distribution: area per decade of extinction. */
  public Chart columnDensities() {
    double[] x =
        IntStream.range(0, 2 * areas.length).mapToDouble(i -> edges[(i + 1) / 2]).toArray();
    double[] y =
        IntStream.range(0, x.length).mapToDouble(i -> areas[i / 2] * BINS_PER_DEX).toArray();
    Chart chart =
        new Chart("Column-density distribution", symbol + " (mag)", "area (pc\u00b2 per dex)")
            .logX()
            .logY()
            .line("", x, y, Chart.BLUE);
    DoubleSummaryStatistics span = Arrays.stream(y).filter(area -> area > 0).summaryStatistics();
    return span.getCount() > 0 && noise > edges[0]
        ? chart.dashed(
            "typical error",
            new double[] {noise, noise},
            new double[] {span.getMin(), span.getMax()},
            Chart.GREY)
        : chart;
  }

  /** Plots the mass above each extinction. */
  public Chart cumulativeMass() {
    double[] x = Arrays.copyOf(edges, massesAbove.length);
    return new Chart("Cumulative mass", symbol + " (mag)", "mass above (M_{sun})")
        .logX()
        .logY()
        .line("", x, massesAbove, Chart.BLUE)
        .markers("", x, massesAbove, Chart.BLUE);
  }

  /** Returns the numbers of both charts, with a row for each bin. */
  public StarTable table() {
    return ComputedColumn.table(
        "Extinction distribution",
        areas.length,
        Arrays.asList(
            new ComputedColumn("ext_low", Double.class, row -> edges[row])
                .meaning("mag", "phys.absorption;stat.min", "Least " + symbol + " of the bin"),
            new ComputedColumn("ext_high", Double.class, row -> edges[row + 1])
                .meaning("mag", "phys.absorption;stat.max", "Greatest " + symbol + " of the bin"),
            new ComputedColumn("nh_low", Double.class, row -> conversion.hydrogenPerCm2(edges[row]))
                .meaning("cm-2", "phys.columnDensity", "Hydrogen nuclei at ext_low"),
            new ComputedColumn("area", Double.class, row -> areas[row])
                .meaning("pc2", "phys.area", "Area in the bin"),
            new ComputedColumn("area_above", Double.class, row -> areasAbove[row])
                .meaning("pc2", "phys.area", "Area above ext_low"),
            new ComputedColumn("mass_above", Double.class, row -> massesAbove[row])
                .meaning("solMass", "phys.mass", "Mass above ext_low")));
  }
}
