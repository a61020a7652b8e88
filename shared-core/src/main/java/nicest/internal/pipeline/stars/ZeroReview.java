package nicest.internal.pipeline.stars;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import nicest.internal.base.Text;
import nicest.internal.science.catalogue.Catalogue;
import nicest.internal.science.control.ColourGradient;
import nicest.internal.science.control.ControlCoverage;
import nicest.internal.science.control.MainBody;
import nicest.internal.science.control.Patches;
import nicest.internal.science.sky.Direction;
import nicest.internal.science.sky.Frame;
import nicest.internal.science.sky.SkyPositions;
import nicest.internal.science.stars.ControlModel;
import nicest.internal.science.stars.StarExtinctions;
import nicest.internal.settings.FileSettings;
import nicest.internal.settings.Report;
import nicest.internal.settings.StarSettings;

/** Reports how the zero depends on position, and warns where the control stars lie badly. */
final class ZeroReview {
  /** Latitudes are far apart by this much, or by this share of the lower if that is more. */
  private static final double FAR_DEG = 5;

  private static final double FAR_SHARE = 0.25;
  private static final double MOST_OUTSIDE = 0.1;
  private static final double STEP_DEG = 0.01;

  private static final double PARTS = 9;
  private static final int LEAST_IN_PART = 10;

  private ZeroReview() {}

  /** Warns if one zero is carried across too many degrees of galactic latitude. */
  static void latitude(Catalogue control, Catalogue science, Report.Builder report) {
    Direction[] field = new MainBody(science.positions()).sample();
    double there = ControlCoverage.heightDeg(new MainBody(control.positions()).sample());
    double here = ControlCoverage.heightDeg(field);
    double gap = ControlCoverage.heightGapDeg(field, there);
    if (gap > Math.max(FAR_DEG, FAR_SHARE * Math.min(here, there))) {
      report.warn(
          "The control field lies %.0f degrees from the galactic plane, and half of the field is"
              + " %.0f degrees or more from that latitude. Field stars change colour with latitude,"
              + " which shifts or tilts the map. Use a control field at the field's latitude, or"
              + " several around it with %s.",
          there, gap, StarSettings.ZERO.is("gradient"));
    }
  }

  /**
   * Returns the scatter of the control stars' mean extinction among about nine parts of their
   * field; NaN if it has no parts.
   */
  static double scatter(StarExtinctions control) {
    SkyPositions positions = control.catalogue().positions();
    IntPredicate placed = star -> control.isUsable(star) && positions.has(star);
    double share = IntStream.range(0, control.size()).filter(placed).count() / PARTS;
    if (share < LEAST_IN_PART) {
      return Double.NaN;
    }
    Patches patches = new Patches(positions, placed, share);
    Map<Integer, double[]> sums = new TreeMap<>();
    IntStream.range(0, control.size())
        .filter(placed.and(patches::holds))
        .forEach(
            star -> {
              double[] sum = sums.computeIfAbsent(patches.of(star), cell -> new double[3]);
              sum[0]++;
              sum[1] += 1 / control.variance(star);
              sum[2] += control.extinction(star) / control.variance(star);
            });
    double[] means =
        sums.values().stream()
            .filter(sum -> sum[0] > share / 3)
            .mapToDouble(sum -> sum[2] / sum[1])
            .toArray();
    double mean = Arrays.stream(means).average().orElse(Double.NaN);
    return means.length < 2
        ? Double.NaN
        : Math.sqrt(
            Arrays.stream(means).map(value -> (value - mean) * (value - mean)).sum()
                / (means.length - 1));
  }

  /** Reports a gradient, and warns where the control stars do not bear it out. */
  static void gradient(ControlModel model, Catalogue science, Report.Builder report) {
    ColourGradient gradient = model.populations().together().gradient.get();
    Catalogue control = model.controlStars().get();
    MainBody body = new MainBody(science.positions());
    Direction[] field = body.sample();
    DoubleSummaryStatistics range =
        Arrays.stream(field).mapToDouble(model.zeroCorrection().get()).summaryStatistics();
    report.fact(
        "Gradient",
        "%s; per degree of latitude %s; takes A_K = %.3f to %.3f mag off the map",
        gradient.isCurved() ? "curved" : "a plane",
        perDegree(gradient, body.centre(), control),
        range.getMin(),
        range.getMax());
    double outside =
        ControlCoverage.shareOutside(
            new MainBody(control.positions()).sample(), field, body.centre());
    if (outside > MOST_OUTSIDE) {
      report.warn(
          "The gradient is extrapolated: %.0f%% of the field lies outside the control stars%s. The"
              + " zero is uncertain there. Give a %s with patches on all sides of the field.",
          100 * outside,
          !gradient.followsLatitude()
              ? ", which span too little latitude for a slope that way"
              : !gradient.followsLongitude()
                  ? ", which span too little longitude for a slope that way"
                  : "",
          FileSettings.CONTROL);
    }
  }

  private static String perDegree(ColourGradient gradient, Direction centre, Catalogue control) {
    double lon = Frame.GALACTIC.lonDeg(centre);
    double lat = Math.min(90 - STEP_DEG, Frame.GALACTIC.latDeg(centre));
    double[] south = gradient.offsets(Frame.GALACTIC.direction(lon, lat));
    double[] north = gradient.offsets(Frame.GALACTIC.direction(lon, lat + STEP_DEG));
    return IntStream.range(0, south.length)
        .mapToObj(
            i -> Text.format("%s %+.4f", control.colourName(i), (north[i] - south[i]) / STEP_DEG))
        .collect(Collectors.joining(", "));
  }
}
