package nicest.internal.ui.cli;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import nicest.internal.base.Message;
import nicest.internal.base.NicestException;
import nicest.internal.input.image.MapReader;
import nicest.internal.input.image.SkyWindow;
import nicest.internal.output.Outputs;
import nicest.internal.output.measure.Distribution;
import nicest.internal.output.measure.MeasureSettings;
import nicest.internal.output.measure.Measurement;
import nicest.internal.output.measure.MeasurementTable;
import nicest.internal.output.picture.Chart;
import nicest.internal.output.picture.FigureSettings;
import nicest.internal.output.picture.page.FigureFile;
import nicest.internal.output.table.TableOutput;
import nicest.internal.product.MapProduct;
import nicest.internal.recipe.AllSettings;
import nicest.internal.science.region.SkyRegion;
import nicest.internal.settings.FileSettings;
import nicest.internal.settings.Group;
import nicest.internal.settings.Setting;
import nicest.internal.settings.Settings;
import nicest.internal.settings.Syntax;
import uk.ac.starlink.table.StarTable;

/** {@code nicest measure}. */
final class MeasureCommand extends Command {

  private static final Setting<Path> MAP =
      Setting.of(Group.FILES, "in", "Map", Syntax.file())
          .whenAbsent("required")
          .help("A saved map, or an extinction map from another program.");
  private static final Setting<Path> PEAKS =
      FileSettings.optional("peaks", "Peaks", "A table of the peaks, for TOPCAT or Aladin.");
  private static final Setting<Path> DISTRIBUTION =
      FileSettings.optional(
          "distribution",
          "Distribution",
          "A table of the area and the cumulative mass against extinction.");
  private static final Setting<Path> TABLE =
      FileSettings.optional("table", "Table", "A table of the mass, its errors and its warnings.");
  private static final Setting<Boolean> EACH =
      Setting.of(Group.MEASURE, "each", "Each shape", Syntax.onOff())
          .byDefault("off")
          .help("Give the table a row for each shape of the region, in place of one for them all.");
  private static final Setting<Path> PNG =
      FileSettings.optional(
          "png",
          "Picture",
          "Charts of the column-density distribution and the cumulative mass, as PDF, SVG or PNG by"
              + " its extension.");

  MeasureCommand() {
    super(
        "measure",
        "in=map.fits distance=414pc [threshold=MAG] [region=...] [peaks=FILE] [png=FILE]",
        "Measure a cloud's mass, area, column densities and peaks on a saved map.");
  }

  @Override
  public List<Setting<?>> settings() {
    return AllSettings.join(
        Arrays.asList(MAP, TABLE, PEAKS, DISTRIBUTION, PNG, FigureSettings.WIDTH),
        Arrays.asList(MeasureSettings.PLANE, EACH),
        MeasureSettings.ALL,
        Arrays.asList(MapReader.QUANTITY, MapReader.FILL));
  }

  @Override
  public void run(Settings settings, Terminal terminal) {
    Path file = settings.get(MAP);
    Outputs.check(
        settings,
        Arrays.asList(MAP, MeasureSettings.REGION),
        Arrays.asList(TABLE, PEAKS, DISTRIBUTION, PNG));
    settings.find(PNG).ifPresent(FigureFile::check);
    Stream.of(TABLE, PEAKS, DISTRIBUTION)
        .forEach(table -> settings.find(table).ifPresent(TableOutput::to));
    if (settings.get(EACH) && !(settings.has(TABLE) && settings.has(MeasureSettings.REGION))) {
      throw NicestException.of(
          "%s needs a %s with the shapes, and a %s for their rows.",
          EACH.is("on"), MeasureSettings.REGION, TABLE);
    }
    MapReader reader =
        MapReader.open(file, settings, SkyWindow.around(settings.find(MeasureSettings.REGION)));
    MapProduct map = reader.extinction(settings);
    Measurement cloud = Measurement.of(map, settings, terminal.job());
    terminal.print(cloud.report);
    reader.notices().forEach(terminal::warn);
    write(
        settings,
        TABLE,
        out -> TableOutput.write(rows(map, cloud, settings, terminal), out),
        terminal);
    Distribution distribution = cloud.distribution;
    write(settings, PEAKS, out -> TableOutput.write(cloud.peaks, out), terminal);
    write(settings, DISTRIBUTION, out -> TableOutput.write(distribution.table(), out), terminal);
    write(
        settings,
        PNG,
        out ->
            Chart.write(
                out,
                Arrays.asList(distribution.columnDensities(), distribution.cumulativeMass()),
                settings),
        terminal);
  }

  private static StarTable rows(
      MapProduct map, Measurement whole, Settings settings, Terminal terminal) {
    MeasurementTable rows = new MeasurementTable();
    if (!settings.get(EACH)) {
      rows.add(whole);
      return rows.table();
    }
    for (SkyRegion part : settings.get(MeasureSettings.REGION).parts()) {
      try {
        rows.add(Measurement.of(map, settings, part, terminal.job()));
      } catch (NicestException offTheMap) {
        terminal.warn(Message.of("The table has no row for %s. %s", part, offTheMap.words()));
      }
    }
    return rows.table();
  }

  static void write(
      Settings settings, Setting<Path> output, Consumer<Path> writer, Terminal terminal) {
    settings.find(output).ifPresent(writer.andThen(terminal::wrote));
  }
}
