package nicest.internal.input.table;

import java.io.IOException;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import uk.ac.starlink.table.StarTable;

/**
 * Reads cells whatever their type: one odd spelling makes a whole column text, and Aladin has only
 * text.
 */
public final class CellValues {
  private static final Pattern MISSING =
      Pattern.compile(
          "(?i)[-.*?_ ]*|[-+]?(nan|inf|infinity)|null|none|nil|n/?a|n\\.?d\\.?|masked|indef|\\\\n"
              + "|\\\\?nodata|#[a-z/0]+[!?]?");
  private static final int SAMPLE = 1000;

  private CellValues() {}

  /** Returns a cell as trimmed text with plain digits, signs and spaces; empty for null. */
  public static String text(Object cell) {
    String text = cell == null ? "" : cell.toString();
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) > '~') {
        return Normalizer.normalize(text.replace('\u00ba', '\u00b0'), Normalizer.Form.NFKC)
            .replaceAll("[\u2010-\u2015\u2212]", "-")
            .replaceAll("[\u200b\ufeff]", "")
            .trim();
      }
    }
    return text.trim();
  }

  /** Returns a cell's number, with a decimal point or comma, or NaN. */
  public static double number(Object cell) {
    if (cell instanceof Number) {
      return ((Number) cell).doubleValue();
    }
    String text = text(cell).replace(',', '.').replace('D', 'E');
    return isNumber(text) ? Double.parseDouble(text) : Double.NaN;
  }

  /** Tells whether text is a decimal number and nothing else. */
  public static boolean isNumber(String text) {
    int digits = 0;
    boolean point = false;
    int exponent = -1;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c >= '0' && c <= '9') {
        digits++;
      } else if (c == '.' && !point && exponent < 0) {
        point = true;
      } else if ((c == 'e' || c == 'E') && digits > 0 && exponent < 0) {
        exponent = i;
        digits = 0;
      } else if (c != '-' && c != '+' || i != exponent + 1) {
        return false;
      }
    }
    return digits > 0;
  }

  /** Tells whether text is a number, or an angle in parts. */
  public static boolean isNumberOrAngle(String cell) {
    String text = text(cell);
    if (text.isEmpty() || "+-.,0123456789".indexOf(text.charAt(0)) < 0) {
      return false;
    }
    return isNumber(text)
        || !Double.isNaN(number(text))
        || text.length() > 5 && !Double.isNaN(Sexagesimal.degrees(text, false));
  }

  /** Tells whether a cell is blank or a word for blank. */
  public static boolean isMissing(Object cell) {
    return cell instanceof Number
        ? Double.isNaN(((Number) cell).doubleValue())
        : MISSING.matcher(text(cell)).matches();
  }

  /** Tells whether text marks a limit, as in "&gt;" or "&lt;17.2". */
  public static boolean isLimit(Object cell) {
    String text = text(cell);
    return !text.isEmpty() && "<>\u2264\u2265".indexOf(text.charAt(0)) >= 0;
  }

  /** Returns a column's cells in rows spread evenly; none where that would be slow or fails. */
  public static List<Object> sample(StarTable table, int column) {
    List<Object> cells = new ArrayList<>();
    long rows = table.isRandom() ? table.getRowCount() : 0;
    long count = Math.min(rows, SAMPLE);
    try {
      for (long i = 0; i < count; i++) {
        cells.add(table.getCell(i * rows / count, column));
      }
      return cells;
    } catch (IOException reportedWhenAllRowsAreRead) {
      return Collections.emptyList();
    }
  }
}
