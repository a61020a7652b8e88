package nicest.internal.input.text;

import java.io.EOFException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Cells that are told by their places in the line, which may stop early. */
public final class FixedCells extends CellSplitter {
  private static final int LAST_BYTES = 1 << 16;

  private final int[] from;
  private final int[] to;

  /** The places between the columns that must be empty; none if anything may stand there. */
  private final int[] gaps;

  private final boolean strict;

  private FixedCells(int[] from, int[] to, boolean strict) {
    this.from = from.clone();
    this.to = to.clone();
    this.strict = strict;
    gaps =
        IntStream.range(0, strict ? from.length : 0)
            .flatMap(i -> IntStream.range(i == 0 ? 0 : to[i - 1], from[i]))
            .toArray();
  }

  /** Takes each column's first place and the one after its last, and ignores all other text. */
  public static FixedCells described(int[] from, int[] to) {
    return new FixedCells(from, to, false);
  }

  /**
   * Takes columns in order, with space between them. A value may run over into that space; any
   * other text there is refused.
   */
  public static FixedCells spaced(int[] from, int[] to) {
    return new FixedCells(from, to, true);
  }

  @Override
  public Optional<List<String>> attempt(String text) {
    int[] line = text.replace('\u00a0', ' ').codePoints().toArray();
    List<String> cells = new ArrayList<>();
    int done = 0;
    for (int i = 0; i < from.length; i++) {
      int start = Math.min(line.length, from[i]);
      int end = Math.min(line.length, to[i]);
      if (strict) {
        while (start > 0 && isFilled(line, start) && isFilled(line, start - 1)) {
          start--;
        }
        while (isFilled(line, end) && isFilled(line, end - 1)) {
          end++;
        }
        if (start < done || IntStream.range(done, start).anyMatch(at -> isFilled(line, at))) {
          return Optional.empty();
        }
        done = end;
      }
      cells.add(new String(line, start, end - start).trim());
    }
    return strict && IntStream.range(done, line.length).anyMatch(at -> isFilled(line, at))
        ? Optional.empty()
        : Optional.of(cells);
  }

  private static boolean isFilled(int[] line, int at) {
    return at >= 0 && at < line.length && line[at] > ' ';
  }

  @Override
  List<String> plain(String line, long offset, TextLines more) throws IOException {
    return attempt(line)
        .orElseThrow(
            () ->
                new BadRow(
                    offset,
                    "the cells of line %d do not stand under the table's columns. Align them, or"
                        + " save the table as CSV"));
  }

  @Override
  int quick(byte[] bytes, int at, int[] starts, int[] ends) {
    int end = endOfPrintable(bytes, at);
    if (!TextLines.isLineEnd(bytes[end])) {
      return -1;
    }
    for (int gap : gaps) {
      if (at + gap < end && bytes[at + gap] != ' ') {
        return -1;
      }
    }
    for (int rest = at + to[to.length - 1]; strict && rest < end; rest++) {
      if (bytes[rest] != ' ') {
        return -1;
      }
    }
    for (int column = 0; column < from.length; column++) {
      mark(bytes, at, end, column, starts, ends);
    }
    return end;
  }

  @Override
  int again(byte[] bytes, int at, int[] starts, int[] ends, int[] columns) {
    int end = endOfPrintable(bytes, at);
    for (int column : columns) {
      mark(bytes, at, end, column, starts, ends);
    }
    return end;
  }

  private void mark(byte[] bytes, int line, int lineEnd, int column, int[] starts, int[] ends) {
    int start = Math.min(lineEnd, line + from[column]);
    int end = Math.min(lineEnd, line + to[column]);
    while (start < end && bytes[start] == ' ') {
      start++;
    }
    while (end > start && bytes[end - 1] == ' ') {
      end--;
    }
    starts[column] = start;
    ends[column] = end;
  }

  /**
   * Refuses a table whose last row stops before its last column, where the rows before it do not.
   * Where writers trim their lines, the row must lack its line end too.
   */
  public void checkLastRow(TextTable table, boolean trimmed) throws IOException {
    TextLines lines = new TextLines(table.text);
    long start = Math.max(table.index.start, table.end() - LAST_BYTES);
    lines.seek(start, LAST_BYTES);
    if (start > table.index.start) {
      lines.next();
    }
    int shortRows = 0;
    boolean isShort = false;
    for (String line = lines.nextFilled(); line != null; line = lines.nextFilled()) {
      isShort = line.length() < from[from.length - 1];
      shortRows += isShort ? 1 : 0;
    }
    if (isShort && shortRows == 1 && (!trimmed || lines.endIsMissing())) {
      throw new EOFException();
    }
  }
}
