package nicest.internal.output.measure;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import nicest.internal.base.Job;
import nicest.internal.base.NicestException;
import nicest.internal.base.Text;
import nicest.internal.base.Version;
import nicest.internal.method.Methods;
import nicest.internal.product.MapProduct;
import nicest.internal.recipe.Recipe;
import nicest.internal.science.map.ExtinctionMap;
import nicest.internal.science.map.Plane;
import nicest.internal.science.region.SkyRegion;
import nicest.internal.science.sky.Direction;
import nicest.internal.science.sky.Frame;
import nicest.internal.science.sky.SkyGrid;
import nicest.internal.settings.Choices;
import nicest.internal.settings.MapSettings;
import nicest.internal.settings.Report;
import nicest.internal.settings.Settings;
import nicest.internal.settings.StarSettings;
import uk.ac.starlink.table.StarTable;

/**
 * The mass and area of a cloud, its distribution of column density, and its peaks.
 *
 * <pre>{@code
 * Settings settings = Settings.NONE.with(MeasureSettings.DISTANCE, "414pc");
 * Measurement cloud = Measurement.of(result, settings, Job.silent());
 * double suns = cloud.mass;
 * }</pre>
 */
public final class Measurement {
  private static final double DEG2_PER_STERADIAN = Math.pow(Math.toDegrees(1), 2);
  private static final double ZERO_SHIFT_MAG = 0.01;

  /**
   * Noise alone puts a tenth of the clear pixels this many sigma below zero. So much A_K beyond
   * that is a wrong zero.
   */
  private static final double DECILE_SIGMAS = 1.28;

  private static final double WELL_BELOW_MAG = 0.04;

  private static final double LEAST_LIMITED_SHARE = 0.005;

  private final MeasuredPixels patch;
  final MapProduct map;
  final Conversion conversion;
  final double threshold;
  final boolean countsLimits;
  final Budget budget;
  private final double steradians;

  /** The mass in solar masses. */
  public final double mass;

  /** The mass's statistical 1-sigma error; NaN for a map with no errors. */
  public final double massError;

  /** The area's statistical 1-sigma error: 0 with no threshold, NaN for a map with no errors. */
  public final double areaError;

  /** The distribution of the whole region, whatever the threshold. */
  public final Distribution distribution;

  /** The peaks inside the region and above the threshold, with ICRS positions. */
  public final StarTable peaks;

  private final List<Direction> peakPlaces;
  final Optional<SkyRegion> region;
  private final Choices choices;
  public final Report report;

  private Measurement(MapProduct whole, Settings settings, Optional<SkyRegion> region, Job job) {
    Report.Builder facts = new Report.Builder();
    choices = new Choices(settings);
    MapProduct measured = planeOf(whole, settings);
    this.map = measured;
    ExtinctionMap map = measured.map();
    Recipe recipe = measured.recipe();
    facts.result(
        "Method",
        "%s%s",
        measured.hasRecipe() ? recipe.method().title() : "not recorded in the map",
        measured == whole ? "" : ", the plane NICER of this map");
    conversion = new Conversion(map.quantity(), recipe, choices, facts);
    this.region = region;
    Frame frame = map.grid().frame;
    patch = new MeasuredPixels(map, inside(region, frame), job);
    if (!patch.filled().findAny().isPresent()) {
      throw NicestException.of(
          "There is no filled pixel to measure. The map lies around %s: check that %s is in that"
              + " frame, and wider than a pixel.",
          frame.describe(map.grid().centre()), MeasureSettings.REGION);
    }
    threshold = settings.find(MeasureSettings.THRESHOLD).orElse(Double.NEGATIVE_INFINITY);
    countsLimits = settings.get(MeasureSettings.LOWER_LIMITS);
    steradians = counted().mapToDouble(patch::steradians).sum();
    mass = massOf(counted());
    Optional<SharedErrors> errors = SharedErrors.of(map, recipe);
    massError =
        errors.map(e -> conversion.suns(e.ofSum(shares(this::massShare), job))).orElse(Double.NaN);
    areaError =
        errors.map(e -> conversion.pc2(e.ofSum(shares(this::crossing), job))).orElse(Double.NaN);
    double noise = errors.isPresent() ? map.quantiles(Plane.ERROR, 0.5)[0] : Double.NaN;
    distribution = new Distribution(patch, conversion, noise);
    Peaks found = Peaks.find(map, this::isCounted, settings.get(MeasureSettings.PEAK_SIGMA), job);
    peaks = found.table(conversion);
    peakPlaces = found.places();
    budget = new Budget(measured, massError, conversion, this::raised);
    describe(facts);
    reportLimits(facts);
    reportGaps(facts);
    warn(noise, facts);
    if (measured.hasRecipe()) {
      recipe.method().reviewMass(facts);
    }
    if (measured != whole && map.storedPlanes().contains(Plane.ERROR)) {
      facts.warn(
          "The plane NICER has no errors of its own, so the errors and the test for peaks use those"
              + " of the main plane, which are larger in dense gas. A map made with %s has NICER's"
              + " own.",
          Methods.NICER);
    }
    whole.report().findings().forEach(warning -> facts.warn("When the map was made: %s", warning));
    report = facts.build();
  }

  /**
   * Measures a map with the settings of {@link MeasureSettings}. Its recipe gives the law, the
   * kernel and any distance.
   */
  public static Measurement of(MapProduct map, Settings settings, Job job) {
    return new Measurement(map, settings, settings.find(MeasureSettings.REGION), job);
  }

  /** Measures one part of the settings' region. */
  public static Measurement of(MapProduct map, Settings settings, SkyRegion part, Job job) {
    return new Measurement(map, settings, Optional.of(part), job);
  }

  private static MapProduct planeOf(MapProduct whole, Settings settings) {
    Plane plane = settings.get(MeasureSettings.PLANE);
    ExtinctionMap map = whole.map();
    if (!map.planes().contains(plane)) {
      throw NicestException.of(
          "The map has no plane %s. Measure the map itself, or make one with %s.",
          plane, Methods.NICER);
    }
    return Arrays.equals(map.values(plane), map.values(Plane.EXTINCTION))
        ? whole
        : whole.only(plane);
  }

  /** Returns the positions of the peaks that a measurement would list. It needs no distance. */
  public static List<Direction> findPeaks(MapProduct whole, Settings settings, Job job) {
    ExtinctionMap map = planeOf(whole, settings).map();
    Predicate<Direction> inside = inside(settings.find(MeasureSettings.REGION), map.grid().frame);
    double least = settings.find(MeasureSettings.THRESHOLD).orElse(Double.NEGATIVE_INFINITY);
    return Peaks.find(
            map,
            pixel ->
                map.value(Plane.EXTINCTION, pixel) > least
                    && inside.test(map.grid().direction(pixel)),
            settings.get(MeasureSettings.PEAK_SIGMA),
            job)
        .places();
  }

  private static Predicate<Direction> inside(Optional<SkyRegion> region, Frame frame) {
    return region.map(shape -> shape.in(frame)).orElse(point -> true);
  }

  private double massOf(IntStream pixels) {
    return conversion.suns(
        pixels.mapToDouble(pixel -> patch.steradians(pixel) * patch.value(pixel)).sum());
  }

  /**
   * Returns the mass if each pixel were higher by some amount, which can carry it over the
   * threshold.
   */
  private double raised(IntToDoubleFunction shift) {
    return conversion.suns(
        patch
            .filled()
            .filter(this::isWanted)
            .mapToDouble(
                pixel -> {
                  double value = patch.value(pixel) + shift.applyAsDouble(pixel);
                  return value > threshold ? value * patch.steradians(pixel) : 0;
                })
            .sum());
  }

  private boolean isWanted(int pixel) {
    return patch.isFilled(pixel) && (countsLimits || !patch.map.isLimit(pixel));
  }

  /** Returns the counted pixels whose values are only lower limits. */
  private IntStream limited() {
    return counted().filter(patch.map::isLimit);
  }

  private boolean isCounted(int pixel) {
    return isWanted(pixel) && patch.value(pixel) > threshold;
  }

  private IntStream counted() {
    return patch.filled().filter(this::isCounted);
  }

  private double error(int pixel) {
    return patch.map.value(Plane.ERROR, pixel);
  }

  /** Returns the share of a pixel that one sigma of its error carries over the threshold. */
  private double crossing(int pixel) {
    double z = (patch.value(pixel) - threshold) / error(pixel);
    return isWanted(pixel) && Math.abs(z) < 5 ? Math.exp(-z * z / 2) / Math.sqrt(2 * Math.PI) : 0;
  }

  /** An error changes the pixels that are counted, and also which of them are. */
  private double massShare(int pixel) {
    double crossing = crossing(pixel);
    return (isCounted(pixel) ? error(pixel) : 0) + (crossing > 0 ? threshold * crossing : 0);
  }

  private float[] shares(IntToDoubleFunction perSteradian) {
    float[] shares = new float[patch.map.grid().size()];
    patch
        .filled()
        .forEach(
            pixel ->
                shares[pixel] =
                    (float) (patch.steradians(pixel) * perSteradian.applyAsDouble(pixel)));
    return shares;
  }

  private void describe(Report.Builder facts) {
    String symbol = patch.map.quantity().symbol();
    facts.fact(
        "Measured",
        "%s%s in %s",
        Text.count(counted().count(), "pixel"),
        Double.isFinite(threshold) ? " above " + symbol + " = " + Text.number(threshold, 6) : "",
        region.map(SkyRegion::description).orElse("the whole map"));
    facts.fact("Mass", "%s Msun", Text.withError(mass, massError));
    facts.result(
        "Area",
        "%s pc2, %s deg2",
        Text.withError(area(), areaError),
        Text.number(steradians * DEG2_PER_STERADIAN, 4));
    if (steradians > 0) {
      facts.fact(
          "Mean",
          "%s = %s mag, %s Msun/pc2",
          symbol,
          Text.number(mass / conversion.suns(steradians), 3),
          Text.number(mass / area(), 3));
      facts.fact(
          "Not in the error",
          "distance, conversion, and the map's zero (%s Msun per %s mag over this area)",
          Text.number(conversion.suns(steradians * ZERO_SHIFT_MAG), 2),
          ZERO_SHIFT_MAG);
      budget.report(facts);
      facts.fact(
          "Conventions",
          "%s%s; no error is given for these",
          map.hasRecipe() ? map.recipe().get(StarSettings.LAW).title + " law, " : "",
          conversion.conventions);
      facts.fact("For a paper", sentence());
    }
    facts.fact("Peaks", "%,d", peaks.getRowCount());
  }

  /** Returns the result in words for a paper. */
  public String sentence() {
    Recipe recipe = map.recipe();
    String symbol = patch.map.quantity().symbol();
    String making =
        !map.hasRecipe()
            ? "From the map " + map.origin()
            : Text.format(
                "We mapped %s with NICEST %s, using %s with the %s law (%s). From this map",
                symbol,
                Version.current(),
                recipe.method().citation(),
                recipe.get(StarSettings.LAW).title,
                recipe.method().beamWords(recipe.settings()));
    return Text.format(
        "%s, at a distance of %s and for %s, the mass%s%s is %s Msun%s.",
        making,
        conversion.distance,
        conversion.conventions,
        Double.isFinite(threshold)
            ? " above " + symbol + " = " + Text.number(threshold, 6) + " mag"
            : "",
        region.map(shape -> " in " + shape).orElse("")
            + (countsLimits ? "" : ", outside the beams that young stars crowd,"),
        Text.withError(mass, totalError()),
        budget.lacking()
            + (massInLimits() > 0
                ? "; " + Text.number(massInLimits(), 2) + " Msun of it is a lower limit"
                : ""));
  }

  /**
   * Returns the error with all of its known terms: the noise, the zero, the background, the
   * distance and the scale.
   */
  public double totalError() {
    return budget.total();
  }

  private void reportLimits(Report.Builder facts) {
    long pixels = limited().count();
    if (pixels > 0) {
      String share = mass > 0 ? Text.number(100 * massInLimits() / mass, 2) + "%" : "part";
      facts.result(
          "Lower limits",
          "%s Msun, %s of the mass, in %s (%s pc2)",
          Text.number(massInLimits(), 3),
          share,
          Text.count(pixels, "pixel"),
          Text.number(conversion.pc2(limited().mapToDouble(patch::steradians).sum()), 3));
      if (massInLimits() > LEAST_LIMITED_SHARE * mass) {
        facts.warn(
            "Young stars crowd the beams that hold %s of the mass, so that part is only a lower"
                + " limit. The plane LIMIT marks them; %s leaves them out.",
            share, MeasureSettings.LOWER_LIMITS.is("off"));
      }
    } else if (!countsLimits) {
      facts.result(
          "Lower limits",
          "%s left out",
          Text.count(patch.filled().filter(patch.map::isLimit).count(), "pixel"));
    } else if (patch.map.storedPlanes().contains(Plane.LIMIT)) {
      facts.fact("Lower limits", "none");
    }
  }

  private void reportGaps(Report.Builder facts) {
    SkyGrid grid = patch.map.grid();
    long blank = patch.blank().count();
    long holes = patch.holes().count();
    facts.fact(
        "Blank",
        blank == 0
            ? "none"
            : Text.format(
                "%s (%s pc2), %,d of them in holes",
                Text.count(blank, "pixel"),
                Text.number(conversion.pc2(patch.blank().mapToDouble(patch::steradians).sum()), 3),
                holes));
    if (holes > 0) {
      facts.warn(
          "Holes in the map hold %s, left out of every figure. They are probably the densest cores,"
              + " so the mass is a lower limit. A map with a larger %s, or %s, fills them.",
          Text.count(holes, "blank pixel"), MapSettings.FWHM, MapSettings.SMOOTHING.is("adaptive"));
    }
    if (region.isPresent()
        && (blank > holes
            || region.get().rim(grid.frame).anyMatch(point -> grid.index(point) < 0))) {
      facts.warn(
          "Part of the region lies beyond the map's filled pixels, and is left out of every figure."
              + " Give a smaller %s, or map a wider field.",
          MeasureSettings.REGION);
    }
  }

  private void warn(double noise, Report.Builder facts) {
    double low =
        patch.map.quantiles(Plane.EXTINCTION, 0.1)[0] + (noise > 0 ? DECILE_SIGMAS * noise : 0);
    if (low < -WELL_BELOW_MAG * conversion.perAk) {
      facts.alarm(
          "The map's clear parts lie %s mag below zero, so its zero is wrong and the mass reads"
              + " low, by about %s Msun. Make the map with a clearer control field, of the same"
              + " survey and at the same galactic latitude.",
          Text.number(-low, 2), Text.number(raised(pixel -> -low) - mass, 2));
    }
    if (Double.isNaN(noise)) {
      facts.warn(
          "The file lacks an ERROR plane or a resolution, so no errors are given and peaks may be"
              + " noise. Measure a complete file from nicest map to have them.");
    }
    if (steradians == 0) {
      facts.warn(
          "No pixel is above the threshold. Give a lower %s, in %s.",
          MeasureSettings.THRESHOLD, patch.map.quantity().symbol());
    } else if (Double.isFinite(threshold) && threshold < 2 * noise) {
      facts.warn(
          "The threshold is below twice the typical error of %s mag, so noise adds to the mass and"
              + " the area. Give a higher %s, or a %s and no threshold.",
          Text.number(noise, 2), MeasureSettings.THRESHOLD, MeasureSettings.REGION);
    }
  }

  /** Returns the part of the mass that lies where the plane LIMIT is 1. */
  public double massInLimits() {
    return massOf(limited());
  }

  /** Returns the area in square parsecs. */
  public double area() {
    return conversion.pc2(steradians);
  }

  /** Returns the positions of those peaks, highest first. */
  public List<Direction> peakPlaces() {
    return Collections.unmodifiableList(peakPlaces);
  }

  /** Returns the settings that were taken from the map. */
  public Settings chosen() {
    return choices.chosen();
  }
}
