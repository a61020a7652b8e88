package nicest.internal.ui.cli;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import nicest.internal.base.Text;
import nicest.internal.input.archive.TwoMass;
import nicest.internal.output.Outputs;
import nicest.internal.output.table.TableOutput;
import nicest.internal.recipe.AllSettings;
import nicest.internal.settings.ArchiveSettings;
import nicest.internal.settings.FileSettings;
import nicest.internal.settings.GridSettings;
import nicest.internal.settings.Setting;
import nicest.internal.settings.Settings;
import uk.ac.starlink.table.StarTable;

/** {@code nicest fetch}. */
final class FetchCommand extends Command {
  FetchCommand() {
    super(
        "fetch",
        "centre=LON,LAT size=ANGLE [frame=galactic] out=2mass.fits",
        "Save the 2MASS stars around a field from VizieR, as a catalogue or a control field.");
  }

  @Override
  public List<Setting<?>> settings() {
    return AllSettings.join(
        Arrays.asList(
            FileSettings.OUT,
            GridSettings.FRAME,
            GridSettings.CENTRE,
            GridSettings.SIZE,
            GridSettings.MATCH),
        ArchiveSettings.ALL);
  }

  @Override
  public void run(Settings settings, Terminal terminal) {
    Path out = settings.get(FileSettings.OUT);
    Outputs.check(settings);
    TableOutput.to(out);
    StarTable stars = new TwoMass(settings).fetch(terminal.job()).table();
    TableOutput.write(stars, out);
    terminal.print("Fetched " + Text.count(stars.getRowCount(), "star") + " from " + TwoMass.NAME);
    terminal.wrote(out);
  }
}
