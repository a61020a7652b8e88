package nicest.internal.input.text;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Cells with a separator between them, perhaps in quotes. A space stands for any white space. */
public final class SeparatedCells extends CellSplitter {
  private static final int MOST_LINES_IN_A_CELL = 50;

  private final char separator;
  private final boolean quotes;

  /** For each byte, whether it can be part of a cell without quotes. */
  private final boolean[] inCell = new boolean[256];

  private SeparatedCells(char separator, boolean quotes) {
    this.separator = separator;
    this.quotes = quotes;
    for (int c = ' '; c < 128; c++) {
      inCell[c] = c != separator;
    }
  }

  public static SeparatedCells by(char separator) {
    return new SeparatedCells(separator, true);
  }

  /** Returns cells in which a quotation mark is a character like any other. */
  public static SeparatedCells unquoted(char separator) {
    return new SeparatedCells(separator, false);
  }

  /** Returns the cells of a line, even if it ends inside quotes. */
  public List<String> split(String line) {
    List<String> cells = new ArrayList<>();
    split(line, cells);
    return cells;
  }

  @Override
  public Optional<List<String>> attempt(String line) {
    List<String> cells = new ArrayList<>();
    return split(line, cells) ? Optional.of(cells) : Optional.empty();
  }

  @Override
  List<String> plain(String line, long offset, TextLines more) throws IOException {
    List<String> cells = new ArrayList<>();
    if (split(line, cells)) {
      return cells;
    }
    return attempt(whole(line, more))
        .orElseThrow(() -> new BadRow(offset, "a quotation mark on line %d is never closed"));
  }

  /** Returns a line with those that a quoted cell in it runs on to. */
  public String whole(String line, TextLines more) throws IOException {
    String text = line;
    for (int i = 0; i < MOST_LINES_IN_A_CELL && !attempt(text).isPresent(); i++) {
      String next = more.next();
      if (next == null) {
        break;
      }
      text = text.concat("\n").concat(next);
    }
    return text;
  }

  /** Adds the cells, less the space round them; returns false if the line ends inside quotes. */
  private boolean split(String line, List<String> cells) {
    StringBuilder cell = new StringBuilder();
    boolean quoted = false;
    boolean started = false;
    int kept = 0;
    int at = 0;
    while (at < line.length()) {
      char c = line.charAt(at++);
      boolean space = c <= ' ' || c == '\u00a0' && separator == ' ';
      if (quoted && c == '"' && at < line.length() && line.charAt(at) == '"') {
        kept = cell.append(line.charAt(at++)).length();
      } else if (c == '"' && quotes && (quoted || !started)) {
        quoted = !quoted;
        started = true;
      } else if (!quoted && (separator == ' ' ? space && started : c == separator)) {
        cells.add(cell.substring(0, kept));
        cell.setLength(0);
        kept = 0;
        started = false;
      } else if (quoted || !space) {
        kept = cell.append(c).length();
        started = true;
      } else if (started) {
        cell.append(c);
      }
    }
    if (started || separator != ' ') {
      cells.add(cell.substring(0, kept));
    }
    return !quoted;
  }

  @Override
  int quick(byte[] bytes, int at, int[] starts, int[] ends) {
    int end = mark(bytes, at, starts, ends, starts.length);
    return end >= 0 && TextLines.isLineEnd(bytes[end]) ? end : -1;
  }

  @Override
  int again(byte[] bytes, int at, int[] starts, int[] ends, int[] columns) {
    int end =
        mark(bytes, at, starts, ends, columns.length == 0 ? 0 : columns[columns.length - 1] + 1);
    for (end = endOfPrintable(bytes, end); bytes[end] == '\t'; ) {
      end = endOfPrintable(bytes, end + 1);
    }
    return end;
  }

  /** Marks the first cells, and returns the index after them and their space, or -1. */
  private int mark(byte[] bytes, int from, int[] starts, int[] ends, int count) {
    boolean spaced = separator == ' ';
    int at = from;
    for (int column = 0; column < count; column++) {
      if (column > 0 && (spaced ? !isSpace(bytes[at - 1]) : bytes[at++] != separator)) {
        return -1;
      }
      at = afterSpace(bytes, at);
      int start = at;
      int end;
      if (bytes[at] == '"' && quotes) {
        start = ++at;
        while (bytes[at] != '"' && bytes[at] >= ' ') {
          at++;
        }
        end = at;
        if (bytes[at++] != '"') {
          return -1;
        }
      } else {
        while (inCell[bytes[at] & 0xff]) {
          at++;
        }
        end = at;
        while (end > start && bytes[end - 1] == ' ') {
          end--;
        }
        if (spaced && end == start) {
          return -1;
        }
      }
      starts[column] = start;
      ends[column] = end;
      at = afterSpace(bytes, at);
    }
    return at;
  }

  private int afterSpace(byte[] bytes, int from) {
    int at = from;
    while (isSpace(bytes[at])) {
      at++;
    }
    return at;
  }

  private boolean isSpace(byte c) {
    return c == ' ' || c == '\t' && separator == ' ';
  }
}
