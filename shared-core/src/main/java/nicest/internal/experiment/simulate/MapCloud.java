package nicest.internal.experiment.simulate;

import nicest.internal.base.NicestException;
import nicest.internal.science.map.ExtinctionMap;
import nicest.internal.science.map.Plane;
import nicest.internal.science.map.Quantity;
import nicest.internal.science.sky.Direction;
import nicest.internal.science.sky.Projection;
import nicest.internal.science.sky.SkyGrid;

/** A cloud given pixel by pixel. Blank pixels, and the sky beyond the grid, are not surveyed. */
public final class MapCloud implements Cloud {
  private final ExtinctionMap map;

  /** Takes over an array of A_K. */
  MapCloud(SkyGrid grid, float[] extinctions) {
    map = new ExtinctionMap(grid, Quantity.AK, extinctions);
  }

  /** Takes a map's values, times a factor, as the true A_K. Negative values become 0. */
  public static MapCloud of(ExtinctionMap map, double factor) {
    if (map.grid().projection != Projection.TAN) {
      throw NicestException.of(
          "A true cloud must be a TAN image, and this one is %s. Map or reproject it with"
              + " projection=tan.",
          map.grid().projection);
    }
    float[] extinctions = new float[map.grid().size()];
    for (int pixel = 0; pixel < extinctions.length; pixel++) {
      double value = map.value(Plane.EXTINCTION, pixel);
      extinctions[pixel] = Double.isFinite(value) ? (float) Math.max(0, factor * value) : Float.NaN;
    }
    return new MapCloud(map.grid(), extinctions);
  }

  /** Returns the true A_K. */
  public ExtinctionMap map() {
    return map;
  }

  public SkyGrid grid() {
    return map.grid();
  }

  @Override
  public double extinction(Direction point) {
    return map.valueAt(Plane.EXTINCTION, point);
  }

  /**
   * Returns the area of the grid, taking every pixel to be as large as that at the tangent point.
   */
  public double areaDeg2() {
    return grid().size() * Math.pow(grid().pixel().deg(), 2);
  }
}
