package nicest.internal.base;

/** Sorts items by the cells that they lie in, keeping their order within each. */
public final class CountingSort {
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
}
