package nicest.internal.ui.cli;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import nicest.internal.experiment.simulate.Cloud;
import nicest.internal.experiment.simulate.DemoCloud;
import nicest.internal.input.table.CatalogueTable;
import nicest.internal.method.Methods;
import nicest.internal.output.table.TableOutput;
import nicest.internal.settings.CommandText;
import nicest.internal.settings.FileSettings;
import nicest.internal.settings.Setting;
import nicest.internal.settings.Settings;

/** {@code nicest demo}. */
final class DemoCommand extends Command {
  private static final Setting<Path> FOLDER =
      Folders.setting("nicest-demo", "The folder for the catalogues, the map and the picture.");
  static final long SEED = 2009;

  DemoCommand() {
    super("demo", "[dir=FOLDER]", "Simulate a cloud and a control field, and map them.");
  }

  @Override
  public List<Setting<?>> settings() {
    return Collections.singletonList(FOLDER);
  }

  @Override
  public void run(Settings settings, Terminal terminal) {
    Path folder = Folders.create(settings, FOLDER);
    Random random = new Random(SEED);
    Path cloud = folder.resolve("cloud.fits");
    Path control = folder.resolve("control.fits");
    TableOutput.write(
        CatalogueTable.of(
            "Simulated cloud",
            DemoCloud.SURVEY.observe(new DemoCloud(random), DemoCloud.FIELD, random)),
        cloud);
    terminal.wrote(cloud);
    TableOutput.write(
        CatalogueTable.of(
            "Simulated control field",
            DemoCloud.SURVEY.observe(Cloud.CLEAR, DemoCloud.CONTROL_FIELD, random)),
        control);
    terminal.wrote(control);
    Settings map =
        Settings.NONE
            .with(FileSettings.IN, cloud.toString())
            .with(FileSettings.CONTROL, control.toString())
            .with(Methods.METHOD, Methods.BEST.value())
            .with(FileSettings.OUT, folder.resolve("map.fits").toString())
            .with(FileSettings.PNG, folder.resolve("map.png").toString());
    terminal.print("Running: " + CommandText.forShell("nicest map", map));
    new MapCommand().run(map, terminal);
  }
}
