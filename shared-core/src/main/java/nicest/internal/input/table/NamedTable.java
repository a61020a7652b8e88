package nicest.internal.input.table;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import nicest.internal.base.Failures;
import nicest.internal.base.NicestException;
import nicest.internal.base.Text;
import nicest.internal.settings.Report;
import uk.ac.starlink.table.StarTable;

/** A table and what its user calls it: a file name or a label. */
public final class NamedTable {
  private final String name;
  private final StarTable table;

  private final FitsNumbers numbers;
  private final Optional<Path> location;
  private Report account = Report.NONE;

  public NamedTable(String name, StarTable table) {
    this(name, table, null, Optional.empty());
  }

  /** Takes the table of a file, and null or a faster way to its numbers. */
  public NamedTable(Path location, StarTable table, FitsNumbers numbers) {
    this(location.toString(), table, numbers, Optional.of(location));
  }

  private NamedTable(String name, StarTable table, FitsNumbers numbers, Optional<Path> location) {
    this.location = location;
    this.numbers = numbers;
    this.name = name;
    this.table = table;
  }

  /** Returns this table with the file, if any, that holds just its rows. */
  public NamedTable heldIn(Optional<Path> file) {
    return new NamedTable(name, table, numbers, file);
  }

  /** Returns this table with an account of how it was found, for the reports of its runs. */
  public NamedTable withAccount(Report how) {
    NamedTable copy = heldIn(location);
    copy.account = how;
    return copy;
  }

  /** Returns where a command can read the same rows; empty for a host's subset, filter or edit. */
  public Optional<Path> location() {
    return location;
  }

  public String name() {
    return name;
  }

  public StarTable table() {
    return table;
  }

  /** Returns a faster way to the table's numbers, if it has one. */
  Optional<FitsNumbers> numbers() {
    return Optional.ofNullable(numbers);
  }

  /**
   * Prepares to read the given columns of a table with random access, in the fastest way that it
   * has. Negative and repeated numbers are ignored.
   */
  public CellBlocks blocks(int... columns) throws IOException {
    int[] used = Arrays.stream(columns).filter(column -> column >= 0).distinct().sorted().toArray();
    if (table instanceof CellBlocks.Source) {
      return ((CellBlocks.Source) table).blocks(used);
    }
    return numbers == null ? new StilBlocks(table) : numbers.blocks(used);
  }

  /** Returns the table with its numbers as they were spelled, if it came from text. */
  public StarTable verbatim() {
    return table instanceof Verbatim ? ((Verbatim) table).verbatim() : table;
  }

  /** Reports what the file's reader chose or left out, such as lines that are not rows. */
  public void addRemarks(Report.Builder report) {
    report.add(account);
    if (table.getParameters().stream()
        .anyMatch(
            note -> tellsOfACut(note.getInfo().getName(), CellValues.text(note.getValue())))) {
      report.alarm(
          "%s says that its service cut it off at a row limit. The missing stars would pass for"
              + " dust or leave gaps. Fetch it again with a higher limit, or in parts.",
          name);
    }
    if (table instanceof Remarks) {
      ((Remarks) table).addTo(report, name);
    }
  }

  /** Tells whether a note in a table is a service's word that it stopped at a row limit. */
  public static boolean tellsOfACut(String name, String value) {
    return "OVERFLOW".equalsIgnoreCase(value.trim())
        || String.valueOf(name).matches("(?i)warning|error|query_status")
            && Text.lower(value).contains("truncated");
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
