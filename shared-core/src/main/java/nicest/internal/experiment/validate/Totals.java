package nicest.internal.experiment.validate;

import java.awt.Color;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nicest.internal.base.Job;
import nicest.internal.base.NicestException;
import nicest.internal.input.Inputs;
import nicest.internal.method.Methods;
import nicest.internal.output.measure.PixelShape;
import nicest.internal.output.picture.Chart;
import nicest.internal.output.picture.ResponseCharts;
import nicest.internal.pipeline.MapResult;
import nicest.internal.pipeline.Pipeline;
import nicest.internal.science.map.ExtinctionMap;
import nicest.internal.science.map.Plane;
import nicest.internal.science.sky.SkyGrid;
import nicest.internal.settings.Group;
import nicest.internal.settings.MapSettings;
import nicest.internal.settings.Settings;

/** A test that needs no truth: smoothing keeps the total of an unbiased map (Eq. 3). */
public final class Totals {
  private static final int[] FWHM_ARCMIN = {3, 6, 12, 24};
  private static final List<String> METHODS =
      Arrays.asList("nicer", "nicest", "calibrated", "counted", "best");
  private static final Color[] COLOURS = {
    Chart.ORANGE, Chart.BLUE, Chart.GREEN, Chart.PURPLE, Chart.GREY
  };

  private Totals() {}

  /** Refuses the settings that the experiment varies. */
  public static void check(Settings settings) {
    if (Stream.of(Methods.METHOD, MapSettings.FWHM, MapSettings.SMOOTHING)
        .anyMatch(settings::has)) {
      throw new NicestException(
          "experiment=totals tries each method at four fixed resolutions. Leave out method=, fwhm="
              + " and smoothing=.");
    }
  }

  /** Returns each method's totals, in mag deg2, over the pixels that every map fills. */
  static double[][] measure(Inputs inputs, Settings settings, Job job) {
    Pipeline pipeline = new Pipeline();
    Settings finest = settings.with(MapSettings.FWHM, FWHM_ARCMIN[0] + "arcmin");
    Settings placed =
        settings.with(
            pipeline
                .map(inputs, finest, job)
                .recipe()
                .chosen()
                .only(setting -> setting.group() == Group.GRID));
    List<ExtinctionMap> maps = new ArrayList<>();
    for (String method : METHODS) {
      for (int fwhm : FWHM_ARCMIN) {
        maps.add(
            pipeline
                .map(
                    inputs,
                    placed.with(Methods.METHOD, method).with(MapSettings.FWHM, fwhm + "arcmin"),
                    job)
                .map());
      }
    }
    SkyGrid grid = maps.get(0).grid();
    double[][] totals = new double[METHODS.size()][FWHM_ARCMIN.length];
    IntStream.range(0, grid.size())
        .filter(
            pixel ->
                maps.stream().noneMatch(map -> Float.isNaN(map.value(Plane.EXTINCTION, pixel))))
        .forEach(
            pixel -> {
              double deg2 =
                  new PixelShape(grid, pixel).steradians() * Math.pow(Math.toDegrees(1), 2);
              for (int i = 0; i < maps.size(); i++) {
                totals[i / FWHM_ARCMIN.length][i % FWHM_ARCMIN.length] +=
                    deg2 * maps.get(i).value(Plane.EXTINCTION, pixel);
              }
            });
    return totals;
  }

  /** Prints and draws the totals of any catalogue, and the diagnostics of its calibration. */
  public static void run(Inputs inputs, Settings settings, Findings findings, Job job) {
    double[][] totals = measure(inputs, settings, job);
    findings.heading(
        "Total extinction of " + inputs.science().name() + " in mag deg2, by FWHM in arcmin.");
    findings.row(
        "%-11s %8d %8d %8d %8d %8s",
        "method", FWHM_ARCMIN[0], FWHM_ARCMIN[1], FWHM_ARCMIN[2], FWHM_ARCMIN[3], "change");
    double[] x = Arrays.stream(FWHM_ARCMIN).asDoubleStream().toArray();
    Chart chart =
        new Chart("Total against resolution", "FWHM (arcmin)", "total (mag deg\u00b2)")
            .logX()
            .range(
                Double.NaN,
                Double.NaN,
                Math.min(
                    0, Arrays.stream(totals).flatMapToDouble(Arrays::stream).min().getAsDouble()),
                Double.NaN);
    for (int i = 0; i < totals.length; i++) {
      double[] row = totals[i];
      findings.row(
          "%-11s %8.2f %8.2f %8.2f %8.2f %+7.1f%%",
          METHODS.get(i), row[0], row[1], row[2], row[3], 100 * (row[3] / row[0] - 1));
      chart.line(METHODS.get(i), x, row, COLOURS[i]).markers("", x, row, COLOURS[i]);
    }
    findings.picture("totals", Collections.singletonList(chart::paint));
    MapResult calibrated =
        new Pipeline().map(inputs, settings.with(Methods.METHOD, "calibrated"), job);
    calibrated
        .report()
        .warnings()
        .forEach(warning -> findings.row("The calibrated map warns: %s", warning));
    findings.picture(
        "calibration",
        Arrays.asList(
            ResponseCharts.completeness(calibrated.response().get().control)::paint,
            ResponseCharts.fading(calibrated.response().get())::paint));
  }
}
