package nicest.internal.input.format;

import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import nicest.internal.base.Job;
import nicest.internal.input.cells.TextColumn;
import nicest.internal.input.table.CellValues;
import nicest.internal.input.text.FixedCells;
import nicest.internal.input.text.LineFormat;
import nicest.internal.input.text.Reading;
import nicest.internal.input.text.TextBytes;
import nicest.internal.input.text.TextLines;
import nicest.internal.input.text.TextTable;
import uk.ac.starlink.table.ColumnInfo;
import uk.ac.starlink.table.TableFormatException;
import uk.ac.starlink.util.FileDataSource;

/**
 * Reads fixed-width text by the "Byte-by-byte Description" of CDS and the journals, which stands
 * above the rows or in a ReadMe beside them.
 */
final class ByteByByte {
  private static final Pattern TITLE =
      Pattern.compile("(?im)^Byte-by-byte Description(?: of)?(?: files?)?:?(.*)$");
  private static final Pattern COLUMN =
      Pattern.compile(
          " {0,8}(\\d{1,5})(?: *- *(\\d{1,5}))? +(\\d*)([AIFED])\\d+(?:\\.\\d+)? +(\\S+) +(\\S+)"
              + " *(.*)");
  private static final Pattern BLANK =
      Pattern.compile("\\*?(?:[\\[\\]][^\\[\\]]*[\\[\\]])?\\?=(\\S+).*");
  private static final Pattern RULE = Pattern.compile("([-=])\\1{9,}\\s*");
  private static final int MOST_LINES_OF_NOTES = 5000;

  private final List<Matcher> described = new ArrayList<>();
  private final List<String> explanations = new ArrayList<>();

  /** Reads from under the title to the rule that ends the list of columns. */
  private ByteByByte(TextLines in) throws IOException {
    for (String line = in.nextFilled(); line != null; line = in.nextFilled()) {
      Matcher column = COLUMN.matcher(line);
      if (column.matches()) {
        described.add(column);
        explanations.add(column.group(7).trim());
      } else if (!described.isEmpty() && RULE.matcher(line).matches()) {
        return;
      } else if (!described.isEmpty()) {
        int last = explanations.size() - 1;
        explanations.set(last, explanations.get(last) + " " + line.trim());
      }
    }
    throw new TableFormatException("its byte-by-byte description is cut short. Download it again");
  }

  static boolean isIn(String start) {
    return start.startsWith("Title:") && start.contains("Byte-by-byte")
        || start.contains("yte-by-byte") && TITLE.matcher(start).find();
  }

  /** Reads a table whose rows follow the last rule of its description and notes. */
  static TextTable read(TextBytes text) throws IOException {
    TextLines in = new TextLines(text);
    List<String> preamble = new ArrayList<>();
    String line = in.next();
    for (; line != null && !TITLE.matcher(line).matches(); line = in.next()) {
      if (!RULE.matcher(line).matches()) {
        preamble.add(line);
      }
    }
    ByteByByte layout = new ByteByByte(in);
    long start = in.offset();
    long afterRule = start;
    for (int i = 0; i < MOST_LINES_OF_NOTES; i++) {
      line = in.nextFilled();
      if (line == null) {
        break;
      }
      if (line.startsWith("(End)") || TITLE.matcher(line).matches()) {
        throw new TableFormatException(
            "it is a ReadMe, which describes other files. Give one of those, with the ReadMe in the"
                + " same folder");
      }
      start = afterRule;
      afterRule = RULE.matcher(line).matches() ? in.offset() : afterRule;
    }
    TextTable table = layout.rows(text, start);
    table.getParameters().add(Parameters.of("Description", String.join("\n", preamble).trim()));
    return table;
  }

  /** Reads a file by the ReadMe in its folder, if there is one that describes it. */
  static Optional<TextTable> readByReadMe(File file, TextBytes text) throws IOException {
    for (String name : new String[] {"ReadMe", "ReadMe.txt", "README", "readme"}) {
      File readMe = new File(file.getAbsoluteFile().getParentFile(), name);
      if (readMe.isFile() && readMe.canRead()) {
        Optional<ByteByByte> layout = describing(readMe, file.getName());
        if (layout.isPresent() && layout.get().fits(new TextLines(text).nextFilled())) {
          TextTable table = layout.get().rows(text, 0);
          table.remark(
              (report, own) -> report.fact("Layout of " + own, "from the " + name + " beside it"));
          return Optional.of(table);
        }
      }
    }
    return Optional.empty();
  }

  private static Optional<ByteByByte> describing(File readMe, String file) throws IOException {
    TextBytes text = TextBytes.of(new FileDataSource(readMe), Reading.on(Job.serial()));
    try {
      TextLines in = new TextLines(text);
      for (String line = in.next(); line != null; line = in.next()) {
        Matcher title = TITLE.matcher(line);
        if (title.matches()
            && fileNames(title.group(1), in).stream().anyMatch(name -> stands(name, file))) {
          return Optional.of(new ByteByByte(in));
        }
      }
      return Optional.empty();
    } finally {
      text.release();
    }
  }

  /** Returns the names in a title, which may run on to the rule under it. */
  private static List<String> fileNames(String title, TextLines in) throws IOException {
    List<String> names = new ArrayList<>();
    for (String line = title; line != null && !RULE.matcher(line).matches(); line = in.next()) {
      names.addAll(Arrays.asList(line.trim().split("[\\s,]+")));
    }
    return names;
  }

  /** A name may have wildcards and a folder, and a file may be packed or one of numbered parts. */
  private static boolean stands(String name, String file) {
    String pattern =
        Pattern.quote(name.substring(name.lastIndexOf('/') + 1))
            .replace("*", "\\E.*\\Q")
            .replace("?", "\\E.\\Q");
    return !name.isEmpty() && file.matches(pattern + "(\\.\\d+)?(\\.gz|\\.bz2|\\.Z)?");
  }

  /** Tells whether a line has numbers or blanks where they belong, as a header would not. */
  private boolean fits(String line) {
    List<String> cells =
        cells().attempt(String.valueOf(line)).orElseThrow(IllegalStateException::new);
    return IntStream.range(0, cells.size())
        .filter(i -> type(described.get(i)) != String.class)
        .mapToObj(cells::get)
        .allMatch(cell -> !Double.isNaN(CellValues.number(cell)) || CellValues.isMissing(cell));
  }

  private FixedCells cells() {
    return FixedCells.described(
        described.stream()
            .mapToInt(column -> Math.max(0, Integer.parseInt(column.group(1)) - 1))
            .toArray(),
        described.stream().mapToInt(ByteByByte::end).toArray());
  }

  private static int end(Matcher column) {
    int first = Integer.parseInt(column.group(1));
    return column.group(2) == null ? first : Math.max(first, Integer.parseInt(column.group(2)));
  }

  private static Class<?> type(Matcher column) {
    if ("A".equals(column.group(4)) || !column.group(3).isEmpty()) {
      return String.class;
    }
    return "I".equals(column.group(4)) ? Integer.class : Double.class;
  }

  private TextTable rows(TextBytes text, long start) throws IOException {
    List<TextColumn> columns = new ArrayList<>();
    for (Matcher column : described) {
      String explanation = explanations.get(columns.size());
      ColumnInfo info = new ColumnInfo(column.group(6), type(column), explanation);
      info.setUnitString(column.group(5).matches("-+") ? null : column.group(5));
      Matcher blank = BLANK.matcher(explanation);
      columns.add(new TextColumn(info).blankAs(blank.matches() ? blank.group(1) : ""));
    }
    FixedCells cells = cells();
    TextTable table =
        TextTable.read(
            text,
            start,
            LineFormat.loose(cells, columns.size(), LineFormat.Hash.ROW, Collections.emptyList()),
            columns);
    cells.checkLastRow(table, true);
    return table;
  }
}
