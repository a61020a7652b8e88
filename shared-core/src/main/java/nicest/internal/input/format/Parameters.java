package nicest.internal.input.format;

import nicest.internal.input.table.CellValues;
import uk.ac.starlink.table.DefaultValueInfo;
import uk.ac.starlink.table.DescribedValue;

/** Makes the named values that a header gives to a table or a column. */
final class Parameters {
  private Parameters() {}

  static DescribedValue of(String name, Object value) {
    return new DescribedValue(new DefaultValueInfo(name, value.getClass()), value);
  }

  /** Returns the number that unquoted text spells, or else the text. */
  static Object typed(String text) {
    if (text.matches("-?(0|[1-9]\\d{0,8})")) {
      return Integer.valueOf(text);
    }
    return CellValues.isNumber(text) && !text.matches("[-+]?\\d+")
        ? (Object) Double.valueOf(text)
        : text;
  }
}
