package nicest.internal.input.format;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import nicest.internal.base.Text;
import nicest.internal.input.cells.TextColumn;
import nicest.internal.input.text.FixedCells;
import nicest.internal.input.text.LineFormat;
import nicest.internal.input.text.TextBytes;
import nicest.internal.input.text.TextLines;
import nicest.internal.input.text.TextTable;
import uk.ac.starlink.table.ColumnInfo;
import uk.ac.starlink.table.StarTable;
import uk.ac.starlink.table.TableFormatException;

/** Reads IPAC tables: keywords, up to four lines of header between bars, and rows under them. */
final class IpacText {
  private static final Pattern START =
      Pattern.compile(
          "\\\\|\\|[^\r\n]*\\|\\s*[\r\n]\\|[ -]*(?i:double|real|float|char|int|long|[dric])\\b");
  private static final Pattern KEYWORD = Pattern.compile("\\\\([^\\s=]+)\\s*=\\s*(.*?)\\s*");

  private IpacText() {}

  static boolean starts(String text) {
    return START.matcher(text).lookingAt();
  }

  static TextTable read(TextBytes text) throws IOException {
    TextLines in = new TextLines(text);
    List<String> keywords = new ArrayList<>();
    List<String> header = new ArrayList<>();
    long start = 0;
    for (String line = in.nextFilled();
        line != null && (line.startsWith("\\") || line.startsWith("|"));
        line = in.nextFilled()) {
      (line.startsWith("|") ? header : keywords).add(line);
      start = in.offset();
    }
    int[] names = header.isEmpty() ? new int[0] : header.get(0).codePoints().toArray();
    int[] bars = IntStream.range(0, names.length).filter(at -> names[at] == '|').toArray();
    if (bars.length < 2) {
      throw new TableFormatException(
          "it starts as an IPAC table, but has no line of names between bars. It may be cut short");
    }
    List<TextColumn> columns = new ArrayList<>();
    for (int i = 0; i < bars.length - 1; i++) {
      columns.add(column(header, i));
    }
    FixedCells cells =
        FixedCells.spaced(
            Arrays.stream(bars, 0, columns.size()).map(bar -> bar + 1).toArray(),
            Arrays.copyOfRange(bars, 1, bars.length));
    TextTable table =
        TextTable.read(
            text, start, LineFormat.strict(cells, columns.size(), LineFormat.Hash.ROW), columns);
    cells.checkLastRow(table, false);
    addKeywords(keywords, table);
    return table;
  }

  private static TextColumn column(List<String> header, int index) {
    String[] cells = {"", "", "", ""};
    for (int line = 0; line < Math.min(cells.length, header.size()); line++) {
      String[] parts = header.get(line).split("\\|");
      String cell = index + 1 < parts.length ? parts[index + 1].trim() : "";
      // The oldest tables pad their header with dashes.
      cells[line] = line == 3 ? cell : cell.replaceAll("^-+|-{2,}$", "").trim();
    }
    ColumnInfo info =
        new ColumnInfo(TextColumn.nameOr(cells[0], index), type(Text.lower(cells[1])), null);
    info.setUnitString(cells[2].isEmpty() ? null : cells[2]);
    return new TextColumn(info).blankAs(header.size() < 4 ? "null" : cells[3]);
  }

  /** A type may be cut down to its first letter. */
  private static Class<?> type(String word) {
    if (word.isEmpty()) {
      return Object.class;
    }
    if ("double".startsWith(word) || "real".startsWith(word) || "float".startsWith(word)) {
      return Double.class;
    }
    return "integer".startsWith(word)
        ? Integer.class
        : "long".startsWith(word) ? Long.class : String.class;
  }

  private static void addKeywords(List<String> lines, StarTable table) {
    List<String> comments = new ArrayList<>();
    for (String line : lines) {
      Matcher keyword = KEYWORD.matcher(line);
      if (keyword.matches()) {
        table.getParameters().add(Parameters.of(keyword.group(1), value(keyword.group(2))));
      } else if (!line.substring(1).trim().isEmpty()) {
        comments.add(line.substring(1).trim());
      }
    }
    if (!comments.isEmpty()) {
      table.getParameters().add(Parameters.of("Comments", String.join("\n", comments)));
    }
  }

  private static Object value(String text) {
    return text.matches("'.*'|\".*\"")
        ? text.substring(1, text.length() - 1)
        : Parameters.typed(text);
  }
}
