package nicest.internal.input.text;

import java.io.IOException;

/** Steps through the rows of a text, and shows the cells of one as UTF-8. For one thread. */
abstract class RowCursor {
  byte[] bytes;
  final int[] starts;
  final int[] ends;

  /** Where the current row starts. */
  long rowOffset;

  /** Whether the table has ended. */
  boolean ended;

  /** What was met besides ordinary rows. */
  Oddities oddities = new Oddities();

  RowCursor(int width) {
    starts = new int[width];
    ends = new int[width];
  }

  /** Goes to the start of a row, from which about so many bytes will be read. */
  abstract void seek(long offset, long expected) throws IOException;

  /** Goes to the next row; returns false if none starts before an offset. */
  abstract boolean next(long before) throws IOException;

  /** A cursor with which the rows are first found. */
  abstract static class Finder extends RowCursor {
    Finder(int width) {
      super(width);
    }

    /** Goes to the first place in a range that looks like the start of a row. */
    abstract void align(long from, long to) throws IOException;

    /** Returns where the search for the next row will start. */
    abstract long offset();
  }
}
