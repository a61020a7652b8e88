package nicest.internal.ui.cli;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import nicest.internal.input.image.MapReader;
import nicest.internal.output.Outputs;
import nicest.internal.output.measure.Distribution;
import nicest.internal.output.measure.MeasureSettings;
import nicest.internal.output.measure.Measurement;
import nicest.internal.output.picture.Chart;
import nicest.internal.output.picture.FigureSettings;
import nicest.internal.output.picture.page.FigureFile;
import nicest.internal.output.table.TableOutput;
import nicest.internal.product.MapProduct;
import nicest.internal.recipe.AllSettings;
import nicest.internal.settings.FileSettings;
import nicest.internal.settings.Group;
import nicest.internal.settings.Setting;
import nicest.internal.settings.Settings;
import nicest.internal.settings.Syntax;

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
        Arrays.asList(MAP, PEAKS, DISTRIBUTION, PNG, FigureSettings.WIDTH),
        Arrays.asList(MeasureSettings.PLANE),
        MeasureSettings.ALL,
        Arrays.asList(MapReader.QUANTITY, MapReader.FILL));
  }

  @Override
  public void run(Settings settings, Terminal terminal) {
    Path file = settings.get(MAP);
    Outputs.check(
        settings,
        Arrays.asList(MAP, MeasureSettings.REGION),
        Arrays.asList(PEAKS, DISTRIBUTION, PNG));
    settings.find(PNG).ifPresent(FigureFile::check);
    Stream.of(PEAKS, DISTRIBUTION)
        .forEach(table -> settings.find(table).ifPresent(TableOutput::to));
    MapReader reader = MapReader.open(file, settings);
    MapProduct map = reader.extinction(settings);
    Measurement cloud = Measurement.of(map, settings, terminal.job());
    terminal.print(cloud.report);
    reader.notices().forEach(terminal::warn);
    map.report().warnings().forEach(warning -> terminal.warn("When the map was made: " + warning));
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

  static void write(
      Settings settings, Setting<Path> output, Consumer<Path> writer, Terminal terminal) {
    settings.find(output).ifPresent(writer.andThen(terminal::wrote));
  }
}
