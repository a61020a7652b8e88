package nicest.internal.settings;

import nicest.internal.base.NicestException;

/** The syntax of counts and seeds. */
public final class WholeNumbers {
  private WholeNumbers() {}

  /** A whole number between two bounds, both allowed. */
  public static Syntax<Integer> between(int least, int most) {
    return Syntax.of(
        "INTEGER",
        text -> {
          long value = text.matches("[-+]?\\d{1,18}") ? Long.parseLong(text) : Long.MIN_VALUE;
          if (value < least || value > most) {
            throw new NicestException("give a whole number from " + least + " to " + most);
          }
          return (int) value;
        });
  }
}
