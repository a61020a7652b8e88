package nicest.internal.ui.cli;

import java.nio.file.Path;
import java.util.List;
import nicest.internal.base.NicestException;
import nicest.internal.input.Inputs;
import nicest.internal.output.Outputs;
import nicest.internal.output.table.TableOutput;
import nicest.internal.pipeline.MapResult;
import nicest.internal.pipeline.Pipeline;
import nicest.internal.pipeline.ResultTables;
import nicest.internal.pipeline.layout.GridChoice;
import nicest.internal.pipeline.stars.StarResult;
import nicest.internal.recipe.AllSettings;
import nicest.internal.settings.FileSettings;
import nicest.internal.settings.Group;
import nicest.internal.settings.MapSettings;
import nicest.internal.settings.Report;
import nicest.internal.settings.Setting;
import nicest.internal.settings.Settings;
import uk.ac.starlink.table.ColumnData;

/** {@code nicest stars}. */
final class StarsCommand extends Command {
  StarsCommand() {
    super(
        "stars",
        "in=FILE [control=FILE] out=stars.fits [settings]",
        "Copy a catalogue and add each star's extinction, and the map's value there.");
  }

  @Override
  public List<Setting<?>> settings() {
    return AllSettings.after(
        FileSettings.IN, FileSettings.CONTROL, FileSettings.OUT, FileSettings.SAVED);
  }

  @Override
  public void run(Settings settings, Terminal terminal) {
    settings.get(FileSettings.IN);
    Path out = settings.get(FileSettings.OUT);
    Outputs.check(settings);
    TableOutput output = TableOutput.to(out);
    // A fault in the settings of the grid is found here, and is no reason to do without a map.
    new GridChoice(settings);
    try (Inputs inputs = Inputs.open(settings, terminal.job())) {
      Pipeline pipeline = new Pipeline();
      StarResult stars = pipeline.stars(inputs, settings, terminal.job());
      List<ColumnData> columns =
          ResultTables.starColumns(stars, settings.get(MapSettings.QUANTITY));
      Report.Builder report;
      try {
        MapResult result = pipeline.map(inputs, settings, terminal.job());
        columns = ResultTables.starColumns(result);
        report = result.report().extend();
        result.findMembers(report, terminal.job());
      } catch (NicestException noMap) {
        if (mapsByDefault(pipeline, inputs, settings, terminal)) {
          throw noMap;
        }
        // Stars scattered over the whole sky make no map, but each still has its extinction.
        report = stars.report().extend();
        report.warn(
            "The columns nicest_map, nicest_rejected and nicest_member are left out, because no map"
                + " could be made. %s",
            noMap.words());
      }
      output.write(ResultTables.append(output.passOn(inputs.science()), columns), report);
      terminal.print(report.build());
    }
    terminal.wrote(out);
  }

  /**
   * Tells whether the stars make a map of that resolution by default, so that a setting is at
   * fault.
   */
  private static boolean mapsByDefault(
      Pipeline pipeline, Inputs inputs, Settings settings, Terminal terminal) {
    try {
      pipeline.map(
          inputs,
          settings.only(
              setting ->
                  setting.group().affectsStars
                      || setting.group() == Group.FILES
                      || setting == MapSettings.FWHM),
          terminal.job());
      return true;
    } catch (NicestException ofTheStars) {
      return false;
    }
  }
}
