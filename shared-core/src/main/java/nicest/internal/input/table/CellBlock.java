package nicest.internal.input.table;

import java.io.Closeable;
import java.io.IOException;

/** Some consecutive rows of a table, for one thread. Rows count from the block's first. */
public interface CellBlock extends Closeable {
  /** Returns what {@link CellValues#number} makes of a cell, if it can without making the cell. */
  default double number(int row, int column) throws IOException {
    return CellValues.number(cell(row, column));
  }

  /** Returns a cell as the table has it. A blank and a short flag cost no new object in text. */
  Object cell(int row, int column) throws IOException;

  /** Fills an array with {@link #number} of the first rows of a column. */
  default void numbers(int column, double[] into) throws IOException {
    for (int row = 0; row < into.length; row++) {
      into[row] = number(row, column);
    }
  }

  @Override
  default void close() throws IOException {}
}
