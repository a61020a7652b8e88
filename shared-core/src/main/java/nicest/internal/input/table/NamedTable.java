package nicest.internal.input.table;

import java.io.IOException;
import java.util.Optional;
import nicest.internal.base.Failures;
import nicest.internal.base.NicestException;
import uk.ac.starlink.table.StarTable;

/** A table and what its user calls it: a file name or a label. */
public final class NamedTable {
  private final String name;
  private final StarTable table;

  private final FitsNumbers numbers;

  public NamedTable(String name, StarTable table) {
    this(name, table, null);
  }

  public NamedTable(String name, StarTable table, FitsNumbers numbers) {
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

  /** Returns a faster way to the table's numbers, if it has one. */
  public Optional<FitsNumbers> numbers() {
    return Optional.ofNullable(numbers);
  }

  /** Returns the refusal for a table whose rows cannot be read. */
  public static NicestException unreadable(String name, IOException cause) {
    return NicestException.of(
        cause,
        "Cannot read %s: %s. Check that the file is complete.",
        name,
        Failures.reason(cause));
  }
}
