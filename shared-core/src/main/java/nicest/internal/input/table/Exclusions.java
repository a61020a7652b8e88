package nicest.internal.input.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import nicest.internal.base.Text;
import nicest.internal.science.catalogue.Cut;
import nicest.internal.science.sky.Direction;
import nicest.internal.settings.QualitySettings;
import nicest.internal.settings.Report;
import nicest.internal.settings.Settings;
import uk.ac.starlink.table.RowAccess;
import uk.ac.starlink.table.RowSequence;

/** The stars that the user wants left out, by a column or by a second table's positions. */
final class Exclusions {
  private static final Pattern UNMARKED = Pattern.compile("(?i)f|false|n|no");

  private int column = -1;
  private List<String> values = Collections.emptyList();
  private Direction[] listed = {};
  private double[] heights = {};
  private double radiusRad;

  /** A control table is cut by the column only, and only if it has that column. */
  Exclusions(ColumnLookup lookup, boolean science, Settings settings, Report.Builder report) {
    settings
        .find(QualitySettings.EXCLUDE)
        .ifPresent(
            text -> {
              int colon = lookup.finder.named(text).isPresent() ? -1 : text.lastIndexOf(':');
              String name = colon < 0 ? text : text.substring(0, colon).trim();
              column =
                  science
                      ? lookup.named(name, QualitySettings.EXCLUDE)
                      : lookup.finder.named(name).orElse(-1);
              if (colon >= 0) {
                values = Arrays.asList(text.substring(colon + 1).trim().split("\\s*,\\s*"));
              }
            });
    if (science && settings.has(QualitySettings.EXCLUDE_TABLE)) {
      radiusRad = settings.get(QualitySettings.EXCLUDE_RADIUS).rad();
      list(TableFiles.readPositions(settings.get(QualitySettings.EXCLUDE_TABLE)), report);
    }
  }

  private void list(NamedTable source, Report.Builder report) {
    ColumnLookup lookup = new ColumnLookup(source);
    String cure = "For excludetable=, name the columns RAdeg and DEdeg and give them in degrees.";
    PositionColumns columns = lookup.position(cure);
    lookup.checkEquinox(columns);
    PositionReader reader = new PositionReader(source.table(), columns, null);
    reader.checkUnit(source.name(), cure, report);
    List<Direction> points = new ArrayList<>();
    try (RowSequence rows = source.table().getRowSequence()) {
      while (rows.next()) {
        points.add(reader.read(rows::getCell));
      }
    } catch (IOException e) {
      throw CatalogueReader.unreadable(source.name(), e);
    }
    listed =
        points.stream()
            .filter(Objects::nonNull)
            .sorted(Comparator.comparingDouble(Direction::z))
            .toArray(Direction[]::new);
    heights = Arrays.stream(listed).mapToDouble(Direction::z).toArray();
    report.fact("Exclusion list", Text.count(listed.length, "position") + " from " + source.name());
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
