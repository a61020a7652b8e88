package nicest.internal.input.archive;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import nicest.internal.base.Text;
import nicest.internal.input.table.CellValues;
import nicest.internal.science.sky.Angle;
import nicest.internal.science.sky.Direction;
import nicest.internal.science.sky.Frame;
import nicest.internal.science.sky.Projection;
import nicest.internal.science.sky.SkyGrid;
import uk.ac.starlink.table.RowSequence;
import uk.ac.starlink.table.StarTable;

/**
 * Looks for a part of a cone that a reply has left out. 2MASS covers the whole sky, but a dark
 * cloud or a bright star can be starless too. So a gap counts as missing only if it runs out to the
 * rim of the cone or is large, and the stars along its edge are not reddened.
 */
final class ConeCoverage {
  private static final int STARS_PER_CELL = 8;
  private static final int LEAST_SIDE = 4;
  private static final int MOST_SIDE = 64;

  /** A gap in which fewer stars are expected could be chance, in a field that is not uniform. */
  private static final int LEAST_EXPECTED = 30;

  /** A cell whose H - K is this much above that of the clearest fifth has A_K of about 0.5. */
  private static final double REDDENED_MAG = 0.25;

  /** No cloud hides every 2MASS star over this much sky. */
  private static final double LARGEST_CLOUD_DEG2 = 1;

  /** An enclosed gap that is smaller than this may be the glare of a bright star. */
  private static final double LARGEST_GLARE_DEG2 = 0.25;

  private final SkyGrid cells;
  private final int side;
  private final int[] counts;
  private final double[] colourSums;
  private final int[] colourCounts;

  /** Counts the stars of a reply in cells of equal area, sized for where there are stars. */
  static ConeCoverage of(StarTable stars, Direction centre, Angle radius) throws IOException {
    ConeCoverage trial =
        new ConeCoverage(
            stars, centre, radius, Math.sqrt(stars.getRowCount() * 4 / Math.PI / STARS_PER_CELL));
    double finer = Math.sqrt((double) trial.typicalCount() / STARS_PER_CELL);
    return finer > 1 ? new ConeCoverage(stars, centre, radius, trial.side * finer) : trial;
  }

  private ConeCoverage(StarTable stars, Direction centre, Angle radius, double cellsAcross)
      throws IOException {
    side = (int) Math.max(LEAST_SIDE, Math.min(MOST_SIDE, cellsAcross));
    cells =
        SkyGrid.centred(
            Frame.ICRS,
            Projection.ZEA,
            Frame.ICRS.lonDeg(centre),
            Frame.ICRS.latDeg(centre),
            Angle.ofDeg(2 * Projection.ZEA.northDeg(radius.deg()) / side),
            side,
            side);
    counts = new int[cells.size()];
    colourSums = new double[cells.size()];
    colourCounts = new int[cells.size()];
    int ra = column(stars, "RAJ2000");
    int dec = column(stars, "DEJ2000");
    int h = column(stars, "Hmag");
    int k = column(stars, "Kmag");
    try (RowSequence rows = stars.getRowSequence()) {
      while (rows.next()) {
        int cell = cells.index(Frame.ICRS.direction(number(rows, ra), number(rows, dec)));
        double colour = number(rows, h) - number(rows, k);
        if (cell >= 0) {
          counts[cell]++;
          colourSums[cell] += Double.isNaN(colour) ? 0 : colour;
          colourCounts[cell] += Double.isNaN(colour) ? 0 : 1;
        }
      }
    }
  }

  private static int column(StarTable stars, String name) throws IOException {
    return IntStream.range(0, stars.getColumnCount())
        .filter(column -> stars.getColumnInfo(column).getName().matches("_?" + name))
        .findFirst()
        .orElseThrow(() -> new IOException("its reply has no column " + name));
  }

  private static double number(RowSequence rows, int column) throws IOException {
    return CellValues.number(rows.getCell(column));
  }

  /** Returns the size and the place of a missing part that reaches into the wanted area. */
  Optional<String> missing(Predicate<Direction> wanted) {
    double typical = typicalCount();
    if (typical == 0) {
      return Arrays.stream(counts).sum() < LEAST_EXPECTED
          ? Optional.empty()
          : Optional.of("nearly all of the field");
    }
    double[] colours =
        filled().mapToDouble(this::colour).filter(Double::isFinite).sorted().toArray();
    double red = colours.length == 0 ? Double.NaN : colours[colours.length / 5] + REDDENED_MAG;
    boolean[] seen = new boolean[counts.length];
    for (int cell = 0; cell < counts.length; cell++) {
      if (!seen[cell] && isEmpty(cell)) {
        List<Integer> gap = gap(cell, seen);
        double deg2 = gap.size() * Math.pow(cells.pixel().deg(), 2);
        if (gap.size() > 1
            && gap.size() * typical >= LEAST_EXPECTED
            && gap.stream().map(cells::direction).anyMatch(wanted)
            && (deg2 > LARGEST_CLOUD_DEG2
                || (deg2 > LARGEST_GLARE_DEG2 || reachesRim(gap)) && !isCloud(gap, red))) {
          return Optional.of(
              Text.format(
                  "%s square degrees at and around %s, where about %,d were expected",
                  Text.number(deg2, 2),
                  Frame.ICRS.describe(cells.direction(gap.get(gap.size() / 2))),
                  Math.round(gap.size() * typical)));
        }
      }
    }
    return Optional.empty();
  }

  private IntStream filled() {
    return IntStream.range(0, counts.length).filter(cell -> isInCone(cell) && counts[cell] > 0);
  }

  /** Returns the median count of the cells that have stars; 0 if none has. */
  private int typicalCount() {
    int[] sorted = filled().map(cell -> counts[cell]).sorted().toArray();
    return sorted.length == 0 ? 0 : sorted[sorted.length / 2];
  }

  private List<Integer> gap(int first, boolean[] seen) {
    List<Integer> gap = new ArrayList<>(Arrays.asList(first));
    seen[first] = true;
    for (int i = 0; i < gap.size(); i++) {
      for (int next : neighbours(gap.get(i)).filter(this::isEmpty).toArray()) {
        if (!seen[next]) {
          seen[next] = true;
          gap.add(next);
        }
      }
    }
    return gap;
  }

  private boolean reachesRim(List<Integer> gap) {
    return gap.stream().anyMatch(cell -> neighbours(cell).anyMatch(next -> !isInCone(next)));
  }

  /** Tells whether a good part of the cells along a gap's edge are reddened. */
  private boolean isCloud(List<Integer> gap, double red) {
    double[] edge =
        gap.stream()
            .flatMapToInt(this::neighbours)
            .filter(cell -> cell >= 0 && counts[cell] > 0)
            .distinct()
            .mapToDouble(this::colour)
            .filter(Double::isFinite)
            .toArray();
    return 2 * Arrays.stream(edge).filter(colour -> colour > red).count() >= edge.length
        && edge.length > 0;
  }

  private double colour(int cell) {
    return colourSums[cell] / colourCounts[cell];
  }

  /** Returns the four cells around one; -1 for those beyond the square. */
  private IntStream neighbours(int cell) {
    int x = cell % side;
    int y = cell / side;
    return IntStream.of(
        cells.index(x - 1, y), cells.index(x + 1, y), cells.index(x, y - 1), cells.index(x, y + 1));
  }

  private boolean isEmpty(int cell) {
    return isInCone(cell) && counts[cell] == 0;
  }

  /** Tells whether nearly all of a cell is inside the cone. */
  private boolean isInCone(int cell) {
    double middle = (side - 1) / 2.0;
    return cell >= 0 && Math.hypot(cell % side - middle, cell / side - middle) <= side / 2.0 - 0.4;
  }
}
