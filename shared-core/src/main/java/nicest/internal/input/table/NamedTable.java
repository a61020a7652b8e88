package nicest.internal.input.table;

import uk.ac.starlink.table.StarTable;

/** A table and what its user calls it: a file name or a label. */
public final class NamedTable {
  private final String name;
  private final StarTable table;

  /** A faster way to the table's numbers, or null. */
  final FitsNumbers numbers;

  public NamedTable(String name, StarTable table) {
    this(name, table, null);
  }

  NamedTable(String name, StarTable table, FitsNumbers numbers) {
    this.numbers = numbers;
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
