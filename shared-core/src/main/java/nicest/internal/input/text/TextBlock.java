package nicest.internal.input.text;

import java.io.IOException;
import java.util.Arrays;
import java.util.function.Consumer;
import nicest.internal.input.cells.ShortCells;
import nicest.internal.input.cells.TextColumn;
import nicest.internal.input.table.CellBlock;
import nicest.internal.input.table.CellValues;

/** The bytes of some columns in some rows. It is filled again and again, and so makes no litter. */
final class TextBlock implements CellBlock {

  private final TextTable table;
  private final int[] used;
  private final Consumer<TextBlock> whenClosed;

  /** For each of the table's columns, its place among those in use, or -1. */
  private final int[] places;

  private byte[] bytes = {};

  /** Where each cell starts, row after row, and where the last ends. */
  private int[] bounds = {};

  private long firstRow;

  private final ShortCells shortCells;

  TextBlock(TextTable table, int[] used, int[] places, Consumer<TextBlock> whenClosed) {
    this.table = table;
    this.used = used;
    this.places = places;
    this.whenClosed = whenClosed;
    shortCells = new ShortCells(table.columns);
  }

  TextBlock fill(RowWalker walker, long first, int rows) throws IOException {
    firstRow = first;
    if (bounds.length <= rows * used.length) {
      bounds = new int[rows * used.length + 1];
    }
    for (int row = 0; row < rows; row++) {
      walker.moveTo(first + row, rows - row);
      copy(walker.cursor, row * used.length);
    }
    return this;
  }

  private void copy(RowCursor row, int firstCell) {
    int size = bounds[firstCell];
    for (int i = 0; i < used.length; i++) {
      int start = row.starts[used[i]];
      int length = row.ends[used[i]] - start;
      if (size + length > bytes.length) {
        bytes = Arrays.copyOf(bytes, 2 * (size + length));
      }
      System.arraycopy(row.bytes, start, bytes, size, length);
      size += length;
      bounds[firstCell + i + 1] = size;
    }
  }

  @Override
  public double number(int row, int column) throws IOException {
    if (places[column] < 0) {
      return CellValues.number(cell(row, column));
    }
    int at = row * used.length + places[column];
    return table.columns[column].number(bytes, bounds[at], bounds[at + 1]);
  }

  @Override
  public void numbers(int column, double[] into) throws IOException {
    if (places[column] < 0) {
      CellBlock.super.numbers(column, into);
      return;
    }
    TextColumn own = table.columns[column];
    for (int row = 0; row < into.length; row++) {
      int at = row * used.length + places[column];
      into[row] = own.number(bytes, bounds[at], bounds[at + 1]);
    }
  }

  @Override
  public Object cell(int row, int column) throws IOException {
    if (places[column] < 0) {
      return table.getCell(firstRow + row, column);
    }
    int start = bounds[row * used.length + places[column]];
    int end = bounds[row * used.length + places[column] + 1];
    return end - start > ShortCells.MOST_BYTES
        ? table.columns[column].cell(bytes, start, end)
        : shortCells.of(column, ShortCells.key(bytes, start, end));
  }

  /** Returns a cell of a block that is kept for its one row, and so needs no shared cells. */
  Object onlyRow(int column) {
    return table.columns[column].cell(bytes, bounds[column], bounds[column + 1]);
  }

  @Override
  public void close() {
    whenClosed.accept(this);
  }
}
