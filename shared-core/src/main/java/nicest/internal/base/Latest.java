package nicest.internal.base;

import java.util.function.Supplier;

/**
 * Remembers one value and the key that it was made for. Any thread may ask.
 *
 * @param <T> the type of the value
 */
public final class Latest<T> {
  private Object key;
  private T value;

  /** Returns the value for a key: the remembered one if the key is equal, or else a new one. */
  public synchronized T get(Object wanted, Supplier<T> maker) {
    if (!wanted.equals(key)) {
      // Both may not fit in the heap.
      forget();
      value = maker.get();
      key = wanted;
    }
    return value;
  }

  public synchronized void forget() {
    key = null;
    value = null;
  }
}
