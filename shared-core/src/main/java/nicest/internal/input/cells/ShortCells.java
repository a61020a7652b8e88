package nicest.internal.input.cells;

/** Makes each short cell, such as a flag, once, and hands it out again. For one thread. */
public final class ShortCells {
  /** A key of so many bytes is a whole number that a double holds exactly. */
  public static final int MOST_BYTES = 6;

  private static final int SLOT_BITS = 10;

  private final TextColumn[] columns;
  private long[] keys;
  private int[] keyColumns;
  private Object[] cells;

  public ShortCells(TextColumn[] columns) {
    this.columns = columns;
  }

  /** Returns the bytes of a short cell as a number, with a 1 before them. */
  public static long key(byte[] bytes, int start, int end) {
    long key = 1;
    for (int at = start; at < end; at++) {
      key = key << Byte.SIZE | bytes[at] & 0xff;
    }
    return key;
  }

  /** Returns the cell that a key stands for in a column. */
  public Object of(int column, long key) {
    if (columns[column].info.isArray()) {
      return make(column, key);
    }
    if (cells == null) {
      cells = new Object[1 << SLOT_BITS];
      keys = new long[cells.length];
      keyColumns = new int[cells.length];
    }
    int slot = (int) ((key + 7919L * column) * 0x9e3779b97f4a7c15L >>> Long.SIZE - SLOT_BITS);
    if (keys[slot] != key || keyColumns[slot] != column) {
      keys[slot] = key;
      keyColumns[slot] = column;
      cells[slot] = make(column, key);
    }
    return cells[slot];
  }

  private Object make(int column, long key) {
    byte[] bytes = new byte[(Long.SIZE - Long.numberOfLeadingZeros(key)) / Byte.SIZE];
    for (int i = 0; i < bytes.length; i++) {
      bytes[i] = (byte) (key >>> Byte.SIZE * (bytes.length - 1 - i));
    }
    return columns[column].cell(bytes, 0, bytes.length);
  }
}
