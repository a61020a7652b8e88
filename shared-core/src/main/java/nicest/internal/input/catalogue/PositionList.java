package nicest.internal.input.catalogue;

import nicest.internal.base.Text;
import nicest.internal.input.table.NamedTable;
import nicest.internal.recipe.Input;
import nicest.internal.science.catalogue.ListMatches;
import nicest.internal.science.sky.Angle;
import nicest.internal.science.sky.Direction;
import nicest.internal.settings.QualitySettings;
import nicest.internal.settings.Report;

/** The positions at which stars are left out. */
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

  private final SortedPositions listed;
  private final double radiusRad;
  private final double reachRad;
  final Input input;

  PositionList(NamedTable source, Angle radius, Report.Builder report) {
    listed = new SortedPositions(source, QualitySettings.EXCLUDE_TABLE, report);
    radiusRad = radius.rad();
    input = listed.describe(Input.Role.EXCLUSIONS, source);
    reachRad =
        radiusRad
            * (radiusRad > LARGEST_MATCH_RAD
                ? 1
                : Math.sqrt(DISTANT * DISTANT + ListMatches.WIDER * ListMatches.WIDER - 1));
    report.fact(
        "Exclusion list", "%s from %s", Text.count(listed.size(), "position"), source.name());
  }

  Zone zone(Direction point) {
    int row = listed.nearest(point, reachRad, radiusRad);
    double least = row < 0 ? Double.POSITIVE_INFINITY : listed.at(row).distanceRad(point);
    if (least <= radiusRad || least > reachRad) {
      return least <= radiusRad ? Zone.MATCHED : Zone.ELSEWHERE;
    }
    return least <= ListMatches.WIDER * radiusRad
        ? Zone.MISSED
        : least > DISTANT * radiusRad ? Zone.CHANCE : Zone.ELSEWHERE;
  }
}
