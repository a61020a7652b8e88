package nicest.core.pipeline;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import nicest.core.base.NicestException;
import nicest.core.base.Text;
import nicest.core.fits.MapReader;
import nicest.core.map.Kernel;
import nicest.core.settings.GridSettings;
import nicest.core.settings.Report;
import nicest.core.settings.Settings;
import nicest.core.sky.Angle;
import nicest.core.sky.Direction;
import nicest.core.sky.FieldPlane;
import nicest.core.sky.Frame;
import nicest.core.sky.SkyGrid;
import nicest.core.sky.SkyPositions;

/** Chooses the map's pixels: those of an image, those asked for, or enough to cover the stars. */
final class GridChoice {
  /** Stars this far beyond the largest grid are out of the widest kernel's reach. */
  private static final Angle WIDEST_FIELD =
      Angle.ofDeg(SkyGrid.MAX_RADIUS.deg() + 2 * Kernel.MAX_FWHM.deg());

  private final Settings settings;
  private final SkyGrid matched;
  private long pixels;

  /** Checks the grid settings, so that a bad one fails before the stars are read. */
  GridChoice(Settings settings) {
    this.settings = settings;
    if (settings.has(GridSettings.MATCH)
        && Stream.of(GridSettings.FRAME, GridSettings.PIXEL, GridSettings.CENTRE, GridSettings.SIZE)
            .anyMatch(settings::has)) {
      throw new NicestException(
          "match= sets the whole grid. Leave out frame=, pixel=, centre= and size=.");
    }
    matched =
        settings
            .find(GridSettings.MATCH)
            .map(MapReader::readGrid)
            .map(this::affordable)
            .orElse(null);
    if (settings.has(GridSettings.SIZE) && settings.has(GridSettings.PIXEL)) {
      grid(
          Frame.ICRS,
          Arrays.asList(0.0, 0.0),
          settings.get(GridSettings.PIXEL),
          settings.get(GridSettings.SIZE));
    }
  }

  /** Returns the part of a very wide field that the map needs. */
  FieldPlane partOf(FieldPlane whole) {
    SkyPositions positions = whole.positions();
    if (matched != null) {
      return FieldPlane.around(positions, matched.centre(), WIDEST_FIELD);
    }
    if (!settings.has(GridSettings.CENTRE) || !settings.has(GridSettings.SIZE)) {
      throw new NicestException(
          Text.format(
              "The catalogue has stars %.0f degrees from its middle, and one map reaches %s at"
                  + " most. Remove stray rows, or choose a part with centre= and size=.",
              whole.radius().deg(), SkyGrid.MAX_RADIUS));
    }
    List<Double> centre = settings.get(GridSettings.CENTRE);
    return FieldPlane.around(
        positions,
        settings
            .find(GridSettings.FRAME)
            .orElse(positions.frame())
            .direction(centre.get(0), centre.get(1)),
        WIDEST_FIELD);
  }

  SkyGrid choose(FieldPlane plane, Angle fwhm, Report.Builder report) {
    if (matched != null) {
      return matched;
    }
    Frame frame =
        report.choose(
            settings, GridSettings.FRAME, () -> Text.lower(plane.positions().frame().name()));
    Angle pixel = report.choose(settings, GridSettings.PIXEL, () -> fwhm.times(0.5).toString());
    List<Double> centre =
        report.choose(settings, GridSettings.CENTRE, () -> middle(plane, frame, pixel));
    List<Angle> size =
        report.choose(
            settings,
            GridSettings.SIZE,
            () -> cover(plane, onePixel(frame, centre.get(0), centre.get(1), pixel)));
    return grid(frame, centre, pixel, size);
  }

  /** Returns the number of pixels; 0 until it is known. */
  long pixels() {
    return pixels;
  }

  private SkyGrid affordable(SkyGrid grid) {
    pixels = grid.size();
    HeapNeed.checkGrid(pixels);
    return grid;
  }

  private SkyGrid grid(Frame frame, List<Double> centre, Angle pixel, List<Angle> size) {
    return affordable(
        SkyGrid.centred(
            frame,
            centre.get(0) + (centre.get(0) < 0 ? 360 : 0),
            centre.get(1),
            pixel,
            pixels(size.get(0), pixel),
            pixels(size.get(size.size() - 1), pixel)));
  }

  /** Rounds up, but not for the last digit of a size that is meant as a whole number of pixels. */
  private static long pixels(Angle side, Angle pixel) {
    return (long) Math.ceil(side.deg() / pixel.deg() * (1 - 1e-8));
  }

  private static SkyGrid onePixel(Frame frame, double lonDeg, double latDeg, Angle pixel) {
    return SkyGrid.centred(frame, lonDeg, latDeg, pixel, 1, 1);
  }

  /** Returns the middle of the stars' bounding box, to a tenth of a pixel or better. */
  private static String middle(FieldPlane plane, Frame frame, Angle pixel) {
    SkyGrid trial = onePixel(frame, frame.lonDeg(plane.pole()), frame.latDeg(plane.pole()), pixel);
    double[] box = bounds(plane, trial);
    Direction middle = trial.direction((box[0] + box[1]) / 2, (box[2] + box[3]) / 2);
    String number = "%." + Math.max(1, (int) Math.ceil(1 - Math.log10(pixel.deg()))) + "f";
    return Text.format(number + "," + number, frame.lonDeg(middle), frame.latDeg(middle));
  }

  /** Returns a size, in whole pixels, that holds every star. */
  private static String cover(FieldPlane plane, SkyGrid centre) {
    double[] box = bounds(plane, centre);
    Angle width = centre.pixel().times(Math.floor(2 * Math.max(-box[0], box[1])) + 1);
    Angle height = centre.pixel().times(Math.floor(2 * Math.max(-box[2], box[3])) + 1);
    if (!(Math.max(width.deg(), height.deg()) <= 180)) {
      throw new NicestException(
          "The stars are too far from the centre for one map. Give centre= in the map's frame ("
              + Text.lower(centre.frame().name())
              + "), and a size=.");
    }
    return width + "," + height;
  }

  /** Returns the least and greatest x, then y, of the stars; NaN if one is on the far side. */
  private static double[] bounds(FieldPlane plane, SkyGrid grid) {
    double[] box = {Double.MAX_VALUE, -Double.MAX_VALUE, Double.MAX_VALUE, -Double.MAX_VALUE};
    for (int star = 0; star < plane.positions().size(); star++) {
      if (plane.contains(star)) {
        Direction point = plane.positions().get(star);
        double x = grid.x(point);
        double y = grid.y(point);
        box[0] = Math.min(box[0], x);
        box[1] = Math.max(box[1], x);
        box[2] = Math.min(box[2], y);
        box[3] = Math.max(box[3], y);
      }
    }
    return box;
  }
}
