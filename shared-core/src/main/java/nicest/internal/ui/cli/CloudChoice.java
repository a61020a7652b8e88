package nicest.internal.ui.cli;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import nicest.internal.base.NicestException;
import nicest.internal.base.Text;
import nicest.internal.experiment.simulate.LogNormalCloud;
import nicest.internal.experiment.simulate.MapCloud;
import nicest.internal.experiment.simulate.Survey;
import nicest.internal.input.image.ImageContent;
import nicest.internal.input.image.MapReader;
import nicest.internal.science.map.ExtinctionMap;
import nicest.internal.science.map.Plane;
import nicest.internal.science.sky.Angle;
import nicest.internal.science.sky.Frame;
import nicest.internal.science.sky.SkyGrid;
import nicest.internal.settings.Group;
import nicest.internal.settings.Setting;
import nicest.internal.settings.Settings;
import nicest.internal.settings.Syntax;

/** The true cloud of a simulation: a FITS map, or a generated one. */
final class CloudChoice {
  static final Setting<Path> FILE =
      Setting.of(Group.SIMULATION, "cloud", "True cloud", Syntax.file())
          .whenAbsent("a generated log-normal cloud")
          .help(
              "A FITS map to take as the true extinction. Blank pixels get no stars, and negative"
                  + " ones count as 0.");

  static final Setting<Double> SCALE =
      Setting.of(Group.SIMULATION, "scale", "Factor to A_K", Syntax.number(0, 1e6))
          .whenAbsent("1, or 0.112 for a map whose header says A_V")
          .help("The factor that turns that map's values into A_K.");

  static final Setting<Double> MEAN =
      Setting.of(Group.SIMULATION, "mean", "Mean extinction", Syntax.number(0, 10).withUnit("mag"))
          .byDefault("0.3")
          .help("The mean A_K of the generated cloud.");

  static final Setting<Double> CONTRAST =
      Setting.of(Group.SIMULATION, "contrast", "Contrast", Syntax.number(0, 3))
          .byDefault("0.7")
          .help("The standard deviation of ln A_K in the generated cloud.");

  static final Setting<List<Angle>> FIELD =
      Setting.of(
              Group.SIMULATION,
              "field",
              "Field",
              Syntax.angle(Angle.ofArcmin(1), Angle.ofDeg(60))
                  .list(1, 2)
                  .withUsage("ANGLE[,ANGLE]"))
          .byDefault("12deg")
          .help("The width and height of the generated cloud, which lies at l = 0, b = 5.");

  static final Setting<Integer> SEED =
      Setting.of(Group.SIMULATION, "seed", "Seed", Syntax.whole(0, Integer.MAX_VALUE))
          .byDefault("2009")
          .help("The same seed gives the same cloud and the same stars.");

  static final Setting<Boolean> RIDGE =
      Setting.of(Group.SIMULATION, "ridge", "Ridge", Syntax.onOff())
          .byDefault("off")
          .help(
              "Gather the generated cloud into a ridge along the field, with clear sky on both"
                  + " sides.");

  static final List<Setting<?>> ALL =
      Arrays.asList(FILE, SCALE, MEAN, CONTRAST, FIELD, RIDGE, SEED);

  private static final int PIXELS_ACROSS = 288;

  private CloudChoice() {}

  static MapCloud choose(Settings settings, Terminal terminal) {
    if (settings.has(FILE)
        ? Stream.of(MEAN, CONTRAST, FIELD, RIDGE).anyMatch(settings::has)
        : settings.has(SCALE)) {
      throw NicestException.of(
          "%s goes with %s, and %s, %s, %s and %s with a generated cloud. Give those of one kind"
              + " only.",
          SCALE, FILE.is("FILE"), MEAN, CONTRAST, FIELD, RIDGE);
    }
    MapCloud cloud;
    String origin;
    if (settings.has(FILE)) {
      MapReader saved = MapReader.open(settings.get(FILE), Settings.NONE);
      saved.notices().forEach(terminal::warn);
      if (!settings.has(SCALE)
          && (saved.content() == ImageContent.OTHER || saved.content() == ImageContent.E_B_V)) {
        throw NicestException.of(
            "By its header, %s holds neither A_K nor A_V. Give in %s the factor that turns its"
                + " values into A_K.",
            settings.get(FILE), SCALE);
      }
      ExtinctionMap map = saved.map();
      double scale = settings.find(SCALE).orElse(1 / map.quantity().perAk(Survey.LAW));
      cloud = MapCloud.of(map, scale);
      origin = settings.get(FILE) + " times " + Text.number(scale, 6);
      if (cloud.map().peak() < 0) {
        throw NicestException.of(
            "Every pixel of %s is blank. Give another %s.", settings.get(FILE), FILE);
      }
    } else {
      SkyGrid grid = grid(settings.get(FIELD));
      Random random = new Random(settings.get(SEED));
      cloud =
          settings.get(RIDGE)
              ? LogNormalCloud.ridge(grid, settings.get(MEAN), settings.get(CONTRAST), random)
              : LogNormalCloud.generate(grid, settings.get(MEAN), settings.get(CONTRAST), random);
      origin = settings.get(RIDGE) ? "log-normal ridge" : "log-normal";
    }
    terminal.print(
        Text.format(
            "Cloud: %s, %d x %d pixels of %.3g arcmin, peak A_K = %.2f mag",
            origin,
            cloud.grid().width,
            cloud.grid().height,
            cloud.grid().pixel().arcmin(),
            cloud.map().value(Plane.EXTINCTION, cloud.map().peak())));
    return cloud;
  }

  private static SkyGrid grid(List<Angle> field) {
    double width = field.get(0).deg();
    double height = field.get(field.size() - 1).deg();
    double pixel = Math.max(width, height) / PIXELS_ACROSS;
    return SkyGrid.centred(
        Frame.GALACTIC,
        0,
        5,
        Angle.ofDeg(pixel),
        Math.max(1, Math.round(width / pixel)),
        Math.max(1, Math.round(height / pixel)));
  }
}
