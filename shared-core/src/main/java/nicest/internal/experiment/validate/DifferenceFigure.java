package nicest.internal.experiment.validate;

import java.util.Arrays;
import java.util.Collections;
import java.util.stream.IntStream;
import nicest.internal.base.Job;
import nicest.internal.base.NicestException;
import nicest.internal.input.Inputs;
import nicest.internal.method.Methods;
import nicest.internal.output.picture.Chart;
import nicest.internal.output.picture.Levels;
import nicest.internal.pipeline.MapResult;
import nicest.internal.pipeline.Pipeline;
import nicest.internal.science.beam.Smoothing;
import nicest.internal.science.map.ExtinctionMap;
import nicest.internal.science.map.Plane;
import nicest.internal.science.sky.Angle;
import nicest.internal.settings.MapSettings;
import nicest.internal.settings.Report;
import nicest.internal.settings.Settings;

/** Fig. 11: NICEST minus NICER against extinction, at one resolution and at 1.5 times that. */
public final class DifferenceFigure {
  private static final double COARSER = 1.5;
  private static final int MOST_BINS = 12;
  private static final int LEAST_PIXELS = 5;

  private DifferenceFigure() {}

  /** Refuses settings under which there is no such figure. */
  public static void check(Settings settings) {
    if (!settings.get(Methods.METHOD).reads(MapSettings.FOREGROUND)
        || settings.get(MapSettings.SMOOTHING) != Smoothing.FIXED) {
      throw new NicestException(
          "Fig. 11 compares NICEST with NICER at fixed resolutions. Leave out method= and"
              + " smoothing=, or give experiment=cloud.");
    }
  }

  /** Maps any catalogue twice, and returns the report of the finer map. */
  public static Report run(Inputs inputs, Settings settings, Findings findings, Job job) {
    check(settings);
    Pipeline pipeline = new Pipeline();
    MapResult fine = pipeline.map(inputs, settings, job);
    Angle fwhm = settings.with(fine.recipe().chosen()).get(MapSettings.FWHM);
    MapResult coarse =
        pipeline.map(inputs, settings.with(MapSettings.FWHM, fwhm.times(COARSER).toString()), job);
    double peak = Math.max(0.1, fine.map().value(Plane.EXTINCTION, fine.map().peak()));
    double step =
        Levels.roundUp(
            Math.min(peak, 1.5 * fine.map().quantiles(Plane.EXTINCTION, 0.9999)[0] + 0.1)
                / MOST_BINS);
    double[] x = IntStream.range(0, MOST_BINS).mapToDouble(bin -> bin * step).toArray();
    double[] first = binned(fine.map(), Plane.DIFFERENCE, step);
    double[] second = binned(coarse.map(), Plane.DIFFERENCE, step);
    double[] predicted =
        Arrays.stream(binned(fine.map(), Plane.NICERBIAS, step)).map(bias -> -bias).toArray();
    String symbol = fine.map().quantity().symbol();
    findings.heading(
        "NICEST minus NICER (Fig. 11) for "
            + inputs.science().name()
            + ", by NICEST's "
            + symbol
            + ".");
    findings.row("%6s %14s %14s %14s", symbol, fwhm, "Eq. 8 there", fwhm.times(COARSER));
    IntStream.range(0, MOST_BINS)
        .filter(bin -> !Double.isNaN(first[bin]))
        .forEach(
            bin ->
                findings.row(
                    "%6.2f %14.3f %14.3f %14.3f", x[bin], first[bin], predicted[bin], second[bin]));
    double[] shown =
        IntStream.range(0, MOST_BINS)
            .mapToDouble(
                bin -> Double.isNaN(first[bin]) && Double.isNaN(second[bin]) ? Double.NaN : x[bin])
            .toArray();
    Chart chart =
        new Chart("Fig. 11", "NICEST " + symbol + " (mag)", "NICEST minus NICER (mag)")
            .line("FWHM " + fwhm, shown, first, Chart.BLUE)
            .markers("", shown, first, Chart.BLUE)
            .dashed("Eq. 8 at " + fwhm, shown, predicted, Chart.BLUE)
            .line("FWHM " + fwhm.times(COARSER), shown, second, Chart.ORANGE)
            .markers("", shown, second, Chart.ORANGE);
    findings.picture("difference", Collections.singletonList(chart::paint));
    return fine.report();
  }

  /** Returns a plane's mean in bins of extinction that are centred on the multiples of a step. */
  private static double[] binned(ExtinctionMap map, Plane plane, double step) {
    Means means = new Means(MOST_BINS);
    for (int pixel = 0; pixel < map.grid().size(); pixel++) {
      double bin = Math.rint(map.value(Plane.EXTINCTION, pixel) / step);
      if (bin >= 0 && bin < MOST_BINS) {
        means.add((int) bin, map.value(plane, pixel));
      }
    }
    return IntStream.range(0, MOST_BINS)
        .mapToDouble(bin -> means.count(bin) < LEAST_PIXELS ? Double.NaN : means.mean(bin))
        .toArray();
  }
}
