package nicest.internal.input.catalogue;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.LongStream;
import nicest.internal.base.Message;
import nicest.internal.base.Text;
import nicest.internal.input.columns.TablePositions;
import nicest.internal.input.table.NamedTable;
import nicest.internal.recipe.Input;
import nicest.internal.science.catalogue.ListMatches;
import nicest.internal.science.control.StarHash;
import nicest.internal.science.sky.Angle;
import nicest.internal.science.sky.Direction;
import nicest.internal.science.sky.SkyPositions;
import nicest.internal.settings.QualitySettings;
import nicest.internal.settings.Report;
import nicest.internal.settings.Settings;

/** The positions of a table, sorted so that the nearest to a star is soon found. */
final class PositionList {
  /** Where a star lies from its nearest listed position. */
  enum Zone {
    MATCHED,
    /** Outside the match radius, but inside the wider one. */
    MISSED,
    /** In a distant ring of the same area as that of the missed stars. */
    CHANCE,
    ELSEWHERE
  }

  /** The inner radius of the distant ring, in match radii. */
  private static final double DISTANT = 6;

  /** A larger radius marks out regions, and is no match of one star to another. */
  private static final double LARGEST_MATCH_RAD = Angle.ofArcsec(10).rad();

  private final Direction[] listed;
  private final double[] heights;
  private final double radiusRad;
  private final double reachRad;
  final Input input;

  PositionList(NamedTable source, Angle radius, Report.Builder report) {
    TablePositions positions =
        new TablePositions(
            source,
            Message.of(
                "For %s, name the columns RAdeg and DEdeg and give them in degrees.",
                QualitySettings.EXCLUDE_TABLE),
            report);
    listed =
        LongStream.range(0, source.table().getRowCount())
            .mapToObj(positions::at)
            .filter(Optional::isPresent)
            .map(Optional::get)
            .sorted(Comparator.comparingDouble(Direction::z))
            .toArray(Direction[]::new);
    heights = Arrays.stream(listed).mapToDouble(Direction::z).toArray();
    radiusRad = radius.rad();
    long sum =
        Arrays.stream(listed)
            .mapToLong(
                point ->
                    StarHash.ofPosition(
                        SkyPositions.fixed(point.x()) >> 10, SkyPositions.fixed(point.y()) >> 10))
            .sum();
    input =
        new Input(
            Input.Role.EXCLUSIONS,
            source.name(),
            Settings.NONE.with(
                QualitySettings.EXCLUDE_TABLE, source.location().map(Path::toString).orElse("")),
            Text.format("%016x", sum));
    reachRad =
        radiusRad
            * (radiusRad > LARGEST_MATCH_RAD
                ? 1
                : Math.sqrt(DISTANT * DISTANT + ListMatches.WIDER * ListMatches.WIDER - 1));
    report.fact(
        "Exclusion list", "%s from %s", Text.count(listed.length, "position"), source.name());
  }

  Zone zone(Direction point) {
    double least = Double.POSITIVE_INFINITY;
    int found = Arrays.binarySearch(heights, point.z() - reachRad);
    for (int i = found < 0 ? -found - 1 : found;
        i < heights.length && heights[i] <= point.z() + reachRad && least > radiusRad;
        i++) {
      if (Math.abs(listed[i].x() - point.x()) <= reachRad
          && Math.abs(listed[i].y() - point.y()) <= reachRad) {
        least = Math.min(least, listed[i].distanceRad(point));
      }
    }
    if (least <= radiusRad || least > reachRad) {
      return least <= radiusRad ? Zone.MATCHED : Zone.ELSEWHERE;
    }
    return least <= ListMatches.WIDER * radiusRad
        ? Zone.MISSED
        : least > DISTANT * radiusRad ? Zone.CHANCE : Zone.ELSEWHERE;
  }
}
