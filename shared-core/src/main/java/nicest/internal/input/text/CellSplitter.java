package nicest.internal.input.text;

import java.io.IOException;
import java.util.List;
import java.util.Optional;

/**
 * Cuts a line into cells. {@link #plain} holds the rules. {@link #quick} is a shortcut for ordinary
 * lines of ASCII, and leaves every other line to it.
 */
public abstract class CellSplitter {
  CellSplitter() {}

  /** Returns the cells of a line, or nothing if it breaks the rules. */
  abstract Optional<List<String>> attempt(String line);

  /** Returns the cells of the line at an offset, taking further lines while a cell is open. */
  abstract List<String> plain(String line, long offset, TextLines more) throws IOException;

  /** Marks the cells of the line at an index, and returns the index of its end, or -1. */
  abstract int quick(byte[] bytes, int at, int[] starts, int[] ends);

  /** Does so for a line that {@link #quick} has taken before, and only for some columns. */
  abstract int again(byte[] bytes, int at, int[] starts, int[] ends, int[] columns);

  /** Returns the index of the first byte that is not printable ASCII. */
  static int endOfPrintable(byte[] bytes, int from) {
    int at = from;
    // A counted loop is unrolled; the line end stops it.
    for (; at < bytes.length; at++) {
      if (bytes[at] < ' ') {
        break;
      }
    }
    return at;
  }
}
