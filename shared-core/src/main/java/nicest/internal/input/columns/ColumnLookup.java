package nicest.internal.input.columns;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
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

  /** Returns the column that a setting names. */
  public int named(String name, Setting<?> setting) {
    return finder
        .named(name)
        .orElseThrow(
            () ->
                missing(
                    "There is no column \"" + name + "\"",
                    Spelling.nearest(name, references(source.table().getColumnCount()))
                            .map(near -> "Did you mean " + near + "? ")
                            .orElse("")
                        + "Correct "
                        + setting
                        + "=."));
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
    return found.isEmpty() ? -1 : found.get(0);
  }

  /** Returns the pair of position columns that is recognised. */
  public PositionColumns position(String cure) {
    List<PositionColumns> found = finder.positions().best();
    if (found.isEmpty()) {
      throw missing("No sky position was recognised", cure);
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
    return found.get(0);
  }

  /** Refuses B1950 and other old equinoxes, which are up to 0.7 degrees or more from J2000. */
  public void checkEquinox(PositionColumns position) {
    if (position.frame() == Frame.ICRS && finder.positions().isOldEquinox(position.lon())) {
      throw NicestException.of(
          "Column %s of %s is for B1950 or another old equinox, not J2000. Convert the positions to"
              + " ICRS, as with TOPCAT's New Sky Coordinate Columns, or name others with %s and"
              + " %s.",
          finder.reference(position.lon()),
          source.name(),
          ColumnSettings.SCIENCE.lon,
          ColumnSettings.SCIENCE.lat);
    }
  }

  public NicestException missing(String problem, String cure) {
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
        .mapToObj(finder::reference)
        .collect(Collectors.toList());
  }
}
