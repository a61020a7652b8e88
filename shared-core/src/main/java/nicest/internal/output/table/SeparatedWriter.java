package nicest.internal.output.table;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import nicest.internal.input.table.Remarks;
import uk.ac.starlink.table.ColumnInfo;
import uk.ac.starlink.table.RowSequence;
import uk.ac.starlink.table.StarTable;
import uk.ac.starlink.table.Tables;

/**
 * Writes CSV, TSV and ECSV in UTF-8, quoting any cell that a reader could take for something else.
 */
final class SeparatedWriter {
  private final StarTable table;
  private final ColumnInfo[] columns;
  private final char separator;
  private final Writer out;

  private SeparatedWriter(StarTable table, char separator, OutputStream bytes) {
    this.table = table;
    this.separator = separator;
    columns = Tables.getColumnInfos(table);
    out = new BufferedWriter(new OutputStreamWriter(bytes, StandardCharsets.UTF_8), 1 << 16);
  }

  /** Writes a line of names and the rows, and returns what a user of spreadsheets should know. */
  static Remarks plain(StarTable table, char separator, OutputStream bytes) throws IOException {
    SeparatedWriter writer = new SeparatedWriter(table, separator, bytes);
    Formulas formulas = new Formulas();
    for (ColumnInfo column : writer.columns) {
      formulas.see(column.getName(), "", 0);
    }
    writer.rows(
        (cell, column, row) -> {
          if (cell instanceof String) {
            formulas.see((String) cell, column.getName(), row);
            return (String) cell;
          }
          return column.isArray() ? column.formatValue(cell, Integer.MAX_VALUE) : cell.toString();
        });
    return formulas;
  }

  /** Takes the YAML of the table's meta, or no lines to have it made from its parameters. */
  static void ecsv(StarTable table, List<String> meta, OutputStream bytes) throws IOException {
    SeparatedWriter writer = new SeparatedWriter(table, ' ', bytes);
    writer.out.write(EcsvSpelling.header(table, meta));
    writer.rows((cell, column, row) -> EcsvSpelling.cell(cell, column));
  }

  private interface Spelling {
    /** Takes a cell that is not blank, in a row from 1. */
    String of(Object cell, ColumnInfo column, long row);
  }

  private void rows(Spelling spelling) throws IOException {
    for (int i = 0; i < columns.length; i++) {
      String name = columns[i].getName();
      // At the start of a file, these mark XML and IPAC's format.
      write(name, i, needsQuotes(name, i) || i == 0 && name.matches("[<|\\\\].*"));
    }
    try (RowSequence rows = table.getRowSequence()) {
      for (long row = 1; rows.next(); row++) {
        Object[] cells = rows.getRow();
        for (int i = 0; i < columns.length; i++) {
          boolean blank = Tables.isBlank(cells[i]) || cells[i].equals('\0');
          String cell = blank ? "" : spelling.of(cells[i], columns[i], row);
          write(cell, i, needsQuotes(cell, i));
        }
      }
    }
    out.flush();
  }

  private void write(String cell, int column, boolean quoted) throws IOException {
    out.write(quoted ? '"' + cell.replace("\"", "\"\"") + '"' : cell);
    out.write(column == columns.length - 1 ? '\n' : separator);
  }

  private boolean needsQuotes(String cell, int column) {
    if (cell.isEmpty()) {
      return separator == ' ' || columns.length == 1;
    }
    for (int at = 0; at < cell.length(); at++) {
      char c = cell.charAt(at);
      if (c == separator || c == '"' || c < ' ' || c > '~' && Character.isSpaceChar(c)) {
        return true;
      }
    }
    return cell.startsWith(" ") || cell.endsWith(" ") || column == 0 && cell.startsWith("#");
  }
}
