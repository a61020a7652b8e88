package nicest.internal.input.text;

import java.io.IOException;

/** Takes a cursor to any row, by the nearest mark unless the row lies just ahead. */
final class RowWalker {
  final RowCursor cursor;

  private final RowIndex index;
  private long current = -1;

  RowWalker(RowCursor cursor, RowIndex index) {
    this.cursor = cursor;
    this.index = index;
  }

  /** Goes to a row, as the first of a run of so many. */
  void moveTo(long row, int run) throws IOException {
    if (row < 0 || row >= index.rows()) {
      throw new IOException("there is no row " + (row + 1));
    }
    long reached = current;
    // A failure leaves the cursor anywhere.
    current = -1;
    if (reached < 0 || row != reached && row != reached + 1) {
      int mark = index.markBefore(row);
      if (reached < index.rowOf(mark) || row < reached) {
        long offset = index.offsetOf(mark);
        cursor.seek(offset, index.offsetOf(index.markBefore(row + run - 1) + 1) - offset);
        reached = index.rowOf(mark) - 1;
      }
    }
    for (; reached < row; reached++) {
      if (!cursor.next(index.end())) {
        throw new IOException("row " + (reached + 2) + " is damaged");
      }
    }
    current = row;
  }
}
