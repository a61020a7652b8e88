package nicest.internal.ui.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nicest.internal.base.Message;
import nicest.internal.base.NicestException;
import nicest.internal.base.Text;
import nicest.internal.experiment.deep.DeepSurvey;
import nicest.internal.experiment.simulate.Cloud;
import nicest.internal.experiment.simulate.LogNormalCloud;
import nicest.internal.experiment.simulate.MapCloud;
import nicest.internal.experiment.simulate.Survey;
import nicest.internal.input.table.CatalogueTable;
import nicest.internal.output.Outputs;
import nicest.internal.output.fits.MapWriter;
import nicest.internal.output.table.TableOutput;
import nicest.internal.product.MapProduct;
import nicest.internal.recipe.AllSettings;
import nicest.internal.recipe.Recipe;
import nicest.internal.science.catalogue.Catalogue;
import nicest.internal.science.sky.Angle;
import nicest.internal.science.sky.Direction;
import nicest.internal.science.sky.Frame;
import nicest.internal.science.sky.Projection;
import nicest.internal.science.sky.SkyGrid;
import nicest.internal.settings.CommandText;
import nicest.internal.settings.FileSettings;
import nicest.internal.settings.Group;
import nicest.internal.settings.Report;
import nicest.internal.settings.Setting;
import nicest.internal.settings.Settings;
import nicest.internal.settings.Syntax;
import uk.ac.starlink.table.StarTable;

/** {@code nicest simulate}. */
final class SimulateCommand extends Command {
  static final Syntax<Double> STARS_PER_DEG2 = Syntax.number(1, 1e8).withUnit("stars/deg2");

  private static final Setting<Path> CONTROL =
      FileSettings.optional(
          "control",
          "Control field",
          "A table to write, with the same survey of a clear field beside the cloud.");

  private static final Setting<Path> TRUTH =
      FileSettings.optional("truth", "True map", "A FITS image to write, with the true A_K.");

  private static final Setting<Double> DENSITY =
      Setting.of(Group.SIMULATION, "density", "Star density", STARS_PER_DEG2)
          .byDefault("2000")
          .help(
              "The stars brighter than K = 15 where there is no dust. For survey=deep they are the"
                  + " sources brighter than K = 19, by default 21000.");

  private static final Setting<Double> FOREGROUND =
      Setting.of(Group.SIMULATION, "foreground", "Foreground fraction", Syntax.number(0, 1))
          .byDefault("0")
          .help("The fraction of those stars that lie in front of the cloud.");

  private static final Setting<Boolean> ALL_SKY =
      Setting.of(Group.SIMULATION, "allsky", "Whole sky", Syntax.onOff())
          .byDefault("off")
          .help("Generate the cloud over the whole sky, in place of field=.");

  private static final Setting<Integer> PARTS =
      Setting.of(Group.SIMULATION, "parts", "Files", Syntax.whole(1, 200))
          .byDefault("1")
          .help(
              "Write strips of the field to this many files, numbered as in stars-001.fits, each in"
                  + " less memory.");

  private static final SkyGrid WHOLE_SKY =
      SkyGrid.centred(Frame.GALACTIC, Projection.AIT, 0, 0, Angle.ofDeg(0.5), 650, 325);

  private static final double CONTROL_STARS = 30_000;
  private static final double WIDEST_CONTROL_DEG = 30;

  SimulateCommand() {
    super(
        "simulate",
        "out=stars.fits [control=control.fits] [cloud=FILE] [settings]",
        "Simulate a JHK or JWST catalogue behind a FITS map or a generated cloud.");
  }

  @Override
  public List<Setting<?>> settings() {
    return AllSettings.join(
        Arrays.asList(FileSettings.OUT, CONTROL, TRUTH, DENSITY, FOREGROUND, ALL_SKY, PARTS),
        SurveyChoice.ALL,
        CloudChoice.ALL);
  }

  @Override
  public void run(Settings settings, Terminal terminal) {
    checkFiles(settings);
    MapCloud cloud =
        settings.get(SurveyChoice.SURVEY) == SurveyChoice.Kind.JWST
            ? observeDeep(settings, terminal)
            : observeWide(settings, terminal);
    settings
        .find(TRUTH)
        .ifPresent(
            file -> {
              Report.Builder report = new Report.Builder();
              report.fact(
                  "Contents",
                  "no estimate, but the true cloud of: %s",
                  CommandText.forShell("nicest simulate", settings));
              new MapWriter(new MapProduct(cloud.map(), Recipe.NONE, report.build())).write(file);
              terminal.wrote(file);
            });
  }

  /** Writes the catalogues of the deep survey, and returns their cloud. */
  private static MapCloud observeDeep(Settings settings, Terminal terminal) {
    List<Setting<?>> idle =
        new ArrayList<>(
            Arrays.asList(
                DENSITY,
                FOREGROUND,
                ALL_SKY,
                PARTS,
                SurveyChoice.REAL,
                SurveyChoice.GRADIENT,
                SurveyChoice.MEMBERS));
    idle.removeIf(setting -> !settings.has(setting));
    if (!idle.isEmpty()) {
      throw NicestException.of(
          "%s has sources of its own, in one small field. Leave out %s.",
          SurveyChoice.SURVEY.is("jwst"), Message.join(", ", idle));
    }
    boolean sized = settings.has(CloudChoice.FILE) || settings.has(CloudChoice.FIELD);
    MapCloud cloud =
        CloudChoice.choose(
            sized ? settings : settings.with(CloudChoice.FIELD, DeepSurvey.FIELD.toString()),
            terminal);
    DeepSurvey survey = new DeepSurvey(DeepSurvey.LAW);
    Random random = new Random(~settings.get(CloudChoice.SEED));
    StarTable sources = survey.observe("Simulated cloud", cloud, cloud.grid(), random);
    if (sources.getRowCount() == 0) {
      throw new NicestException("No source was seen. Give a larger or a thinner cloud.");
    }
    write(sources, settings.get(FileSettings.OUT), terminal);
    if (settings.has(CONTROL)) {
      SkyGrid clear = beside(cloud.grid(), DeepSurvey.FIELD.deg());
      write(
          survey.observe("Simulated control field", Cloud.CLEAR, clear, random),
          settings.get(CONTROL),
          terminal);
    }
    return cloud;
  }

  /** Does the same for the JHK survey. */
  private static MapCloud observeWide(Settings settings, Terminal terminal) {
    MapCloud cloud =
        settings.get(ALL_SKY) ? wholeSky(settings) : CloudChoice.choose(settings, terminal);
    double density =
        !settings.has(DENSITY) && settings.get(SurveyChoice.SURVEY) == SurveyChoice.Kind.DEEP
            ? Survey.DEEP_PER_DEG2
            : settings.get(DENSITY);
    Survey survey =
        SurveyChoice.choose(settings, density, settings.get(FOREGROUND), terminal.job());
    Random random = new Random(~settings.get(CloudChoice.SEED));
    List<Path> parts = parts(settings);
    int height = cloud.grid().height;
    if (parts.size() > height) {
      throw NicestException.of(
          "The cloud has only %s of pixels. Give no more %s than that.",
          Text.count(height, "row"), PARTS);
    }
    for (int part = 0; part < parts.size(); part++) {
      int first = part * height / parts.size();
      Catalogue stars =
          survey
              .withGradient(settings.get(SurveyChoice.GRADIENT))
              .observe(
                  cloud,
                  cloud.grid().rows(first, (part + 1) * height / parts.size() - first),
                  random);
      if (stars.size() == 0 && parts.size() == 1) {
        throw NicestException.of(
            "No star was seen. Give a higher %s, or a thinner cloud.", DENSITY);
      }
      String name = "Simulated cloud";
      int members = part == parts.size() - 1 ? settings.get(SurveyChoice.MEMBERS) : 0;
      write(
          settings.get(SurveyChoice.MEMBERS) == 0
              ? CatalogueTable.of(name, stars)
              : SurveyChoice.withMembers(
                  name, stars, survey.observeMembers(members, cloud, random)),
          parts.get(part),
          terminal);
    }
    if (settings.has(CONTROL)) {
      double side = Math.min(WIDEST_CONTROL_DEG, Math.sqrt(CONTROL_STARS / density));
      Catalogue clear = survey.observe(Cloud.CLEAR, beside(cloud.grid(), side), random);
      write(CatalogueTable.of("Simulated control field", clear), settings.get(CONTROL), terminal);
    }
    return cloud;
  }

  private static MapCloud wholeSky(Settings settings) {
    if (Stream.of(CloudChoice.FILE, CloudChoice.SCALE, CloudChoice.FIELD, CloudChoice.RIDGE)
        .anyMatch(settings::has)) {
      throw NicestException.of(
          "%s generates its own cloud. Leave out %s, %s, %s and %s.",
          ALL_SKY.is("on"),
          CloudChoice.FILE,
          CloudChoice.SCALE,
          CloudChoice.FIELD,
          CloudChoice.RIDGE);
    }
    return LogNormalCloud.generate(
        WHOLE_SKY,
        settings.get(CloudChoice.MEAN),
        settings.get(CloudChoice.CONTRAST),
        new Random(settings.get(CloudChoice.SEED)));
  }

  /** Returns the files for the cloud's stars. */
  private static List<Path> parts(Settings settings) {
    Path out = settings.get(FileSettings.OUT);
    int count = settings.get(PARTS);
    return count == 1
        ? Collections.singletonList(out)
        : IntStream.rangeClosed(1, count)
            .mapToObj(
                part ->
                    out.resolveSibling(
                        out.getFileName()
                            .toString()
                            .replaceFirst("(?=\\.[^.]*$)", Text.format("-%03d", part))))
            .collect(Collectors.toList());
  }

  private static void checkFiles(Settings settings) {
    TableOutput.to(settings.get(FileSettings.OUT));
    settings.find(CONTROL).ifPresent(TableOutput::to);
    Outputs.check(
        settings,
        Arrays.asList(CloudChoice.FILE, SurveyChoice.REAL),
        Arrays.asList(FileSettings.OUT, CONTROL, TRUTH));
    for (Setting<Path> other : Arrays.asList(CloudChoice.FILE, SurveyChoice.REAL, CONTROL, TRUTH)) {
      if (settings.has(other)
          && parts(settings).stream().anyMatch(part -> Outputs.isSame(part, settings.get(other)))) {
        throw NicestException.of(
            "%s has the name of one of the parts. Choose another %s.", other, FileSettings.OUT);
      }
    }
  }

  /** Returns a square beside the cloud, at its galactic latitude. */
  private static SkyGrid beside(SkyGrid cloud, double sideDeg) {
    double lat = Frame.GALACTIC.latDeg(cloud.centre());
    double apart =
        Math.toDegrees(cloud.centre().distanceRad(cloud.direction(-0.5, -0.5))) + sideDeg / 2;
    double turn = apart / Math.cos(Math.toRadians(lat));
    Direction centre =
        Frame.GALACTIC.direction(
            Frame.GALACTIC.lonDeg(cloud.centre()) + (turn < 180 ? turn : 180), lat);
    Frame frame = cloud.frame;
    return SkyGrid.centred(
        frame, frame.lonDeg(centre), frame.latDeg(centre), Angle.ofDeg(sideDeg), 1, 1);
  }

  private static void write(StarTable table, Path file, Terminal terminal) {
    TableOutput.write(table, file);
    terminal.print(table.getName() + ": " + Text.count(table.getRowCount(), "star"));
    terminal.wrote(file);
  }
}
