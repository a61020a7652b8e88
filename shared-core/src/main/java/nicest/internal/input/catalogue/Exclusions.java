package nicest.internal.input.catalogue;

import java.io.IOException;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import nicest.internal.input.columns.ColumnLookup;
import nicest.internal.input.file.TableFiles;
import nicest.internal.input.table.CellBlock;
import nicest.internal.input.table.CellValues;
import nicest.internal.input.table.NamedTable;
import nicest.internal.recipe.Input;
import nicest.internal.science.sky.Direction;
import nicest.internal.settings.QualitySettings;
import nicest.internal.settings.Report;
import nicest.internal.settings.Settings;

/** The stars that the user wants left out, by a column or by a second table's positions. */
final class Exclusions {
  private static final Pattern UNMARKED = Pattern.compile("(?i)f|false|n|no");

  private int column = -1;
  private String name;
  private List<String> values = Collections.emptyList();
  private Optional<PositionList> list = Optional.empty();

  /** Takes the science table, and a list of positions that stands in for the setting's file. */
  Exclusions(
      ColumnLookup lookup, Optional<NamedTable> loaded, Settings settings, Report.Builder report) {
    if (settings.has(QualitySettings.EXCLUDE)) {
      String text = settings.get(QualitySettings.EXCLUDE);
      int colon = lookup.finder.named(text).isPresent() ? -1 : text.lastIndexOf(':');
      column =
          lookup.named(colon < 0 ? text : text.substring(0, colon).trim(), QualitySettings.EXCLUDE);
      name = nameIn(lookup, column);
      if (colon >= 0) {
        values = Arrays.asList(text.substring(colon + 1).trim().split("\\s*,\\s*"));
      }
    }
    if (loaded.isPresent() || settings.has(QualitySettings.EXCLUDE_TABLE)) {
      NamedTable table =
          loaded.orElseGet(
              () -> TableFiles.readPositions(settings.get(QualitySettings.EXCLUDE_TABLE)));
      list =
          Optional.of(
              new PositionList(table, settings.get(QualitySettings.EXCLUDE_RADIUS), report));
    }
  }

  /** A control table is cut by the column only, and only if it has a column of that name. */
  Exclusions(ColumnLookup control, Exclusions science) {
    values = science.values;
    if (science.column >= 0) {
      boolean samePlace =
          science.column < control.source.table().getColumnCount()
              && science.name.equals(nameIn(control, science.column));
      column =
          samePlace
              ? science.column
              : control.finder.named(science.name).isPresent()
                  ? control.named(science.name, QualitySettings.EXCLUDE)
                  : -1;
    }
  }

  private static String nameIn(ColumnLookup lookup, int column) {
    return CellValues.text(lookup.source.table().getColumnInfo(column).getName());
  }

  Optional<Input> input() {
    return list.map(positions -> positions.input);
  }

  boolean hasList() {
    return list.isPresent();
  }

  /** Returns where a star lies from the positions of the list, which there must be. */
  PositionList.Zone zone(Direction point) {
    return list.get().zone(point);
  }

  IntStream columns() {
    return IntStream.of(column).filter(found -> found >= 0);
  }

  /** Tells whether the column marks a row. */
  boolean isMarked(CellBlock cells, int row) throws IOException {
    return column >= 0 && isMarked(cells.cell(row, column));
  }

  private boolean isMarked(Object cell) {
    String text = CellValues.text(cell);
    double number = CellValues.number(cell);
    if (values.isEmpty()) {
      return "*".equals(text)
          || !CellValues.isMissing(cell) && number != 0 && !UNMARKED.matcher(text).matches();
    }
    return values.stream()
        .anyMatch(value -> value.equalsIgnoreCase(text) || CellValues.number(value) == number);
  }
}
