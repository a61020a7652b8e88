package nicest.internal.input.columns;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import nicest.internal.input.table.CellValues;
import nicest.internal.input.table.Sexagesimal;

/** Parts a cell that holds a whole position, as astropy writes a SkyCoord into a CSV file. */
final class PairedCell {
  private static final Pattern PARTED =
      Pattern.compile("\\(?([^,]+),([^,)]+)\\)?|([-+]?[^-+]+)([-+][^-+]+)");

  private PairedCell() {}

  /**
   * Returns the text of the longitude (side 0) or the latitude (side 1); empty if it is no pair.
   */
  static String side(Object cell, int side) {
    String text = CellValues.text(cell);
    Matcher match = PARTED.matcher(text);
    if (match.matches()) {
      return match.group(side + (match.group(1) == null ? 3 : 1)).trim();
    }
    List<String> words = Arrays.asList(text.split("\\s+"));
    int half = words.size() / 2;
    return words.size() % 2 == 0
        ? String.join(" ", words.subList(side * half, (side + 1) * half))
        : "";
  }

  /** Tells whether a cell is two angles. */
  static boolean isPair(Object cell) {
    return cell instanceof String
        && IntStream.of(0, 1)
            .mapToObj(side -> side(cell, side))
            .allMatch(
                text ->
                    CellValues.isNumber(text) && text.contains(".")
                        || !Double.isNaN(Sexagesimal.degrees(text, false)));
  }
}
