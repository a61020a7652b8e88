package nicest.internal.input.text;

import java.io.IOException;

/** A window that moves over a text by whole lines, whatever their ends. For one thread. */
public final class TextLines {
  private static final int SMALLEST = 1 << 12;
  private static final int USUAL = 1 << 18;
  private static final int LONGEST_LINE = 1 << 24;

  /** From {@link #at} on, this holds at least one line with its end, once it is loaded. */
  byte[] bytes = {};

  int at;

  private final TextBytes text;
  private long origin;
  private int limit;
  private int nextSize = SMALLEST;
  private long length = Long.MAX_VALUE;
  private boolean endIsMissing;

  public TextLines(TextBytes text) {
    this.text = text;
  }

  /** Goes to an offset, from which about so many bytes will be read. */
  public void seek(long offset, long expected) {
    origin = offset;
    at = 0;
    limit = 0;
    nextSize = (int) Math.max(SMALLEST, Math.min(USUAL, expected));
  }

  /** Returns the offset of the next line. */
  public long offset() {
    return Math.min(length, origin + at);
  }

  /** Makes the next line ready; returns false at the end. */
  boolean load() throws IOException {
    return at < limit || refill();
  }

  private boolean refill() throws IOException {
    origin = offset();
    at = 0;
    limit = 0;
    for (int size = nextSize; limit == 0; size *= 2) {
      if (size > LONGEST_LINE) {
        throw new BadRow(origin, "line %d is over 16 MB long, so it is not a row of a table");
      }
      bytes = bytes.length > size ? bytes : new byte[size + 1];
      int count = text.read(origin, bytes, size);
      if (count < size) {
        length = count > 0 ? origin + count : length;
        limit = count;
        if (count > 0 && bytes[count - 1] != '\n') {
          endIsMissing = bytes[count - 1] != '\r';
          bytes[limit++] = '\n';
        }
        break;
      }
      // A carriage return in the last place may have its line feed beyond.
      limit = bytes[count - 1] == '\r' ? count - 1 : count;
      while (limit > 0 && !isLineEnd(bytes[limit - 1])) {
        limit--;
      }
    }
    nextSize = Math.min(USUAL, 2 * nextSize);
    if (origin == 0 && limit > 3 && bytes[0] == -17 && bytes[1] == -69 && bytes[2] == -65) {
      at = 3;
    }
    return limit > 0;
  }

  static boolean isLineEnd(byte c) {
    return c == '\n' || c == '\r';
  }

  /** Returns where the loaded line ends. */
  int lineEnd() {
    int end = at;
    while (!isLineEnd(bytes[end])) {
      end++;
    }
    return end;
  }

  /** Goes past the line end at an index. */
  void passLineEnd(int end) {
    at = end + (bytes[end] == '\r' && end + 1 < limit && bytes[end + 1] == '\n' ? 2 : 1);
  }

  /** Returns the next line, or null at the end. */
  public String next() throws IOException {
    if (!load()) {
      return null;
    }
    int end = lineEnd();
    String line = Encodings.line(bytes, at, end);
    passLineEnd(end);
    // Files that were joined keep their byte-order marks.
    return line.startsWith("\ufeff") ? line.substring(1) : line;
  }

  /** Returns the next line with more than spaces on it, or null. */
  public String nextFilled() throws IOException {
    String line = next();
    while (line != null && isBlank(line)) {
      line = next();
    }
    return line;
  }

  /** Tells whether a line is empty, or the fence round a table that was pasted from a chat. */
  public static boolean isBlank(String line) {
    return line.trim().isEmpty() || line.startsWith("```");
  }

  /** Tells, at the end, whether the last line had no line end. */
  boolean endIsMissing() {
    return endIsMissing;
  }
}
