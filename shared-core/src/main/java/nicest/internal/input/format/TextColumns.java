package nicest.internal.input.format;

import java.io.IOException;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import nicest.internal.base.Text;
import nicest.internal.input.table.CellValues;
import uk.ac.starlink.table.ColumnInfo;
import uk.ac.starlink.table.RowListStarTable;
import uk.ac.starlink.table.RowSequence;
import uk.ac.starlink.table.RowStore;
import uk.ac.starlink.table.StarTable;
import uk.ac.starlink.table.StoragePolicy;
import uk.ac.starlink.table.TableFormatException;

/** Collects rows of text, and makes a table whose columns are numbers where all their cells are. */
final class TextColumns {
  private final List<ColumnInfo> infos;
  private final boolean decimalCommas;
  private final StoragePolicy storage;
  private final RowStore texts;
  private final Class<?>[] types;

  TextColumns(List<ColumnInfo> infos, boolean decimalCommas, StoragePolicy storage)
      throws IOException {
    this.infos = infos;
    this.decimalCommas = decimalCommas;
    this.storage = storage;
    types = new Class<?>[infos.size()];
    Arrays.fill(types, Long.class);
    texts = store();
  }

  private RowStore store() throws IOException {
    RowStore store = storage.makeRowStore();
    store.acceptMetadata(
        new RowListStarTable(infos.stream().map(ColumnInfo::new).toArray(ColumnInfo[]::new)));
    return store;
  }

  /** Adds a row, and refuses one with the wrong number of cells. */
  void add(List<String> cells, int line) throws IOException {
    if (cells.size() < types.length
        || cells.subList(types.length, cells.size()).stream().anyMatch(cell -> !cell.isEmpty())) {
      throw new TableFormatException(
          Text.format(
              "line %d has %s where the table has %s. The file may be cut short, or a cell may hold"
                  + " the separator",
              line, Text.count(cells.size(), "cell"), Text.count(types.length, "column")));
    }
    for (int i = 0; i < types.length; i++) {
      if (types[i] != String.class) {
        types[i] = widen(types[i], cells.get(i));
      }
    }
    texts.acceptRow(cells.subList(0, types.length).toArray());
  }

  private Class<?> widen(Class<?> type, String cell) {
    String text = decimalCommas ? cell.replace(',', '.') : cell;
    if (!CellValues.isNumber(text)) {
      return cell.isEmpty() || cell.length() > 1 && CellValues.isMissing(cell)
          ? type
          : String.class;
    }
    if (text.indexOf('.') >= 0 || text.indexOf('e') >= 0 || text.indexOf('E') >= 0) {
      return Double.class;
    }
    // Flags such as 000, the -00 of a declination and long identifiers would not survive as
    // numbers.
    BigInteger value = new BigInteger(text);
    return value.bitLength() < Long.SIZE && value.toString().equals(text.replace("+", ""))
        ? type
        : String.class;
  }

  StarTable finish(String name) throws IOException {
    texts.endRows();
    for (int i = 0; i < types.length; i++) {
      infos.get(i).setContentClass(types[i]);
    }
    RowStore typed = store();
    try (RowSequence rows = texts.getStarTable().getRowSequence()) {
      while (rows.next()) {
        Object[] row = rows.getRow().clone();
        for (int i = 0; i < types.length; i++) {
          row[i] = convert((String) row[i], types[i]);
        }
        typed.acceptRow(row);
      }
    }
    typed.endRows();
    StarTable table = typed.getStarTable();
    table.setName(name);
    return table;
  }

  private static Object convert(String text, Class<?> type) {
    if (text == null || text.isEmpty() || type == String.class) {
      return text == null || text.isEmpty() ? null : text;
    }
    if (type == Double.class) {
      return CellValues.number(text);
    }
    return CellValues.isNumber(text) ? Long.valueOf(text) : null;
  }
}
