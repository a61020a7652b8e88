package nicest.internal.ui.gui.source;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import nicest.internal.base.NicestException;
import nicest.internal.input.table.NamedTable;
import uk.ac.starlink.table.RowPermutedStarTable;
import uk.ac.starlink.table.StarTable;

/** The stars of a source at one moment, and the rows of the host's table that they are. */
public final class Extract {
  private final NamedTable table;
  private final int[] rows;

  /** Takes a table whose rows are the host's own. */
  public Extract(NamedTable table) {
    this(table, null);
  }

  private Extract(NamedTable table, int[] rows) {
    this.table = table;
    this.rows = rows;
  }

  /** Takes the chosen rows of a table with random access. */
  public Extract(String name, StarTable whole, BitSet chosen) {
    if (chosen.isEmpty()) {
      throw NicestException.of("%s has no rows. Choose another table or subset.", name);
    }

    rows = chosen.cardinality() == whole.getRowCount() ? null : chosen.stream().toArray();
    table =
        new NamedTable(
            name,
            rows == null
                ? whole
                : new RowPermutedStarTable(whole, Arrays.stream(rows).asLongStream().toArray()));
  }

  public NamedTable table() {
    return table;
  }

  /** Returns the host's row for one of the extract's. */
  public int hostRow(int star) {
    return rows == null ? star : rows[star];
  }

  /** Returns the extract's row for one of the host's, or a negative number if it was not taken. */
  public int star(long hostRow) {
    return rows == null ? (int) hostRow : Arrays.binarySearch(rows, (int) hostRow);
  }

  /** Returns this extract with the file, if any, that holds just these stars. */
  public Extract sameAs(Optional<Path> source) {
    return rows == null ? new Extract(table.heldIn(source)) : this;
  }
}
