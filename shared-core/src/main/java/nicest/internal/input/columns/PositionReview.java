package nicest.internal.input.columns;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import nicest.internal.base.Message;
import nicest.internal.base.NicestException;
import nicest.internal.base.Text;
import nicest.internal.input.table.CellValues;
import nicest.internal.settings.Report;

/** Keeps a part of a position from being taken for the whole, and a sign from being lost. */
public final class PositionReview {
  /** So many whole numbers in a row are no accident. */
  private static final int ENOUGH_ROWS = 10;

  private final ColumnLookup lookup;
  private final CoordinateParts table;
  private final PositionColumns position;
  private final Set<Integer> used;

  /** Takes the columns that are known to hold something else. */
  public PositionReview(ColumnLookup lookup, PositionColumns position, IntStream others) {
    this.lookup = lookup;
    this.position = position;
    table = lookup.finder.positions.parts;
    used = IntStream.concat(others, position.all()).boxed().collect(Collectors.toSet());
  }

  /** Refuses or warns. The cure says how to give a position that is split over columns. */
  public void check(Message cure, Report.Builder report) {
    boolean both = goesOn(position.longitude) && goesOn(position.latitude);
    for (Coordinate coordinate : Arrays.asList(position.longitude, position.latitude)) {
      int last = last(coordinate);
      if (coordinate.parts.length == 3 || !table.isWhole(last)) {
        continue;
      }
      boolean enough = table.numbers(last).count() >= ENOUGH_ROWS;
      if (both || enough && goesOn(coordinate)) {
        throw NicestException.of(
            "Column %s of %s has only whole numbers and %s looks like sixtieths, so it seems to be"
                + " one part of a position. %s",
            name(last), lookup.source.name(), name(last + 1), cure);
      }
      if (enough) {
        report.warn(
            "Column %s of %s has only whole numbers, so the positions are coarse, or the rest of"
                + " them is in other columns. %s",
            name(last), lookup.source.name(), cure);
      }
    }
    checkSign(position.latitude, report);
    int between = position.lat() - 1;
    if (position.latitude.isSplit()
        && position.latitude.sign < 0
        && between == last(position.longitude) + 1
        && !used.contains(between)
        && table.numbers(position.lat()).noneMatch(degrees -> degrees < 0)
        && table.sample(between).stream().distinct().count() <= 2) {
      report.warn(
          "Every latitude in %s was taken as north. If column %s holds their sign, write it as +"
              + " and -.",
          lookup.source.name(), name(between));
    }
  }

  private static int last(Coordinate coordinate) {
    return coordinate.parts[coordinate.parts.length - 1];
  }

  private boolean goesOn(Coordinate coordinate) {
    int next = last(coordinate) + 1;
    return coordinate.parts.length < 3
        && next < table.columns()
        && !used.contains(next)
        && table.isWhole(next - 1)
        && table.isSixtieths(next);
  }

  private void checkSign(Coordinate latitude, Report.Builder report) {
    if (latitude.sign >= 0) {
      List<Object> cells = table.sample(latitude.sign);
      List<Object> odd =
          cells.stream()
              .filter(cell -> Double.isNaN(Coordinate.signOf(cell)))
              .collect(Collectors.toList());
      if (odd.size() > cells.size() / 20) {
        throw NicestException.of(
            "Column %s of %s should hold the sign of the latitude, but has \"%.20s\". Write the"
                + " signs as + and -, N and S, or 1 and -1.",
            name(latitude.sign), lookup.source.name(), Text.plain(CellValues.text(odd.get(0))));
      }
    } else if (latitude.isSplit() && mayHaveLostMinus(latitude)) {
      Message doubt =
          Message.of(
              "The degrees in column %s of %s were stored as numbers, which lose the minus of -00,"
                  + " and there is no column of signs. Give the position as text or in decimal"
                  + " degrees.",
              name(latitude.parts[0]), lookup.source.name());
      if (table.numbers(latitude.parts[0]).anyMatch(degrees -> degrees == -1)) {
        throw new NicestException(doubt, null);
      }
      if (table.numbers(latitude.parts[0]).noneMatch(degrees -> degrees == 1)) {
        report.warn("%s Stars at 0 degrees were taken as north.", doubt);
      }
    }
  }

  private boolean mayHaveLostMinus(Coordinate latitude) {
    int degrees = latitude.parts[0];
    return table.label(degrees).isNumeric()
        && table.numbers(degrees).anyMatch(value -> value == 0)
        && table.numbers(degrees).noneMatch(value -> Double.compare(value, -0.0) == 0)
        && table.numbers(latitude.parts[1]).noneMatch(value -> value < 0);
  }

  private String name(int column) {
    return lookup.finder.reference(column);
  }
}
