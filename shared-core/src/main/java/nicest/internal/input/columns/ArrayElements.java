package nicest.internal.input.columns;

import java.io.IOException;
import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import nicest.internal.input.table.ComputedColumn;
import nicest.internal.input.table.NamedTable;
import uk.ac.starlink.table.ColumnData;
import uk.ac.starlink.table.ColumnInfo;
import uk.ac.starlink.table.StarTable;
import uk.ac.starlink.table.Tables;

/** Makes columns of the elements of arrays, such as Jmag[0]. They count from 0, as in TOPCAT. */
public final class ArrayElements {
  private static final Pattern ELEMENT = Pattern.compile("(.+)\\[(\\d{1,6})]");

  private ArrayElements() {}

  /**
   * Returns the table with the elements that some texts name, and the same elements of its other
   * arrays, among which their errors are found. If they name none, it is the table itself.
   */
  public static NamedTable expand(NamedTable source, List<String> texts) {
    Set<Integer> indices = new LinkedHashSet<>();
    for (String text : texts) {
      Matcher match = ELEMENT.matcher(text);
      if (match.matches()) {
        indices.add(Integer.valueOf(match.group(2)));
      }
    }
    if (indices.isEmpty()) {
      return source;
    }
    try {
      return new NamedTable(source.name(), expand(Tables.randomTable(source.table()), indices));
    } catch (IOException e) {
      throw NamedTable.unreadable(source.name(), e);
    }
  }

  private static StarTable expand(StarTable table, Set<Integer> indices) {
    ColumnFinder finder = new ColumnFinder(table);
    List<ColumnData> columns = new ArrayList<>();
    List<ColumnData> elements = new ArrayList<>();
    for (int column = 0; column < table.getColumnCount(); column++) {
      ColumnInfo info = table.getColumnInfo(column);
      columns.add(column(table, column, info, cell -> cell));
      for (int index : indices) {
        String name = finder.reference(column) + "[" + index + "]";
        if (info.isArray() && index < length(info) && !finder.named(name).isPresent()) {
          ColumnInfo element = new ColumnInfo(name, Object.class, info.getDescription());
          element.setUnitString(finder.label(column).writtenUnit);
          element.setUCD(info.getUCD());
          elements.add(
              column(
                  table,
                  column,
                  element,
                  cell ->
                      cell != null && index < Array.getLength(cell)
                          ? Array.get(cell, index)
                          : null));
        }
      }
    }
    columns.addAll(elements);
    StarTable expanded = ComputedColumn.table(table.getName(), table.getRowCount(), columns);
    expanded.getParameters().addAll(table.getParameters());
    return expanded;
  }

  private static long length(ColumnInfo info) {
    int[] shape = info.getShape() == null ? new int[] {-1} : info.getShape();
    long length = Arrays.stream(shape).asLongStream().reduce(1, (a, b) -> a * b);
    return length > 0 ? length : Long.MAX_VALUE;
  }

  private static ColumnData column(
      StarTable table, int column, ColumnInfo info, UnaryOperator<Object> part) {
    return new ColumnData(info) {
      @Override
      public Object readValue(long row) throws IOException {
        return part.apply(table.getCell(row, column));
      }
    };
  }
}
