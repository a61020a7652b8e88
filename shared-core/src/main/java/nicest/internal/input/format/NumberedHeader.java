package nicest.internal.input.format;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import nicest.internal.base.Text;
import nicest.internal.input.cells.TextColumn;
import uk.ac.starlink.table.TableFormatException;

/** SExtractor's header: a comment for each column, with its number, name, description and unit. */
final class NumberedHeader {
  private static final Pattern COLUMN =
      Pattern.compile("#\\s*(\\d{1,4})\\s+([A-Za-z_]\\S*)\\s*(.*?)\\s*(?:\\[([^\\[]*)])?\\s*");

  /** The parameters that SExtractor can write as several columns. */
  private static final Pattern VECTOR =
      Pattern.compile("(?i).*(APER|RADIUS|VIGNET|VECTOR|GROWTH|PSF|PC).*");

  private NumberedHeader() {}

  /** Returns the columns, or none. A number that is left out continues the vector before it. */
  static List<TextColumn> columns(List<String> lines, int width, boolean hasWords)
      throws TableFormatException {
    TreeMap<Integer, Matcher> described = new TreeMap<>();
    for (String line : lines) {
      Matcher column = COLUMN.matcher(line.replace('\u00a0', ' '));
      if (column.matches() && described.put(Integer.parseInt(column.group(1)), column) != null) {
        return Collections.emptyList();
      }
    }
    if (described.size() < 2 || described.firstKey() != 1) {
      return Collections.emptyList();
    }
    if (width > described.lastKey()
        && (hasWords || !VECTOR.matcher(described.lastEntry().getValue().group(2)).matches())) {
      throw new TableFormatException(
          Text.format(
              "its header numbers %d columns, and its rows have %d cells. If a name holds a space,"
                  + " put it in quotes; or describe every column",
              described.lastKey(), width));
    }
    List<TextColumn> columns = new ArrayList<>();
    for (int number = 1; number <= Math.max(width, described.lastKey()); number++) {
      int element = number - described.floorKey(number);
      Matcher line = described.floorEntry(number).getValue();
      TextColumn column = TextColumn.named(line.group(2) + (element == 0 ? "" : "_" + element), 0);
      column.info.setDescription(line.group(3));
      column.info.setUnitString(line.group(4));
      columns.add(column);
    }
    return columns;
  }
}
