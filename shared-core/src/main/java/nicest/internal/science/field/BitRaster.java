package nicest.internal.science.field;

import nicest.internal.science.sky.Cells;

/** One bit for each cell of a raster. */
final class BitRaster {
  private final long[][] rows;

  BitRaster(Cells cells) {
    this(cells.rows(), (cells.columns() + 63) / 64);
  }

  private BitRaster(int height, int words) {
    rows = new long[height][words];
  }

  void set(int row, int column) {
    rows[row][column >> 6] |= 1L << column;
  }

  boolean get(int row, int column) {
    return (rows[row][column >> 6] >>> column & 1) != 0;
  }

  /** Tells whether any cell of a rectangle, ends included, is set. */
  boolean any(int firstRow, int lastRow, int firstColumn, int lastColumn) {
    for (int word = firstColumn >> 6; word <= lastColumn >> 6; word++) {
      long mask =
          (word == firstColumn >> 6 ? -1L << firstColumn : -1L)
              & (word == lastColumn >> 6 ? -1L >>> ~lastColumn : -1L);
      for (int row = firstRow; row <= lastRow; row++) {
        if ((rows[row][word] & mask) != 0) {
          return true;
        }
      }
    }
    return false;
  }

  /** Sets every cell that is set in another raster. */
  void add(BitRaster other) {
    for (int row = 0; row < rows.length; row++) {
      addToRow(row, other.rows[row]);
    }
  }

  /** Returns the cells within a radius, in cells, of one that is set. */
  BitRaster dilated(int radius) {
    BitRaster result = new BitRaster(rows.length, rows[0].length);
    for (int row = 0; row < rows.length; row++) {
      result.addAround(row, rows[row].clone(), radius);
    }
    return result;
  }

  /** Sets the cells within a radius of those of a row, whose words it overwrites. */
  private void addAround(int row, long[] spread, int radius) {
    int half = 0;
    for (int away = radius; away >= 0; away--) {
      while ((half + 1) * (half + 1) + away * away <= radius * (radius + 1)) {
        spreadByOne(spread);
        half++;
      }
      addToRow(row - away, spread);
      addToRow(row + away, spread);
    }
  }

  private static void spreadByOne(long[] words) {
    long before = 0;
    for (int i = 0; i < words.length; i++) {
      long word = words[i];
      long after = i + 1 < words.length ? words[i + 1] : 0;
      words[i] = word | word << 1 | word >>> 1 | before >>> 63 | after << 63;
      before = word;
    }
  }

  private void addToRow(int row, long[] words) {
    if (row >= 0 && row < rows.length) {
      long[] own = rows[row];
      for (int i = 0; i < words.length; i++) {
        own[i] |= words[i];
      }
    }
  }
}
