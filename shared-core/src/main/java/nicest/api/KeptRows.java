package nicest.api;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Supplier;
import nicest.internal.base.NicestException;
import nicest.internal.input.file.TableFiles;
import nicest.internal.input.table.NamedTable;
import uk.ac.starlink.table.StarTable;
import uk.ac.starlink.table.TableFormatException;
import uk.ac.starlink.table.Tables;
import uk.ac.starlink.table.storage.ByteStoreRowStore;
import uk.ac.starlink.table.storage.MemoryByteStore;

/** A way to the rows of a catalogue after its file has been closed. */
final class KeptRows {
  private static final long MOST_COPIED_CELLS = 5_000_000;

  private KeptRows() {}

  /** Copies a small table, and arranges for a large one to be opened again. */
  static Supplier<StarTable> of(NamedTable open, Path location) {
    StarTable table = open.table();
    if (table.getRowCount() * table.getColumnCount() > MOST_COPIED_CELLS) {
      return reopened(location);
    }
    try {
      ByteStoreRowStore store = new ByteStoreRowStore(new MemoryByteStore());
      Tables.streamStarTable(table, store);
      return store::getStarTable;
    } catch (TableFormatException columnOfAnOddType) {
      return reopened(location);
    } catch (IOException e) {
      throw NamedTable.unreadable(open.name(), e);
    }
  }

  static Supplier<StarTable> reopened(Path location) {
    File file = TableFiles.fileOf(location).toFile();
    long modified = file.lastModified();
    long length = file.length();
    return () -> {
      if (file.lastModified() != modified || file.length() != length) {
        throw NicestException.of(
            "%s has changed or gone since it was mapped, so its rows are not known. Map it again.",
            file);
      }
      return TableFiles.read(location).table();
    };
  }
}
