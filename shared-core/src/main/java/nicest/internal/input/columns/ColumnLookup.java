package nicest.internal.input.columns;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import nicest.internal.base.Message;
import nicest.internal.base.NicestException;
import nicest.internal.base.Spelling;
import nicest.internal.base.Text;
import nicest.internal.input.table.NamedTable;
import nicest.internal.science.sky.Frame;
import nicest.internal.settings.ColumnSettings;
import nicest.internal.settings.Setting;

/** Looks for columns during a run, and says what is missing or unclear. */
public final class ColumnLookup {
  private static final int LISTED = 40;

  public final NamedTable source;
  public final ColumnFinder finder;

  public ColumnLookup(NamedTable source) {
    this.source = source;
    finder = new ColumnFinder(source.table());
  }

  /** Returns the column that a setting names. A name that several columns have is refused. */
  public int named(String name, Setting<?> setting) {
    List<Integer> found = finder.allNamed(name);
    if (found.isEmpty()) {
      throw missing(
          "There is no column \"" + name + "\"",
          Message.of(
              "%sCorrect %s.",
              Spelling.nearest(name, references(source.table().getColumnCount()))
                  .map(near -> "Did you mean " + near + "? ")
                  .orElse(""),
              setting));
    }
    if (found.size() > 1) {
      throw NicestException.of(
          "%s has %d columns named \"%s\". In %s, give the one that you mean by its number: %s.",
          source.name(),
          found.size(),
          name,
          setting,
          found.stream().map(column -> "$" + (column + 1)).collect(Collectors.joining(", ")));
    }
    return single(found.get(0), setting);
  }

  /** Refuses a column of arrays. */
  private int single(int column, Setting<?> setting) {
    if (finder.label(column).info.isArray()) {
      throw NicestException.of(
          "Column %s of %s holds arrays, and one value is needed for each star. Pick an element in"
              + " %s, counting from 0, as in %1$s[0].",
          finder.reference(column), source.name(), setting);
    }
    return column;
  }

  /** Returns the column given, or else the only candidate; -1 for none. */
  public int choose(
      String given, Supplier<List<Integer>> candidates, String what, Setting<?> setting) {
    if (!Setting.AUTO.equalsIgnoreCase(given)) {
      return ColumnSettings.NONE.equalsIgnoreCase(given) ? -1 : named(given, setting);
    }
    List<Integer> found = candidates.get();
    if (found.size() > 1) {
      throw NicestException.of(
          "In %s, the %s could be any of %s. Choose with %s.",
          source.name(),
          what,
          found.stream().map(finder::reference).collect(Collectors.joining(", ")),
          setting);
    }
    return found.isEmpty() ? -1 : single(found.get(0), setting);
  }

  /** Returns the pair of position columns that is recognised. */
  public PositionColumns position(Message cure) {
    List<PositionColumns> found = finder.positions.best();
    if (found.isEmpty()) {
      throw missing("No sky position was recognised", Message.of("%s%s", cure, pairedColumn()));
    }
    if (found.size() > 1) {
      throw NicestException.of(
          "%s has several positions that disagree: %s. %s",
          source.name(),
          found.stream()
              .map(pair -> finder.reference(pair.lon()) + ", " + finder.reference(pair.lat()))
              .collect(Collectors.joining("; ")),
          cure);
    }
    single(found.get(0).lon(), ColumnSettings.SCIENCE.lon);
    single(found.get(0).lat(), ColumnSettings.SCIENCE.lat);
    return found.get(0);
  }

  /** Returns a sentence on a column that has both coordinates in each cell, if there is one. */
  private String pairedColumn() {
    for (int column = 0; column < source.table().getColumnCount(); column++) {
      List<Object> cells =
          finder.label(column).isNumeric()
              ? Collections.emptyList()
              : finder.positions.parts.sample(column);
      if (cells.stream().filter(PairedCell::isPair).count() > cells.size() / 2) {
        return Text.format(
            " Column %s seems to hold both coordinates, in a frame that it does not state: name it"
                + " as both.",
            finder.reference(column));
      }
    }
    return "";
  }

  /** Returns the coordinate that a setting names: one column, or its parts as in $1:$2:$3. */
  public Coordinate coordinate(String text, Setting<?> setting, boolean latitude) {
    String[] names = finder.named(text).isPresent() ? new String[] {text} : text.split(":", -1);
    int[] columns = Arrays.stream(names).mapToInt(name -> named(name.trim(), setting)).toArray();
    CoordinateParts parts = finder.positions.parts;
    if (columns.length == 1) {
      return parts.of(columns[0], latitude);
    }
    int signs = columns.length == 4 || parts.holdsSigns(columns[0]) ? 1 : 0;
    if (columns.length > 4) {
      throw NicestException.of(
          "%s has too many parts. Give a sign, and at most three more.", setting.is(text));
    }
    return new Coordinate(
        signs > 0 ? columns[0] : latitude ? parts.sign(columns) : -1,
        Arrays.copyOfRange(columns, signs, columns.length));
  }

  /** Returns text that {@link #coordinate} reads. */
  public String reference(Coordinate coordinate) {
    return coordinate
        .columns()
        .mapToObj(
            column ->
                coordinate.isPlain() || !finder.reference(column).contains(":")
                    ? finder.reference(column)
                    : "$" + (column + 1))
        .collect(Collectors.joining(":"));
  }

  /** Refuses B1950, which is up to 0.7 degrees from J2000, and any other frame than those known. */
  public void checkFrame(PositionColumns position, ColumnSettings names) {
    String stated = finder.label(position.lon()).astropyFrame;
    boolean old = position.frame == Frame.ICRS && finder.positions.isOldEquinox(position.lon());
    if (old || !stated.isEmpty() && !stated.equalsIgnoreCase(position.frame.name())) {
      throw NicestException.of(
          "Column %s of %s is %s. Convert the positions to ICRS, as with %s, or name others with %s"
              + " and %s.",
          finder.reference(position.lon()),
          source.name(),
          stated.isEmpty() || stated.startsWith("fk")
              ? "for B1950 or another old equinox, not J2000"
              : "in astropy's frame " + stated + ", not " + Text.lower(position.frame.name()),
          stated.isEmpty()
              ? "TOPCAT's New Sky Coordinate Columns"
              : "the .icrs of its " + stated.toUpperCase(Locale.ROOT) + " SkyCoord",
          names.lon,
          names.lat);
    }
  }

  public NicestException missing(String problem, Message cure) {
    return NicestException.of("%s in %s. %s %s", problem, source.name(), cure, listing());
  }

  /** Returns a sentence that lists the columns. */
  public String listing() {
    return "Its columns are "
        + Text.join(", ", references(LISTED))
        + (source.table().getColumnCount() > LISTED ? " and more." : ".");
  }

  private List<String> references(int most) {
    return IntStream.range(0, Math.min(most, source.table().getColumnCount()))
        .mapToObj(
            column ->
                finder.allNamed(finder.label(column).name).size() > 1
                    ? finder.reference(column) + " (" + finder.label(column).name + ")"
                    : finder.reference(column))
        .collect(Collectors.toList());
  }
}
