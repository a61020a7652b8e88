package nicest.internal.input.columns;

import java.util.Arrays;
import java.util.stream.IntStream;
import nicest.internal.base.Text;
import nicest.internal.input.table.CellValues;

/**
 * The columns of a longitude or a latitude: one, or its hours or degrees, minutes and seconds; and
 * perhaps a sign.
 */
public final class Coordinate {
  /** The column of the sign, or -1. */
  final int sign;

  final int[] parts;

  Coordinate(int sign, int... parts) {
    this.sign = sign;
    this.parts = parts;
  }

  boolean isSplit() {
    return parts.length > 1;
  }

  boolean isPlain() {
    return sign < 0 && !isSplit();
  }

  /** Returns every column, the sign first. */
  public IntStream columns() {
    return IntStream.concat(IntStream.of(sign).filter(column -> column >= 0), Arrays.stream(parts));
  }

  /** Returns what a cell of a column of signs means: 1, -1, or NaN if it is no sign. */
  static double signOf(Object cell) {
    double number = CellValues.number(cell);
    if (Math.abs(number) == 1) {
      return number;
    }
    switch (CellValues.isMissing(cell) && cell instanceof Number
        ? ""
        : Text.lower(CellValues.text(cell))) {
      case "-":
      case "s":
      case "south":
        return -1;
      case "":
      case "+":
      case "n":
      case "north":
        return 1;
      default:
        return Double.NaN;
    }
  }
}
