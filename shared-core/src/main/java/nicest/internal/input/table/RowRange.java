package nicest.internal.input.table;

import java.io.Closeable;
import java.io.IOException;
import uk.ac.starlink.table.RowAccess;
import uk.ac.starlink.table.StarTable;

/**
 * Access to a range of a table's rows, for one thread.
 *
 * <p>STIL unmaps a FITS file, or a block of a large one, when its last access closes. If another
 * thread is taking hold of that block just then, Java crashes. So a range takes hold of all its
 * blocks as it opens, and ranges open and close one at a time.
 */
final class RowRange implements Closeable {
  private static final Object MAPPING = new Object();

  final RowAccess rows;

  /** Takes a range that is shorter than one of STIL's blocks, 256 MB. */
  RowRange(StarTable table, long first, long last) throws IOException {
    synchronized (MAPPING) {
      rows = table.getRowAccess();
      try {
        rows.setRowIndex(last);
        rows.getRow();
        rows.setRowIndex(first);
        rows.getRow();
      } catch (IOException | RuntimeException e) {
        rows.close();
        throw e;
      }
    }
  }

  @Override
  public void close() throws IOException {
    synchronized (MAPPING) {
      rows.close();
    }
  }
}
