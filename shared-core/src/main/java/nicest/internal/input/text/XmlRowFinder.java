package nicest.internal.input.text;

import java.io.EOFException;
import java.io.IOException;
import java.util.Arrays;

/**
 * Finds where the TR elements of a TABLEDATA start, so that an XML parser can be set on any run of
 * them. It gives up at any markup but rows, cells, comments and CDATA.
 */
final class XmlRowFinder extends RowCursor.Finder {
  private static final int WINDOW = 1 << 18;
  private static final int LONGEST_TAG = 16;

  private final TextBytes text;
  private final byte[] window;
  private long origin;
  private int size;
  private int at;

  XmlRowFinder(TextBytes text) {
    super(0);
    this.text = text;
    window = new byte[Math.min(WINDOW, text.reading.pieceBytes) + 2 * LONGEST_TAG];
  }

  /** The refusal of markup that only a parser of the whole document can judge. */
  static final class Unusual extends IOException {
    private static final long serialVersionUID = 1L;
  }

  @Override
  void seek(long offset, long expected) {
    origin = offset;
    size = 0;
    at = 0;
    ended = false;
  }

  @Override
  long offset() {
    return origin + at;
  }

  @Override
  void align(long from, long to) throws IOException {
    seek(from, to - from);
    while (find('<') && offset() < to && !isRow()) {
      at++;
    }
  }

  @Override
  boolean next(long before) throws IOException {
    while (!ended && find('<')) {
      if (window[at + 1] == 'T' && window[at + 2] == 'D' && isEndOfName(window[at + 3])) {
        at += 4;
      } else if (window[at + 1] == '/' && window[at + 2] == 'T' && window[at + 4] == '>') {
        at += 5;
      } else if (isRow()) {
        if (offset() >= before) {
          return false;
        }
        rowOffset = offset();
        at += 3;
        return true;
      } else {
        passOther();
      }
    }
    if (!ended) {
      throw new EOFException();
    }
    return false;
  }

  private void passOther() throws IOException {
    if (isAt("</TABLEDATA")) {
      ended = true;
    } else if (isAt("<![CDATA[")) {
      pass("]]>");
    } else if (isAt("<!--")) {
      pass("-->");
    } else if (isAt("<TD />")) {
      at++;
    } else {
      throw new Unusual();
    }
  }

  private static boolean isEndOfName(byte c) {
    return c == '>' || c == '/';
  }

  private boolean isRow() {
    return window[at + 1] == 'T'
        && window[at + 2] == 'R'
        && (isEndOfName(window[at + 3]) || window[at + 3] == ' ');
  }

  /** Goes past the next place that has some text; returns false if there is none. */
  boolean pass(String mark) throws IOException {
    while (find(mark.charAt(0))) {
      boolean found = isAt(mark);
      at += found ? mark.length() : 1;
      if (found) {
        return true;
      }
    }
    return false;
  }

  boolean isAt(String mark) {
    for (int i = 0; i < mark.length(); i++) {
      if (window[at + i] != mark.charAt(i)) {
        return false;
      }
    }
    return true;
  }

  /** Goes to the next such character, with a tag's length after it in the window. */
  boolean find(char wanted) throws IOException {
    while (true) {
      int i = at;
      int bits = 0;
      for (; i < size && window[i] != wanted; i++) {
        bits |= window[i];
      }
      at = i;
      if (bits < 0) {
        oddities.add(Oddities.Kind.UNUSUAL, offset());
      }
      if (at < size) {
        return true;
      }
      origin += at;
      at = 0;
      int count = text.read(origin, window, window.length);
      size = Math.min(count, window.length - LONGEST_TAG);
      Arrays.fill(window, count, window.length, (byte) 0);
      if (count == 0) {
        return false;
      }
    }
  }
}
