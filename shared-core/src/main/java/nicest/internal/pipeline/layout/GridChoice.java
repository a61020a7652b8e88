package nicest.internal.pipeline.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import nicest.internal.base.Job;
import nicest.internal.base.Message;
import nicest.internal.base.NicestException;
import nicest.internal.base.Text;
import nicest.internal.input.image.MapReader;
import nicest.internal.science.sky.Angle;
import nicest.internal.science.sky.Direction;
import nicest.internal.science.sky.Frame;
import nicest.internal.science.sky.Projection;
import nicest.internal.science.sky.SkyGrid;
import nicest.internal.science.sky.SkyPlane;
import nicest.internal.science.sky.StarBatches;
import nicest.internal.settings.Choices;
import nicest.internal.settings.GridSettings;
import nicest.internal.settings.MapSettings;
import nicest.internal.settings.Report;
import nicest.internal.settings.Setting;
import nicest.internal.settings.Settings;

/** Chooses the map's pixels: those of an image, those asked for, or enough to cover the stars. */
public final class GridChoice {
  /** A catalogue that comes this near to the far side of its middle is taken as all round. */
  private static final Angle ALL_ROUND = Angle.ofDeg(170);

  private static final List<Setting<?>> PLACING =
      Arrays.asList(
          GridSettings.FRAME,
          GridSettings.PROJECTION,
          GridSettings.PIXEL,
          GridSettings.CENTRE,
          GridSettings.SIZE);

  private final Settings settings;
  private final Projection projection;
  private final Optional<SkyGrid> matched;
  private final List<Message> notices = new ArrayList<>();
  private long pixels;

  /** Checks the grid settings, so that a bad one fails before the stars are read. */
  public GridChoice(Settings settings) {
    this.settings = settings;
    projection = settings.find(GridSettings.PROJECTION).orElse(Projection.TAN);
    if (settings.has(GridSettings.MATCH) && PLACING.stream().anyMatch(settings::has)) {
      throw NicestException.of(
          "%s sets the whole grid. Leave out %s.", GridSettings.MATCH, Message.join(", ", PLACING));
    }
    matched =
        settings
            .find(GridSettings.MATCH)
            .map(file -> MapReader.readGrid(file, notices::add))
            .map(this::affordable);
    if (settings.has(GridSettings.SIZE) && settings.has(GridSettings.PIXEL)) {
      grid(
          Frame.ICRS,
          Arrays.asList(0.0, 0.0),
          settings.get(GridSettings.PIXEL),
          settings.get(GridSettings.SIZE));
    }
  }

  /** Takes the frame that the positions were given in. */
  public SkyGrid choose(
      SkyPlane plane,
      StarBatches stars,
      Frame given,
      Angle fwhm,
      Choices choices,
      Report.Builder report,
      Job job) {
    if (matched.isPresent()) {
      notices.forEach(report::warn);
      return matched.get();
    }
    if (projection == Projection.TAN
        && plane.isWide()
        && !(settings.has(GridSettings.CENTRE) && settings.has(GridSettings.SIZE))) {
      throw NicestException.of(
          "The catalogue has stars %.0f degrees from its middle, and a TAN map reaches %s at"
              + " most. Remove stray rows, choose a part with %s and %s, or give %s or %s.",
          plane.radius().deg(),
          SkyGrid.MAX_RADIUS,
          GridSettings.CENTRE,
          GridSettings.SIZE,
          GridSettings.PROJECTION.is("ait"),
          GridSettings.PROJECTION.is("car"));
    }
    Frame frame = choices.choose(GridSettings.FRAME, () -> Text.lower(given.name()));
    choices.record(GridSettings.PROJECTION, Text.lower(projection.name()));
    Angle pixel = choices.choose(GridSettings.PIXEL, () -> fwhm.times(0.5).toString());
    List<Double> centre =
        choices.choose(GridSettings.CENTRE, () -> middle(plane, stars, frame, pixel, job));
    List<Angle> size =
        choices.choose(
            GridSettings.SIZE,
            () -> cover(stars, onePixel(frame, centre.get(0), centre.get(1), pixel), job));
    try {
      return grid(frame, centre, pixel, size);
    } catch (NicestException tooLarge) {
      if (settings.has(GridSettings.PIXEL)
          || !settings.has(MapSettings.FWHM)
          || (double) pixels(size.get(0), pixel) * pixels(size.get(size.size() - 1), pixel)
              <= SkyGrid.MAX_PIXELS) {
        throw tooLarge;
      }
      throw NicestException.of(
          tooLarge,
          "%s is too fine for a field %s degrees wide: at two pixels to a beam the map would be too"
              + " large. Give a larger one, or leave it out.",
          MapSettings.FWHM.is(fwhm.toString()),
          Text.number(size.get(0).deg(), 2));
    }
  }

  /** Returns the number of pixels; 0 until it is known. */
  public long pixels() {
    return pixels;
  }

  private SkyGrid affordable(SkyGrid grid) {
    pixels = grid.size();
    HeapNeed.checkGrid(pixels);
    return grid;
  }

  private SkyGrid grid(Frame frame, List<Double> centre, Angle pixel, List<Angle> size) {
    return affordable(
        NicestException.withCure(
            () ->
                SkyGrid.centred(
                    frame,
                    projection,
                    centre.get(0) + (centre.get(0) < 0 ? 360 : 0),
                    centre.get(1),
                    pixel,
                    pixels(size.get(0), pixel),
                    pixels(size.get(size.size() - 1), pixel)),
            Message.of(
                "Give a larger %s or a smaller %s; a very wide map needs %s or %s.",
                GridSettings.PIXEL,
                GridSettings.SIZE,
                GridSettings.PROJECTION.is("car"),
                GridSettings.PROJECTION.is("ait"))));
  }

  /** Rounds up, but not for the last digit of a size that is meant as a whole number of pixels. */
  private static long pixels(Angle side, Angle pixel) {
    return (long) Math.ceil(side.deg() / pixel.deg() * (1 - 1e-8));
  }

  private SkyGrid onePixel(Frame frame, double lonDeg, double latDeg, Angle pixel) {
    return SkyGrid.centred(frame, projection, lonDeg, latDeg, pixel, 1, 1);
  }

  /** Returns the middle of the stars' bounding box, to a tenth of a pixel or better. */
  private String middle(SkyPlane plane, StarBatches stars, Frame frame, Angle pixel, Job job) {
    boolean allRound = plane.radius().deg() > ALL_ROUND.deg();
    SkyGrid trial =
        allRound
            ? onePixel(frame, 0, 0, pixel)
            : onePixel(frame, frame.lonDeg(plane.pole()), frame.latDeg(plane.pole()), pixel);
    double[] box = bounds(stars, trial, job);
    Direction middle = trial.direction(allRound ? 0 : (box[0] + box[1]) / 2, (box[2] + box[3]) / 2);
    String number = "%." + Math.max(1, (int) Math.ceil(1 - Math.log10(pixel.deg()))) + "f";
    return Text.format(
        number + "," + number, allRound ? 0 : frame.lonDeg(middle), frame.latDeg(middle));
  }

  /** Returns a size, in whole pixels, that holds every star. */
  private String cover(StarBatches stars, SkyGrid centre, Job job) {
    double[] box = bounds(stars, centre, job);
    Angle width = centre.pixel().times(Math.floor(2 * Math.max(-box[0], box[1])) + 1);
    Angle height = centre.pixel().times(Math.floor(2 * Math.max(-box[2], box[3])) + 1);
    if (projection == Projection.TAN && Math.max(width.deg(), height.deg()) > 180) {
      throw tooFar(centre);
    }
    return (width.deg() > 360 ? "360deg" : width) + "," + (height.deg() > 360 ? "360deg" : height);
  }

  private static double[] bounds(StarBatches stars, SkyGrid grid, Job job) {
    double[] box = grid.bounds(stars, job);
    if (Double.isNaN(box[0])) {
      throw tooFar(grid);
    }
    return box;
  }

  private static NicestException tooFar(SkyGrid grid) {
    return NicestException.of(
        "The stars are too far from the centre for one %s map. Give %s in the map's frame (%s) and"
            + " a %s, or %s.",
        grid.projection,
        GridSettings.CENTRE,
        Text.lower(grid.frame.name()),
        GridSettings.SIZE,
        GridSettings.PROJECTION.is("ait"));
  }
}
