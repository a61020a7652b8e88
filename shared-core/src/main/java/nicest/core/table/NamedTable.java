package nicest.core.table;

import uk.ac.starlink.table.StarTable;

/** A table and what its user calls it: a file name or a label. */
public final class NamedTable {
  private final String name;
  private final StarTable table;

  public NamedTable(String name, StarTable table) {
    this.name = name;
    this.table = table;
  }

  public String name() {
    return name;
  }

  public StarTable table() {
    return table;
  }
}
