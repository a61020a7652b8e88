package nicest.internal.input.table;

import java.io.Closeable;
import java.io.IOException;

/** Hands out a table's rows in blocks, to several threads at once. */
public interface CellBlocks extends Closeable {
  /** Something that can read the columns in use without the others. */
  interface Source {
    /** Takes the columns that will be asked for. Any other can be read too, but slowly. */
    CellBlocks blocks(int[] columns) throws IOException;
  }

  /** Returns a few thousand rows at most, which the caller closes. */
  CellBlock read(long firstRow, int rows) throws IOException;

  @Override
  default void close() throws IOException {}
}
