package nicest.internal.ui.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import nicest.internal.base.Job;
import nicest.internal.base.Message;
import nicest.internal.base.NicestException;
import nicest.internal.base.Text;
import nicest.internal.input.columns.ColumnFinder;
import nicest.internal.input.columns.TablePositions;
import nicest.internal.input.file.TableFiles;
import nicest.internal.input.image.ImageContent;
import nicest.internal.input.image.MapReader;
import nicest.internal.input.image.SkyWindow;
import nicest.internal.input.table.CellValues;
import nicest.internal.input.table.NamedTable;
import nicest.internal.output.Outputs;
import nicest.internal.output.measure.MeasureSettings;
import nicest.internal.output.measure.Measurement;
import nicest.internal.output.picture.FigureSettings;
import nicest.internal.output.picture.MapPicture;
import nicest.internal.output.picture.page.FigureFile;
import nicest.internal.product.MapProduct;
import nicest.internal.recipe.AllSettings;
import nicest.internal.science.map.Plane;
import nicest.internal.science.region.SkyRegion;
import nicest.internal.science.sky.Direction;
import nicest.internal.science.sky.SkyGrid;
import nicest.internal.settings.Distance;
import nicest.internal.settings.FileSettings;
import nicest.internal.settings.Group;
import nicest.internal.settings.Report;
import nicest.internal.settings.Setting;
import nicest.internal.settings.Settings;
import nicest.internal.settings.StarSettings;
import nicest.internal.settings.Syntax;
import uk.ac.starlink.table.StarTable;

/** {@code nicest plot}. */
final class PlotCommand extends Command {
  private static final int MOST_DOUBTFUL_PEAKS = 100;

  private static final Setting<Path> MAP =
      Setting.of(Group.FILES, "in", "Map", Syntax.file())
          .whenAbsent("required")
          .help("A saved map, or a FITS image or HEALPix table from another program.");
  private static final Setting<Path> OUT =
      Setting.of(Group.FILES, "out", "Figure", Syntax.file())
          .whenAbsent("required")
          .help("The figure, as PDF, SVG or PNG by its extension.");
  private static final Setting<Distance> DISTANCE =
      Setting.of(Group.FIGURE, "distance", "Distance", MeasureSettings.DISTANCE.syntax())
          .whenAbsent("the map's, if it was given one")
          .help("The distance of the cloud, as in 414pc, for a scale bar in parsecs.");
  private static final Setting<SkyRegion> REGION =
      Setting.of(Group.FIGURE, "region", "Region", MeasureSettings.REGION.syntax())
          .help("A region to outline, as for a mass.");
  private static final Setting<Boolean> PEAKS =
      Setting.of(Group.FIGURE, "peaks", "Peaks", Syntax.onOff())
          .byDefault("off")
          .help(
              "Mark the peaks that nicest measure lists for the same region, threshold and sigma.");

  private static final Setting<Path> MEMBERS =
      FileSettings.optional(
          "members",
          "Young stars",
          "A table of stars to mark. If it has the column nicest_member, only those above 0.5 are"
              + " marked.");

  PlotCommand() {
    super(
        "plot",
        "in=map.fits out=fig.pdf [limits=LOW,HIGH] [width=88mm] [distance=414pc] [contours=on]",
        "Draw a saved map as a figure for a journal, in PDF, SVG or PNG.");
  }

  @Override
  public List<Setting<?>> settings() {
    return AllSettings.join(
        Arrays.asList(MAP, OUT, MEMBERS, MapReader.QUANTITY, MapReader.FILL),
        FigureSettings.ALL,
        Arrays.asList(
            FigureSettings.LABEL,
            FigureSettings.BEAM,
            DISTANCE,
            REGION,
            PEAKS,
            MeasureSettings.THRESHOLD,
            MeasureSettings.PEAK_SIGMA));
  }

  @Override
  public void run(Settings settings, Terminal terminal) {
    Path out = settings.get(OUT);
    Outputs.check(
        settings,
        Arrays.asList(MAP, MEMBERS, REGION, FigureSettings.VIEW),
        Collections.singletonList(OUT));
    FigureFile.check(out);
    MapReader reader =
        MapReader.open(
            settings.get(MAP), settings, SkyWindow.around(settings.find(FigureSettings.VIEW)));
    MapProduct source = labelled(reader, settings);
    Report.Builder report = new Report.Builder();
    reader.notices().forEach(report::warn);
    MapPicture picture = MapPicture.of(source, settings);
    report.fact("Shown", source.legend(settings.get(FigureSettings.PLANE)).caption);
    report.fact("Colours", "%s", FigureSettings.LIMITS.is(picture.limitsText()));
    report.fact(
        "Beam",
        "%s",
        picture
            .beam
            .map(fwhm -> Message.of("FWHM %s arcmin", Text.number(fwhm.arcmin(), 4)))
            .orElse(
                Message.of(
                    "not drawn, as the map records no one width; %s draws one",
                    FigureSettings.BEAM)));
    Optional<Double> distance =
        (settings.has(DISTANCE)
                ? settings.find(DISTANCE)
                : source.recipe().find(StarSettings.DISTANCE))
            .map(known -> known.parsecs);
    report.fact(
        "Scale bar",
        "%s",
        distance
            .map(parsecs -> Message.of("for %s pc", Text.number(parsecs, 6)))
            .orElse(Message.of("not drawn; %s draws one", DISTANCE)));
    picture = distance.map(picture::withDistance).orElse(picture);
    picture = settings.find(REGION).map(picture::withRegion).orElse(picture);
    picture =
        settings
            .find(MEMBERS)
            .map(file -> members(file, report))
            .map(picture::withMembers)
            .orElse(picture);
    reviewRegion(source.map().grid(), settings, report);
    picture.withPeaks(peaks(source, settings, report, terminal.job())).write(out);
    terminal.print(report.build());
    terminal.wrote(out);
  }

  private static List<Direction> members(Path file, Report.Builder report) {
    NamedTable stars = TableFiles.read(file);
    TablePositions places =
        new TablePositions(stars, Message.of("Give %s a table with positions.", MEMBERS), report);
    OptionalInt chance = new ColumnFinder(stars.table()).named("nicest_member");
    List<Direction> marked = new ArrayList<>();
    try (StarTable table = stars.table()) {
      for (long row = 0; row < table.getRowCount(); row++) {
        if (!chance.isPresent() || CellValues.number(table.getCell(row, chance.getAsInt())) > 0.5) {
          places.at(row).ifPresent(marked::add);
        }
      }
    } catch (IOException e) {
      throw NamedTable.unreadable(stars.name(), e);
    }
    report.fact("Young stars", "%,d", marked.size());
    return marked;
  }

  private static MapProduct labelled(MapReader reader, Settings settings) {
    if (settings.has(MapReader.QUANTITY)) {
      return reader.extinction(settings);
    }
    if (reader.content() == ImageContent.UNSTATED && !settings.has(FigureSettings.LABEL)) {
      throw NicestException.of(
          "The header of %s does not say what the map holds. Give %s or %s, or the words for the"
              + " colour bar as %s.",
          settings.get(MAP),
          MapReader.QUANTITY.is("ak"),
          MapReader.QUANTITY.is("av"),
          FigureSettings.LABEL);
    }
    return reader.product();
  }

  private static void reviewRegion(SkyGrid grid, Settings settings, Report.Builder report) {
    Optional<SkyRegion> region = settings.find(REGION);
    if (region.isPresent()
        && region.get().outlines(grid.frame).stream()
            .flatMap(List::stream)
            .allMatch(point -> grid.index(point) < 0)) {
      report.warn(
          "No part of the outline of %s is on the map, which lies around %s. Check its frame.",
          REGION, grid.frame.describe(grid.centre()));
    }
  }

  private static List<Direction> peaks(
      MapProduct map, Settings settings, Report.Builder report, Job job) {
    if (!settings.get(PEAKS)) {
      Stream.of(MeasureSettings.THRESHOLD, MeasureSettings.PEAK_SIGMA)
          .filter(settings::has)
          .forEach(
              idle ->
                  report.warn("%s was not applied, because it needs %s.", idle, PEAKS.is("on")));
      return Collections.emptyList();
    }
    Plane plane = settings.get(FigureSettings.PLANE);
    Settings search =
        settings
            .with(MeasureSettings.REGION, settings.text(REGION).orElse(""))
            .with(MeasureSettings.PLANE, plane.isExtinction() ? plane.name() : "");
    List<Direction> peaks = Measurement.findPeaks(map, search, job);
    if (!map.map().storedPlanes().contains(Plane.ERROR) && !peaks.isEmpty()) {
      peaks = peaks.subList(0, Math.min(peaks.size(), MOST_DOUBTFUL_PEAKS));
      report.warn(
          "The map has no errors, so its %d highest local maxima are marked, and some may be noise."
              + " A %s keeps the higher ones.",
          peaks.size(), MeasureSettings.THRESHOLD);
    }
    report.fact("Peaks", "%,d", peaks.size());
    return peaks;
  }
}
