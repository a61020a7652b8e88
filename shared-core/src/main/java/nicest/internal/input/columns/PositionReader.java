package nicest.internal.input.columns;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import nicest.internal.base.NicestException;
import nicest.internal.base.Text;
import nicest.internal.input.table.CellValues;
import nicest.internal.input.table.FitsNumbers;
import nicest.internal.input.table.Sexagesimal;
import nicest.internal.science.sky.Direction;
import nicest.internal.science.sky.Frame;
import nicest.internal.settings.ColumnSettings;
import nicest.internal.settings.Report;
import uk.ac.starlink.table.StarTable;

/** Turns the cells of a pair of position columns into directions. */
public final class PositionReader {
  /** The cells of one row. */
  public interface Row {
    Object cell(int column) throws IOException;
  }

  private final StarTable table;
  private final PositionColumns columns;
  private final boolean stated;
  private final double lonScale;
  private final double latScale;
  private final boolean sexagesimalHours;

  /** The minutes, seconds and sign of a journal table's RAh and DEd; null for other columns. */
  private final int[] lonParts;

  private final int[] latParts;

  /** Takes the unit that the user gave, or null. */
  public PositionReader(
      StarTable table, PositionColumns columns, ColumnSettings.PositionUnit given) {
    this.table = table;
    this.columns = columns;
    lonParts = parts(columns.lon(), "RAh", "RAm", "RAs", "RA-");
    latParts = parts(columns.lat(), "DEd", "DEm", "DEs", "DE-");
    String lonUnit = given == null ? unit(columns.lon()) : Text.lower(given.name());
    String latUnit = given == null ? unit(columns.lat()) : lonUnit;
    stated = !lonUnit.isEmpty();
    lonScale = degreesPer(lonUnit);
    latScale =
        degreesPer(latUnit.isEmpty() ? lonUnit : latUnit) == 15
            ? 1
            : degreesPer(latUnit.isEmpty() ? lonUnit : latUnit);
    sexagesimalHours =
        columns.frame() == Frame.ICRS
            && !"d:m:s".equals(lonUnit)
            && CellValues.sample(table, columns.lon()).stream()
                .noneMatch(
                    cell ->
                        cell instanceof String
                            && Sexagesimal.degrees(CellValues.text(cell), false) > 25
                            && Double.isNaN(Sexagesimal.degrees(CellValues.text(cell), true))
                            && !CellValues.text(cell).startsWith("99"));
  }

  private int[] parts(int column, String whole, String... others) {
    if (!whole.equalsIgnoreCase(table.getColumnInfo(column).getName())) {
      return null;
    }
    int[] parts =
        Arrays.stream(others)
            .mapToInt(
                name ->
                    IntStream.range(0, table.getColumnCount())
                        .filter(
                            other -> name.equalsIgnoreCase(table.getColumnInfo(other).getName()))
                        .findFirst()
                        .orElse(-1))
            .toArray();
    return parts[0] < 0 ? null : parts;
  }

  private String unit(int column) {
    ColumnLabel label = new ColumnLabel(table.getColumnInfo(column));
    Matcher inName =
        Pattern.compile(".*?(deg|rad|hour|(?<=ra|ra_)h)(rees|ians|s)?").matcher(label.words);
    boolean named = inName.matches() && !"rad".equals(label.words);
    return !label.unit.isEmpty() ? label.unit : named ? inName.group(1) : "";
  }

  private static double degreesPer(String unit) {
    if (unit.matches("rad(ians?)?")) {
      return Math.toDegrees(1);
    }
    if (unit.matches("h|hrs?|hours?|hourangle|h+:m+:s+|hms")) {
      return 15;
    }
    if (unit.matches("|d|degs?|degrees?|\u00b0|d+:m+:s+|dms|angle\\[deg]|sexagesimal|icrs")) {
      return 1;
    }
    return "arcsec".equals(unit) ? 1 / 3600.0 : "mas".equals(unit) ? 1 / 3.6e6 : Double.NaN;
  }

  /** Refuses or warns where the unit is unknown, or unstated and perhaps not degrees. */
  public void checkUnit(String name, String cure, Report.Builder report) {
    if (Double.isNaN(lonScale + latScale)) {
      throw NicestException.of(
          "The positions in %s are in \"%s\" and \"%s\", which are not known units of angle. %s",
          name, unit(columns.lon()), unit(columns.lat()), cure);
    }
    DoubleSummaryStatistics lons = sizes(columns.lon());
    if (stated || lons.getCount() == 0 || lons.getMax() > 24) {
      return;
    }
    boolean radians = lons.getMax() <= 2 * Math.PI && sizes(columns.lat()).getMax() <= Math.PI / 2;
    String doubt =
        "The positions in "
            + name
            + " state no unit, and are small enough to be "
            + (radians ? "radians" : "hours");
    if (radians && columns.frame() == Frame.ICRS) {
      throw NicestException.of("%s. %s", doubt, cure);
    }
    if (radians || columns.frame() == Frame.ICRS) {
      report.warn("%s; they were taken as degrees. %s", doubt, cure);
    }
  }

  private DoubleSummaryStatistics sizes(int column) {
    return CellValues.sample(table, column).stream()
        .mapToDouble(CellValues::number)
        .filter(value -> Math.abs(value) <= 720 && !isSentinel(value))
        .map(Math::abs)
        .summaryStatistics();
  }

  private static boolean isSentinel(double value) {
    return value == -99 || Math.abs(Math.abs(value) - 99.995) < 0.006;
  }

  /** Returns a row's position, or null. Two zeros are a spelling of missing. */
  public Direction read(Row row) throws IOException {
    double lon =
        lonParts == null
            ? angle(row.cell(columns.lon()), lonScale, sexagesimalHours)
            : 15 * sum(row, columns.lon(), lonParts);
    double lat =
        latParts == null
            ? angle(row.cell(columns.lat()), latScale, false)
            : sum(row, columns.lat(), latParts);
    return point(lon, lat);
  }

  /** Tells whether {@link #read(FitsNumbers.Block, int)} can be used. */
  public boolean isIn(FitsNumbers numbers) {
    return lonParts == null
        && latParts == null
        && numbers.has(columns.lon())
        && numbers.has(columns.lat());
  }

  public Direction read(FitsNumbers.Block block, int row) {
    return point(
        block.get(row, columns.lon()) * lonScale, block.get(row, columns.lat()) * latScale);
  }

  private Direction point(double lon, double lat) {
    return Math.abs(lon) <= 720 && Math.abs(lat) <= 90 + 1e-5 && (lon != 0 || lat != 0)
        ? columns.frame().direction(lon, lat)
        : null;
  }

  private static double angle(Object cell, double scale, boolean hours) {
    double number = CellValues.number(cell);
    return Double.isNaN(number) && cell instanceof String
        ? Sexagesimal.degrees(CellValues.text(cell), hours)
        : number * scale;
  }

  private static double sum(Row row, int whole, int[] parts) throws IOException {
    Object first = row.cell(whole);
    boolean negative =
        CellValues.text(first).startsWith("-")
            || parts[2] >= 0 && CellValues.text(row.cell(parts[2])).startsWith("-");
    double size =
        Math.abs(CellValues.number(first))
            + CellValues.number(row.cell(parts[0])) / 60
            + (parts[1] < 0 ? 0 : CellValues.number(row.cell(parts[1])) / 3600);
    return negative ? -size : size;
  }

  /** Returns the positions of the sampled rows, null where missing. */
  List<Direction> sample() {
    Map<Integer, List<Object>> cells = new HashMap<>();
    Function<Integer, List<Object>> cellsOf =
        column -> cells.computeIfAbsent(column, c -> CellValues.sample(table, c));
    List<Direction> points = new ArrayList<>();
    try {
      for (int i = 0; i < cellsOf.apply(columns.lon()).size(); i++) {
        int row = i;
        points.add(
            read(
                column ->
                    row < cellsOf.apply(column).size() ? cellsOf.apply(column).get(row) : null));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return points;
  }

  public PositionColumns columns() {
    return columns;
  }
}
