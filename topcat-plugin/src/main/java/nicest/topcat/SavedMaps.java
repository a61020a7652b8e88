package nicest.topcat;

import java.util.Collections;
import java.util.logging.Logger;
import nicest.internal.base.NicestException;
import nicest.internal.base.Text;
import nicest.internal.input.image.MapReader;
import nicest.internal.science.map.ExtinctionMap;
import nicest.internal.science.map.Plane;
import nicest.internal.science.sky.Direction;
import nicest.internal.settings.FileSettings;
import nicest.internal.settings.Settings;

/** The saved maps that functions and the activation action read. */
final class SavedMaps {
  private static final FileCache<ExtinctionMap> MAPS =
      new FileCache<>(
          name -> Collections.singletonList(MapReader.fileOf(FileSettings.IN.parse(name))),
          SavedMaps::read);

  private SavedMaps() {}

  private static ExtinctionMap read(String file) {
    MapReader saved = MapReader.open(FileSettings.IN.parse(file), Settings.NONE);
    saved.notices().forEach(notice -> Logger.getLogger("nicest").warning(notice.toString()));
    return saved.map();
  }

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
    throw NicestException.of(
        "%s has no plane \"%s\". Give one of %s.", file, planeName, Text.join(", ", map.planes()));
  }
}
