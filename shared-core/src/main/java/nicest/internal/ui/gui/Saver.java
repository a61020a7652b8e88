package nicest.internal.ui.gui;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javax.swing.JComponent;
import nicest.internal.base.NicestException;
import nicest.internal.output.Outputs;
import nicest.internal.recipe.SettingsFile;
import nicest.internal.settings.Settings;

/** The buttons that write and read files. */
final class Saver {
  private final MapPanel panel;
  private final FilePicker picker;
  private final InputForm form;
  private final MapViewer viewer;

  Saver(MapPanel panel, InputForm form, MapViewer viewer) {
    this.panel = panel;
    this.form = form;
    this.viewer = viewer;
    picker = new FilePicker(panel.component());
  }

  List<JComponent> resultButtons() {
    return Arrays.asList(
        panel.resultButton(
            "Save FITS",
            "Save the map with all its planes.",
            run -> save(run, "Save the map", "map.fits", run.result().writer()::write)),
        panel.resultButton(
            "Save PNG",
            "Save a picture of the whole map, in the plane and colours on show.",
            run -> save(run, "Save the picture", "map.png", viewer.picture()::writePng)),
        panel.resultButton(
            "Copy command",
            "Copy the command line that makes this map.",
            new CommandCopier(panel, picker)::copy));
  }

  List<JComponent> settingsButtons() {
    return Arrays.asList(
        Widgets.button(
            "Save settings",
            "Save the settings in a file, which commands can read too.",
            () -> panel.attempt(this::saveSettings)),
        Widgets.button(
            "Load settings",
            "Replace the settings with saved ones.",
            () -> panel.attempt(this::loadSettings)),
        Widgets.button(
            "Reset", "Return every setting to its default.", () -> form.write(Settings.NONE)));
  }

  private void save(Run run, String title, String suggested, Consumer<Path> writer) {
    picker
        .save(title, suggested)
        .ifPresent(
            file ->
                panel.work(
                    job -> {
                      job.report("Saving", Double.NaN);
                      refuseInput(run, file);
                      writer.accept(file);
                      return file;
                    },
                    saved -> panel.tell("Saved " + saved)));
  }

  /** Refuses to write over a file that a run's stars came from. */
  static void refuseInput(Run run, Path file) {
    if (Stream.of(run.science().file(), run.control().flatMap(Source::file))
        .anyMatch(input -> input.isPresent() && Outputs.isSame(input.get(), file))) {
      throw NicestException.of(
          "%s holds the stars of this map, and was not overwritten. Choose another name.", file);
    }
  }

  private void saveSettings() {
    Settings settings = form.read();
    picker
        .save("Save the settings", "settings.nicest")
        .ifPresent(
            file -> {
              SettingsFile.write(settings, file);
              panel.tell("Saved " + file);
            });
  }

  private void loadSettings() {
    picker
        .open("Load settings")
        .ifPresent(
            file -> {
              form.write(SettingsFile.read(file));
              panel.tell("Loaded " + file);
            });
  }
}
