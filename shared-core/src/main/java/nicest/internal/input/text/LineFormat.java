package nicest.internal.input.text;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import nicest.internal.base.Text;
import nicest.internal.input.table.CellValues;

/** A table with a row to each line, and the rules for which lines are rows. */
public final class LineFormat extends RowFormat {
  /** What a line that starts with # is. */
  public enum Hash {
    COMMENT,
    /** A row if it has a row's cells, since the first column holds names; or else a comment. */
    NAME_OR_COMMENT,
    /** The format has no comments among its rows. */
    ROW,
    END_OF_TABLE
  }

  private static final Pattern RULE = Pattern.compile("[-=+|:;,\\s]*+");
  private static final Pattern NUMBERED = Pattern.compile("#\\s*([1-9]\\d{0,3})\\s+(\\S+).*");
  private static final Pattern SPREADSHEET_ERROR = Pattern.compile("#(N/A|[A-Z/0]+[!?])");

  private final CellSplitter splitter;
  private final int width;
  private final Hash hash;

  /** The header's cells, which may come again further down; empty if it has none. */
  private final List<String> header;

  private final boolean keepsEmptyRows;

  /** Whether the header has a comment for each column, with its number. */
  private final boolean isNumbered;

  private LineFormat(
      CellSplitter splitter,
      int width,
      Hash hash,
      List<String> header,
      boolean keepsEmptyRows,
      boolean isNumbered) {
    this.isNumbered = isNumbered;
    this.splitter = splitter;
    this.width = width;
    this.hash = hash;
    this.header = header;
    this.keepsEmptyRows = keepsEmptyRows;
  }

  /** Returns a format that programs write, in which a row of blank cells is still a row. */
  public static LineFormat strict(CellSplitter splitter, int width, Hash hash) {
    return new LineFormat(splitter, width, hash, Collections.emptyList(), true, false);
  }

  /** Returns a format that people edit, with empty rows and perhaps its header again. */
  public static LineFormat loose(CellSplitter splitter, int width, Hash hash, List<String> header) {
    return new LineFormat(splitter, width, hash, header, false, false);
  }

  /** Returns a loose format under SExtractor's header, which may come again further down. */
  public static LineFormat numbered(CellSplitter splitter, Hash hash, List<String> names) {
    return new LineFormat(splitter, names.size(), hash, names, false, true);
  }

  /** Returns this format with a line of names that may come again further down. */
  public LineFormat repeating(List<String> names) {
    return new LineFormat(splitter, width, hash, names, keepsEmptyRows, isNumbered);
  }

  /** Tells whether a line starts with a # that is not a spreadsheet's error value. */
  public static boolean hasHash(String line) {
    return line.startsWith("#") && !SPREADSHEET_ERROR.matcher(line).lookingAt();
  }

  /** Tells whether a line is drawn, as under a header. */
  public static boolean isRule(String line) {
    return (line.contains("---") || line.contains("===")) && RULE.matcher(line).matches();
  }

  @Override
  RowCursor.Finder finder(TextBytes text) {
    return new Cursor(text, false, new int[0]);
  }

  @Override
  RowCursor reader(TextBytes text, RowIndex index, int[] columns) {
    return new Cursor(text, index.oddities.count(Oddities.Kind.UNUSUAL) == 0, columns);
  }

  private final class Cursor extends RowCursor.Finder {
    private final TextLines lines;
    private final boolean takesShortcuts;
    private final boolean allOrdinary;
    private final int[] columns;
    private final boolean[] namedByNumber = new boolean[width];
    private byte[] copy = {};

    Cursor(TextBytes text, boolean allOrdinary, int[] columns) {
      super(width);
      lines = new TextLines(text);
      takesShortcuts = text.reading.takesShortcuts;
      this.allOrdinary = allOrdinary;
      this.columns = columns;
      for (int i = 0; i < Math.min(width, header.size()); i++) {
        byte[] name = header.get(i).getBytes(StandardCharsets.UTF_8);
        namedByNumber[i] = startsAsNumber(name, 0, name.length);
      }
    }

    @Override
    void seek(long offset, long expected) {
      lines.seek(offset, expected);
      ended = false;
    }

    @Override
    void align(long from, long to) throws IOException {
      seek(from - 1, to - from);
      if (lines.load()) {
        lines.passLineEnd(lines.lineEnd());
      }
    }

    @Override
    long offset() {
      return ended ? rowOffset : lines.offset();
    }

    @Override
    boolean next(long before) throws IOException {
      while (!ended && lines.offset() < before) {
        ended = !lines.load();
        rowOffset = lines.offset();
        if (!ended && (takesShortcuts && quick() || plain())) {
          return true;
        }
      }
      return false;
    }

    private boolean quick() {
      bytes = lines.bytes;
      int end =
          allOrdinary
              ? splitter.again(bytes, lines.at, starts, ends, columns)
              : splitter.quick(bytes, lines.at, starts, ends);
      if (end < 0 || !allOrdinary && !isSurelyRow()) {
        return false;
      }
      lines.passLineEnd(end);
      return true;
    }

    /** A number where the header has none rules out every other kind of line but a comment. */
    private boolean isSurelyRow() {
      byte first = bytes[lines.at];
      for (int i = 0; i < width && first != '#' && first != '`'; i++) {
        if (startsAsNumber(bytes, starts[i], ends[i]) && !namedByNumber[i]) {
          return true;
        }
      }
      return false;
    }

    /** Reads a line by the rules; returns false if it is no row. */
    private boolean plain() throws IOException {
      String line = lines.next();
      // Empty lines at the end are common, and no reader reaches them.
      if (TextLines.isBlank(line) && !lines.load()) {
        return false;
      }
      oddities.add(Oddities.Kind.UNUSUAL, rowOffset);
      if (hasHash(line) && hash != Hash.END_OF_TABLE) {
        refuseOtherNumber(line);
        refuseOtherNames(splitter.attempt(line.replaceFirst("#+\\s*", "")).orElse(header), true);
      }
      if (TextLines.isBlank(line) || hash != Hash.ROW && hasHash(line) && !isRowWithHash(line)) {
        return false;
      }
      if (!keepsEmptyRows && isRule(line)) {
        return false;
      }
      List<String> cells = splitter.plain(line, rowOffset, lines);
      if (!keepsEmptyRows && cells.stream().allMatch(String::isEmpty)) {
        oddities.add(Oddities.Kind.EMPTY_ROW, rowOffset);
        return false;
      }
      refuseOtherNames(cells, false);
      if (isHeader(cells)) {
        oddities.add(Oddities.Kind.HEADER, rowOffset);
        return false;
      }
      if (!fits(cells)) {
        throw new BadRow(
            rowOffset,
            Text.format(
                "line %%d has %s where the table has %s. The file may be cut short, or a cell may"
                    + " hold the separator",
                Text.count(cells.size(), "cell"), Text.count(width, "column")));
      }
      show(cells);
      return true;
    }

    private boolean isHeader(List<String> cells) {
      return cells.size() == header.size()
          && IntStream.range(0, cells.size())
              .allMatch(i -> cells.get(i).trim().equalsIgnoreCase(header.get(i)));
    }

    /**
     * Refuses a header that is not the table's own, as where files were joined. A comment must have
     * mostly its names, or other usual ones, to count.
     */
    private void refuseOtherNames(List<String> cells, boolean commented) throws BadRow {
      long words =
          cells.stream()
              .filter(cell -> !CellValues.isNumberOrAngle(cell) && !CellValues.isMissing(cell))
              .distinct()
              .count();
      long shared =
          cells.stream()
              .filter(
                  cell ->
                      !cell.isEmpty() && header.stream().anyMatch(cell.trim()::equalsIgnoreCase))
              .count();
      boolean names =
          commented
              ? cells.size() == width
                  && (2 * shared > width
                      || words == width
                          && 2 * cells.stream().filter(KnownNames::has).count() > width)
              : width > 2 && (words >= width || shared > 1 && words >= width - 1);
      if (names && !header.isEmpty() && !isHeader(cells)) {
        throw secondHeader();
      }
    }

    /** Refuses a line of SExtractor's header that gives one of the columns another number. */
    private void refuseOtherNumber(String line) throws BadRow {
      Matcher column = NUMBERED.matcher(line);
      if (isNumbered && column.matches() && header.contains(column.group(2))) {
        int index = Integer.parseInt(column.group(1)) - 1;
        if (index >= header.size() || !header.get(index).equals(column.group(2))) {
          throw secondHeader();
        }
      }
    }

    private BadRow secondHeader() {
      return new BadRow(
          rowOffset,
          "line %d is a second header, whose columns differ from the first. If files were joined,"
              + " give them apart, or put their columns in one order");
    }

    private boolean isRowWithHash(String line) {
      if (hash == Hash.END_OF_TABLE) {
        ended = true;
        return false;
      }
      boolean row = hash == Hash.NAME_OR_COMMENT && !line.startsWith("# ") && looksLikeRow(line);
      oddities.add(
          row
              ? Oddities.Kind.ROW_WITH_HASH
              : looksLikeRow(line) || looksLikeRow(line.replaceFirst("#+ ?", ""))
                  ? Oddities.Kind.COMMENTED_ROW
                  : Oddities.Kind.COMMENT,
          rowOffset);
      return row;
    }

    private boolean looksLikeRow(String line) {
      return splitter
          .attempt(line)
          .filter(this::fits)
          .filter(cells -> cells.stream().skip(1).anyMatch(CellValues::isNumberOrAngle))
          .isPresent();
    }

    private boolean fits(List<String> cells) {
      return cells.size() == width
          || cells.size() > width
              && cells.subList(width, cells.size()).stream().allMatch(String::isEmpty);
    }

    private void show(List<String> cells) {
      int size = 0;
      for (int i = 0; i < width; i++) {
        byte[] cell = cells.get(i).getBytes(StandardCharsets.UTF_8);
        if (size + cell.length > copy.length) {
          copy = Arrays.copyOf(copy, 2 * (size + cell.length));
        }
        System.arraycopy(cell, 0, copy, size, cell.length);
        starts[i] = size;
        size += cell.length;
        ends[i] = size;
      }
      bytes = copy;
    }
  }

  private static boolean startsAsNumber(byte[] bytes, int start, int end) {
    int at = start < end && (bytes[start] == '-' || bytes[start] == '+') ? start + 1 : start;
    return at < end && bytes[at] >= '0' && bytes[at] <= '9';
  }
}
