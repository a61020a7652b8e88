package nicest.internal.input.text;

/** How a text is cut into rows and cells. */
public abstract class RowFormat {
  RowFormat() {}

  /** Returns a cursor that checks each row. It shows either all the cells or none. */
  abstract RowCursor.Finder finder(TextBytes text);

  /** Returns a cursor for rows that have been found. It need show only the given columns. */
  abstract RowCursor reader(TextBytes text, RowIndex index, int[] columns);
}
