package nicest.core.cli;

import java.util.List;
import nicest.core.pipeline.MapRun;
import nicest.core.pipeline.Outputs;
import nicest.core.settings.AllSettings;
import nicest.core.settings.ArchiveSettings;
import nicest.core.settings.FileSettings;
import nicest.core.settings.Setting;
import nicest.core.settings.Settings;
import nicest.core.settings.TileSettings;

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
    all.addAll(TileSettings.ALL);
    all.addAll(ArchiveSettings.ALL);
    return all;
  }

  @Override
  public void run(Settings settings, Terminal terminal) {

    terminal.print(MapRun.run(settings, terminal.job()));
    Outputs.files(settings).forEach(terminal::wrote);
  }
}
