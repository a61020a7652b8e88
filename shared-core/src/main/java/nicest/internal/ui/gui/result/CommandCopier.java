package nicest.internal.ui.gui.result;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import nicest.internal.base.Job;
import nicest.internal.base.Message;
import nicest.internal.base.NicestException;
import nicest.internal.input.Inputs;
import nicest.internal.input.table.NamedTable;
import nicest.internal.output.Outputs;
import nicest.internal.output.table.TableOutput;
import nicest.internal.pipeline.Pipeline;
import nicest.internal.pipeline.stars.StarResult;
import nicest.internal.recipe.Input;
import nicest.internal.science.sky.Angle;
import nicest.internal.science.sky.SkyPositions;
import nicest.internal.science.stars.StarExtinctions;
import nicest.internal.settings.ArchiveSettings;
import nicest.internal.settings.CommandText;
import nicest.internal.settings.FileSettings;
import nicest.internal.settings.Setting;
import nicest.internal.settings.Settings;
import nicest.internal.ui.gui.source.FetchedSource;
import nicest.internal.ui.gui.source.NearbySource;
import nicest.internal.ui.gui.source.Request;
import nicest.internal.ui.gui.source.Run;
import nicest.internal.ui.gui.source.Source;
import nicest.internal.ui.gui.widget.Widgets;
import nicest.internal.ui.gui.widget.WindowServices;

/**
 * Puts on the clipboard the command that repeats a run.
 *
 * <p>A subset, an expression or an edited cell is in no file. So the sources' files are named only
 * if reading them gives the very same stars; otherwise the user saves the tables as they were used.
 */
public final class CommandCopier {
  private final WindowServices services;
  private final FileSaver saver;

  public CommandCopier(WindowServices services, FileSaver saver) {
    this.services = services;
    this.saver = saver;
  }

  public void copy(Run run) {
    services.work(
        job -> fromFiles(run, job),
        found -> {
          if (found.isPresent()) {
            toClipboard(run, found.get());
          } else if (services.picker.confirm(
              "No file holds the stars just as they were mapped: there is a subset, an"
                  + " expression or a change, or they came from no file. Save them now, for the"
                  + " command to read?")) {
            saveAndCopy(run);
          }
        });
  }

  private static Optional<Settings> fromFiles(Run run, Job job) {
    boolean fetched = run.science() instanceof FetchedSource;
    Request request = run.request;
    if (request.sources().stream()
        .anyMatch(
            source ->
                !(source instanceof FetchedSource || source instanceof NearbySource)
                    && !source.file().isPresent())) {
      return Optional.empty();
    }
    Settings files =
        fetched
            ? Settings.NONE.with(ArchiveSettings.FETCH, "2mass")
            : Settings.NONE.with(FileSettings.IN, name(run.science()));
    for (Map.Entry<Input.Role, Source> companion : request.companions.entrySet()) {
      files = files.with(companion.getKey().setting, name(companion.getValue()));
    }
    if (request.control().filter(NearbySource.class::isInstance).isPresent()) {
      // Checking it would download everything again.
      return Optional.of(
          files.with(FileSettings.CONTROL, run.result().recipe().text(FileSettings.CONTROL).get()));
    }
    try (Inputs inputs = fetched ? Inputs.open(run.extract.table(), files) : Inputs.open(files)) {
      if (!isSame(
          run.result().stars(),
          new Pipeline().stars(inputs, run.result().settings().with(files), job))) {
        return Optional.empty();
      }
    } catch (NicestException filesWillNotDo) {
      return Optional.empty();
    }
    return Optional.of(files);
  }

  private static String name(Source source) {
    return source.file().map(Path::toString).orElse("");
  }

  private static boolean isSame(StarResult first, StarResult second) {
    StarExtinctions a = first.extinctions;
    StarExtinctions b = second.extinctions;
    SkyPositions here = a.catalogue().positions();
    SkyPositions there = b.catalogue().positions();
    double near = Angle.ofArcsec(0.01).rad();
    return a.size() == b.size()
        && here.frame() == there.frame()
        && IntStream.range(0, a.size())
            .allMatch(
                star ->
                    a.isUsable(star) == b.isUsable(star)
                        && (!a.isUsable(star)
                            || Math.abs(a.extinction(star) - b.extinction(star)) < 1e-5
                                && Math.abs(a.variance(star) / b.variance(star) - 1) < 1e-4
                                && here.get(star).distanceRad(there.get(star)) < near));
  }

  private void saveAndCopy(Run run) {
    Inputs inputs = run.result().stars().inputs;
    Map<Setting<?>, NamedTable> tables = new LinkedHashMap<>();
    tables.put(FileSettings.IN, inputs.science());
    inputs.control().ifPresent(table -> tables.put(FileSettings.CONTROL, table));
    inputs.loaded().forEach((role, table) -> tables.put(role.setting, table));
    Map<Setting<?>, Path> files = new LinkedHashMap<>();
    for (Setting<?> setting : tables.keySet()) {
      Optional<Path> file =
          saver.ask(
              "Save the table for " + setting.words(Message.Wording.FORM),
              "mapped-" + setting + ".fits");
      if (!file.isPresent()) {
        return;
      }
      if (files.values().stream().anyMatch(other -> Outputs.isSame(other, file.get()))) {
        throw new NicestException("Each table needs a file of its own. Choose different names.");
      }
      files.put(setting, file.get());
    }
    services.work(
        job -> {
          Settings named = Settings.NONE;
          for (Setting<?> setting : tables.keySet()) {
            TableOutput.write(tables.get(setting).table(), files.get(setting));
            named = named.with(setting, files.get(setting).toString());
          }
          return named;
        },
        saved -> toClipboard(run, saved));
  }

  private void toClipboard(Run run, Settings files) {
    String command =
        CommandText.forShell(
            "nicest map", files.with(FileSettings.OUT, "map.fits").with(run.result().settings()));
    Widgets.copy(command);
    services.tell("Copied: " + command);
  }
}
