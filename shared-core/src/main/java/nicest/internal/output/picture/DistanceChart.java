package nicest.internal.output.picture;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import nicest.internal.base.Selection;
import nicest.internal.base.Text;
import nicest.internal.science.distance.DistanceFit;
import nicest.internal.settings.FileSettings;
import nicest.internal.settings.Setting;

/** The chart by which to judge a fitted distance. */
public final class DistanceChart {
  /** Where a command writes it. */
  public static final Setting<Path> FILE =
      FileSettings.optional(
          "distancechart",
          "Chart of the distance",
          "With distance=fit: the stars' extinction against their distance, as PDF, SVG or PNG by"
              + " its extension.");

  private DistanceChart() {}

  /** Plots the stars' extinction against their distance, with the step that was fitted. */
  public static Chart of(DistanceFit fit) {
    int[] sure = fit.sure();
    double[] parsecs =
        Arrays.stream(sure).mapToDouble(i -> 1000 / fit.stars.parallaxes[i]).toArray();
    double[] extinctions = Arrays.stream(sure).mapToDouble(i -> fit.stars.extinctions[i]).toArray();
    Chart chart =
        new Chart(
            fit.isBounded()
                ? "Distance "
                    + Text.withError(fit.parsecs(), fit.error()).replace("+-", "\u00b1")
                    + " pc"
                : "The stars do not bound the distance",
            "distance of the star (pc)",
            "A_K of the star (mag)");
    for (boolean grouped : new boolean[] {true, false}) {
      int[] own =
          IntStream.range(0, sure.length)
              .filter(i -> fit.stars.isGrouped(sure[i]) == grouped)
              .toArray();
      if (own.length > 0) {
        chart.points(
            grouped ? "young group at the cloud" : "other stars against the cloud",
            Arrays.stream(own).mapToDouble(i -> parsecs[i]).toArray(),
            Arrays.stream(own).mapToDouble(i -> extinctions[i]).toArray(),
            grouped ? Chart.PURPLE : Chart.BLUE);
      }
    }
    if (sure.length == 0) {
      return chart;
    }
    double near = parsecs[sure.length / 200];
    double far = parsecs[sure.length - 1 - sure.length / 50];
    double[] levels = fit.levels();
    if (fit.isBounded()) {
      near = Math.min(near, 0.9 * fit.nearPc);
      far = Math.max(far, 1.1 * fit.farPc);
      chart.line(
          "fit to the other stars",
          new double[] {near, fit.parsecs(), fit.parsecs(), far},
          new double[] {levels[0], levels[0], levels[1], levels[1]},
          Chart.ORANGE);
    }
    double top =
        Math.max(
            1.5 * levels[1],
            Selection.select(extinctions.clone(), sure.length, sure.length * 99 / 100));
    double bottom = Math.min(0, levels[0]) - 0.4;
    for (double end : new double[] {fit.nearPc, fit.farPc}) {
      chart.dashed("", new double[] {end, end}, new double[] {bottom, top}, Chart.GREY);
    }
    return (far > 5 * near ? chart.logX() : chart).range(0.97 * near, 1.03 * far, bottom, top);
  }
}
