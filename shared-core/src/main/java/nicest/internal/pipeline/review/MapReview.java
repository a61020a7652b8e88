package nicest.internal.pipeline.review;

import java.util.List;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.DoubleStream;
import nicest.internal.base.Message;
import nicest.internal.base.NicestException;
import nicest.internal.base.Text;
import nicest.internal.method.Resolution;
import nicest.internal.science.field.Footprint;
import nicest.internal.science.field.Hole;
import nicest.internal.science.map.ExtinctionMap;
import nicest.internal.science.map.Plane;
import nicest.internal.science.sky.Frame;
import nicest.internal.science.sky.Projection;
import nicest.internal.science.sky.SkyGrid;
import nicest.internal.settings.Choices;
import nicest.internal.settings.ColumnSettings;
import nicest.internal.settings.GridSettings;
import nicest.internal.settings.MapSettings;
import nicest.internal.settings.Report;

/** Sums up a finished map and warns of what could mislead in it. */
public final class MapReview {
  /** Below this weight number the NICEST correction has little effect (Lombardi 2009, Sect. 6). */
  private static final double FEW_STARS = 5;

  private final Resolution resolution;
  private final ExtinctionCeiling ceiling;
  private final Choices choices;
  private final Report.Builder report;
  private final boolean varies;

  public MapReview(
      Resolution resolution, ExtinctionCeiling ceiling, Choices choices, Report.Builder report) {
    this.resolution = resolution;
    this.ceiling = ceiling;
    this.choices = choices;
    this.report = report;
    varies = resolution.window.varies();
  }

  /** Reviews a map on a grid. */
  public void grid(ExtinctionMap map, Footprint footprint) {
    SkyGrid grid = map.grid();
    Frame frame = grid.frame;
    if (map.peak() < 0) {
      throw NicestException.of(
          "No usable star lies within reach of the map's pixels, around %s. Check that %s is in the"
              + " map's frame, or give a larger %s or %s.",
          frame.describe(grid.centre()),
          GridSettings.CENTRE,
          varies ? MapSettings.MOST_FWHM : MapSettings.FWHM,
          GridSettings.SIZE);
    }
    report.fact(
        "Grid",
        "%d x %d %spixels of %s around %s",
        grid.width,
        grid.height,
        grid.projection == Projection.TAN ? "" : grid.projection + " ",
        grid.pixel(),
        frame.describe(grid.centre()));
    reviewValues(
        map,
        (plane, fraction) -> map.quantiles(plane, fraction)[0],
        Message.of("smaller %s", GridSettings.PIXEL));
    warnOfHoles(Hole.find(map, footprint), frame);
  }

  /**
   * Does the part that holds for pixels of any layout.
   *
   * @param map all the pixels, or just the highest
   * @param quantile gives the value of a plane below which a fraction of all the pixels lie
   * @param finer names the setting for finer pixels
   */
  void reviewValues(ExtinctionMap map, ToDoubleBiFunction<Plane, Double> quantile, Message finer) {
    SkyGrid grid = map.grid();
    int peak = map.peak();
    double stars = quantile.applyAsDouble(Plane.NEFF, 0.5);
    double error = quantile.applyAsDouble(Plane.ERROR, 0.5);
    String symbol = map.quantity().symbol();
    report.result("Typical pixel", "%.1f stars per beam, error %.3f mag", stars, error);
    report.result(
        "Peak",
        "%s = %.2f +- %.2f mag at %s",
        symbol,
        map.value(Plane.EXTINCTION, peak),
        map.value(Plane.ERROR, peak),
        grid.frame.describe(grid.direction(peak)));
    if (varies) {
      double[] widths =
          DoubleStream.of(0, 0.5, 1)
              .map(fraction -> quantile.applyAsDouble(Plane.FWHM, fraction))
              .toArray();
      report.fact(
          "Local FWHM",
          "typically %s arcmin, from %s to %s",
          Text.number(widths[1], 3),
          Text.number(widths[0], 3),
          Text.number(widths[2], 3));
    }
    if (stars < FEW_STARS && !choices.isDropped(MapSettings.KERNEL)) {
      report.warn(
          "Too few stars per beam: typically %.1f. The map is noisy, and NICEST can correct"
              + " little below about 10. Give a larger %s.",
          stars,
          varies
              ? Message.of("%s or %s", MapSettings.WEIGHT_NUMBER, MapSettings.MOST_FWHM)
              : MapSettings.FWHM);
    }
    if (grid.pixel().deg() > resolution.typicalFwhm.deg() * 1.001) {
      report.warn(
          "The pixels are wider than the FWHM, so stars between pixel centres hardly count and"
              + " cores can be missed. %s",
          varies
              ? Message.of("Give a %s, or more stars per beam.", finer)
              : Message.of("Give a %s of about twice the pixel.", MapSettings.FWHM));
    }
    if (map.storedPlanes().contains(Plane.LIMIT) && quantile.applyAsDouble(Plane.LIMIT, 1.0) > 0) {
      report.result(
          "Lower limits", "where young stars crowd the beam: see the planes LIMIT and EXCESS");
    }
    // A wrong zero lowers both planes. Either alone can be low by its own bias or noise.
    double low =
        map.storedPlanes().stream()
            .filter(Plane::isExtinction)
            .mapToDouble(plane -> quantile.applyAsDouble(plane, 0.1))
            .max()
            .getAsDouble();
    if (low < -3 * error) {
      report.alarm(
          "A tenth of the map reads below %s = %.2f mag, well beyond its noise: the control"
              + " field looks reddened, or holds other kinds of star. Choose a clearer control"
              + " field at the same galactic latitude.%s",
          symbol,
          low,
          low < -1
              ? Message.of(" If the columns hold fluxes, give %s.", ColumnSettings.SCIENCE.fluxUnit)
              : "");
    }
    ceiling.review(map, report);
  }

  private void warnOfHoles(List<Hole> holes, Frame frame) {
    if (!holes.isEmpty()) {
      report.warn(
          "%s inside the field (%s), the largest at %s. Blank there means unmeasured: unless"
              + " the catalogue has a gap, it is probably the densest core. %s"
              + " fills it with a lower limit.",
          Text.count(holes.size(), "starless hole"),
          Text.count(holes.stream().mapToInt(Hole::pixels).sum(), "blank pixel"),
          frame.describe(holes.get(0).centre()),
          varies
              ? Message.of("A larger %s", MapSettings.MOST_FWHM)
              : Message.of(
                  "A larger %s, or %s,", MapSettings.FWHM, MapSettings.SMOOTHING.is("adaptive")));
    }
  }
}
