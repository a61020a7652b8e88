package nicest.core.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import nicest.core.base.Job;
import nicest.core.base.NicestException;
import nicest.core.pipeline.Inputs;
import nicest.core.settings.AllSettings;
import nicest.core.settings.FileSettings;
import nicest.core.settings.Group;
import nicest.core.settings.Setting;
import nicest.core.settings.Settings;
import nicest.core.settings.Syntax;
import nicest.core.settings.WholeNumbers;
import nicest.core.simulate.MapCloud;
import nicest.core.validate.CloudExperiment;
import nicest.core.validate.CloudFigures;
import nicest.core.validate.DifferenceFigure;
import nicest.core.validate.Findings;
import nicest.core.validate.ForegroundTrial;
import nicest.core.validate.StepFigures;

/** {@code nicest validate}. */
final class ValidateCommand implements Command {
  private enum Experiment {
    STEP,
    CLOUD,
    FOREGROUND,
    DIFFERENCE
  }

  private static final Setting<Path> FOLDER =
      Setting.withDefault(
          Group.FILES,
          "dir",
          "Folder",
          Syntax.file().withUsage("FOLDER"),
          "nicest-validation",
          "The folder for the pictures.");

  private static final Setting<List<Experiment>> EXPERIMENTS =
      Setting.optional(
          Group.SIMULATION,
          "experiment",
          "Experiments",
          Syntax.choice(Experiment.class).list(1, Experiment.values().length),
          "all; with in=, difference",
          "step is Figs. 1-4 and Eq. 33; cloud is Figs. 5-7 and the coverage of ERROR; foreground"
              + " tries foreground=auto; difference is Fig. 11, for in= or a simulated catalogue.");

  private static final Setting<Integer> DRAWS =
      Setting.withDefault(
          Group.SIMULATION,
          "draws",
          "Draws",
          WholeNumbers.between(2, 1_000_000),
          "1000",
          "How often the cloud is observed. The step cloud takes a fifth as many, and foreground a"
              + " fiftieth.");

  private static final Setting<List<Double>> DENSITIES =
      Setting.withDefault(
          Group.SIMULATION,
          "density",
          "Star densities",
          SimulateCommand.STARS_PER_DEG2.list(1, 10),
          "35,100",
          "The densities at K < 15 for the cloud experiment. Its pictures show the last.");

  private static final int DRAWS_PER_STEP_DRAW = 5;
  private static final double DIFFERENCE_STARS = 500_000;

  @Override
  public String name() {
    return "validate";
  }

  @Override
  public String synopsis() {
    return "[dir=FOLDER] [experiment=...] [cloud=FILE] [in=FILE control=FILE] [settings]";
  }

  @Override
  public String purpose() {
    return "Rerun the experiments of the NICEST paper, and draw the results.";
  }

  @Override
  public List<Setting<?>> settings() {
    List<Setting<?>> all =
        new ArrayList<>(
            Arrays.asList(
                FOLDER, FileSettings.IN, FileSettings.CONTROL, EXPERIMENTS, DRAWS, DENSITIES));
    all.addAll(CloudChoice.ALL);
    all.addAll(AllSettings.SCIENCE);
    return all;
  }

  @Override
  public void run(Settings settings, Terminal terminal) {
    boolean real = settings.has(FileSettings.IN);
    List<Experiment> chosen =
        settings
            .find(EXPERIMENTS)
            .orElse(
                real
                    ? Collections.singletonList(Experiment.DIFFERENCE)
                    : Arrays.asList(Experiment.values()));
    boolean difference = chosen.contains(Experiment.DIFFERENCE);
    boolean simulated =
        chosen.contains(Experiment.CLOUD)
            || chosen.contains(Experiment.FOREGROUND)
            || difference && !real;
    refuseUnless(
        settings,
        difference && real,
        "in= and experiment=difference",
        Arrays.asList(FileSettings.IN, FileSettings.CONTROL));
    refuseUnless(
        settings,
        difference || chosen.contains(Experiment.CLOUD),
        "experiment=cloud or difference",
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
    Settings science = settings.only(AllSettings.SCIENCE::contains);
    if (difference) {
      DifferenceFigure.check(science);
    }
    Inputs inputs = real ? Inputs.open(settings) : null;
    MapCloud cloud = simulated ? CloudChoice.choose(settings, terminal) : null;
    Findings findings =
        new Findings(Folders.create(settings, FOLDER), terminal::print, terminal::wrote);
    int draws = settings.get(DRAWS);
    int seed = settings.get(CloudChoice.SEED);
    Job job = terminal.job();
    if (chosen.contains(Experiment.STEP)) {
      StepFigures.run(Math.max(2, draws / DRAWS_PER_STEP_DRAW), seed, findings, job);
    }
    if (chosen.contains(Experiment.CLOUD)) {
      new CloudFigures(cloud, science, draws, seed).run(settings.get(DENSITIES), findings, job);
    }
    if (chosen.contains(Experiment.FOREGROUND)) {
      ForegroundTrial.run(cloud, draws, seed, findings, job);
    }
    if (difference) {
      Inputs mapped =
          real
              ? inputs
              : new CloudExperiment(cloud, DIFFERENCE_STARS / cloud.areaDeg2(), 0, seed)
                  .observe(new Random(seed));
      DifferenceFigure.run(mapped, science, findings, job).warnings().forEach(terminal::warn);
    }
  }

  private static void refuseUnless(
      Settings settings, boolean used, String need, List<Setting<?>> group) {
    for (Setting<?> setting : group) {
      if (!used && settings.has(setting)) {
        throw new NicestException(
            setting
                + "= would have no effect: it needs "
                + need
                + ". Leave it out, or change experiment=.");
      }
    }
  }
}
