package nicest.core.cli;

import java.nio.file.Path;
import java.util.List;
import nicest.core.pipeline.Inputs;
import nicest.core.pipeline.MapResult;
import nicest.core.pipeline.Outputs;
import nicest.core.pipeline.Pipeline;
import nicest.core.settings.AllSettings;
import nicest.core.settings.ArchiveSettings;
import nicest.core.settings.FileSettings;
import nicest.core.settings.Setting;
import nicest.core.settings.Settings;

/** {@code nicest map}. */
final class MapCommand implements Command {
  @Override
  public String name() {
    return "map";
  }

  @Override
  public String synopsis() {
    return "in=FILE [control=FILE] out=map.fits [png=map.png] [settings]";
  }

  @Override
  public String purpose() {
    return "Make an extinction map from a catalogue.";
  }

  @Override
  public List<Setting<?>> settings() {
    List<Setting<?>> all =
        AllSettings.after(
            FileSettings.IN,
            ArchiveSettings.FETCH,
            FileSettings.CONTROL,
            FileSettings.OUT,
            FileSettings.PNG,
            FileSettings.SAVED);
    all.addAll(ArchiveSettings.ALL);
    return all;
  }

  @Override
  public void run(Settings settings, Terminal terminal) {

    settings.get(FileSettings.OUT);
    Outputs.check(settings);
    Pipeline.checkGrid(settings);
    MapResult result =
        new Pipeline().map(Inputs.open(settings, terminal.job()), settings, terminal.job());
    List<Path> files = Outputs.write(result, settings);
    terminal.print(result.report());
    files.forEach(terminal::wrote);
  }
}
