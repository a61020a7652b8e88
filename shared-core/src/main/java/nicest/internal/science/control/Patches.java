package nicest.internal.science.control;

import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import nicest.internal.science.sky.Cells;
import nicest.internal.science.sky.FieldPlane;
import nicest.internal.science.sky.SkyPositions;

/** A field cut into square cells that typically hold a given number of stars. */
public final class Patches {
  private final FieldPlane plane;
  private final Cells cells;

  /** Sizes the cells for the accepted stars. Stray rows are in no cell, and shape none. */
  public Patches(SkyPositions positions, IntPredicate accepted, double starsPerCell) {
    plane = FieldPlane.of(withoutStrays(positions));
    double side = Math.sqrt(starsPerCell / plane.typicalDensity(accepted));
    cells = plane.cells(side, side, 0);
  }

  private static SkyPositions withoutStrays(SkyPositions positions) {
    MainBody body = new MainBody(positions);
    if (IntStream.range(0, positions.size())
        .allMatch(star -> body.holds(star) || !positions.has(star))) {
      return positions;
    }
    SkyPositions.Builder kept = new SkyPositions.Builder(positions.frame(), positions.size());
    IntStream.range(0, positions.size())
        .filter(body::holds)
        .forEach(
            star -> kept.setFixed(star, positions.x(star), positions.y(star), positions.z(star)));
    return kept.build();
  }

  public int size() {
    return 2 * cells.size();
  }

  public boolean holds(int star) {
    return plane.contains(star);
  }

  /** Returns the cell of a star that is held. The far side of the sky has cells of its own. */
  public int of(int star) {
    return 2 * cells.index(plane.u(star), plane.v(star)) + (plane.depth(star) < 0 ? 1 : 0);
  }

  /** Returns the column and the row of a cell. */
  double[] place(int cell) {
    return new double[] {cell / 2 % cells.columns(), cell / 2 / cells.columns()};
  }
}
