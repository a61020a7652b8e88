package nicest.internal.ui.gui;

import java.awt.Toolkit;
import java.awt.datatransfer.StringSelection;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.IntStream;
import nicest.internal.base.Job;
import nicest.internal.base.NicestException;
import nicest.internal.input.Inputs;
import nicest.internal.input.file.TableFiles;
import nicest.internal.input.table.NamedTable;
import nicest.internal.output.Outputs;
import nicest.internal.pipeline.Pipeline;
import nicest.internal.pipeline.stars.StarResult;
import nicest.internal.science.sky.Angle;
import nicest.internal.science.sky.SkyPositions;
import nicest.internal.science.stars.StarExtinctions;
import nicest.internal.settings.ArchiveSettings;
import nicest.internal.settings.CommandText;
import nicest.internal.settings.FileSettings;
import nicest.internal.settings.Settings;

/**
 * Puts on the clipboard the command that repeats a run.
 *
 * <p>A subset, an expression or an edited cell is in no file. So the sources' files are named only
 * if reading them gives the very same stars; otherwise the user saves the tables as they were used.
 */
final class CommandCopier {
  private final MapPanel panel;
  private final FilePicker picker;

  CommandCopier(MapPanel panel, FilePicker picker) {
    this.panel = panel;
    this.picker = picker;
  }

  void copy(Run run) {
    panel.work(
        job -> fromFiles(run, job),
        found -> {
          if (found.isPresent()) {
            toClipboard(run, found.get());
          } else if (picker.confirm(
              "No file holds the stars just as they were mapped: there is a subset, an expression"
                  + " or a change, or they came from no file. Save them now, for the command to"
                  + " read?")) {
            picker
                .save("Save the stars that were mapped", "mapped-stars.fits")
                .ifPresent(file -> saveAndCopy(run, file));
          }
        });
  }

  private static Optional<Settings> fromFiles(Run run, Job job) {
    boolean fetched = run.science() instanceof FetchedSource;
    if (!fetched && !run.science().file().isPresent()
        || run.control().filter(control -> !control.file().isPresent()).isPresent()) {
      return Optional.empty();
    }
    Optional<Path> control = run.control().flatMap(Source::file);
    try {
      NamedTable science =
          fetched ? run.extract().table() : TableFiles.read(run.science().file().get());
      Inputs inputs = new Inputs(science, control.map(TableFiles::read).orElse(null));
      if (!isSame(
          run.result().stars(), new Pipeline().stars(inputs, run.result().settings(), job))) {
        return Optional.empty();
      }
    } catch (NicestException filesWillNotDo) {
      return Optional.empty();
    }
    Settings in =
        fetched
            ? Settings.NONE.with(ArchiveSettings.FETCH, "2mass")
            : Settings.NONE.with(FileSettings.IN, run.science().file().get().toString());
    return Optional.of(in.with(FileSettings.CONTROL, control.map(Path::toString).orElse("")));
  }

  private static boolean isSame(StarResult first, StarResult second) {
    StarExtinctions a = first.extinctions();
    StarExtinctions b = second.extinctions();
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

  private void saveAndCopy(Run run, Path file) {
    Inputs inputs = run.result().stars().inputs();
    Optional<Path> control =
        inputs.control().isPresent()
            ? picker.save("Save the control stars", "mapped-control.fits")
            : Optional.empty();
    if (control.isPresent() == inputs.control().isPresent()) {
      Settings files =
          Settings.NONE
              .with(FileSettings.IN, file.toString())
              .with(FileSettings.CONTROL, control.map(Path::toString).orElse(""));
      panel.work(
          job -> {
            Saver.refuseInput(run, file);
            control.ifPresent(path -> Saver.refuseInput(run, path));
            if (control.filter(path -> Outputs.isSame(path, file)).isPresent()) {
              throw new NicestException(
                  "The stars and the control stars need a file each. Choose two names.");
            }
            TableFiles.write(inputs.science().table(), file);
            control.ifPresent(path -> TableFiles.write(inputs.control().get().table(), path));
            return files;
          },
          saved -> toClipboard(run, saved));
    }
  }

  private void toClipboard(Run run, Settings files) {
    String command =
        CommandText.forShell(
            "nicest map", files.with(FileSettings.OUT, "map.fits").with(run.result().settings()));
    Toolkit.getDefaultToolkit()
        .getSystemClipboard()
        .setContents(new StringSelection(command), null);
    panel.tell("Copied: " + command);
  }
}
