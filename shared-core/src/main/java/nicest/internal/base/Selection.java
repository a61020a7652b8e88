package nicest.internal.base;

/** Order statistics in linear time, by Hoare's method. */
public final class Selection {
  private Selection() {}

  /**
   * Returns the value of a rank, from 0, among the first {@code size} values, which it reorders.
   */
  public static double select(double[] values, int size, int rank) {
    int low = 0;
    int high = size - 1;
    while (low < high) {
      double pivot = values[rank];
      int i = low;
      int j = high;
      while (i <= j) {
        while (values[i] < pivot) {
          i++;
        }
        while (values[j] > pivot) {
          j--;
        }
        if (i <= j) {
          double swapped = values[i];
          values[i++] = values[j];
          values[j--] = swapped;
        }
      }
      low = j < rank ? i : low;
      high = rank < i ? j : high;
    }
    return values[rank];
  }

  /** Returns the median of the first {@code size} values, which it reorders. */
  public static double median(double[] values, int size) {
    double upper = select(values, size, size / 2);
    return size % 2 == 1 ? upper : (upper + select(values, size, size / 2 - 1)) / 2;
  }
}
