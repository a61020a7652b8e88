package nicest.internal.experiment.validate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import nicest.internal.base.Job;
import nicest.internal.base.NicestException;
import nicest.internal.base.Text;
import nicest.internal.experiment.simulate.Cloud;
import nicest.internal.experiment.simulate.LogNormalCloud;
import nicest.internal.experiment.simulate.MapCloud;
import nicest.internal.experiment.simulate.Survey;
import nicest.internal.input.Inputs;
import nicest.internal.input.table.NamedTable;
import nicest.internal.method.Methods;
import nicest.internal.pipeline.MapResult;
import nicest.internal.pipeline.Pipeline;
import nicest.internal.science.catalogue.Catalogue;
import nicest.internal.science.map.ExtinctionMap;
import nicest.internal.science.map.Plane;
import nicest.internal.science.sky.Angle;
import nicest.internal.science.sky.Frame;
import nicest.internal.science.sky.SkyGrid;
import nicest.internal.settings.Report;

/** A log-normal ridge, mapped again and again: with young stars inside it, or in a deep field. */
public final class RidgeTrial {
  private static final int COLUMNS = 288;
  private static final int ROWS = 96;
  private static final double PIXELS_PER_FWHM = 4.8;
  private static final double CONTRAST = 0.6;
  private static final int MEMBERS = 4000;
  private static final double STARS_PER_DEG2 = 2400;
  private static final double CONTROL_STARS = 25_000;
  private static final double DEEP_FOREGROUND = 0.2;

  /** What one method gave, added up over the clouds. */
  public static final class Outcome {
    private final Means errors = new Means(Region.values().length);
    private final Means covered = new Means(Region.values().length);
    private double total;
    private double trueTotal;
    private double limits;
    private int pixels;
    private int warned;
    private int clouds;

    /** Returns the map's total over the smoothed truth's. */
    public double total() {
      return total / trueTotal;
    }

    public double bias(Region region) {
      return errors.mean(region.ordinal());
    }

    public double rms(Region region) {
      return Math.sqrt(errors.meanSquare(region.ordinal()));
    }

    /** Returns the share of the pixels that lie within ERROR of the truth. */
    public double coverage(Region region) {
      return covered.mean(region.ordinal());
    }

    /** Returns the share of the pixels that are marked as lower limits. */
    public double limitShare() {
      return limits / pixels;
    }

    /** Returns the number of maps that warned of young stars. */
    public int warned() {
      return warned;
    }

    private void add(MapResult result, SmoothedTruth smoothed) {
      ExtinctionMap map = result.map();
      Report report = result.report();
      clouds++;
      warned +=
          report.findings().stream()
                  .anyMatch(finding -> report.cure(finding).equals(Optional.of(Methods.BEST)))
              ? 1
              : 0;
      boolean marks = map.storedPlanes().contains(Plane.LIMIT);
      for (int pixel = 0; pixel < map.grid().size(); pixel++) {
        double truth = smoothed.at(map, pixel);
        double error = map.value(Plane.EXTINCTION, pixel) - truth;
        if (!Double.isNaN(error)) {
          errors.add(Region.of(truth).ordinal(), error);
          covered.add(
              Region.of(truth).ordinal(), Math.abs(error) <= map.value(Plane.ERROR, pixel) ? 1 : 0);
          total += truth + error;
          trueTotal += truth;
          limits += marks ? map.value(Plane.LIMIT, pixel) : Double.NaN;
          pixels++;
        }
      }
    }
  }

  private final Survey survey;
  private final double gradient;
  private final SkyGrid field;
  private final double meanMag;
  private final double controlDeg2;
  private final long seed;

  private RidgeTrial(
      Survey survey,
      double gradient,
      double fwhmArcmin,
      double meanMag,
      double controlDeg2,
      long seed) {
    this.survey = survey;
    this.gradient = gradient;
    field =
        SkyGrid.centred(
            Frame.GALACTIC, 0, 5, Angle.ofArcmin(fwhmArcmin / PIXELS_PER_FWHM), COLUMNS, ROWS);
    this.meanMag = meanMag;
    this.controlDeg2 = controlDeg2;
    this.seed = seed;
  }

  /**
   * Returns a field of 6 by 2 degrees whose background doubles along it. Its stars are drawn from a
   * real JHK control field if there is one, or else as in the paper.
   */
  public static RidgeTrial ofMembers(Optional<Catalogue> real, long seed) {
    Survey plain = new Survey(STARS_PER_DEG2, 0);
    return new RidgeTrial(
        real.map(plain::drawnFrom).orElse(plain), 2, 6, 0.33, CONTROL_STARS / STARS_PER_DEG2, seed);
  }

  /**
   * Returns a deep field of 1.5 by 0.5 degrees, with a share of its stars in front of a thicker
   * ridge.
   */
  public static RidgeTrial deep(double foreground, long seed) {
    return new RidgeTrial(
        new Survey(Survey.DEEP_PER_DEG2, foreground).deep(), 1, 1.5, 0.53, 0.75, seed);
  }

  /** Observes one cloud, and returns its stars and their control field. */
  public Inputs observe(MapCloud cloud, int members, Random random) {
    SkyGrid clear =
        SkyGrid.centred(Frame.GALACTIC, 10, 5, Angle.ofDeg(Math.sqrt(controlDeg2)), 1, 1);
    Catalogue control = survey.observe(Cloud.CLEAR, clear, random);
    Catalogue behind = survey.withGradient(gradient).observe(cloud, field, random);
    Catalogue stars =
        Catalogue.join(Arrays.asList(behind, survey.observeMembers(members, cloud, random)));
    return new Inputs(Draws.table(stars), Draws.table(control));
  }

  public MapCloud cloud(Random random) {
    return LogNormalCloud.ridge(field, meanMag, CONTRAST, random);
  }

  /**
   * Maps so many clouds, each observed once, with each of some methods and any settings after them.
   * A cloud that one of them refuses is left out for all.
   */
  public List<Outcome> run(int members, List<String> methods, int clouds, Job job) {
    List<Outcome> outcomes =
        methods.stream().map(method -> new Outcome()).collect(Collectors.toList());
    Angle fwhm = field.pixel().times(PIXELS_PER_FWHM);
    String beam =
        Text.format(
            "fwhm=%s pixel=%s centre=0,5 size=%s,%s method=",
            fwhm, fwhm.times(0.5), field.pixel().times(COLUMNS), field.pixel().times(ROWS));
    SplittableRandom seeds = new SplittableRandom(seed);
    for (int draw = 0; draw < clouds; draw++) {
      Job part = job.part("Observing the clouds", draw / (double) clouds);
      Random random = new Random(seeds.nextLong());
      MapCloud cloud = cloud(random);
      Inputs inputs = observe(cloud, members, random);
      Pipeline pipeline = new Pipeline();
      List<MapResult> maps = new ArrayList<>();
      try {
        methods.forEach(
            method -> maps.add(pipeline.map(inputs, Draws.settings(beam + method), part)));
      } catch (NicestException refused) {
        continue;
      }
      SmoothedTruth truth =
          new SmoothedTruth(
              cloud, maps.get(0).map().grid(), maps.get(0).recipe().settings(), Double.NaN);
      IntStream.range(0, maps.size()).forEach(i -> outcomes.get(i).add(maps.get(i), truth));
    }
    return outcomes;
  }

  /** Prints the outcome of each method that has a kernel, with and without young stars. */
  public static void members(
      Optional<NamedTable> real, int clouds, long seed, Findings findings, Job job) {
    RidgeTrial trial =
        ofMembers(real.map(table -> HeldOut.read(table, Draws.settings("bands=J,H,K"), job)), seed);
    List<String> methods = Arrays.asList("nicer", "nicest", "calibrated", "counted", "best");
    heading("A ridge before a background that doubles along it.", "members", findings);
    for (int members : new int[] {0, MEMBERS}) {
      print(members, methods, trial.run(members, methods, clouds, job), findings);
    }
  }

  /** Prints the outcome on the deep field, with and without stars in front. */
  public static void deep(int clouds, long seed, Findings findings, Job job) {
    heading("A ridge before a deep field with galaxies.", "in front", findings);
    for (double foreground : new double[] {0, DEEP_FOREGROUND}) {
      List<String> methods = new ArrayList<>(Arrays.asList("nicest", "counted", "best"));
      if (foreground > 0) {
        Collections.addAll(methods, "counted foreground=auto", "best foreground=auto");
      }
      print(foreground, methods, deep(foreground, seed).run(0, methods, clouds, job), findings);
    }
  }

  private static void heading(String title, String varied, Findings findings) {
    findings.heading(title + " Thin is a smoothed A_K below 0.4, and dense above 0.8.");
    findings.row(
        "%-8s %-24s %6s %6s %9s %10s %6s %17s %7s %6s",
        varied,
        "method",
        "clouds",
        "total",
        "thin: rms",
        "dense: rms",
        "bias",
        "% within ERROR",
        "% LIMIT",
        "warned");
  }

  private static void print(
      Number varied, List<String> methods, List<Outcome> outcomes, Findings findings) {
    for (int i = 0; i < outcomes.size(); i++) {
      Outcome one = outcomes.get(i);
      findings.row(
          "%-8s %-24s %6d %6.3f %9.4f %10.3f %6.3f %5.0f %5.0f %5.0f %7.1f %6d",
          varied,
          methods.get(i),
          one.clouds,
          one.total(),
          one.rms(Region.THIN),
          one.rms(Region.DENSE),
          one.bias(Region.DENSE),
          100 * one.coverage(Region.THIN),
          100 * one.coverage(Region.MIDDLE),
          100 * one.coverage(Region.DENSE),
          100 * one.limitShare(),
          one.warned());
    }
  }
}
