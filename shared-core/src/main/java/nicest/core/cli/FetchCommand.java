package nicest.core.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import nicest.core.archive.TwoMass;
import nicest.core.base.Text;
import nicest.core.pipeline.Outputs;
import nicest.core.settings.ArchiveSettings;
import nicest.core.settings.FileSettings;
import nicest.core.settings.GridSettings;
import nicest.core.settings.Setting;
import nicest.core.settings.Settings;
import nicest.core.table.TableFiles;
import uk.ac.starlink.table.StarTable;

/** {@code nicest fetch}. */
final class FetchCommand implements Command {
  @Override
  public String name() {
    return "fetch";
  }

  @Override
  public String synopsis() {
    return "centre=LON,LAT size=ANGLE [frame=galactic] out=2mass.fits";
  }

  @Override
  public String purpose() {
    return "Save the 2MASS stars around a field from VizieR, as a catalogue or a control field.";
  }

  @Override
  public List<Setting<?>> settings() {
    List<Setting<?>> all =
        new ArrayList<>(
            Arrays.asList(
                FileSettings.OUT,
                GridSettings.FRAME,
                GridSettings.CENTRE,
                GridSettings.SIZE,
                GridSettings.MATCH));
    all.addAll(ArchiveSettings.ALL);
    return all;
  }

  @Override
  public void run(Settings settings, Terminal terminal) {
    Path out = settings.get(FileSettings.OUT);
    Outputs.check(settings);
    TableFiles.checkFormat(out);
    StarTable stars = new TwoMass(settings).fetch(terminal.job()).table();
    TableFiles.write(stars, out);
    terminal.print("Fetched " + Text.count(stars.getRowCount(), "star") + " from " + TwoMass.NAME);
    terminal.wrote(out);
  }
}
