package nicest.internal.input.table;

import java.io.Closeable;
import java.io.IOException;

/** Some consecutive rows of a table, for one thread. Rows count from the block's first. */
public interface CellBlock extends Closeable {
  /** Returns what {@link CellValues#number} makes of a cell, if it can without making the cell. */
  double number(int row, int column) throws IOException;

  /** Returns a cell as the table has it. A blank and a short flag cost no new object in text. */
  Object cell(int row, int column) throws IOException;

  @Override
  default void close() throws IOException {}
}
