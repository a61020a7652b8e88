package nicest.internal.input.catalogue;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import nicest.internal.base.Message;
import nicest.internal.base.NicestException;
import nicest.internal.input.columns.ColumnLookup;
import nicest.internal.input.columns.Coordinate;
import nicest.internal.input.columns.PositionColumns;
import nicest.internal.input.columns.PositionReader;
import nicest.internal.input.columns.PositionReview;
import nicest.internal.science.sky.Frame;
import nicest.internal.settings.ColumnSettings;
import nicest.internal.settings.GridSettings;
import nicest.internal.settings.Report;
import nicest.internal.settings.Settings;

/** Chooses a table's position columns: those named, or else those recognised. */
final class PositionChoice {
  private PositionChoice() {}

  /** Returns the reader of checked positions. Takes the columns that hold something else. */
  static PositionReader choose(
      ColumnLookup lookup,
      ColumnSettings names,
      Settings settings,
      IntStream others,
      Report.Builder report) {
    if (settings.has(names.lon) != settings.has(names.lat)) {
      throw NicestException.of("Give both %s and %s, or neither.", names.lon, names.lat);
    }
    PositionColumns columns =
        settings.has(names.lon)
            ? named(lookup, names, settings)
            : recognised(lookup, names, settings);
    lookup.checkFrame(columns, names);
    new PositionReview(lookup, columns, others)
        .check(
            Message.of(
                "For a position that is split over columns, list its parts, as in %s %s.",
                names.lon.is("$1:$2:$3"), names.lat.is("$4:$5:$6")),
            report);
    PositionReader reader = new PositionReader(lookup.finder, columns, settings.find(names.unit));
    reader.checkUnit(
        lookup.source.name(),
        Message.of("Say which with %s, rad or hours.", names.unit.is("deg")),
        report);
    List<PositionColumns> more = lookup.finder.positions.standIns(columns);
    more.forEach(reader::fallBackOn);
    if (!more.isEmpty() && names == ColumnSettings.SCIENCE) {
      report.fact(
          "Blank positions",
          more.stream()
              .map(
                  pair -> lookup.reference(pair.longitude) + ", " + lookup.reference(pair.latitude))
              .collect(Collectors.joining("; then ", "taken from ", "")));
    }
    return reader;
  }

  private static PositionColumns recognised(
      ColumnLookup lookup, ColumnSettings names, Settings settings) {
    PositionColumns found =
        lookup.position(
            Message.of(
                "Name the stars' own with %s, %s and %s.", names.lon, names.lat, names.frame));
    if (settings.find(names.frame).orElse(found.frame) != found.frame) {
      throw NicestException.of(
          "%s contradicts the position columns that were recognised in %s. Name the columns too,"
              + " with %s and %s; the map's own frame is set by %s.",
          names.frame, lookup.source.name(), names.lon, names.lat, GridSettings.FRAME);
    }
    return found;
  }

  private static PositionColumns named(
      ColumnLookup lookup, ColumnSettings names, Settings settings) {
    Coordinate lon = lookup.coordinate(settings.get(names.lon), names.lon, false);
    Coordinate lat = lookup.coordinate(settings.get(names.lat), names.lat, true);
    int first = new PositionColumns(lon, lat, Frame.ICRS).lon();
    Optional<Frame> frame =
        settings.has(names.frame) ? settings.find(names.frame) : lookup.finder.frameOf(first);
    if (!frame.isPresent()) {
      throw NicestException.of(
          "The frame of column %s is not clear. Give %s or %s.",
          lookup.finder.reference(first), names.frame.is("icrs"), names.frame.is("galactic"));
    }
    return new PositionColumns(lon, lat, frame.get());
  }
}
