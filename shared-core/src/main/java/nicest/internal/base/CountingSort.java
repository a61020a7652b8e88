package nicest.internal.base;

/** Sorts items by the cells that they lie in, keeping their order within each. */
public final class CountingSort {
  private static final int DIGIT_BITS = 11;

  private CountingSort() {}

  /**
   * Replaces each item's cell with its slot in the sorted order; a cell of -1 stays.
   *
   * @return the first slot of each cell, and then the number of slots
   */
  public static int[] cellsToSlots(int[] places, int cellCount) {
    int[] starts = new int[cellCount + 1];
    for (int cell : places) {
      if (cell >= 0) {
        starts[cell]++;
      }
    }
    for (int cell = 1; cell <= cellCount; cell++) {
      starts[cell] += starts[cell - 1];
    }
    for (int item = places.length - 1; item >= 0; item--) {
      if (places[item] >= 0) {
        places[item] = --starts[places[item]];
      }
    }
    return starts;
  }

  /** Returns items in the order of their keys, keeping the order of those with equal keys. */
  public static int[] byKey(int[] items, int[] keys) {
    int[] sortedItems = items.clone();
    int[] sortedKeys = keys.clone();
    int[] spare = new int[keys.length];
    for (int shift = 0; shift < Integer.SIZE; shift += DIGIT_BITS) {
      int[] places = new int[keys.length];
      for (int i = 0; i < places.length; i++) {
        places[i] = (sortedKeys[i] ^ Integer.MIN_VALUE) >>> shift & (1 << DIGIT_BITS) - 1;
      }
      cellsToSlots(places, 1 << DIGIT_BITS);
      move(sortedItems, 0, places, spare);
      move(sortedKeys, 0, places, spare);
    }
    return sortedItems;
  }

  /**
   * Puts the values from {@code start} on at their places among themselves, by way of a spare
   * array.
   */
  public static void move(int[] values, int start, int[] places, int[] spare) {
    for (int i = 0; i < places.length; i++) {
      spare[places[i]] = values[start + i];
    }
    System.arraycopy(spare, 0, values, start, places.length);
  }
}
