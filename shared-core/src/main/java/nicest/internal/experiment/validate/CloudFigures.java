package nicest.internal.experiment.validate;

import java.awt.Color;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Stream;
import nicest.internal.base.Job;
import nicest.internal.base.Text;
import nicest.internal.experiment.simulate.MapCloud;
import nicest.internal.experiment.simulate.Survey;
import nicest.internal.input.Inputs;
import nicest.internal.method.Method;
import nicest.internal.method.Methods;
import nicest.internal.output.picture.Chart;
import nicest.internal.output.picture.FigureSettings;
import nicest.internal.output.picture.Levels;
import nicest.internal.output.picture.MapPicture;
import nicest.internal.output.picture.Viewport;
import nicest.internal.pipeline.Pipeline;
import nicest.internal.product.MapProduct;
import nicest.internal.science.beam.Smoothing;
import nicest.internal.science.map.ExtinctionMap;
import nicest.internal.science.map.Plane;
import nicest.internal.settings.MapSettings;
import nicest.internal.settings.Settings;

/** Figs. 5-7, with the coverage of the errors, and the recovery of the foreground fraction. */
public final class CloudFigures {
  /** A Gaussian of sigma 0.25 degrees. */
  static final String FWHM = "0.5887deg";

  static final double FOREGROUND = 0.05;

  private static final String[] NAMES = {"NICER", "NICEST", "Voronoi"};
  private static final Color[] COLOURS = {Chart.ORANGE, Chart.BLUE, Chart.GREEN};
  private static final double BIN_MAG = 0.05;
  private static final int BINS = 200;

  private final MapCloud cloud;
  private final Settings given;
  private final int draws;
  private final long seed;

  /** Takes settings of the map that replace the experiment's own for NICER and NICEST. */
  public CloudFigures(MapCloud cloud, Settings given, int draws, long seed) {
    this.cloud = cloud;
    this.given = given;
    this.draws = draws;
    this.seed = seed;
  }

  /** Returns the settings of NICER, of NICEST or the method given, and of the Voronoi map. */
  List<Settings> recipes(double foreground) {
    Settings base =
        Draws.settings("clip=off" + (given.has(MapSettings.FWHM) ? "" : " pixel=0.15deg"));
    Settings weighted =
        base.with(MapSettings.ALPHA, Text.number(Survey.ALPHA, 6))
            .with(
                MapSettings.FWHM, given.get(MapSettings.SMOOTHING) == Smoothing.FIXED ? FWHM : "");
    Method method = given.get(Methods.METHOD);
    Settings tested =
        base.with(
            weighted.with(MapSettings.FOREGROUND, Text.number(foreground, 6)).only(method::reads));
    return Arrays.asList(
        weighted.with(given).with(Methods.METHOD, "nicer"),
        tested.with(given),
        Draws.settings("method=nearest neighbours=1 clip=off"));
  }

  /** Runs the experiment at each density, and draws it at the last. */
  public void run(List<Double> starsPerDeg2, Findings findings, Job job) {
    findings.heading(
        Text.format(
            "Known cloud (Figs. 5-7), %s. Thin is a smoothed A_K below %s, dense above %s.",
            Text.count(draws, "draw"), Region.THIN.mostAk, Region.MIDDLE.mostAk));
    Settings shown =
        recipes(0).get(1).only(setting -> setting != MapSettings.FOREGROUND).with(given);
    findings.row("Settings: %s", shown);
    Inputs sample =
        new CloudExperiment(cloud, starsPerDeg2.get(0), 0, seed).observe(new Random(seed));
    new Pipeline()
        .map(sample, shown, job)
        .report()
        .warnings()
        .forEach(warning -> findings.row("The first map warns: %s", warning));
    findings.row(
        "%24s %-48s %6s   %s",
        "",
        "-------------------- dense --------------------",
        "thin",
        "% within ERROR, NEFF >= 10; any NEFF");
    findings.row(
        "%7s %5s %-10s %5s %17s %7s %7s %7s %7s %7s %7s %7s %7s %11s",
        "stars",
        "f0",
        "method",
        "NEFF",
        "bias",
        "/(1-f0)",
        "Eq. 8",
        "MSE",
        "bias",
        "thin",
        "middle",
        "dense",
        "dense",
        "reads dense");
    List<List<Score>> last = new ArrayList<>();
    for (double density : starsPerDeg2) {
      last.clear();
      for (double foreground : new double[] {0, FOREGROUND}) {
        List<Score> scores =
            new CloudExperiment(cloud, density, foreground, seed)
                .run(recipes(foreground), draws, job);
        for (int i = 0; i < scores.size(); i++) {
          print(density, foreground, i, scores.get(i), findings);
        }
        last.add(scores);
      }
    }
    List<Findings.Panel> charts = new ArrayList<>();
    for (int row = 1; row <= 2; row++) {
      charts.add(chart(last.get(0), last.get(1), row, "No foreground stars")::paint);
      charts.add(chart(last.get(1), last.get(0), row, "5% foreground stars")::paint);
    }
    findings.picture("bias", charts);
    findings.picture("bias-maps", maps(last));
  }

  private String name(int recipe) {
    return recipe == 1 ? given.get(Methods.METHOD).name().toUpperCase(Locale.ROOT) : NAMES[recipe];
  }

  private void print(
      double density, double foreground, int recipe, Score score, Findings findings) {
    double bias = score.bias(Region.DENSE);
    findings.row(
        "%7s %5.2f %-10s %5.1f %8.3f +- %5.3f %7.3f %7.3f %7.4f %7.3f %7.1f %7.1f %7.1f %7.1f"
            + " %11.1f",
        Text.number(density, 6),
        foreground,
        name(recipe),
        score.weightNumber(Region.DENSE),
        bias,
        score.biasError(Region.DENSE),
        recipe == 0 ? score.rescaledBias(Region.DENSE, 1 / (1 - foreground)) : Double.NaN,
        recipe == 0 ? score.expectedNicerBias(Region.DENSE) : Double.NaN,
        score.meanSquareError(Region.DENSE),
        score.bias(Region.THIN),
        100 * score.coverage(Region.THIN),
        100 * score.coverage(Region.MIDDLE),
        100 * score.coverage(Region.DENSE),
        100 * score.coverageAtAnyNumber(Region.DENSE),
        100 * score.coverageByReading(Region.DENSE));
  }

  /**
   * Plots a row of {@link Score#pixels} against the smoothed truth, on a scale that holds others
   * too.
   */
  private Chart chart(List<Score> scores, List<Score> others, int row, String title) {
    double[] truth = scores.get(0).pixels()[0];
    double[] x = binned(truth, truth);
    DoubleSummaryStatistics span =
        Stream.concat(scores.stream(), others.stream())
            .flatMapToDouble(score -> Arrays.stream(binned(truth, score.pixels()[row])))
            .filter(Double::isFinite)
            .summaryStatistics();
    double margin = (span.getMax() - span.getMin()) / 20;
    Chart chart =
        new Chart(
                title,
                "Smoothed true A_K (mag)",
                row == 1 ? "Bias (mag)" : "Root mean square error (mag)")
            .range(Double.NaN, Double.NaN, span.getMin() - margin, span.getMax() + margin);
    for (int i = 0; i < scores.size(); i++) {
      double[] y = binned(truth, scores.get(i).pixels()[row]);
      chart.line(name(i), x, y, COLOURS[i]).markers("", x, y, COLOURS[i]);
    }
    return chart;
  }

  private static double[] binned(double[] truth, double[] values) {
    Means means = new Means(BINS);
    for (int pixel = 0; pixel < truth.length; pixel++) {
      means.add(Math.min(BINS - 1, (int) (truth[pixel] / BIN_MAG)), values[pixel]);
    }
    return means.means();
  }

  private List<Findings.Panel> maps(List<List<Score>> scores) {
    ExtinctionMap truth = scores.get(0).get(0).truthMap();
    double[] truthCuts = Levels.cuts(truth, Plane.EXTINCTION);
    double worst =
        Math.min(-0.01, scores.get(1).get(0).biasMap().quantiles(Plane.EXTINCTION, 0.001)[0]);
    Settings style =
        Settings.NONE.with(FigureSettings.COLOURS, "lagoon").with(FigureSettings.STRETCH, "linear");
    List<Findings.Panel> panels = new ArrayList<>();
    panels.add(
        panel(
            cloud.map(), Settings.NONE, "True cloud", Levels.cuts(cloud.map(), Plane.EXTINCTION)));
    panels.add(panel(truth, Settings.NONE, "Smoothed truth", truthCuts));
    for (int i = 0; i < NAMES.length; i++) {
      for (int f = 0; f < 2; f++) {
        panels.add(
            panel(
                scores.get(f).get(i).biasMap(),
                style,
                "Bias of " + name(i) + (f == 0 ? "" : ", 5% foreground"),
                new double[] {worst, -worst / 10}));
      }
    }
    return panels;
  }

  private static Findings.Panel panel(
      ExtinctionMap map, Settings style, String caption, double[] cuts) {
    return (g, width, height) ->
        MapPicture.of(
                MapProduct.captioned(map, caption),
                style.with(FigureSettings.LIMITS, cuts[0] + "," + cuts[1]))
            .paint(g, width, height, new Viewport(map.grid(), width, height, 1, 0, 0));
  }
}
