package nicest.internal.input.catalogue;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import nicest.internal.base.Message;
import nicest.internal.base.Text;
import nicest.internal.input.columns.TablePositions;
import nicest.internal.input.table.NamedTable;
import nicest.internal.recipe.Input;
import nicest.internal.science.control.StarHash;
import nicest.internal.science.sky.Direction;
import nicest.internal.science.sky.SkyPositions;
import nicest.internal.settings.Report;
import nicest.internal.settings.Setting;
import nicest.internal.settings.Settings;

/** The positions of a table, sorted so that the nearest to a star is soon found. */
final class SortedPositions {
  private final Direction[] byRow;
  private final int[] rows;
  private final double[] heights;

  /** Takes the setting that names such a table, for a refusal. */
  SortedPositions(NamedTable source, Setting<?> setting, Report.Builder report) {
    TablePositions positions =
        new TablePositions(
            source,
            Message.of(
                "For %s, name the columns RAdeg and DEdeg and give them in degrees.", setting),
            report);
    byRow =
        LongStream.range(0, source.table().getRowCount())
            .mapToObj(row -> positions.at(row).orElse(null))
            .toArray(Direction[]::new);
    rows =
        IntStream.range(0, byRow.length)
            .filter(row -> byRow[row] != null)
            .boxed()
            .sorted(Comparator.comparingDouble(row -> byRow[row].z()))
            .mapToInt(row -> row)
            .toArray();
    heights = Arrays.stream(rows).mapToDouble(row -> byRow[row].z()).toArray();
  }

  int size() {
    return rows.length;
  }

  Direction at(int row) {
    return byRow[row];
  }

  /** Describes the table for a recipe. */
  Input describe(Input.Role role, NamedTable source) {
    long sum =
        Arrays.stream(rows)
            .mapToLong(
                row ->
                    StarHash.ofPosition(
                        SkyPositions.fixed(byRow[row].x()) >> 10,
                        SkyPositions.fixed(byRow[row].y()) >> 10))
            .sum();
    return new Input(
        role,
        source.name(),
        Settings.NONE.with(role.setting, source.location().map(Path::toString).orElse("")),
        Text.format("%016x", sum));
  }

  /**
   * Returns the nearest row within a reach, or the first that is near enough; -1 if there is none.
   */
  int nearest(Direction point, double reachRad, double enoughRad) {
    double least = reachRad;
    int nearest = -1;
    int found = Arrays.binarySearch(heights, point.z() - reachRad);
    for (int i = found < 0 ? -found - 1 : found;
        i < heights.length
            && heights[i] <= point.z() + reachRad
            && (nearest < 0 || least > enoughRad);
        i++) {
      Direction listed = byRow[rows[i]];
      if (Math.abs(listed.x() - point.x()) <= reachRad
          && Math.abs(listed.y() - point.y()) <= reachRad
          && listed.distanceRad(point) <= least) {
        least = listed.distanceRad(point);
        nearest = rows[i];
      }
    }
    return nearest;
  }
}
