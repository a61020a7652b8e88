package nicest.internal.input.columns;

import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import nicest.internal.input.table.CellBlock;
import nicest.internal.input.table.CellValues;
import uk.ac.starlink.table.StarTable;

/** Blanks the cells that astropy masks with a column of their own, as Jmag.mask does for Jmag. */
public final class Masks {
  static final String SUFFIX = ".mask";

  /** For each column, that of its mask, or -1. */
  private final int[] masks;

  public Masks(StarTable table) {
    Map<String, Integer> columns = new HashMap<>();
    masks = new int[table.getColumnCount()];
    for (int column = 0; column < masks.length; column++) {
      columns.putIfAbsent(table.getColumnInfo(column).getName(), column);
    }
    for (int column = 0; column < masks.length; column++) {
      String name = String.valueOf(table.getColumnInfo(column).getName());
      // The mask of an element is the same element of the array's mask.
      int end =
          name.endsWith("]") && name.lastIndexOf('[') > 0 ? name.lastIndexOf('[') : name.length();
      masks[column] =
          columns.getOrDefault(
              name + SUFFIX,
              columns.getOrDefault(name.substring(0, end) + SUFFIX + name.substring(end), -1));
    }
  }

  /** Returns the masks of those columns that have one. */
  public int[] of(int[] columns) {
    return Arrays.stream(columns)
        .filter(column -> column >= 0)
        .map(column -> masks[column])
        .filter(mask -> mask >= 0)
        .toArray();
  }

  /** Returns the same cells, with the masked ones blank. */
  public CellBlock apply(CellBlock cells) {
    return new CellBlock() {
      @Override
      public double number(int row, int column) throws IOException {
        return isMasked(row, column) ? Double.NaN : cells.number(row, column);
      }

      @Override
      public Object cell(int row, int column) throws IOException {
        return isMasked(row, column) ? null : cells.cell(row, column);
      }

      private boolean isMasked(int row, int column) throws IOException {
        return masks[column] >= 0 && isTrue(cells.cell(row, masks[column]));
      }
    };
  }

  private static boolean isTrue(Object cell) {
    if (cell instanceof Boolean) {
      return (Boolean) cell;
    }
    String text = CellValues.text(cell);
    return "true".equalsIgnoreCase(text)
        || "t".equalsIgnoreCase(text)
        || CellValues.number(cell) == 1;
  }
}
