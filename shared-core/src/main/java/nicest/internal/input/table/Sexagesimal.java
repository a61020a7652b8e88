package nicest.internal.input.table;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import nicest.internal.base.Text;

/** Reads angles such as 05:35:17.3, -00 30 00, 5h35m17.3s and 41d11m07s. */
public final class Sexagesimal {
  private static final String PART = "(\\d{1,3}(?:\\.\\d*)?)";
  private static final Pattern SYNTAX =
      Pattern.compile(
          "([-+]?) ?"
              + PART
              + "(?: ?([:hd\u00b0]|deg) ?| )(?:"
              + PART
              + "(?:(?: ?[:m'\u2032\u2019] ?| )(?:"
              + PART
              + " ?(?:s|\"|''|\u2032\u2032|\u201d)?)?)?)?");

  private Sexagesimal() {}

  /**
   * Returns the angle in degrees, or NaN. Text with no h or d in it is in hours if {@code hours}.
   */
  public static double degrees(String text, boolean hours) {
    Matcher match =
        SYNTAX.matcher(
            Text.lower(text)
                .replace(',', '.')
                .replaceAll("\\s+", " ")
                .replaceAll("([s\"])(\\.\\d+)$", "$2"));
    if (!match.matches()) {
      return Double.NaN;
    }
    double value = 0;
    double scale = 1;
    boolean fraction = false;
    for (String part : new String[] {match.group(2), match.group(4), match.group(5)}) {
      if (part != null) {
        if (fraction || scale > 1 && Double.parseDouble(part) > 60) {
          return Double.NaN;
        }
        value += Double.parseDouble(part) / scale;
        fraction = part.contains(".");
        scale *= 60;
      }
    }
    String mark = match.group(3);
    boolean inHours = mark == null || ":".equals(mark) ? hours : "h".equals(mark);
    // The sign is read by itself, because -00 as a number has none.
    return inHours && value > 24
        ? Double.NaN
        : ("-".equals(match.group(1)) ? -1 : 1) * value * (inHours ? 15 : 1);
  }
}
