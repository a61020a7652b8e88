package nicest.internal.science.field;

import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import nicest.internal.science.sky.Cells;
import nicest.internal.science.stars.Response;
import nicest.internal.science.stars.StarExtinctions;
import nicest.internal.science.tiles.StarSource;

/**
 * Checks a {@link Response} against the field that it is used on.
 *
 * <p>If all stars lie behind the dust and are spread evenly, their boosted weight per unit area is
 * the same everywhere. Stars inside the cloud are not thinned out by it, and show as an excess.
 */
public final class WeightExcess {
  private static final double STARS_PER_CELL = 100;
  private static final int LEAST_CELLS = 8;

  /** Choosing the clear cells by their own stars, and mild gradients, can give half of this. */
  private static final double LEAST_RATIO = 1.25;

  private static final double LEAST_SIGMAS = 4;

  private WeightExcess() {}

  /**
   * Returns the boosted weight per area of the whole field over that of its clearer half; empty
   * unless that is clearly above 1.
   */
  public static OptionalDouble find(StarSource field, Response response) {
    double side = Math.sqrt(STARS_PER_CELL / field.density());
    Cells cells = field.plane().cells(side, side, 0);
    double[] weights = new double[cells.size()];
    double[] moments = new double[cells.size()];
    double[] boosted = new double[cells.size()];
    double[] squares = new double[cells.size()];
    field.forEachStar(
        (x, y, z, extinction, variance) -> {
          int cell = field.plane().cellOf(x, y, z, cells);
          double w = StarExtinctions.usualWeight(variance);
          double u = w * response.boost(Math.min(response.reachMag(), extinction));
          weights[cell] += w;
          moments[cell] += w * extinction;
          boosted[cell] += u;
          squares[cell] += u * u;
        });
    List<Integer> inner =
        IntStream.range(0, cells.size())
            .filter(cell -> isInner(cell, cells, weights))
            .boxed()
            .sorted(Comparator.comparingDouble(cell -> moments[cell] / weights[cell]))
            .collect(Collectors.toList());
    if (inner.size() < LEAST_CELLS) {
      return OptionalDouble.empty();
    }
    double clear =
        inner.stream()
            .limit(inner.size() / 2)
            .mapToDouble(cell -> boosted[cell])
            .average()
            .getAsDouble();
    double expected = clear * inner.size();
    double ratio = inner.stream().mapToDouble(cell -> boosted[cell]).sum() / expected;
    double error = Math.sqrt(inner.stream().mapToDouble(cell -> squares[cell]).sum()) / expected;
    return ratio > Math.max(LEAST_RATIO, 1 + LEAST_SIGMAS * error)
        ? OptionalDouble.of(ratio)
        : OptionalDouble.empty();
  }

  /** A cell at the catalogue's edge is only partly covered. */
  private static boolean isInner(int cell, Cells cells, double[] weights) {
    int columns = cells.columns();
    int column = cell % columns;
    return column > 0
        && column < columns - 1
        && IntStream.of(cell, cell - 1, cell + 1, cell - columns, cell + columns)
            .allMatch(other -> other >= 0 && other < weights.length && weights[other] > 0);
  }
}
