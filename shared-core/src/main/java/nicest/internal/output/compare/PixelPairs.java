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
import nicest.internal.science.sky.Angle;
import nicest.internal.science.sky.Direction;
import nicest.internal.science.sky.Frame;
import nicest.internal.science.sky.SkyGrid;
import nicest.internal.settings.Report;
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

  PixelPairs(ComparedMap in, ComparedMap with, Settings settings, Report.Builder report, Job job) {
    Angle inBeam = in.beam(CompareSettings.IN_BEAM, settings, "Map", report);
    Angle withBeam = with.beam(CompareSettings.WITH_BEAM, settings, "Other map", report);
    Angle wider = inBeam.deg() > withBeam.deg() ? inBeam : withBeam;
    fwhm = report.choose(settings, CompareSettings.FWHM, wider::toString);
    if (fwhm.deg() < wider.deg() * (1 - SAME_BEAM)) {
      throw NicestException.of(
          "A map cannot be sharpened. Give %s or more, or leave it out.",
          CompareSettings.FWHM.is(wider.toString()));
    }
    boolean coarser = with.grid().pixel().deg() > 1.001 * in.grid().pixel().deg();
    ComparedMap owner =
        report.choose(settings, CompareSettings.GRID, () -> coarser ? "with" : "in")
                == CompareSettings.Side.IN
            ? in
            : with;
    grid = owner.grid();
    report.fact(
        "Common beam",
        "FWHM %s, on the %s arcmin pixels of %s",
        fwhm,
        Text.number(grid.pixel().arcmin(), 4),
        owner.name());
    Predicate<Direction> region =
        settings
            .find(CompareSettings.REGION)
            .map(shape -> shape.in(in.grid().frame()))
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
            boolean wanted = point != null && region.test(point) && with.grid().index(point) >= 0;
            both[1][pixel] = wanted ? (float) first.at(point) : Float.NaN;
            both[0][pixel] = Float.isFinite(both[1][pixel]) ? (float) other.at(point) : Float.NaN;
          }
        });
    pixels =
        IntStream.range(0, grid.size()).filter(pixel -> Float.isFinite(both[0][pixel])).toArray();
    if (pixels.length < LEAST_PIXELS) {
      Frame frame = in.grid().frame();
      throw NicestException.of(
          "The maps share only %s. One lies around %s, and the other around %s. Give maps of the"
              + " same sky, a larger %s, or a smaller %s.",
          Text.count(pixels.length, "filled pixel"),
          frame.describe(in.grid().centre()),
          frame.describe(with.grid().centre()),
          CompareSettings.REGION,
          CompareSettings.FWHM);
    }
    double scale = settings.get(CompareSettings.SCALE);
    x = Arrays.stream(pixels).mapToDouble(pixel -> scale * both[0][pixel]).toArray();
    y = Arrays.stream(pixels).mapToDouble(pixel -> both[1][pixel]).toArray();
    areas =
        Arrays.stream(pixels)
            .mapToDouble(pixel -> grid.areaFactor(pixel % grid.width(), pixel / grid.width()))
            .toArray();
  }

  private Resampler smoothed(ComparedMap map, Angle beam) {
    double ratio = beam.deg() / fwhm.deg();
    double missing = ratio > 1 - SAME_BEAM ? 0 : fwhm.rad() * Math.sqrt(1 - ratio * ratio);
    return new Resampler(map.grid(), map.values(), missing / Gaussian.FWHM_PER_SIGMA);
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
