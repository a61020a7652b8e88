package nicest.internal.experiment.validate;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import nicest.internal.base.Job;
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

/** A star-forming ridge before a sloping background, with and without its own young stars. */
public final class MemberTrial {
  /** The field, 6 by 2 degrees, in pixels of 1.25 arcmin. */
  private static final SkyGrid FIELD =
      SkyGrid.centred(Frame.GALACTIC, 0, 5, Angle.ofArcmin(1.25), 288, 96);

  private static final int MEMBERS = 4000;
  private static final double STARS_PER_DEG2 = 2400;
  private static final double CONTROL_STARS = 25_000;
  private static final List<String> METHODS =
      Arrays.asList("nicer", "nicest", "calibrated", "counted");
  private static final String BEAM = "fwhm=6arcmin pixel=3arcmin centre=0,5 size=6deg,2deg method=";

  /** What one method gave, added up over the clouds. */
  public static final class Outcome {
    private final Means errors = new Means(Region.values().length);
    private final Means covered = new Means(Region.values().length);
    private double total;
    private double trueTotal;
    private double limits;
    private int pixels;
    private int warned;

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
      warned +=
          report.findings().stream()
                  .anyMatch(
                      finding ->
                          report.cure(finding).equals(Optional.of(Methods.METHOD.is("counted"))))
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
  private final long seed;

  /** The stars are drawn from a real JHK control field if there is one, or else as in the paper. */
  public MemberTrial(Optional<Catalogue> real, long seed) {
    Survey plain = new Survey(STARS_PER_DEG2, 0);
    survey = real.map(plain::drawnFrom).orElse(plain);
    this.seed = seed;
  }

  /** Maps so many clouds, each observed once, with each of some methods. */
  public List<Outcome> run(int members, List<String> methods, int clouds, Job job) {
    List<Outcome> outcomes =
        methods.stream().map(method -> new Outcome()).collect(Collectors.toList());
    SplittableRandom seeds = new SplittableRandom(seed);
    for (int draw = 0; draw < clouds; draw++) {
      Job part = job.part("Observing the clouds", draw / (double) clouds);
      Random random = new Random(seeds.nextLong());
      MapCloud cloud = LogNormalCloud.ridge(FIELD, 0.33, 0.6, random);
      SkyGrid clear =
          SkyGrid.centred(
              Frame.GALACTIC, 10, 5, Angle.ofDeg(Math.sqrt(CONTROL_STARS / STARS_PER_DEG2)), 1, 1);
      Catalogue control = survey.observe(Cloud.CLEAR, clear, random);
      Catalogue behind = survey.withGradient(2).observe(cloud, FIELD, random);
      Catalogue stars =
          Catalogue.join(Arrays.asList(behind, survey.observeMembers(members, cloud, random)));
      Inputs inputs = new Inputs(Draws.table(stars), Draws.table(control));
      Pipeline pipeline = new Pipeline();
      List<MapResult> maps =
          methods.stream()
              .map(method -> pipeline.map(inputs, Draws.settings(BEAM + method), part))
              .collect(Collectors.toList());
      SmoothedTruth truth =
          new SmoothedTruth(
              cloud, maps.get(0).map().grid(), maps.get(0).recipe().settings(), Double.NaN);
      IntStream.range(0, maps.size()).forEach(i -> outcomes.get(i).add(maps.get(i), truth));
    }
    return outcomes;
  }

  /** Prints the outcome for every method that has a kernel. */
  public static void run(
      Optional<NamedTable> real, int clouds, long seed, Findings findings, Job job) {
    MemberTrial trial =
        new MemberTrial(
            real.map(table -> HeldOut.read(table, Draws.settings("bands=J,H,K"), job)), seed);
    findings.heading(
        "A ridge before a background that doubles along it, "
            + Text.count(clouds, "cloud")
            + ". Bias and rms are above A_K = 0.8.");
    findings.row(
        "%-8s %-11s %6s %7s %6s %22s %7s %7s",
        "members", "method", "total", "bias", "rms", "% within ERROR", "% LIMIT", "warned");
    for (int members : new int[] {0, MEMBERS}) {
      List<Outcome> outcomes = trial.run(members, METHODS, clouds, job);
      for (int i = 0; i < outcomes.size(); i++) {
        Outcome one = outcomes.get(i);
        findings.row(
            "%-8d %-11s %6.3f %7.3f %6.3f %10.0f %5.0f %5.0f %7.1f %7d",
            members,
            METHODS.get(i),
            one.total(),
            one.bias(Region.DENSE),
            one.rms(Region.DENSE),
            100 * one.coverage(Region.THIN),
            100 * one.coverage(Region.MIDDLE),
            100 * one.coverage(Region.DENSE),
            100 * one.limitShare(),
            one.warned());
      }
    }
  }
}
