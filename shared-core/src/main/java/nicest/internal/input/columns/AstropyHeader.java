package nicest.internal.input.columns;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import nicest.internal.base.Text;
import nicest.internal.input.table.CellValues;
import uk.ac.starlink.table.DescribedValue;
import uk.ac.starlink.table.StarTable;

/**
 * What astropy says of a table's columns in its comments: the frame of a SkyCoord, and units that
 * FITS cannot spell. The text is YAML, but a table's reader may have trimmed its indentation away.
 */
final class AstropyHeader {
  private static final String BEGIN = "--BEGIN-ASTROPY-SERIALIZED-COLUMNS--";
  private static final double J2000_JD = 2451545;

  private final String text;

  AstropyHeader(StarTable table) {
    StringBuilder lines = new StringBuilder();
    for (DescribedValue parameter : table.getParameters()) {
      if ("COMMENT".equalsIgnoreCase(parameter.getInfo().getName())) {
        Object value = parameter.getValue();
        for (Object line : value instanceof Object[] ? (Object[]) value : new Object[] {value}) {
          lines.append(line).append('\n');
        }
      }
    }
    int begin = lines.indexOf(BEGIN);
    text = begin < 0 ? "" : lines.substring(begin).replaceAll("\\\\ *\n", "");
  }

  /** Returns a column's unit, or empty. */
  String unit(String column) {
    return find(text, "\\{name:\\s*'?" + Pattern.quote(column) + "'?,\\s*unit:\\s*'?([^,}']+)");
  }

  /**
   * Returns the frame of a column such as coord.ra in lower case, or empty if it is no part of a
   * SkyCoord. FK5 at the equinox J2000 counts as "icrs".
   */
  String frame(String column) {
    int dot = column.lastIndexOf('.');
    String entry =
        dot < 0
            ? ""
            : find(
                text,
                "(?ms)^ *'?"
                    + Pattern.quote(column.substring(0, dot))
                    + "'?:\\s*__class__:\\s*\\S+SkyCoord(.*?)representation_type:");
    String frame = Text.lower(find(entry, "\\bframe:\\s*(\\w+)"));
    return "fk5".equals(frame) && isJ2000(entry) ? "icrs" : frame;
  }

  private boolean isJ2000(String entry) {
    String alias = find(entry, "equinox:\\s*\\*(\\w+)");
    String time =
        alias.isEmpty()
            ? find(entry, "(?s)equinox:(.*?scale:)")
            : find(text, "(?s)&" + alias + "\\b(.*?scale:)");
    double day =
        CellValues.number(find(time, "jd1:\\s*([-+.\\de]+)"))
            + CellValues.number(find(time, "jd2:\\s*([-+.\\de]+)"));
    return !entry.contains("equinox:") || Math.abs(day - J2000_JD) < 1;
  }

  private static String find(String within, String pattern) {
    if (within.isEmpty()) {
      return "";
    }
    Matcher match = Pattern.compile(pattern).matcher(within);
    return match.find() ? match.group(1).trim() : "";
  }
}
