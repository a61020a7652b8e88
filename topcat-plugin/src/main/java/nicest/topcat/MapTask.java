package nicest.topcat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import nicest.internal.base.Job;
import nicest.internal.base.NicestException;
import nicest.internal.base.Text;
import nicest.internal.input.Inputs;
import nicest.internal.input.file.TableFiles;
import nicest.internal.input.table.NamedTable;
import nicest.internal.output.Outputs;
import nicest.internal.output.table.TableOutput;
import nicest.internal.pipeline.MapResult;
import nicest.internal.pipeline.Pipeline;
import nicest.internal.pipeline.ResultTables;
import nicest.internal.recipe.AllSettings;
import nicest.internal.recipe.SettingsFile;
import nicest.internal.settings.FileSettings;
import nicest.internal.settings.Report;
import nicest.internal.settings.Setting;
import nicest.internal.settings.Settings;
import nicest.internal.settings.SettingsHelp;
import nicest.internal.setup.HostVersion;
import uk.ac.starlink.table.Tables;
import uk.ac.starlink.task.Environment;
import uk.ac.starlink.task.Executable;
import uk.ac.starlink.task.ExecutionException;
import uk.ac.starlink.task.Parameter;
import uk.ac.starlink.task.StringParameter;
import uk.ac.starlink.task.Task;
import uk.ac.starlink.task.TaskException;
import uk.ac.starlink.ttools.task.ConsumerTask;
import uk.ac.starlink.ttools.task.FilterParameter;
import uk.ac.starlink.ttools.task.InputTableParameter;
import uk.ac.starlink.ttools.task.TableProducer;

/**
 * The STILTS task: {@code nicest map} with STILTS's own table input and filters.
 *
 * <pre>
 * stilts -classpath nicest-topcat.jar nicest.topcat.MapTask \
 *     in=cloud.fits icmd='select Kmag&lt;14' control=control.fits out=map.fits fwhm=5arcmin
 * </pre>
 */
public final class MapTask implements Task {
  private static final Setting<Path> STARS =
      FileSettings.optional(
          "outstars",
          "Stars",
          "A table of the catalogue's rows with each star's extinction added, as nicest stars"
              + " writes it.");

  private final TableInput science = new TableInput(FileSettings.IN, "i");
  private final TableInput control = new TableInput(FileSettings.CONTROL, "control");
  private final Map<Setting<?>, StringParameter> settings = new LinkedHashMap<>();

  public MapTask() {
    control.table.setNullPermitted(true);
    for (Setting<?> setting :
        AllSettings.after(FileSettings.OUT, FileSettings.PNG, STARS, FileSettings.SAVED)) {
      StringParameter parameter = new StringParameter(setting.name());
      parameter.setUsage(setting.syntax().usage);
      parameter.setNullPermitted(setting != FileSettings.OUT);
      describe(parameter, setting);
      settings.put(setting, parameter);
    }
  }

  private static void describe(Parameter<?> parameter, Setting<?> setting) {
    parameter.setPrompt(setting.label());
    parameter.setDescription(
        "<p>" + SettingsHelp.sentence(setting).replace("&", "&amp;").replace("<", "&lt;") + "</p>");
  }

  @Override
  public String getPurpose() {
    return "Makes a NICEST extinction map from a catalogue";
  }

  @Override
  public Parameter<?>[] getParameters() {
    return Stream.of(science.parameters(), control.parameters(), settings.values())
        .flatMap(Collection::stream)
        .toArray(Parameter<?>[]::new);
  }

  @Override
  public Executable createExecutable(Environment environment) throws TaskException {
    Optional<String> tooOld = HostVersion.STILTS.whyTooOld();
    if (tooOld.isPresent()) {
      throw new ExecutionException(tooOld.get());
    }
    try {
      Settings given = Settings.NONE;
      for (Map.Entry<Setting<?>, StringParameter> entry : settings.entrySet()) {
        given =
            given.with(
                entry.getKey(), Objects.toString(entry.getValue().stringValue(environment), ""));
      }
      Settings all =
          control.open(environment, science.open(environment, SettingsFile.resolve(given)));
      Outputs.checkMap(all);
      Outputs.check(
          all, Collections.emptyList(), Arrays.asList(FileSettings.OUT, FileSettings.PNG, STARS));
      all.find(STARS).ifPresent(TableOutput::to);
      return () -> execute(all, environment);
    } catch (NicestException e) {
      throw new ExecutionException(Text.plain(e.getMessage()));
    }
  }

  private void execute(Settings all, Environment environment) throws IOException, TaskException {
    try {
      MapResult result =
          new Pipeline().map(new Inputs(science.table(all), control.table(all)), all, Job.silent());
      Outputs.write(result, all);
      Report.Builder extended = result.report().extend();
      if (all.has(STARS)) {
        result.findMembers(extended, Job.silent());
        TableOutput.to(all.get(STARS))
            .write(
                ResultTables.append(
                    result.stars().inputs.science().table(), ResultTables.starColumns(result)),
                extended);
      }
      Report report = extended.build();
      report.summary().stream().map(Text::plain).forEach(environment.getOutputStream()::println);
      report
          .warnings()
          .forEach(
              warning -> environment.getErrorStream().println("Warning: " + Text.plain(warning)));
    } catch (NicestException e) {
      throw new ExecutionException(Text.plain(e.getMessage()));
    }
  }

  /** A table parameter with its format and its filters, named as in other STILTS tasks. */
  private static final class TableInput {
    private final Setting<Path> setting;
    private final InputTableParameter table;
    private final FilterParameter filters;
    private TableProducer producer;
    private String steps;

    TableInput(Setting<Path> setting, String prefix) {
      this.setting = setting;
      table = new InputTableParameter(setting.name());
      table.getFormatParameter().setName(prefix + "fmt");
      table.getStreamParameter().setName(prefix + "stream");
      describe(table, setting);
      filters = new FilterParameter(prefix + "cmd");
    }

    List<Parameter<?>> parameters() {
      return Arrays.asList(table, table.getFormatParameter(), filters);
    }

    /** Opens the table, and returns the settings with its location. */
    Settings open(Environment environment, Settings others) throws TaskException {
      producer = ConsumerTask.createProducer(environment, filters, table);
      steps = Objects.toString(filters.stringValue(environment), "").trim();
      return producer == null ? others : others.with(setting, table.stringValue(environment));
    }

    NamedTable table(Settings all) throws IOException, TaskException {
      if (producer == null) {
        return null;
      }
      String location = all.text(setting).get();
      // A command would not read the rows that a filter left, nor a stream, a URL or a scheme.
      Optional<Path> file =
          all.find(setting)
              .filter(
                  path ->
                      steps.isEmpty()
                          && Files.isRegularFile(TableFiles.fileOf(path))
                          && !location.contains("#"));
      return new NamedTable(
              steps.isEmpty() ? location : location + " after " + filters.getName() + "=" + steps,
              Tables.randomTable(producer.getTable()))
          .heldIn(file);
    }
  }
}
