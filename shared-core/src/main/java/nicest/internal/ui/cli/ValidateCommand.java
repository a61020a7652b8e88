package nicest.internal.ui.cli;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import nicest.internal.base.Job;
import nicest.internal.base.NicestException;
import nicest.internal.experiment.simulate.MapCloud;
import nicest.internal.experiment.validate.CloudExperiment;
import nicest.internal.experiment.validate.CloudFigures;
import nicest.internal.experiment.validate.DifferenceFigure;
import nicest.internal.experiment.validate.DistanceTrial;
import nicest.internal.experiment.validate.Findings;
import nicest.internal.experiment.validate.ForegroundTrial;
import nicest.internal.experiment.validate.Halves;
import nicest.internal.experiment.validate.HeldOut;
import nicest.internal.experiment.validate.MassTrial;
import nicest.internal.experiment.validate.RidgeTrial;
import nicest.internal.experiment.validate.StepFigures;
import nicest.internal.experiment.validate.SurveyTrials;
import nicest.internal.experiment.validate.Totals;
import nicest.internal.input.Inputs;
import nicest.internal.input.file.TableFiles;
import nicest.internal.input.table.NamedTable;
import nicest.internal.recipe.AllSettings;
import nicest.internal.settings.FileSettings;
import nicest.internal.settings.Group;
import nicest.internal.settings.Setting;
import nicest.internal.settings.Settings;
import nicest.internal.settings.Syntax;

/** {@code nicest validate}. */
final class ValidateCommand extends Command {
  private enum Experiment {
    STEP,
    CLOUD,
    FOREGROUND,
    DIFFERENCE,
    STRAIN,
    MIXTURE,
    MASS,
    HOLDOUT,
    TOTALS,
    MEMBERS,
    DEEP,
    HALVES,
    DISTANCE
  }

  private static final Setting<Path> FOLDER =
      Folders.setting("nicest-validation", "The folder for the pictures.");

  private static final Setting<List<Experiment>> EXPERIMENTS =
      Setting.of(
              Group.SIMULATION,
              "experiment",
              "Experiments",
              Syntax.choice(Experiment.class).list(1, Experiment.values().length))
          .whenAbsent("the first four; with in=, difference")
          .help(
              "step is Figs. 1-4 and Eq. 33; cloud is Figs. 5-7 and the coverage of ERROR;"
                  + " foreground tries foreground=auto; difference is Fig. 11, for in= or a"
                  + " simulated catalogue. Beyond the paper: strain tries less ideal surveys, with"
                  + " the stars of any control= as one; mixture a deep field with galaxies; mass"
                  + " weighs a known cloud; holdout maps half of control= against the other half;"
                  + " totals sums in= at four resolutions; members maps clouds with young stars"
                  + " inside them, with the stars of any control= behind; deep maps a deep field"
                  + " with galaxies and foreground stars; halves tests the errors on two halves of"
                  + " in=; distance fits the distances of simulated clouds.");

  private static final Setting<Integer> DRAWS =
      Setting.of(Group.SIMULATION, "draws", "Draws", Syntax.whole(2, 1_000_000))
          .byDefault("1000")
          .help(
              "How often the cloud is observed. Step and strain take a fifth as many; foreground,"
                  + " mixture, mass, holdout, members, deep and distance a fiftieth.");

  private static final Setting<List<Double>> DENSITIES =
      Setting.of(
              Group.SIMULATION,
              "density",
              "Star densities",
              SimulateCommand.STARS_PER_DEG2.list(1, 10))
          .byDefault("35,100")
          .help("The densities at K < 15 for the cloud experiment. Its pictures show the last.");

  private static final int DRAWS_PER_STEP_DRAW = 5;
  private static final int DRAWS_PER_SLOW_DRAW = 50;
  private static final double DIFFERENCE_STARS = 500_000;

  ValidateCommand() {
    super(
        "validate",
        "[dir=FOLDER] [experiment=...] [cloud=FILE] [in=FILE control=FILE] [settings]",
        "Rerun the experiments of the NICEST paper, and draw the results.");
  }

  @Override
  public List<Setting<?>> settings() {
    return AllSettings.join(
        Arrays.asList(FOLDER, FileSettings.IN, FileSettings.CONTROL, EXPERIMENTS, DRAWS, DENSITIES),
        CloudChoice.ALL,
        AllSettings.SCIENCE);
  }

  @Override
  public void run(Settings settings, Terminal terminal) {
    boolean real = settings.has(FileSettings.IN);
    Set<Experiment> chosen =
        settings
            .find(EXPERIMENTS)
            .map(EnumSet::copyOf)
            .orElse(
                real
                    ? EnumSet.of(Experiment.DIFFERENCE)
                    : EnumSet.range(Experiment.STEP, Experiment.DIFFERENCE));
    boolean simulated =
        any(
                chosen,
                Experiment.CLOUD,
                Experiment.FOREGROUND,
                Experiment.STRAIN,
                Experiment.MIXTURE,
                Experiment.MASS)
            || chosen.contains(Experiment.DIFFERENCE) && !real;
    check(settings, chosen, simulated);
    Settings science = settings.only(AllSettings.SCIENCE::contains);
    Inputs inputs = real ? Inputs.open(settings) : null;
    Optional<NamedTable> control =
        real ? inputs.control() : settings.find(FileSettings.CONTROL).map(TableFiles::read);
    MapCloud cloud = simulated ? CloudChoice.choose(settings, terminal) : null;
    Findings findings =
        new Findings(Folders.create(settings, FOLDER), terminal::print, terminal::wrote);
    int draws = settings.get(DRAWS);
    int fewer = Math.max(2, draws / DRAWS_PER_STEP_DRAW);
    int few = Math.max(2, draws / DRAWS_PER_SLOW_DRAW);
    int seed = settings.get(CloudChoice.SEED);
    Job job = terminal.job();
    Map<Experiment, Runnable> runs = new EnumMap<>(Experiment.class);
    runs.put(Experiment.STEP, () -> StepFigures.run(fewer, seed, findings, job));
    runs.put(
        Experiment.CLOUD,
        () ->
            new CloudFigures(cloud, science, draws, seed)
                .run(settings.get(DENSITIES), findings, job));
    runs.put(Experiment.FOREGROUND, () -> ForegroundTrial.run(cloud, draws, seed, findings, job));
    runs.put(
        Experiment.DIFFERENCE,
        () -> {
          Inputs mapped =
              real
                  ? inputs
                  : new CloudExperiment(cloud, DIFFERENCE_STARS / cloud.areaDeg2(), 0, seed)
                      .observe(new Random(seed));
          DifferenceFigure.run(mapped, science, findings, job).warnings().forEach(terminal::warn);
        });
    runs.put(
        Experiment.STRAIN, () -> SurveyTrials.strain(cloud, control, fewer, seed, findings, job));
    runs.put(Experiment.MIXTURE, () -> SurveyTrials.mixture(cloud, few, seed, findings, job));
    runs.put(Experiment.MASS, () -> MassTrial.run(cloud, few, seed, findings, job));
    runs.put(Experiment.HOLDOUT, () -> HeldOut.run(control.get(), few, seed, findings, job));
    runs.put(Experiment.TOTALS, () -> Totals.run(inputs, science, findings, job));
    runs.put(Experiment.MEMBERS, () -> RidgeTrial.members(control, few, seed, findings, job));
    runs.put(Experiment.DISTANCE, () -> DistanceTrial.run(control, few, seed, findings, job));
    runs.put(Experiment.DEEP, () -> RidgeTrial.deep(few, seed, findings, job));
    runs.put(Experiment.HALVES, () -> Halves.run(inputs, science, seed, findings, job));
    chosen.forEach(experiment -> runs.get(experiment).run());
  }

  private static boolean any(Set<Experiment> chosen, Experiment... some) {
    return Arrays.stream(some).anyMatch(chosen::contains);
  }

  private static void check(Settings settings, Set<Experiment> chosen, boolean simulated) {
    boolean maps = any(chosen, Experiment.DIFFERENCE, Experiment.TOTALS, Experiment.HALVES);
    refuseUnless(
        settings,
        maps,
        "experiment=difference, totals or halves",
        Collections.singletonList(FileSettings.IN));
    refuseUnless(
        settings,
        maps && settings.has(FileSettings.IN)
            || any(
                chosen,
                Experiment.STRAIN,
                Experiment.HOLDOUT,
                Experiment.MEMBERS,
                Experiment.DISTANCE),
        "in= and experiment=difference, totals or halves, or else experiment=strain, holdout,"
            + " members or distance",
        Collections.singletonList(FileSettings.CONTROL));
    refuseUnless(
        settings,
        maps || chosen.contains(Experiment.CLOUD),
        "experiment=cloud, difference, totals or halves",
        AllSettings.SCIENCE);
    refuseUnless(
        settings,
        chosen.contains(Experiment.CLOUD),
        "experiment=cloud",
        Collections.singletonList(DENSITIES));
    refuseUnless(
        settings,
        simulated,
        "an experiment on a simulated cloud",
        CloudChoice.ALL.stream()
            .filter(setting -> setting != CloudChoice.SEED)
            .collect(Collectors.toList()));
    if (chosen.contains(Experiment.DIFFERENCE)) {
      DifferenceFigure.check(settings);
    }
    if (chosen.contains(Experiment.TOTALS)) {
      settings.get(FileSettings.IN);
      Totals.check(settings);
    }
    if (chosen.contains(Experiment.HALVES)) {
      settings.get(FileSettings.IN);
      Halves.check(settings);
    }
    if (chosen.contains(Experiment.HOLDOUT)) {
      settings.get(FileSettings.CONTROL);
    }
  }

  private static void refuseUnless(
      Settings settings, boolean used, String need, List<Setting<?>> group) {
    for (Setting<?> setting : group) {
      if (!used && settings.has(setting)) {
        throw NicestException.of(
            "%s would have no effect: it needs %s. Leave it out, or change experiment=.",
            setting, need);
      }
    }
  }
}
