package nicest.topcat;

import java.util.Collections;
import nicest.core.base.NicestException;
import nicest.core.base.Text;
import nicest.core.fits.MapReader;
import nicest.core.map.ExtinctionMap;
import nicest.core.map.Plane;
import nicest.core.settings.FileSettings;
import nicest.core.sky.Direction;

/** The saved maps that functions and the activation action read. */
final class SavedMaps {
  private static final FileCache<ExtinctionMap> MAPS =
      new FileCache<>(
          name -> Collections.singletonList(FileSettings.IN.parse(name)),
          name -> MapReader.read(FileSettings.IN.parse(name)));

  private SavedMaps() {}

  static ExtinctionMap get(String file) {
    return MAPS.get(file);
  }

  static double value(String file, String planeName, Direction point) {
    ExtinctionMap map = get(file);
    for (Plane plane : map.planes()) {
      if (plane.name().equalsIgnoreCase(planeName)) {
        return map.valueAt(plane, point);
      }
    }
    throw new NicestException(
        file
            + " has no plane \""
            + planeName
            + "\". Give one of "
            + Text.join(", ", map.planes())
            + ".");
  }
}
