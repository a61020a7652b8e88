package nicest.internal.experiment.validate;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import nicest.internal.base.Job;
import nicest.internal.experiment.simulate.Cloud;
import nicest.internal.experiment.simulate.MapCloud;
import nicest.internal.experiment.simulate.Survey;
import nicest.internal.input.Inputs;
import nicest.internal.input.table.NamedTable;
import nicest.internal.pipeline.MapResult;
import nicest.internal.pipeline.Pipeline;
import nicest.internal.science.catalogue.Catalogue;
import nicest.internal.science.map.ExtinctionMap;
import nicest.internal.science.sky.Angle;
import nicest.internal.science.sky.Frame;
import nicest.internal.science.sky.SkyGrid;
import nicest.internal.settings.Group;
import nicest.internal.settings.MapSettings;
import nicest.internal.settings.Settings;

/**
 * The experiment of Sect. 4: a known cloud is observed again and again, each catalogue goes through
 * the pipeline with each of some recipes, and the maps are compared with the smoothed truth.
 *
 * <pre>{@code
 * List<Score> scores = new CloudExperiment(cloud, 100, 0.05, seed).run(recipes, 1000, Job.silent());
 * double bias = scores.get(0).bias(Region.DENSE);
 * }</pre>
 */
public final class CloudExperiment {
  private static final double CONTROL_STARS = 30_000;

  private final MapCloud cloud;
  private final Observatory survey;
  private final double starsPerDeg2;
  private final long seed;
  private final NamedTable control;
  private final double usablePerSteradian;

  /** Takes the density and the foreground fraction as {@link Survey} does. */
  public CloudExperiment(MapCloud cloud, double starsPerDeg2, double foreground, long seed) {
    this(
        cloud,
        (dust, area, density, random) ->
            new Survey(density, foreground).observe(dust, area, random),
        starsPerDeg2,
        seed);
  }

  CloudExperiment(MapCloud cloud, Observatory survey, double starsPerDeg2, long seed) {
    this.cloud = cloud;
    this.seed = seed;
    this.survey = survey;
    this.starsPerDeg2 = starsPerDeg2;
    Catalogue clear =
        survey.observe(
            Cloud.CLEAR,
            SkyGrid.centred(
                Frame.GALACTIC,
                0,
                Frame.GALACTIC.latDeg(cloud.grid().centre()),
                Angle.ofDeg(1),
                1,
                1),
            CONTROL_STARS,
            new Random(~seed));
    control = Draws.table(clear);
    long usable =
        IntStream.range(0, clear.size())
            .filter(star -> Integer.bitCount(clear.measuredBands(star)) >= 2)
            .count();
    usablePerSteradian = usable / CONTROL_STARS * starsPerDeg2 * Math.pow(Math.toDegrees(1), 2);
  }

  /** Returns one catalogue and the control field. */
  public Inputs observe(Random random) {
    return new Inputs(
        Draws.table(survey.observe(cloud, cloud.grid(), starsPerDeg2, random)), control);
  }

  /**
   * Scores each recipe, which may hold any settings. The first decides the grid, and by its
   * smoothed truth which pixels are thin or dense. Sizes that are left to the data are fixed by a
   * trial draw.
   */
  public List<Score> run(List<Settings> recipes, int draws, Job job) {
    Inputs trial = observe(new Random(seed));
    Pipeline pipeline = new Pipeline();
    MapResult first = pipeline.map(trial, recipes.get(0), job);
    SkyGrid grid = first.map().grid();
    Settings common =
        recipes
            .get(0)
            .with(first.recipe().chosen())
            .only(setting -> setting.group() == Group.GRID)
            .with(MapSettings.QUANTITY, "ak");
    List<Settings> fixed = new ArrayList<>();
    List<SmoothedTruth> truths = new ArrayList<>();
    for (Settings recipe : recipes) {
      Settings placed = recipe.only(setting -> setting.group() != Group.GRID).with(common);
      Settings sizes =
          pipeline
              .map(trial, placed, job)
              .recipe()
              .chosen()
              .only(setting -> setting == MapSettings.FWHM || setting.group() == Group.SMOOTHING);
      fixed.add(placed.with(sizes));
      truths.add(new SmoothedTruth(cloud, grid, placed.with(sizes), usablePerSteradian));
    }
    List<List<Score>> batches =
        Draws.run(
            "Observing the cloud",
            draws,
            seed,
            () -> recipes.stream().map(recipe -> new Score(grid)).collect(Collectors.toList()),
            (random, scores, inner) -> draw(observe(random), fixed, truths, scores, inner),
            job);
    return Draws.merge(batches, Score::merge);
  }

  private static void draw(
      Inputs inputs,
      List<Settings> recipes,
      List<SmoothedTruth> truths,
      List<Score> scores,
      Job job) {
    Pipeline pipeline = new Pipeline();
    double[] guide = null;
    for (int i = 0; i < recipes.size(); i++) {
      ExtinctionMap map = pipeline.map(inputs, recipes.get(i), job).map();
      SmoothedTruth smoothed = truths.get(i);
      double[] truth =
          IntStream.range(0, map.grid().size())
              .mapToDouble(pixel -> smoothed.at(map, pixel))
              .toArray();
      guide = i == 0 ? truth : guide;
      scores.get(i).add(map, truth, guide);
    }
  }
}
