package nicest.internal.input.cells;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import java.util.Arrays;
import java.util.stream.LongStream;

/** Tells what a cell's bytes spell, as bits that add up over a column, and reads its number. */
final class CellKinds {
  static final int INTEGER = 1;

  /** A number with a point or an exponent, or an infinity. */
  static final int DECIMAL = 1 << 1;

  static final int BEYOND_SHORT = 1 << 2;
  static final int BEYOND_INT = 1 << 3;

  /** More whole digits than a double keeps, as in an identifier. */
  static final int BEYOND_DOUBLE = 1 << 4;

  /** Zeros in front, as in a flag such as 020. */
  static final int PADDED = 1 << 5;

  /** The -00 of a declination, whose sign an integer would lose. */
  static final int MINUS_ZERO = 1 << 6;

  /** A word that programs write for no value. */
  static final int MISSING = 1 << 7;

  static final int TRUTH = 1 << 8;
  static final int TEXT = 1 << 9;

  private static final int EXACT_DIGITS = 15;
  private static final int LONG_DIGITS = 19;
  private static final long LARGEST_EXACT = 1L << 53;
  private static final long LEADING_BIT = 1L << 52;
  private static final long[] POWERS =
      LongStream.iterate(1, power -> 10 * power).limit(LONG_DIGITS).toArray();
  private static final String[] MISSING_WORDS = {"null", "nan", "\\n", "--", "na", "n/a", "none"};

  private CellKinds() {}

  /** Returns the kind of a cell that is not empty. The point may be a comma too. */
  static int of(byte[] bytes, int start, int end, byte point) {
    int first = bytes[start] == '-' || bytes[start] == '+' ? start + 1 : start;
    int at = afterDigits(bytes, first, end);
    int whole = at - first;
    int kind =
        (whole > 1 && bytes[first] == '0' ? PADDED : 0)
            | (whole > EXACT_DIGITS ? BEYOND_DOUBLE : 0);
    if (at == end && whole > 0) {
      return kind | integer(bytes, first, end, bytes[start] == '-');
    }
    int digits = whole;
    if (at < end && (bytes[at] == '.' || bytes[at] == point)) {
      at = afterDigits(bytes, at + 1, end);
      digits = at - first - 1;
    }
    if (digits == 0) {
      return word(bytes, start, first, end);
    }
    if (at < end && (bytes[at] | ' ') == 'e') {
      int exponent =
          at + 1 < end && (bytes[at + 1] == '-' || bytes[at + 1] == '+') ? at + 2 : at + 1;
      at = exponent < end ? afterDigits(bytes, exponent, end) : at;
    }
    return at == end ? kind | DECIMAL : TEXT;
  }

  private static int afterDigits(byte[] bytes, int from, int end) {
    int at = from;
    while (at < end && (char) (bytes[at] - '0') < 10) {
      at++;
    }
    return at;
  }

  private static int integer(byte[] bytes, int first, int end, boolean negative) {
    if (end - first < 5 && !negative) {
      return INTEGER;
    }
    long value = 0;
    for (int at = first; at < end; at++) {
      value = 10 * value + bytes[at] - '0';
    }
    // Nineteen digits fit 64 bits, so a value that is too large shows as a negative one.
    if (end - first > LONG_DIGITS || value < 0 && !(negative && value == Long.MIN_VALUE)) {
      return TEXT;
    }
    long signed = negative ? -value : value;
    return INTEGER
        | (signed == (short) signed ? 0 : BEYOND_SHORT)
        | (signed == (int) signed ? 0 : BEYOND_INT)
        | (negative && value == 0 ? MINUS_ZERO : 0);
  }

  private static int word(byte[] bytes, int start, int afterSign, int end) {
    for (String word : MISSING_WORDS) {
      if (is(word, bytes, start, end)) {
        return MISSING;
      }
    }
    if (isInfinite(bytes, afterSign, end)) {
      return DECIMAL;
    }
    if (is("nan", bytes, afterSign, end)) {
      return MISSING;
    }
    return is("true", bytes, start, end) || is("false", bytes, start, end) ? TRUTH : TEXT;
  }

  private static boolean isInfinite(byte[] bytes, int afterSign, int end) {
    return is("inf", bytes, afterSign, end) || is("infinity", bytes, afterSign, end);
  }

  /** Compares with a word in small letters, in either case. */
  private static boolean is(String word, byte[] bytes, int start, int end) {
    if (end - start != word.length()) {
      return false;
    }
    for (int at = start; at < end; at++) {
      int c = bytes[at];
      if ((c >= 'A' && c <= 'Z' ? c | ' ' : c) != word.charAt(at - start)) {
        return false;
      }
    }
    return true;
  }

  /**
   * Returns {@link #of}, and stores {@link #number} in an array: in one pass for a plain decimal.
   */
  static int read(byte[] bytes, int start, int end, byte point, double[] into, int place) {
    int kind = parse(bytes, start, end, into, place);
    return kind != 0 ? kind : of(bytes, start, end, point);
  }

  /** Returns the number in a cell that is not empty, correctly rounded, or NaN. */
  static double number(byte[] bytes, int start, int end) {
    double[] one = new double[1];
    parse(bytes, start, end, one, 0);
    return one[0];
  }

  /** Stores a cell's number, and returns the kind of a plain decimal; 0 for any other cell. */
  private static int parse(byte[] bytes, int start, int end, double[] into, int place) {
    boolean negative = bytes[start] == '-';
    int first = negative || bytes[start] == '+' ? start + 1 : start;
    long whole = 0;
    int point = -1;
    int at = first;
    for (; at < end; at++) {
      int digit = bytes[at] - '0';
      if ((char) digit < 10) {
        whole = 10 * whole + digit;
      } else if (point < 0 && (bytes[at] == '.' || bytes[at] == ',')) {
        point = at;
      } else {
        break;
      }
    }
    int digits = at - first - (point < 0 ? 0 : 1);
    if (at < end || digits == 0) {
      into[place] = unusualNumber(bytes, start, first, end, point);
      return 0;
    }
    double value =
        digits >= LONG_DIGITS
            ? Double.NaN
            : quotient(whole, POWERS[point < 0 ? 0 : end - point - 1]);
    into[place] =
        Double.isNaN(value) ? longNumber(bytes, start, end, point) : negative ? -value : value;
    boolean plain = point > first && bytes[point] == '.' && point - first <= EXACT_DIGITS;
    return !plain ? 0 : point - first > 1 && bytes[first] == '0' ? DECIMAL | PADDED : DECIMAL;
  }

  /**
   * Divides up to 18 digits by a power of ten, correctly rounded; NaN where that is hard to tell.
   */
  private static double quotient(long digits, long power) {
    double rough = digits / (double) power;
    if (digits <= LARGEST_EXACT) {
      // Both numbers are exact, so their quotient is rounded once.
      return rough;
    }
    // It is m / 2^shift, and m misses by miss / power. That is under 2, so overflows cancel.
    long bits = Double.doubleToRawLongBits(rough);
    long m = bits & LEADING_BIT - 1 | LEADING_BIT;
    int shift = 1075 - (int) (bits >>> 52);
    long miss = (digits << shift) - m * power;
    long twice = 2 * Math.abs(miss);
    // Below a power of two, the doubles lie closer together.
    if (shift < 0 || m <= LEADING_BIT + 1 || twice == power || twice >= 3 * power) {
      return Double.NaN;
    }
    return Double.longBitsToDouble(bits + ((power - twice) >> 63 & Long.signum(miss)));
  }

  private static double unusualNumber(byte[] bytes, int start, int first, int end, int point) {
    if (isInfinite(bytes, first, end)) {
      return bytes[start] == '-' ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
    }
    return (of(bytes, start, end, (byte) ',') & DECIMAL) == 0
        ? Double.NaN
        : longNumber(bytes, start, end, point);
  }

  private static double longNumber(byte[] bytes, int start, int end, int point) {
    if (point >= 0 && bytes[point] == ',') {
      byte[] pointed = Arrays.copyOfRange(bytes, start, end);
      pointed[point - start] = '.';
      return JavaDoubleParser.parseDouble(pointed);
    }
    return JavaDoubleParser.parseDouble(bytes, start, end - start);
  }
}
