package nicest.internal.input.table;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import nicest.internal.science.sky.Direction;
import nicest.internal.science.sky.Frame;
import uk.ac.starlink.table.ColumnData;
import uk.ac.starlink.table.ColumnInfo;
import uk.ac.starlink.table.ColumnStarTable;
import uk.ac.starlink.table.StarTable;

/** A table column whose cells come from a function of the row. */
public final class ComputedColumn extends ColumnData {
  private final IntFunction<Object> cells;

  public ComputedColumn(String name, Class<?> type, IntFunction<Object> cells) {
    super(new ColumnInfo(name, type, null));
    this.cells = cells;
  }

  /** Describes the column, and returns it. The unit and the UCD may be empty. */
  public ComputedColumn meaning(String unit, String ucd, String description) {
    getColumnInfo().setUnitString(unit.isEmpty() ? null : unit);
    getColumnInfo().setUCD(ucd.isEmpty() ? null : ucd);
    getColumnInfo().setDescription(description);
    return this;
  }

  /** Returns the longitude and latitude columns for positions that are null where missing. */
  public static List<ColumnData> position(Frame frame, IntFunction<Direction> positions) {
    boolean galactic = frame == Frame.GALACTIC;
    return Arrays.asList(
        coordinate(
            galactic ? "GLON" : "RAJ2000",
            galactic ? "pos.galactic.lon" : "pos.eq.ra",
            galactic ? "Galactic longitude" : "Right ascension (ICRS)",
            positions,
            frame::lonDeg),
        coordinate(
            galactic ? "GLAT" : "DEJ2000",
            galactic ? "pos.galactic.lat" : "pos.eq.dec",
            galactic ? "Galactic latitude" : "Declination (ICRS)",
            positions,
            frame::latDeg));
  }

  private static ColumnData coordinate(
      String name,
      String ucd,
      String description,
      IntFunction<Direction> positions,
      ToDoubleFunction<Direction> coordinate) {
    return new ComputedColumn(
            name,
            Double.class,
            row -> {
              Direction point = positions.apply(row);
              return point == null ? Double.NaN : coordinate.applyAsDouble(point);
            })
        .meaning("deg", ucd + ";meta.main", description);
  }

  /** Puts columns together as a table. */
  public static StarTable table(String name, long rows, List<ColumnData> columns) {
    ColumnStarTable table = ColumnStarTable.makeTableWithRows(rows);
    table.setName(name);
    columns.forEach(table::addColumn);
    return table;
  }

  @Override
  public Object readValue(long row) {
    return cells.apply((int) row);
  }
}
