package nicest.aladin.inner;

import cds.aladin.Obj;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import nicest.internal.input.columns.ColumnFinder;
import nicest.internal.input.table.ComputedColumn;
import nicest.internal.science.sky.Frame;
import uk.ac.starlink.table.ColumnInfo;
import uk.ac.starlink.table.RandomStarTable;

/**
 * Aladin's sources as a table. Aladin keeps each row as one string, which is split on demand, so a
 * large plane is never copied. If no position is recognised among the columns, Aladin's is added.
 */
final class PlaneTable extends RandomStarTable {
  private static final int SAMPLED_ROWS = 200;

  private final List<Obj> sources;
  private final List<ColumnInfo> columns = new ArrayList<>();
  private final int ownColumns;

  /** The text that each column declares to stand for a blank, or null. */
  private final String[] blanks;

  private final ThreadLocal<Row> lastRow = ThreadLocal.withInitial(Row::new);

  PlaneTable(List<Obj> sources) {
    this.sources = sources;
    cds.aladin.Source first = (cds.aladin.Source) sources.get(0);
    String[] names = first.getNames();
    blanks = first.getNullValues();
    for (int i = 0; i < names.length; i++) {
      ColumnInfo info =
          new ColumnInfo(
              Objects.toString(names[i], "col" + (i + 1)),
              type(first.getDataTypes()[i], first.getArraysizes()[i]),
              first.getDescriptions()[i]);
      info.setUnitString(first.getUnits()[i]);
      info.setUCD(first.getUCDs()[i]);
      columns.add(info);
    }
    ownColumns = names.length;
    widenScaledIntegers();
    if (!new ColumnFinder(this).position().isPresent()) {
      ComputedColumn.position(Frame.ICRS, row -> null)
          .forEach(column -> columns.add(column.getColumnInfo()));
      columns
          .subList(ownColumns, ownColumns + 2)
          .forEach(info -> info.setName("_" + info.getName()));
    }
  }

  /** Aladin applies a FITS column's TSCAL and TZERO, but still declares it as integers. */
  private void widenScaledIntegers() {
    for (int row = 0; row < sources.size(); row += 1 + sources.size() / SAMPLED_ROWS) {
      for (int column = 0; column < ownColumns; column++) {
        if (columns.get(column).getContentClass() == Long.class
            && getCell(row, column) instanceof Double) {
          columns.get(column).setContentClass(Double.class);
        }
      }
    }
  }

  /** Takes a type as VOTable or FITS names it. Whatever is not plainly a number stays text. */
  private static Class<?> type(String declared, String arraySize) {
    String name = arraySize == null || "1".equals(arraySize) ? String.valueOf(declared) : "";
    if (name.matches("float|E")) {
      return Float.class;
    }
    if (name.matches("double|D")) {
      return Double.class;
    }
    return name.matches("unsignedByte|short|int|long|[BIJK]") ? Long.class : String.class;
  }

  @Override
  public int getColumnCount() {
    return columns.size();
  }

  @Override
  public long getRowCount() {
    return sources.size();
  }

  @Override
  public ColumnInfo getColumnInfo(int column) {
    return columns.get(column);
  }

  @Override
  public Object getCell(long row, int column) {
    Obj source = sources.get((int) row);
    if (column >= ownColumns) {
      return column == ownColumns ? source.getRa() : source.getDec();
    }
    Row last = lastRow.get();
    if (last.index != row) {
      last.cells = source.getValues();
      last.index = row;
    }
    String text = last.cells[column].trim();
    return text.isEmpty() || text.equals(blanks[column])
        ? null
        : parse(text, columns.get(column).getContentClass());
  }

  private static Object parse(String text, Class<?> type) {
    try {
      if (type == Float.class) {
        return Float.valueOf(text);
      }
      if (type == Double.class || type == Long.class && text.indexOf('.') >= 0) {
        return Double.valueOf(text);
      }
      return type == Long.class ? Long.valueOf(text) : text;
    } catch (NumberFormatException blank) {
      return null;
    }
  }

  private static final class Row {
    private long index = -1;
    private String[] cells;
  }
}
