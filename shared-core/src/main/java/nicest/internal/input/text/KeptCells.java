package nicest.internal.input.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.atomic.AtomicLong;
import nicest.internal.input.cells.ShortCells;
import nicest.internal.input.cells.TextColumn;

/**
 * The cells that a run is expected to use, converted while the rows are found, so that the text is
 * read only once. Any cell that is not here is read from the text again.
 *
 * <p>Each is one double: the number itself in a column of real numbers, and in any other the key of
 * {@link ShortCells}, or NaN if the cell is too long for one.
 */
final class KeptCells {
  /** For each of the table's columns, its place among those kept, or -1. */
  final int[] places;

  /** For each of the table's columns, whether its cells are kept as numbers. */
  final boolean[] asNumbers;

  final int width;

  private final TextColumn[] columns;
  private final AtomicLong roomBytes;
  private final NavigableMap<Long, Batch> batches = new ConcurrentSkipListMap<>();
  private final double rowsPerByte;

  /** Keeps nothing. */
  KeptCells(TextColumn[] columns) {
    this(columns, columns, new int[0], 0, 0);
  }

  /** Takes the columns as they are declared, and as the first rows show them to be. */
  KeptCells(
      TextColumn[] columns, TextColumn[] seen, int[] wanted, double rowsPerByte, long roomBytes) {
    this.columns = columns;
    this.rowsPerByte = rowsPerByte;
    this.roomBytes = new AtomicLong(roomBytes);
    places = new int[columns.length];
    asNumbers = new boolean[columns.length];
    Arrays.fill(places, -1);
    int count = 0;
    for (int column : wanted) {
      if (column < columns.length && places[column] < 0) {
        places[column] = count++;
        asNumbers[column] = seen[column].isReal();
      }
    }
    width = count;
  }

  /** Returns a place for the rows of so much text; null if there is no more room. */
  Batch newBatch(long textBytes) {
    int rows = 16 + (int) (1.02 * textBytes * rowsPerByte);
    return width > 0 && roomBytes.addAndGet(-(long) Double.BYTES * width * rows) >= 0
        ? new Batch(rows)
        : null;
  }

  /** Takes a batch whose rows have proved to be the table's, from a given one on. */
  void add(Batch batch, long firstRow) {
    batch.firstRow = firstRow;
    batches.put(firstRow, batch);
  }

  /** Returns the batches that hold some consecutive rows; none unless all those rows are kept. */
  List<Batch> holding(long firstRow, int rows) {
    List<Batch> found = new ArrayList<>();
    for (long row = firstRow; row < firstRow + rows; row = found.get(found.size() - 1).endRow()) {
      Map.Entry<Long, Batch> before = batches.floorEntry(row);
      if (before == null || before.getValue().endRow() <= row) {
        return Collections.emptyList();
      }
      found.add(before.getValue());
    }
    return found;
  }

  /** Frees the batches that end before a row. */
  void dropBefore(long row) {
    batches.headMap(row).values().removeIf(batch -> batch.endRow() <= row);
  }

  /** The kept cells of some consecutive rows, row after row. */
  final class Batch {
    double[] values;
    long firstRow;
    private int rows;

    private Batch(int expectedRows) {
      values = new double[expectedRows * width];
    }

    long endRow() {
      return firstRow + rows;
    }

    /** Keeps a row's cells, and adds the kinds of those that it converts. */
    void add(RowCursor row, int[] kinds) {
      int at = rows++ * width;
      if (at == values.length) {
        values = Arrays.copyOf(values, at + (16 + rows / 4) * width);
        roomBytes.addAndGet((long) Double.BYTES * (at - values.length));
      }
      for (int column = 0; column < places.length; column++) {
        int start = row.starts[column];
        int end = row.ends[column];
        if (asNumbers[column]) {
          kinds[column] |= columns[column].read(row.bytes, start, end, values, at + places[column]);
        } else if (places[column] >= 0) {
          values[at + places[column]] =
              end - start > ShortCells.MOST_BYTES
                  ? Double.NaN
                  : ShortCells.key(row.bytes, start, end);
        }
      }
    }
  }
}
