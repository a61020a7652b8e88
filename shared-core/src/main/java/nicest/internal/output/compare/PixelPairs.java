package nicest.internal.output.compare;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import nicest.internal.base.Gaussian;
import nicest.internal.base.Job;
import nicest.internal.base.NicestException;
import nicest.internal.base.Selection;
import nicest.internal.base.Text;
import nicest.internal.product.MapProduct;
import nicest.internal.science.beam.KernelShape;
import nicest.internal.science.map.Plane;
import nicest.internal.science.sky.Angle;
import nicest.internal.science.sky.Direction;
import nicest.internal.science.sky.Frame;
import nicest.internal.science.sky.SkyGrid;
import nicest.internal.settings.Choices;
import nicest.internal.settings.MapSettings;
import nicest.internal.settings.Report;
import nicest.internal.settings.Setting;
import nicest.internal.settings.Settings;

/** Two maps on one grid and at one beam: x is the other map after scaling, and y the first. */
final class PixelPairs {
  /** Beams that differ by less than this share are taken as one. */
  private static final double SAME_BEAM = 1e-3;

  private static final int LEAST_PIXELS = 10;

  final SkyGrid grid;
  final Angle fwhm;

  /** The pixels that lie in the region and are filled in both maps. */
  final int[] pixels;

  final double[] x;
  final double[] y;

  /** Each pixel's area, in units of the grid's nominal pixel. */
  final double[] areas;

  PixelPairs(MapProduct in, MapProduct with, Choices choices, Report.Builder report, Job job) {
    Settings settings = choices.given();
    Angle inBeam = beam(in, CompareSettings.IN_BEAM, choices, "Map", report);
    Angle withBeam = beam(with, CompareSettings.WITH_BEAM, choices, "Other map", report);
    Angle wider = inBeam.deg() > withBeam.deg() ? inBeam : withBeam;
    fwhm = choices.choose(CompareSettings.FWHM, wider::toString);
    if (fwhm.deg() < wider.deg() * (1 - SAME_BEAM)) {
      throw NicestException.of(
          "A map cannot be sharpened. Give %s or more, or leave it out.",
          CompareSettings.FWHM.is(wider.toString()));
    }
    boolean coarser = with.map().grid().pixel().deg() > 1.001 * in.map().grid().pixel().deg();
    MapProduct owner =
        choices.choose(CompareSettings.GRID, () -> coarser ? "with" : "in")
                == CompareSettings.Side.IN
            ? in
            : with;
    grid = owner.map().grid();
    report.fact(
        "Common beam",
        "FWHM %s, on the %s arcmin pixels of %s",
        fwhm,
        Text.number(grid.pixel().arcmin(), 4),
        name(owner));
    Predicate<Direction> region =
        settings
            .find(CompareSettings.REGION)
            .map(shape -> shape.in(in.map().grid().frame))
            .orElse(point -> true);
    Resampler first = smoothed(in, inBeam);
    Resampler other = smoothed(with, withBeam);
    float[][] both = job.newFloats(2, grid.size());
    job.forRanges(
        "Bringing the maps to one grid and beam",
        grid.size(),
        1 << 10,
        (start, end) -> {
          for (int pixel = start; pixel < end; pixel++) {
            Direction point = grid.onSky(pixel);
            boolean wanted =
                point != null && region.test(point) && with.map().grid().index(point) >= 0;
            both[1][pixel] = wanted ? (float) first.at(point) : Float.NaN;
            both[0][pixel] = Float.isFinite(both[1][pixel]) ? (float) other.at(point) : Float.NaN;
          }
        });
    pixels =
        IntStream.range(0, grid.size()).filter(pixel -> Float.isFinite(both[0][pixel])).toArray();
    if (pixels.length < LEAST_PIXELS) {
      Frame frame = in.map().grid().frame;
      throw NicestException.of(
          "The maps share only %s. One lies around %s, and the other around %s. Give maps of the"
              + " same sky, a larger %s, or a smaller %s.",
          Text.count(pixels.length, "filled pixel"),
          frame.describe(in.map().grid().centre()),
          frame.describe(with.map().grid().centre()),
          CompareSettings.REGION,
          CompareSettings.FWHM);
    }
    double scale = settings.get(CompareSettings.SCALE);
    x = Arrays.stream(pixels).mapToDouble(pixel -> scale * both[0][pixel]).toArray();
    y = Arrays.stream(pixels).mapToDouble(pixel -> both[1][pixel]).toArray();
    areas =
        Arrays.stream(pixels)
            .mapToDouble(pixel -> grid.areaFactor(pixel % grid.width, pixel / grid.width))
            .toArray();
  }

  /** Returns what a map is called: its file, or else how it was made. */
  static String name(MapProduct map) {
    Plane plane = map.legend(Plane.EXTINCTION).plane;
    return map.file().isPresent()
        ? map.origin() + (plane == Plane.EXTINCTION ? "" : ", plane " + plane)
        : map.caption();
  }

  static String unit(MapProduct map) {
    return map.legend(Plane.EXTINCTION).unit;
  }

  /** Returns the FWHM of a map's beam, as given or as it records it, and reports on the map. */
  private static Angle beam(
      MapProduct map,
      Setting<Angle> setting,
      Choices choices,
      String heading,
      Report.Builder report) {
    boolean given = choices.given().has(setting);
    boolean varies = map.map().storedPlanes().contains(Plane.FWHM);
    if (!given && !map.beam().isPresent()) {
      throw varies
          ? NicestException.of(
              "The beam of %s varies from place to place. Compare a map made with %s, or give a"
                  + " typical width as %s.",
              name(map), MapSettings.SMOOTHING.is("fixed"), setting)
          : NicestException.of(
              "The header of %s has no beam (BMAJ), and maps of unlike beams cannot be compared."
                  + " Give its FWHM as %s, as in 5arcmin.",
              name(map), setting);
    }
    Angle width =
        choices.choose(
            setting,
            () -> Text.number(map.beam().get().asGaussian().fwhm().arcmin(), 6) + "arcmin");
    report.fact(
        heading,
        "%s%s; beam %s, %s",
        name(map),
        unit(map).isEmpty() ? "" : ", in " + unit(map),
        width,
        given ? "given" : "as recorded");
    if (varies || !given && map.beam().get().shape != KernelShape.GAUSSIAN) {
      report.warn(
          "The beam of %s is not one Gaussian, and was taken as a Gaussian of %s. Small structure"
              + " will differ; a much wider %s lessens that.",
          name(map), width, CompareSettings.FWHM);
    }
    return width;
  }

  private Resampler smoothed(MapProduct map, Angle beam) {
    double ratio = beam.deg() / fwhm.deg();
    double missing = ratio > 1 - SAME_BEAM ? 0 : fwhm.rad() * Math.sqrt(1 - ratio * ratio);
    return new Resampler(
        map.map().grid(), map.map().values(Plane.EXTINCTION), missing / Gaussian.FWHM_PER_SIGMA);
  }

  int size() {
    return pixels.length;
  }

  double areaDeg2() {
    return Arrays.stream(areas).sum() * Math.pow(grid.pixel().deg(), 2);
  }

  /** Returns the value of x below which a fraction of the pixels lie. */
  double quantile(double fraction) {
    return Selection.select(x.clone(), x.length, (int) Math.round(fraction * (x.length - 1)));
  }

  /** Spreads a value for each pair over the grid, with blanks elsewhere. */
  float[] image(IntToDoubleFunction value) {
    float[] image = new float[grid.size()];
    Arrays.fill(image, Float.NaN);
    IntStream.range(0, size()).forEach(i -> image[pixels[i]] = (float) value.applyAsDouble(i));
    return image;
  }
}
