package nicest.internal.output.picture;

import java.util.Optional;
import nicest.internal.science.beam.Kernel;
import nicest.internal.science.map.ExtinctionMap;
import nicest.internal.science.map.Plane;
import nicest.internal.settings.Settings;

/** A map with the words and facts that a picture of it needs. */
public interface Pictured {
  ExtinctionMap map();

  /** Returns the settings that made the map, as far as they are known. */
  default Settings recipe() {
    return Settings.NONE;
  }

  /** Returns one line that says what a plane is and how it was made. */
  default String caption(Plane plane) {
    return recipe().equals(Settings.NONE) ? plane.title() : PlaneNames.caption(plane, recipe());
  }

  /** Returns the name of a plane's values, such as "A_K"; empty if it is not known. */
  default String symbol(Plane plane) {
    return PlaneNames.symbol(plane, map().quantity());
  }

  /** Returns the unit of a plane's values in FITS spelling; empty if there is none. */
  default String unit(Plane plane) {
    return plane.unit();
  }

  /** Returns the beam; empty if it varies over the map, or is not known. */
  default Optional<Kernel> beam() {
    return PlaneNames.kernel(recipe());
  }

  /** Returns the words for an axis or a colour bar, such as "A_K (mag)". */
  default String label(Plane plane) {
    return symbol(plane).isEmpty()
        ? PlaneNames.raised(unit(plane))
        : symbol(plane) + PlaneNames.inBrackets(unit(plane));
  }

  /** Returns a copy of a plane's pixels. */
  static float[] values(ExtinctionMap map, Plane plane) {
    float[] values = new float[map.grid().size()];
    for (int pixel = 0; pixel < values.length; pixel++) {
      values[pixel] = map.value(plane, pixel);
    }
    return values;
  }
}
