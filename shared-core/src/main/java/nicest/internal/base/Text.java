package nicest.internal.base;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;

/** Text that reads the same in every locale. */
public final class Text {
  private Text() {}

  public static String format(String pattern, Object... arguments) {
    return String.format(Locale.ROOT, pattern, arguments);
  }

  public static String lower(String text) {
    return text.toLowerCase(Locale.ROOT);
  }

  /**
   * Writes a finite number to at most the given significant digits, with no exponent or padding.
   */
  public static String number(double value, int digits) {
    if (!Double.isFinite(value)) {
      return Double.toString(value);
    }
    return new BigDecimal(value)
        .round(new MathContext(digits))
        .stripTrailingZeros()
        .toPlainString();
  }

  /** Replaces control characters, so that text from a file cannot act on a terminal. */
  public static String plain(String text) {
    return text.replaceAll("\\p{Cc}+", " ");
  }

  /** Joins the items' {@code toString} values. */
  public static String join(String separator, Collection<?> items) {
    return items.stream().map(String::valueOf).collect(Collectors.joining(separator));
  }

  /** Writes "1 star" or "1,200 stars". */
  public static String count(long count, String noun) {
    return format("%,d %s%s", count, noun, count == 1 ? "" : "s");
  }

  /** Breaks text at spaces into lines of at most {@code width} characters; longer words are cut. */
  public static List<String> wrap(String text, int width) {
    List<String> lines = new ArrayList<>();
    String rest = text.trim();
    while (rest.length() > width) {
      int space = rest.lastIndexOf(' ', width);
      int end = space > 0 ? space : width;
      lines.add(rest.substring(0, end));
      rest = rest.substring(end).trim();
    }
    lines.add(rest);
    return lines;
  }

  /** Spells each character that is not printable ASCII as Python, YAML and Java escape it. */
  public static String escaped(String text) {
    StringBuilder plain = new StringBuilder();
    text.codePoints()
        .forEach(
            c ->
                plain.append(
                    c >= ' ' && c <= '~'
                        ? String.valueOf((char) c)
                        : format(Character.isBmpCodePoint(c) ? "\\u%04x" : "\\U%08x", c)));
    return plain.toString();
  }

  /** Puts text in double quotes, with a backslash before each quote or backslash in it. */
  public static String quoted(String text) {
    return '"' + text.replaceAll("[\"\\\\]", "\\\\$0") + '"';
  }

  /**
   * Rounds an error to two digits, and the value to the same place. With no error, the value has
   * four.
   */
  public static String withError(double value, double error) {
    if (!(error > 0)) {
      return number(value, 4);
    }
    int places = Math.min(12, 1 - (int) Math.floor(Math.log10(error)));
    return DoubleStream.of(value, error)
        .mapToObj(x -> BigDecimal.valueOf(x).setScale(places, RoundingMode.HALF_UP).toPlainString())
        .collect(Collectors.joining(" +- "));
  }
}
