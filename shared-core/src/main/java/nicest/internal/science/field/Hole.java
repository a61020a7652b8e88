package nicest.internal.science.field;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import nicest.internal.science.map.ExtinctionMap;
import nicest.internal.science.map.Plane;
import nicest.internal.science.sky.Direction;
import nicest.internal.science.sky.SkyGrid;

/** A patch of pixels inside the footprint with no star in reach: often the densest core. */
public final class Hole {
  private final int pixels;
  private final Direction centre;

  private Hole(int pixels, Direction centre) {
    this.pixels = pixels;
    this.centre = centre;
  }

  /** Returns a map's holes, the largest first. Blank patches open to the outside are not holes. */
  public static List<Hole> find(ExtinctionMap map, Predicate<Direction> footprint) {
    SkyGrid grid = map.grid();
    IntPredicate blank =
        pixel -> Float.isNaN(map.value(Plane.EXTINCTION, pixel)) && grid.onSky(pixel) != null;
    boolean[] seen = new boolean[grid.size()];
    List<Hole> holes = new ArrayList<>();
    for (int seed = 0; seed < seen.length; seed++) {
      if (!seen[seed] && blank.test(seed)) {
        BlankArea area = new BlankArea(grid, footprint);
        FloodFill.fill(grid.width, seen, seed, blank, area);
        if (area.enclosed) {
          holes.add(
              new Hole(
                  area.pixels, grid.direction(area.sumX / area.pixels, area.sumY / area.pixels)));
        }
      }
    }
    holes.sort(Comparator.comparingInt(hole -> -hole.pixels));
    return holes;
  }

  public int pixels() {
    return pixels;
  }

  public Direction centre() {
    return centre;
  }

  private static final class BlankArea implements IntConsumer {
    private final SkyGrid grid;
    private final Predicate<Direction> footprint;
    private boolean enclosed = true;
    private int pixels;
    private double sumX;
    private double sumY;

    BlankArea(SkyGrid grid, Predicate<Direction> footprint) {
      this.grid = grid;
      this.footprint = footprint;
    }

    @Override
    public void accept(int pixel) {
      enclosed = enclosed && footprint.test(grid.direction(pixel));
      pixels++;
      sumX += pixel % grid.width;
      sumY += pixel / grid.width;
    }
  }
}
