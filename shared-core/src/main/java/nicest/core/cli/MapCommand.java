package nicest.core.cli;

import java.nio.file.Path;
import java.util.List;
import nicest.core.pipeline.Inputs;
import nicest.core.pipeline.MapResult;
import nicest.core.pipeline.Outputs;
import nicest.core.pipeline.Pipeline;
import nicest.core.settings.AllSettings;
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
    return AllSettings.after(
        FileSettings.IN,
        FileSettings.CONTROL,
        FileSettings.OUT,
        FileSettings.PNG,
        FileSettings.SAVED);
  }

  @Override
  public void run(Settings settings, Terminal terminal) {
    settings.get(FileSettings.IN);
    settings.get(FileSettings.OUT);
    Outputs.check(settings);
    Pipeline.checkGrid(settings);
    MapResult result = new Pipeline().map(Inputs.open(settings), settings, terminal.job());
    List<Path> files = Outputs.write(result, settings);
    terminal.print(result.report());
    files.forEach(terminal::wrote);
  }
}
