package nicest.internal.input.text;

import java.io.IOException;
import java.util.Arrays;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import nicest.internal.base.Job;
import nicest.internal.input.cells.TextColumn;

/**
 * Where a table's rows lie in its text, and what kinds of cell each column holds. One row in every
 * few kilobytes is marked.
 *
 * <p>Threads take pieces of the text, and guess that the first line of each starts a row. A piece
 * that does not start where the one before it ended, as inside a quoted cell, is done again.
 */
final class RowIndex {
  private static final int MARK_BYTES = 1 << 12;
  private static final int MOST_PIECES_AT_ONCE = 256;

  final Oddities oddities = new Oddities();

  /** For each column, the union of its cells' {@link TextColumn#kind}s. */
  final int[] kinds;

  final KeptCells kept;

  private final TextBytes text;
  private final RowFormat format;
  private final TextColumn[] columns;
  private final Marks marks = new Marks();
  final long start;
  private long end;

  /** Finds the rows from an offset on, and looks at no cell. */
  RowIndex(TextBytes text, RowFormat format, long start) throws IOException {
    this(text, format, new TextColumn[0], new KeptCells(new TextColumn[0]), start, Long.MAX_VALUE);
  }

  /** Finds the rows that start from one offset and before another. */
  RowIndex(
      TextBytes text,
      RowFormat format,
      TextColumn[] columns,
      KeptCells kept,
      long start,
      long before)
      throws IOException {
    this.kept = kept;
    this.text = text;
    this.start = start;
    this.format = format;
    this.columns = columns;
    kinds = new int[columns.length];
    end = start;
    Queue<RowCursor.Finder> idle = new ConcurrentLinkedQueue<>();
    String stage = "Reading " + text.name();
    Job job = text.reading.job.part(stage, Double.NaN);
    long size = Math.min(text.reading.pieceBytes, before - start);
    // The text may end anywhere, and the table sooner, so the batches start small.
    for (int count = 1; end < before; count = Math.min(MOST_PIECES_AT_ONCE, 4 * count)) {
      long from = end;
      Piece[] pieces = new Piece[count];
      job.forRanges(
          stage,
          count,
          1,
          (i, next) -> pieces[i] = scan(idle, from + i * size, from + next * size, i > 0));
      for (int i = 0; i < count; i++) {
        Piece piece =
            pieces[i].start == end ? pieces[i] : scan(idle, end, from + (i + 1) * size, false);
        add(piece);
        if (piece.isLast) {
          return;
        }
      }
    }
  }

  private Piece scan(Queue<RowCursor.Finder> idle, long from, long to, boolean guess) {
    RowCursor.Finder spare = idle.poll();
    RowCursor.Finder cursor = spare == null ? format.finder(text) : spare;
    Piece piece = new Piece();
    try {
      cursor.oddities = piece.oddities;
      if (guess) {
        cursor.align(from, to);
      } else {
        cursor.seek(from, to - from);
      }
      piece.start = guess ? cursor.offset() : from;
      boolean found = cursor.next(to);
      piece.batch = found ? kept.newBatch(to - from) : null;
      for (; found; found = cursor.next(to)) {
        piece.add(cursor);
      }
      piece.end = cursor.offset();
      piece.isLast = cursor.ended;
    } catch (IOException e) {
      piece.failure = e;
    }
    idle.add(cursor);
    return piece;
  }

  private void add(Piece piece) throws IOException {
    if (piece.failure != null) {
      throw piece.failure instanceof BadRow
          ? ((BadRow) piece.failure).numbered(text)
          : piece.failure;
    }
    if (piece.batch != null) {
      kept.add(piece.batch, marks.rowCount);
    }
    for (int i = 0; i < piece.marks.size; i++) {
      marks.add(marks.rowCount + piece.marks.rows[i], piece.marks.offsets[i]);
    }
    marks.rowCount += piece.marks.rowCount;
    for (int i = 0; i < kinds.length; i++) {
      kinds[i] |= piece.kinds[i];
    }
    oddities.addAll(piece.oddities);
    end = piece.end;
  }

  long rows() {
    return marks.rowCount;
  }

  long end() {
    return end;
  }

  /** Returns the number of the last mark at or before a row. */
  int markBefore(long row) {
    int found = Arrays.binarySearch(marks.rows, 0, marks.size, row);
    return found < 0 ? -found - 2 : found;
  }

  long rowOf(int mark) {
    return marks.rows[mark];
  }

  /** Returns a mark's offset; past the last mark, the table's end. */
  long offsetOf(int mark) {
    return mark < marks.size ? marks.offsets[mark] : end;
  }

  private static final class Marks {
    private long[] rows = new long[16];
    private long[] offsets = new long[16];
    private int size;
    private long rowCount;

    void add(long row, long offset) {
      if (size == rows.length) {
        rows = Arrays.copyOf(rows, 2 * size);
        offsets = Arrays.copyOf(offsets, 2 * size);
      }
      rows[size] = row;
      offsets[size++] = offset;
    }
  }

  private final class Piece {
    private final Marks marks = new Marks();
    private final Oddities oddities = new Oddities();
    private final int[] kinds = new int[columns.length];

    /** Null where no cells are kept. */
    private KeptCells.Batch batch;

    private long start = -1;
    private long end;
    private long nextMark;
    private boolean isLast;
    private IOException failure;

    void add(RowCursor row) {
      if (row.rowOffset >= nextMark) {
        marks.add(marks.rowCount, row.rowOffset);
        nextMark = row.rowOffset + MARK_BYTES;
      }
      marks.rowCount++;
      if (batch != null) {
        batch.add(row, kinds);
      }
      for (int i = 0; i < row.starts.length; i++) {
        if ((batch == null || !kept.asNumbers[i]) && !TextColumn.isText(kinds[i])) {
          kinds[i] |= columns[i].kind(row.bytes, row.starts[i], row.ends[i]);
        }
      }
    }
  }
}
