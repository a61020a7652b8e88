package nicest.internal.input.table;

import java.io.IOException;
import uk.ac.starlink.table.StarTable;

/** The blocks of any table with random access, a cell at a time. */
final class StilBlocks implements CellBlocks {
  private final StarTable table;

  /** Holding one range open saves STIL from mapping the file anew for each of the others. */
  private RowRange held;

  StilBlocks(StarTable table) {
    this.table = table;
  }

  @Override
  public CellBlock read(long firstRow, int rows) throws IOException {
    synchronized (this) {
      held = held == null ? new RowRange(table, firstRow, firstRow) : held;
    }
    RowRange range = new RowRange(table, firstRow, firstRow + rows - 1);
    return new CellBlock() {
      private int current = -1;

      @Override
      public Object cell(int row, int column) throws IOException {
        if (row != current) {
          range.rows.setRowIndex(firstRow + row);
          current = row;
        }
        return range.rows.getCell(column);
      }

      @Override
      public void close() throws IOException {
        range.close();
      }
    };
  }

  @Override
  public synchronized void close() throws IOException {
    if (held != null) {
      held.close();
      held = null;
    }
  }
}
