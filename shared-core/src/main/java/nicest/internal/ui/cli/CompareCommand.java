package nicest.internal.ui.cli;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import nicest.internal.input.image.MapReader;
import nicest.internal.input.image.SkyWindow;
import nicest.internal.output.Outputs;
import nicest.internal.output.compare.CompareSettings;
import nicest.internal.output.compare.Comparison;
import nicest.internal.output.fits.FitsNames;
import nicest.internal.output.picture.FigureSettings;
import nicest.internal.output.picture.page.FigureFile;
import nicest.internal.output.table.TableOutput;
import nicest.internal.recipe.AllSettings;
import nicest.internal.science.map.Plane;
import nicest.internal.settings.FileSettings;
import nicest.internal.settings.Group;
import nicest.internal.settings.Setting;
import nicest.internal.settings.Settings;
import nicest.internal.settings.Syntax;

/** {@code nicest compare}. */
final class CompareCommand extends Command {
  private static final Setting<Path> MAP =
      Setting.of(Group.FILES, "in", "Map", Syntax.file())
          .whenAbsent("required")
          .help("A saved map, or any FITS image or HEALPix table.");
  private static final Setting<Path> WITH =
      Setting.of(Group.FILES, "with", "Other map", Syntax.file())
          .whenAbsent("required")
          .help(
              "A FITS image or HEALPix table of the same sky in any unit, such as Planck's or"
                  + " Herschel's.");
  private static final Setting<Path> PNG =
      FileSettings.optional(
          "png",
          "Picture",
          "The scatter plot and the residual map, as PDF, SVG or PNG by its extension.");
  private static final Setting<Path> RESIDUAL =
      FileSettings.optional(
          "residual",
          "Residual",
          "A FITS file of the residual, and of both maps at the common beam.");
  private static final Setting<Path> TABLE =
      FileSettings.optional("table", "Table", "A table of the compared pixels.");
  private static final Setting<Plane> PLANE =
      Setting.of(Group.COMPARE, "plane", "Plane", FigureSettings.PLANE.syntax())
          .byDefault("extinction")
          .help("The plane of the first map to compare.");

  CompareCommand() {
    super(
        "compare",
        "in=map.fits with=other.fits [withbeam=ANGLE] [region=...] [png=FILE] [residual=FILE]",
        "Compare a map with another, such as Planck's: slope, zero, correlation and linearity.");
  }

  @Override
  public List<Setting<?>> settings() {
    return AllSettings.join(
        Arrays.asList(MAP, WITH, PNG, RESIDUAL, TABLE, MapReader.FILL, FigureSettings.WIDTH, PLANE),
        CompareSettings.ALL);
  }

  @Override
  public void run(Settings settings, Terminal terminal) {
    Outputs.check(
        settings,
        Arrays.asList(MAP, WITH, CompareSettings.REGION),
        Arrays.asList(PNG, RESIDUAL, TABLE));
    settings.find(PNG).ifPresent(FigureFile::check);
    settings.find(RESIDUAL).ifPresent(FitsNames::check);
    settings.find(TABLE).ifPresent(TableOutput::to);
    // Of a HEALPix table, only the sky of the other map is read.
    boolean swapped =
        !MapReader.healpixColumns(settings.get(MAP)).isEmpty()
            && MapReader.healpixColumns(settings.get(WITH)).isEmpty();
    MapReader lead = MapReader.open(settings.get(swapped ? WITH : MAP), settings);
    MapReader beside =
        MapReader.open(
            settings.get(swapped ? MAP : WITH), settings, SkyWindow.around(lead.map().grid()));
    MapReader first = swapped ? beside : lead;
    MapReader other = swapped ? lead : beside;
    Stream.of(first, other).forEach(file -> file.notices().forEach(terminal::warn));
    Comparison comparison =
        Comparison.of(
            first.product().only(settings.get(PLANE)), other.product(), settings, terminal.job());
    terminal.print(comparison.report);
    MeasureCommand.write(settings, PNG, file -> comparison.writeFigure(file, settings), terminal);
    MeasureCommand.write(settings, RESIDUAL, comparison::writeResidual, terminal);
    MeasureCommand.write(
        settings, TABLE, file -> TableOutput.write(comparison.table(), file), terminal);
  }
}
