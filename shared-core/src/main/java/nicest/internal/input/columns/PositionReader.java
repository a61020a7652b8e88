package nicest.internal.input.columns;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import nicest.internal.base.Message;
import nicest.internal.base.NicestException;
import nicest.internal.base.Text;
import nicest.internal.input.table.CellBlock;
import nicest.internal.input.table.CellValues;
import nicest.internal.input.table.Sexagesimal;
import nicest.internal.science.sky.Direction;
import nicest.internal.science.sky.Frame;
import nicest.internal.science.sky.SkyPositions;
import nicest.internal.settings.ColumnSettings;
import nicest.internal.settings.Report;

/** Turns the cells of a table's position columns into directions. */
public final class PositionReader {
  private static final Pattern UNIT_IN_NAME =
      Pattern.compile(".*?(deg|rad|hour|(?<=ra|ra_)h)(rees|ians|h|rs?|s)?");

  private final CoordinateParts table;
  private final PositionColumns columns;
  private final Axis lon;
  private final Axis lat;
  private final boolean stated;

  /** Whether each cell of one column holds both coordinates. */
  private final boolean paired;

  private final List<PositionReader> standIns = new ArrayList<>();

  /** Takes the unit that the user gave, if any. */
  public PositionReader(
      ColumnFinder finder, PositionColumns columns, Optional<ColumnSettings.PositionUnit> given) {
    this(finder.positions.parts, columns, given);
  }

  PositionReader(
      CoordinateParts table, PositionColumns columns, Optional<ColumnSettings.PositionUnit> given) {
    this.table = table;
    this.columns = columns;
    paired = columns.lon() == columns.lat();
    String lonUnit = given.map(unit -> Text.lower(unit.name())).orElse(unit(columns.lon()));
    String latUnit =
        given.isPresent() || unit(columns.lat()).isEmpty() ? lonUnit : unit(columns.lat());
    stated = !lonUnit.isEmpty() || columns.longitude.isSplit();
    lon =
        new Axis(
            columns.longitude,
            columns.longitude.isSplit() ? splitScale(lonUnit) : degreesPer(lonUnit),
            isTextInHours(lonUnit));
    lat =
        new Axis(
            columns.latitude,
            columns.latitude.isSplit() || degreesPer(latUnit) == 15 ? 1 : degreesPer(latUnit),
            false);
  }

  /** A split right ascension is in hours, unless its name, unit or size says degrees. */
  private double splitScale(String unit) {
    String words = table.label(columns.lon()).words;
    if (degreesPer(unit) == 15 || words.matches("(.*_)?(ra)?h(_.*)?")) {
      return 15;
    }
    boolean degrees =
        columns.frame == Frame.GALACTIC
            || !unit.isEmpty()
            || words.matches("(.*_)?(ra)?dd?(_.*)?")
            || table
                .numbers(columns.lon())
                .anyMatch(value -> value > 24 && value != 99 && value <= 360);
    return degrees ? 1 : 15;
  }

  private boolean isTextInHours(String unit) {
    return columns.frame == Frame.ICRS
        && !"d:m:s".equals(unit)
        && (table.label(columns.lon()).isNumeric()
            || table.sample(columns.lon()).stream()
                .noneMatch(
                    cell ->
                        cell instanceof String
                            && Sexagesimal.degrees(CellValues.text(cell), false) > 25
                            && Double.isNaN(Sexagesimal.degrees(CellValues.text(cell), true))
                            && !CellValues.text(cell).startsWith("99")));
  }

  private String unit(int column) {
    ColumnLabel label = table.label(column);
    Matcher inName = UNIT_IN_NAME.matcher(label.words);
    boolean named = inName.matches() && !"rad".equals(label.words);
    return !label.unit.isEmpty() ? label.unit : named ? inName.group(1) : "";
  }

  private static double degreesPer(String unit) {
    if (unit.matches("rad(ians?)?")) {
      return Math.toDegrees(1);
    }
    if (unit.matches("h|hrs?|hours?|hourangle|15 ?deg|h+:m+:s+|hms")) {
      return 15;
    }
    if (unit.matches("|d|degs?|degrees?|\u00b0|d+:m+:s+|dms|angle\\[deg]|sexagesimal|icrs")) {
      return 1;
    }
    return "arcsec".equals(unit) ? 1 / 3600.0 : "mas".equals(unit) ? 1 / 3.6e6 : Double.NaN;
  }

  /** Refuses or warns where the unit is unknown, or unstated and perhaps not degrees. */
  public void checkUnit(String name, Message cure, Report.Builder report) {
    if (Double.isNaN(lon.scale + lat.scale)) {
      throw NicestException.of(
          "The positions in %s are in \"%s\" and \"%s\", which are not known units of angle. %s",
          name, unit(columns.lon()), unit(columns.lat()), cure);
    }
    if (stated) {
      return;
    }
    DoubleSummaryStatistics lons = sizes(columns.lon());
    if (lons.getCount() == 0 || lons.getMax() > 24) {
      return;
    }
    boolean radians = lons.getMax() <= 2 * Math.PI && sizes(columns.lat()).getMax() <= Math.PI / 2;
    String doubt =
        "The positions in "
            + name
            + " state no unit, and are small enough to be "
            + (radians ? "radians" : "hours");
    if (radians && columns.frame == Frame.ICRS) {
      throw NicestException.of("%s. %s", doubt, cure);
    }
    if (radians || columns.frame == Frame.ICRS) {
      report.warn("%s; they were taken as degrees. %s", doubt, cure);
    }
  }

  private DoubleSummaryStatistics sizes(int column) {
    return table
        .numbers(column)
        .filter(value -> Math.abs(value) <= 720 && !isSentinel(value))
        .map(Math::abs)
        .summaryStatistics();
  }

  private static boolean isSentinel(double value) {
    return value == -99 || Math.abs(Math.abs(value) - 99.995) < 0.006;
  }

  /** Returns a row's position, or null. */
  public Direction read(CellBlock cells, int row) throws IOException {
    double lonDeg = degrees(lon, cells, row);
    double latDeg = degrees(lat, cells, row);
    return isPosition(lonDeg, latDeg)
        ? columns.frame.direction(lonDeg, latDeg)
        : standIn(cells, row);
  }

  /** Takes other columns for the rows in which its own are blank. */
  public void fallBackOn(PositionColumns other) {
    standIns.add(new PositionReader(table, other, Optional.empty()));
  }

  /** Returns every column that it reads. */
  public IntStream used() {
    return IntStream.concat(columns.all(), standIns.stream().flatMapToInt(PositionReader::used));
  }

  private Direction standIn(CellBlock cells, int row) throws IOException {
    Direction point = null;
    for (int i = 0; point == null && i < standIns.size(); i++) {
      point = standIns.get(i).read(cells, row);
    }
    return point;
  }

  /** Fills two arrays with the coordinates of a block's rows in degrees, NaN where unread. */
  public void read(CellBlock cells, double[] lonsDeg, double[] latsDeg) throws IOException {
    read(lon, cells, lonsDeg);
    read(lat, cells, latsDeg);
    for (int row = 0; !standIns.isEmpty() && row < lonsDeg.length; row++) {
      Direction point = isPosition(lonsDeg[row], latsDeg[row]) ? null : standIn(cells, row);
      if (point != null) {
        lonsDeg[row] = columns.frame.lonDeg(point);
        latsDeg[row] = columns.frame.latDeg(point);
      }
    }
  }

  private void read(Axis axis, CellBlock cells, double[] into) throws IOException {
    cells.numbers(axis.column, into);
    for (int row = 0; row < into.length; row++) {
      into[row] =
          axis.plain && !paired && !Double.isNaN(into[row])
              ? into[row] * axis.scale
              : degrees(axis, cells, row);
    }
  }

  private double degrees(Axis axis, CellBlock cells, int row) throws IOException {
    return paired
        ? axis.degrees(PairedCell.side(cells.cell(row, axis.column), axis == lon ? 0 : 1))
        : axis.degrees(cells, row);
  }

  /** Gives consecutive stars the coordinates that were read, and returns how many had any. */
  public int place(double[] lonsDeg, double[] latsDeg, SkyPositions.Builder stars, int start) {
    Frame frame = columns.frame;
    int placed = 0;
    for (int row = 0; row < lonsDeg.length; row++) {
      if (isPosition(lonsDeg[row], latsDeg[row])) {
        stars.set(start + row, frame.direction(lonsDeg[row], latsDeg[row]));
        placed++;
      }
    }
    return placed;
  }

  /** Two zeros are a spelling of missing. */
  private static boolean isPosition(double lonDeg, double latDeg) {
    return Math.abs(lonDeg) <= 720 && Math.abs(latDeg) <= 90 + 1e-5 && (lonDeg != 0 || latDeg != 0);
  }

  /** Returns the positions of the sampled rows, null where missing. */
  List<Direction> sample() {
    CellBlock cells =
        (row, column) -> row < table.sample(column).size() ? table.sample(column).get(row) : null;
    List<Direction> points = new ArrayList<>();
    try {
      for (int row = 0; row < table.sample(columns.lon()).size(); row++) {
        points.add(read(cells, row));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return points;
  }

  public PositionColumns columns() {
    return columns;
  }

  /** Reads one coordinate. */
  private static final class Axis {
    private final Coordinate coordinate;
    private final int column;
    private final boolean plain;
    private final double scale;
    private final boolean textInHours;

    Axis(Coordinate coordinate, double scale, boolean textInHours) {
      this.coordinate = coordinate;
      this.scale = scale;
      this.textInHours = textInHours;
      column = coordinate.parts[0];
      plain = coordinate.isPlain();
    }

    double degrees(String text) {
      return CellValues.isNumber(text)
          ? CellValues.number(text) * scale
          : Sexagesimal.degrees(text, textInHours);
    }

    /** A minus anywhere makes the whole negative: -0 30 and 0 -30 are both in use. */
    double degrees(CellBlock cells, int row) throws IOException {
      double first = cells.number(row, column);
      double value = first * scale;
      if (Double.isNaN(first) && !coordinate.isSplit()) {
        Object cell = cells.cell(row, column);
        value =
            cell instanceof String
                ? Sexagesimal.degrees(CellValues.text(cell), textInHours)
                : value;
      }
      boolean negative = Math.copySign(1, value) < 0;
      double size = Math.abs(value);
      double step = scale;
      for (int i = 1; i < coordinate.parts.length; i++) {
        double part = cells.number(row, coordinate.parts[i]);
        step /= 60;
        negative |= Math.copySign(1, part) < 0;
        size += Math.abs(part) <= 60 ? Math.abs(part) * step : Double.NaN;
      }
      double sign = coordinate.sign < 0 ? 1 : Coordinate.signOf(cells.cell(row, coordinate.sign));
      return size * (negative ? -Math.abs(sign) : sign);
    }
  }
}
