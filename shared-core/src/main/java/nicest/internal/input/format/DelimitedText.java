package nicest.internal.input.format;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import nicest.internal.base.Text;
import nicest.internal.input.table.CellValues;
import nicest.internal.input.table.Sexagesimal;
import uk.ac.starlink.table.ColumnInfo;
import uk.ac.starlink.table.StarTable;
import uk.ac.starlink.table.StoragePolicy;
import uk.ac.starlink.table.TableFormatException;
import uk.ac.starlink.util.DataSource;

/**
 * Reads text with commas, semicolons, tabs, bars or spaces between cells, as people and
 * spreadsheets write it.
 */
final class DelimitedText {
  private static final String SEPARATORS = "\t;|, ";
  private static final int PROBE_LINES = 400;
  private static final int MOST_LINES_IN_A_CELL = 50;
  private static final Pattern RULE = Pattern.compile("[-=+|:;,\\s]*(---|===)[-=+|:;,\\s]*");
  private static final Pattern NAME =
      Pattern.compile(
          "(ra|dec?)(j2000|deg|icrs)?|glon|glat|e?(mag)?(j|h|ks?)(1?apermag3|mag|m)?(err)?");

  private final List<String> lines = new ArrayList<>();
  private final List<Integer> numbers = new ArrayList<>();

  private DelimitedText() {}

  static StarTable read(DataSource source, StoragePolicy storage) throws IOException {
    DelimitedText probe = new DelimitedText();
    try (TextLines in = new TextLines(source)) {
      int uncommented = 0;
      for (String line = in.nextFilled();
          line != null && uncommented < PROBE_LINES;
          line = in.nextFilled()) {
        probe.numbers.add(in.number());
        probe.lines.add(isComment(line) ? line : whole(line, in));
        uncommented += isComment(line) ? 0 : 1;
      }
    }
    return probe.table(source, storage);
  }

  /** Adds the lines that a quoted cell runs on to, before the separator is known. */
  private static String whole(String line, TextLines in) throws IOException {
    char separator =
        (char)
            "\t;|,"
                .chars()
                .filter(c -> !split(line, (char) c, new ArrayList<>()))
                .findFirst()
                .orElse(0);
    StringBuilder text = new StringBuilder(line);
    if (separator != 0 && line.chars().filter(c -> c == '"').count() % 2 == 1) {
      record(text, in, separator);
    }
    return text.toString();
  }

  private StarTable table(DataSource source, StoragePolicy storage) throws IOException {
    char separator = separator();
    int width = commonWidth(separator).getKey();
    int start =
        IntStream.range(0, lines.size())
            .filter(
                i ->
                    isData(lines.get(i), separator)
                        && split(lines.get(i), separator).size() >= width)
            .findFirst()
            .orElseThrow(
                () ->
                    new TableFormatException(
                        "it has no rows of numbers. Give a FITS, VOTable, CSV, ECSV, IPAC, VizieR"
                            + " or journal table"));
    int header = header(start, separator, width);
    List<String> names = header < 0 ? Collections.nCopies(width, "") : heading(header, separator);
    List<ColumnInfo> infos = new ArrayList<>();
    for (String name : names) {
      infos.add(
          new ColumnInfo(name.isEmpty() ? "col" + (infos.size() + 1) : name, String.class, null));
    }
    int first = header < 0 ? start : header + 1;
    for (; first < start && !isData(lines.get(first), separator); first++) {
      List<String> units = heading(first, separator);
      if (units.stream()
              .anyMatch(
                  unit ->
                      unit.matches(
                          "(?i)\\W*(deg|degrees?|rad|radians?|mag|h:m:s|hours?|mas|arcsec)\\W*"))
          && units.size() == infos.size()) {
        IntStream.range(0, units.size())
            .forEach(i -> infos.get(i).setUnitString(units.get(i).isEmpty() ? null : units.get(i)));
      }
    }
    TextColumns columns = new TextColumns(infos, separator == ';', storage);
    try (TextLines in = new TextLines(source)) {
      for (String line = in.nextFilled(); line != null; line = in.nextFilled()) {
        if (in.number() < numbers.get(first) || isComment(line) || RULE.matcher(line).matches()) {
          continue;
        }
        List<String> cells = record(new StringBuilder(line), in, separator);
        if (!cells.equals(names) && !cells.stream().allMatch(String::isEmpty)) {
          columns.add(cells, in.number());
        }
      }
    }
    return columns.finish(source.getName());
  }

  /** Splits a line, and further lines, added to the text, while a quoted cell is open. */
  private static List<String> record(StringBuilder text, TextLines in, char separator)
      throws IOException {
    int start = in.number();
    List<String> cells = new ArrayList<>();
    while (!split(text.toString(), separator, cells)) {
      String more = in.next();
      if (more == null || in.number() - start > MOST_LINES_IN_A_CELL) {
        throw new TableFormatException("a quotation mark on line " + start + " is never closed");
      }
      text.append('\n').append(more);
      cells.clear();
    }
    return cells;
  }

  /**
   * Returns the first separator that nearly all rows of numbers agree on, or else the one that most
   * do.
   */
  private char separator() {
    int[] rows =
        SEPARATORS.chars().map(separator -> commonWidth((char) separator).getValue()).toArray();
    int most = Arrays.stream(rows).max().getAsInt();
    return SEPARATORS.charAt(
        IntStream.range(0, rows.length).filter(i -> rows[i] >= 0.6 * most).findFirst().getAsInt());
  }

  /** Returns the commonest number of cells in the rows of numbers, and how many have it. */
  private Map.Entry<Integer, Integer> commonWidth(char separator) {
    TreeMap<Integer, Integer> rows = new TreeMap<>(Collections.singletonMap(2, 0));
    lines.stream()
        .filter(line -> isData(line, separator))
        .forEach(line -> rows.merge(split(line, separator).size(), 1, Integer::sum));
    return Collections.max(rows.descendingMap().entrySet(), Map.Entry.comparingByValue());
  }

  /** Returns the line above the data that looks most like column names, or -1. */
  private int header(int start, char separator, int width) {
    int best = -1;
    long most = 0;
    for (int i = 0; i < start; i++) {
      List<String> cells = heading(i, separator);
      long known = knownNames(cells);
      long different = cells.stream().filter(cell -> !cell.isEmpty()).distinct().count();
      long score = 1000 * known + different + (cells.size() == width ? 100_000 : 0);
      if ((cells.size() == width || known >= 3 && !isComment(lines.get(i)))
          && score > most
          && !RULE.matcher(lines.get(i)).matches()
          && !isData(lines.get(i), separator)) {
        best = i;
        most = score;
      }
    }
    return best;
  }

  private List<String> heading(int line, char separator) {
    return split(lines.get(line).replaceFirst("^\\s*#+", ""), separator);
  }

  private static long knownNames(List<String> cells) {
    return cells.stream()
        .filter(
            cell ->
                cell.length() < 30
                    && NAME.matcher(Text.lower(cell).replaceAll("[(\\[].*|[^a-z0-9]", ""))
                        .matches())
        .count();
  }

  private static boolean isComment(String line) {
    return line.startsWith("#") && !line.matches("#(N/A|[A-Z/0]+[!?]).*");
  }

  private static boolean isData(String line, char separator) {
    List<String> cells = isComment(line) ? Collections.emptyList() : split(line, separator);
    long numeric =
        cells.stream()
            .filter(
                cell ->
                    !Double.isNaN(CellValues.number(cell))
                        || cell.length() > 5
                            && !Double.isNaN(Sexagesimal.degrees(CellValues.text(cell), false)))
            .count();
    return cells.size() > 1 && numeric > 0 && numeric >= knownNames(cells);
  }

  private static List<String> split(String line, char separator) {
    List<String> cells = new ArrayList<>();
    split(line, separator, cells);
    return cells;
  }

  /** Adds the trimmed cells of a line; returns false if it ends inside quotes. */
  private static boolean split(String text, char separator, List<String> cells) {
    String line = separator == ' ' ? text.replace('\t', ' ').replace('\u00a0', ' ').trim() : text;
    StringBuilder cell = new StringBuilder();
    boolean quoted = false;
    boolean started = false;
    int at = 0;
    while (at < line.length()) {
      char c = line.charAt(at++);
      if (quoted && c == '"' && at < line.length() && line.charAt(at) == '"') {
        cell.append(line.charAt(at++));
      } else if (c == '"' && (quoted || !started)) {
        quoted = !quoted;
        started = true;
      } else if (quoted || c != separator) {
        cell.append(c);
        started |= c != ' ';
      } else if (started || separator != ' ') {
        cells.add(cell.toString().trim());
        cell.setLength(0);
        started = false;
      }
    }
    cells.add(cell.toString().trim());
    return !quoted;
  }
}
