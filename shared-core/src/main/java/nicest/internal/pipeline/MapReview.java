package nicest.internal.pipeline;

import java.util.List;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.DoubleStream;
import nicest.internal.base.NicestException;
import nicest.internal.base.Text;
import nicest.internal.science.map.ExtinctionMap;
import nicest.internal.science.map.Hole;
import nicest.internal.science.map.Plane;
import nicest.internal.science.sky.Frame;
import nicest.internal.science.sky.Projection;
import nicest.internal.science.sky.SkyGrid;
import nicest.internal.settings.MapSettings;
import nicest.internal.settings.Report;
import nicest.internal.settings.Setting;

/** Sums up a finished map and warns of what could mislead in it. */
final class MapReview {
  /** Below this weight number the NICEST correction has little effect (Lombardi 2009, Sect. 6). */
  private static final double FEW_STARS = 5;

  private MapReview() {}

  static void review(ExtinctionMap map, MapChoices choices, Report.Builder report) {
    boolean varies = map.storedPlanes().contains(Plane.FWHM);
    Setting<?> widening = varies ? MapSettings.MOST_FWHM : MapSettings.FWHM;
    SkyGrid grid = map.grid();
    Frame frame = grid.frame();
    if (map.peak() < 0) {
      throw new NicestException(
          "No usable star lies within reach of the map's pixels, around "
              + frame.describe(grid.centre())
              + ". Check that centre= is in the map's frame, or give a larger "
              + widening
              + "= or size=.");
    }
    report.fact(
        "Grid",
        Text.format(
            "%d x %d %spixels of %s around %s",
            grid.width(),
            grid.height(),
            grid.projection() == Projection.TAN ? "" : grid.projection() + " ",
            grid.pixel(),
            frame.describe(grid.centre())));
    reviewValues(
        map,
        (plane, fraction) -> map.quantiles(plane, fraction)[0],
        "smaller pixel=",
        choices,
        report);
    warnOfHoles(
        Hole.find(map, choices.footprint()),
        frame,
        varies ? "A larger maxfwhm=" : "A larger fwhm=, or smoothing=adaptive,",
        report);
  }

  /**
   * Does the part that holds for pixels of any layout.
   *
   * @param map all the pixels, or just the highest
   * @param quantile gives the value of a plane below which a fraction of all the pixels lie
   * @param finer names the setting for finer pixels
   */
  static void reviewValues(
      ExtinctionMap map,
      ToDoubleBiFunction<Plane, Double> quantile,
      String finer,
      MapChoices choices,
      Report.Builder report) {
    boolean neighbours = choices.settings.get(MapSettings.METHOD).takesNeighbours();
    boolean varies = map.storedPlanes().contains(Plane.FWHM);
    SkyGrid grid = map.grid();
    int peak = map.peak();
    double stars = quantile.applyAsDouble(Plane.NEFF, 0.5);
    double error = quantile.applyAsDouble(Plane.ERROR, 0.5);
    String symbol = map.quantity().symbol();
    report.fact("Typical pixel", Text.format("%.1f stars per beam, error %.3f mag", stars, error));
    report.fact(
        "Peak",
        Text.format(
            "%s = %.2f +- %.2f mag at %s",
            symbol,
            map.value(Plane.EXTINCTION, peak),
            map.value(Plane.ERROR, peak),
            grid.frame().describe(grid.direction(peak))));
    if (varies) {
      double[] widths =
          DoubleStream.of(0, 0.5, 1)
              .map(fraction -> quantile.applyAsDouble(Plane.FWHM, fraction))
              .toArray();
      report.fact(
          "Local FWHM",
          Text.format(
              "typically %s arcmin, from %s to %s",
              Text.number(widths[1], 3), Text.number(widths[0], 3), Text.number(widths[2], 3)));
    }
    if (stars < FEW_STARS && !neighbours) {
      report.warn(
          Text.format(
              "Too few stars per beam: typically %.1f. The map is noisy, and NICEST can correct"
                  + " little below about 10. Give a larger %s.",
              stars, varies ? "weightnumber= or maxfwhm=" : "fwhm="));
    }
    if (grid.pixel().deg() > choices.resolution.typicalFwhm().deg() * 1.001) {
      report.warn(
          "The pixels are wider than the FWHM, so stars between pixel centres hardly count and"
              + " cores can be missed. "
              + (varies
                  ? "Give a " + finer + ", or more stars per beam."
                  : "Give a fwhm= of about twice the pixel."));
    }
    double low = quantile.applyAsDouble(neighbours ? Plane.EXTINCTION : Plane.NICER, 0.1);
    if (low < -3 * error) {
      report.warn(
          Text.format(
              "A tenth of the map reads below %s = %.2f mag, well beyond its noise: the control"
                  + " field looks reddened, or holds other kinds of star. Choose a clearer control"
                  + " field at the same galactic latitude.",
              symbol, low));
    }
  }

  private static void warnOfHoles(
      List<Hole> holes, Frame frame, String cure, Report.Builder report) {
    if (!holes.isEmpty()) {
      report.warn(
          Text.format(
              "%s inside the field (%s), the largest at %s. Blank there means unmeasured: unless"
                  + " the catalogue has a gap, it is probably the densest core. %s"
                  + " fills it with a lower limit.",
              Text.count(holes.size(), "starless hole"),
              Text.count(holes.stream().mapToInt(Hole::pixels).sum(), "blank pixel"),
              frame.describe(holes.get(0).centre()),
              cure));
    }
  }
}
