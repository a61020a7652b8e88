package nicest.internal.input.columns;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import nicest.internal.input.table.CellValues;
import uk.ac.starlink.table.StarTable;

/** Finds the minutes, the seconds and the sign that belong to a column of hours or degrees. */
final class CoordinateParts {
  private static final List<String> WHOLES =
      words("h hh hr hrs hour hours d dd deg degs degree degrees");
  private static final List<String> MINUTES =
      words("m mm mn min mins minute minutes am amin arcm arcmin");
  private static final List<String> SECONDS =
      words("s ss sec secs second seconds as asec arcs arcsec");
  private static final List<String> SIGNS = words("sign sgn sn ns hemisphere hemi");

  private static final Pattern SIGN_NAME =
      Pattern.compile("(.*_)?([dbi]|dec?|lat)?(sign|sgn|hemi|hemisphere)([db]|dec?|lat)?(_.*)?|ns");

  /** Plus, minus, blank, and one slip. */
  private static final int MOST_SIGNS = 4;

  private final StarTable table;
  private final List<ColumnLabel> labels;
  private final Map<Integer, List<Object>> samples = new ConcurrentHashMap<>();

  CoordinateParts(StarTable table, List<ColumnLabel> labels) {
    this.table = table;
    this.labels = labels;
  }

  private static List<String> words(String text) {
    return Arrays.asList(text.split(" "));
  }

  /** Returns the coordinate whose first or only number is in a column. */
  Coordinate of(int whole, boolean latitude) {
    int minutes = part(whole, whole, MINUTES);
    int[] parts = {whole};
    if (minutes >= 0 && mayBeWhole(whole)) {
      int seconds = part(whole, minutes, SECONDS);
      parts =
          seconds >= 0 && mayBeWhole(minutes)
              ? new int[] {whole, minutes, seconds}
              : new int[] {whole, minutes};
    }
    // A decimal latitude beside a split one has its own sign.
    boolean signed =
        parts.length == 1 && (minutes >= 0 || numbers(whole).anyMatch(value -> value < 0));
    return new Coordinate(latitude && !signed ? sign(parts) : -1, parts);
  }

  /** Returns the column of the minutes or seconds that follow a larger part, or -1. */
  private int part(int whole, int larger, List<String> marks) {
    int next = larger + 1;
    if (next != whole && next < labels.size() && follows(labels.get(whole), next, marks)) {
      return next;
    }
    return nearest(whole, marks, larger, column -> true);
  }

  /** Tells whether a column is "m" or "RA (min)" after RA, or the next of ra1, ra2 and ra3. */
  private boolean follows(ColumnLabel whole, int column, List<String> marks) {
    ColumnLabel label = labels.get(column);
    if (unnumbered(label).equals(unnumbered(whole))) {
      return marks.contains(label.unit) || isWhole(column - 1) && isSixtieths(column);
    }
    // A repeated name gets a number from its reader: m, m.1, m_2.
    return marks.contains(label.words.replaceFirst("_\\d$", ""))
        && !label.unit.contains("mag")
        && (sample(column).isEmpty() || isSixtieths(column));
  }

  private static String unnumbered(ColumnLabel label) {
    return label.words.replaceFirst("_?\\d$", "");
  }

  /** Returns the column whose name is the whole's with another mark, as decm is to decd; or -1. */
  private int nearest(int whole, List<String> marks, int place, IntPredicate possible) {
    Set<String> stems = stems(whole, WHOLES);
    stems.add(squashed(whole).replace("dec", "de"));
    int best = -1;
    for (int column = 0; column < labels.size(); column++) {
      // Of two that are as near, the later one wins.
      if (column != whole
          && column != place
          && (best < 0 || Math.abs(column - place) <= Math.abs(best - place))
          && !labels.get(column).unit.contains("mag")
          && !Collections.disjoint(stems, stems(column, marks))
          && possible.test(column)) {
        best = column;
      }
    }
    return best;
  }

  /** The name with no punctuation, but for the minus of a journal table's DE-. */
  private String squashed(int column) {
    ColumnLabel label = labels.get(column);
    String words = label.words.replace("_", "");
    return label.name.contains("-")
                && label.name.matches("(?i)(dec?|glat|b)\\+?/?-.*")
                && !label.name.matches("(?i)\\w+-[a-z].*")
            || label.name.equalsIgnoreCase("DE_")
            || label.name.equalsIgnoreCase("DE.")
        ? words + "sign"
        : words;
  }

  /** Returns each way to take one of the marks out of a column's name. */
  private Set<String> stems(int column, List<String> marks) {
    String name = squashed(column);
    Set<String> stems = new HashSet<>();
    for (String mark : marks) {
      for (int at = name.indexOf(mark); at >= 0; at = name.indexOf(mark, at + 1)) {
        stems.add(
            (name.substring(0, at) + name.substring(at + mark.length())).replace("dec", "de"));
      }
    }
    stems.removeIf(stem -> stem.length() < 2);
    return stems;
  }

  /** Tells whether a column is named as a sign, and so is no coordinate itself. */
  boolean isNamedSign(int column) {
    return squashed(column).endsWith("sign") || squashed(column).contains("sgn");
  }

  /** Returns the column of a latitude's sign, or -1. */
  int sign(int[] parts) {
    int whole = parts[0];
    int named = nearest(whole, SIGNS, whole, this::hasFewValues);
    if (named >= 0) {
      return named;
    }
    for (int column : new int[] {whole - 1, parts[parts.length - 1] + 1}) {
      if (column >= 0
          && column < labels.size()
          && SIGNS.subList(0, 2).contains(labels.get(column).words)
          && hasFewValues(column)) {
        return column;
      }
    }
    if (whole > 0 && holdsSigns(whole - 1) && numbers(whole).noneMatch(value -> value < 0)) {
      // Beside a decimal latitude, dashes alone are more likely to be blanks.
      boolean plus = sample(whole - 1).stream().anyMatch(cell -> "+".equals(CellValues.text(cell)));
      if (parts.length > 1 || plus) {
        return whole - 1;
      }
    }
    return parts.length == 1 || numbers(whole).anyMatch(value -> value < 0)
        ? -1
        : distantSign(whole);
  }

  /** Names alone mislead: Design is a designation, and dens a density. */
  private boolean hasFewValues(int column) {
    List<Object> cells = sample(column);
    return cells.stream().allMatch(cell -> !Double.isNaN(Coordinate.signOf(cell)))
        || cells.size() > MOST_SIGNS
            && cells.stream().map(CellValues::text).distinct().count() <= MOST_SIGNS;
  }

  /** Unsigned degrees and minutes take the table's one column of signs, wherever it is. */
  private int distantSign(int whole) {
    if (whole > 0
        && numbers(whole - 1).anyMatch(value -> value == -1)
        && numbers(whole - 1).allMatch(value -> Math.abs(value) == 1)) {
      return whole - 1;
    }
    int[] found =
        IntStream.range(0, labels.size())
            .filter(
                column ->
                    SIGN_NAME.matcher(labels.get(column).words).matches() && hasFewValues(column)
                        || holdsSigns(column)
                            && sample(column).stream()
                                .anyMatch(cell -> "+".equals(CellValues.text(cell))))
            .toArray();
    return found.length == 1 ? found[0] : -1;
  }

  /** Tells whether a column is named as signs, or has nothing but signs written as text. */
  boolean holdsSigns(int column) {
    if (isNamedSign(column) || labels.get(column).isNumeric()) {
      return isNamedSign(column);
    }
    List<Object> cells = sample(column);
    return cells.stream().anyMatch(cell -> !CellValues.text(cell).isEmpty())
        && cells.stream()
            .allMatch(
                cell ->
                    Double.isNaN(CellValues.number(cell))
                        && !Double.isNaN(Coordinate.signOf(cell)));
  }

  /** Tells whether a column has numbers, and nearly all are whole. */
  boolean isWhole(int column) {
    return numbers(column).anyMatch(value -> true) && mayBeWhole(column);
  }

  private boolean mayBeWhole(int column) {
    long filled = sample(column).stream().filter(cell -> !CellValues.isMissing(cell)).count();
    return numbers(column).filter(value -> value == Math.rint(value)).count() >= 0.9 * filled;
  }

  /** Tells whether a column's numbers could be minutes or seconds. */
  boolean isSixtieths(int column) {
    long count = numbers(column).count();
    return count > 0
        && numbers(column).filter(value -> Math.abs(value) <= 60).count() >= 0.9 * count;
  }

  DoubleStream numbers(int column) {
    return sample(column).stream().mapToDouble(CellValues::number).filter(Double::isFinite);
  }

  /** Returns cells from rows spread evenly. */
  List<Object> sample(int column) {
    return samples.computeIfAbsent(column, key -> CellValues.sample(table, key));
  }

  ColumnLabel label(int column) {
    return labels.get(column);
  }

  int columns() {
    return labels.size();
  }
}
