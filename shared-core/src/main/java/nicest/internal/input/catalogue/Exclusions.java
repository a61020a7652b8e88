package nicest.internal.input.catalogue;

import java.io.IOException;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import nicest.internal.base.Text;
import nicest.internal.input.columns.ColumnLookup;
import nicest.internal.input.columns.TablePositions;
import nicest.internal.input.file.TableFiles;
import nicest.internal.input.table.CellValues;
import nicest.internal.input.table.NamedTable;
import nicest.internal.science.catalogue.Cut;
import nicest.internal.science.sky.Direction;
import nicest.internal.settings.QualitySettings;
import nicest.internal.settings.Report;
import nicest.internal.settings.Settings;
import uk.ac.starlink.table.RowAccess;

/** The stars that the user wants left out, by a column or by a second table's positions. */
final class Exclusions {
  private static final Pattern UNMARKED = Pattern.compile("(?i)f|false|n|no");

  private int column = -1;
  private String name;
  private List<String> values = Collections.emptyList();
  private Direction[] listed = {};
  private double[] heights = {};
  private double radiusRad;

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
      radiusRad = settings.get(QualitySettings.EXCLUDE_RADIUS).rad();
      list(
          loaded.orElseGet(
              () -> TableFiles.readPositions(settings.get(QualitySettings.EXCLUDE_TABLE))),
          report);
    }
  }

  /** A control table is cut by the column only, and only if it has a column of that name. */
  Exclusions(ColumnLookup control, Exclusions science) {
    values = science.values;
    if (science.column >= 0) {
      boolean samePlace =
          science.column < control.source.table().getColumnCount()
              && science.name.equals(nameIn(control, science.column));
      column = samePlace ? science.column : control.finder.named(science.name).orElse(-1);
    }
  }

  private static String nameIn(ColumnLookup lookup, int column) {
    return CellValues.text(lookup.source.table().getColumnInfo(column).getName());
  }

  private void list(NamedTable source, Report.Builder report) {
    TablePositions positions =
        new TablePositions(
            source,
            "For excludetable=, name the columns RAdeg and DEdeg and give them in degrees.",
            report);
    listed =
        LongStream.range(0, source.table().getRowCount())
            .mapToObj(positions::at)
            .filter(Optional::isPresent)
            .map(Optional::get)
            .sorted(Comparator.comparingDouble(Direction::z))
            .toArray(Direction[]::new);
    heights = Arrays.stream(listed).mapToDouble(Direction::z).toArray();
    report.fact(
        "Exclusion list", "%s from %s", Text.count(listed.length, "position"), source.name());
  }

  boolean hasList() {
    return listed.length > 0;
  }

  /** Returns why a row is left out, or null. The position may be null. */
  Cut cut(RowAccess cells, Direction point) throws IOException {
    if (column >= 0 && isMarked(cells.getCell(column))) {
      return Cut.EXCLUDED;
    }
    if (point != null && listed.length > 0) {
      int found = Arrays.binarySearch(heights, point.z() - radiusRad);
      for (int i = found < 0 ? -found - 1 : found;
          i < heights.length && heights[i] <= point.z() + radiusRad;
          i++) {
        if (listed[i].distanceRad(point) <= radiusRad) {
          return Cut.LISTED;
        }
      }
    }
    return null;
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
