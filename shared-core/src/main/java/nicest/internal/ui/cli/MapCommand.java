package nicest.internal.ui.cli;

import java.util.List;
import nicest.internal.base.NicestException;
import nicest.internal.output.Outputs;
import nicest.internal.output.picture.DistanceChart;
import nicest.internal.pipeline.MapRun;
import nicest.internal.recipe.AllSettings;
import nicest.internal.settings.ArchiveSettings;
import nicest.internal.settings.FileSettings;
import nicest.internal.settings.Setting;
import nicest.internal.settings.Settings;
import nicest.internal.settings.TileSettings;

/** {@code nicest map}. */
final class MapCommand extends Command {
  MapCommand() {
    super(
        "map",
        "in=FILE [control=FILE] out=map.fits [png=map.png] [settings]",
        "Make an extinction map from a catalogue.");
  }

  @Override
  public List<Setting<?>> settings() {
    return AllSettings.join(
        AllSettings.after(
            FileSettings.IN,
            ArchiveSettings.FETCH,
            FileSettings.CONTROL,
            FileSettings.OUT,
            FileSettings.PNG,
            DistanceChart.FILE,
            FileSettings.SAVED),
        TileSettings.ALL,
        ArchiveSettings.ALL);
  }

  @Override
  public void run(Settings settings, Terminal terminal) {

    Outputs.checkMap(settings);
    if (settings.get(TileSettings.BLANK) != TileSettings.Blank.NAN
        && settings.get(TileSettings.HEALPIX) == TileSettings.Coverage.OFF) {
      throw NicestException.of(
          "%s is for HEALPix tables; an image's blank pixels are always NaN. Give %s, or leave it"
              + " out.",
          TileSettings.BLANK, TileSettings.HEALPIX.is("on"));
    }
    terminal.print(MapRun.run(settings, terminal.job()));
    Outputs.files(settings).forEach(terminal::wrote);
  }
}
