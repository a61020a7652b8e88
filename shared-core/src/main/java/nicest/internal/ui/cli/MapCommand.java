package nicest.internal.ui.cli;

import java.util.List;
import nicest.internal.pipeline.MapRun;
import nicest.internal.pipeline.Outputs;
import nicest.internal.settings.AllSettings;
import nicest.internal.settings.ArchiveSettings;
import nicest.internal.settings.FileSettings;
import nicest.internal.settings.Setting;
import nicest.internal.settings.Settings;
import nicest.internal.settings.TileSettings;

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
