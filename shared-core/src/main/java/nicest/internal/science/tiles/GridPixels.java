package nicest.internal.science.tiles;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import nicest.internal.science.map.Plane;
import nicest.internal.science.sky.Direction;
import nicest.internal.science.sky.SkyGrid;

/** A grid's pixels in nested order, and the planes that tiles fill in. */
public final class GridPixels implements NestedPixels, TileMapper.Sink {
  private final SkyGrid grid;
  private final Map<Plane, float[]> planes = new EnumMap<>(Plane.class);

  public GridPixels(SkyGrid grid, List<Plane> layers) {
    this.grid = grid;
    for (Plane plane : layers) {
      planes.put(plane, new float[grid.size()]);
      Arrays.fill(planes.get(plane), Float.NaN);
    }
  }

  /** Returns the number made of every other bit. */
  private static int evenBits(long bits) {
    int value = 0;
    for (int place = 0; bits >>> 2 * place != 0; place++) {
      value |= (int) (bits >>> 2 * place & 1) << place;
    }
    return value;
  }

  private int index(long pixel) {
    return grid.index(evenBits(pixel), evenBits(pixel >>> 1));
  }

  @Override
  public int topLevel() {
    return Integer.SIZE - Integer.numberOfLeadingZeros(Math.max(grid.width(), grid.height()) - 1);
  }

  @Override
  public int roots() {
    return 1;
  }

  @Override
  public Direction centre(long pixel) {
    int index = index(pixel);
    return index < 0 ? null : grid.onSky(index);
  }

  @Override
  public boolean mayMatter(long first, int level, BiPredicate<Direction, Double> wanted) {
    return index(first) >= 0;
  }

  @Override
  public void accept(long first, List<Direction> centres, Map<Plane, float[]> values) {
    int[] indices = new int[centres.size()];
    Arrays.setAll(indices, i -> index(first + i));
    values.forEach(
        (plane, tile) -> {
          float[] whole = planes.get(plane);
          for (int i = 0; i < indices.length; i++) {
            if (indices[i] >= 0) {
              whole[indices[i]] = tile[i];
            }
          }
        });
  }

  /** Returns the planes, blank where no tile has filled them. */
  public Map<Plane, float[]> planes() {
    return planes;
  }
}
