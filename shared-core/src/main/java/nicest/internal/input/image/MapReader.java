package nicest.internal.input.image;

import java.nio.file.Path;
import java.util.function.Consumer;
import nicest.internal.base.Message;
import nicest.internal.science.map.ExtinctionMap;
import nicest.internal.science.sky.SkyGrid;

/**
 * Reads just the planes of a map, or just the grid of an image. A location may end in #NUMBER or
 * #NAME to choose an extension.
 */
public final class MapReader {
  /** The newest layout of a map file, as its keyword NICESTFV gives it. */
  public static final int FORMAT = 1;

  private MapReader() {}

  public static SkyGrid readGrid(Path location) {
    return ImageFile.open(location, ImageFile::grid);
  }

  /** Returns an image's grid, and passes on what was assumed in reading it. */
  public static SkyGrid readGrid(Path location, Consumer<Message> notices) {
    return ImageFile.open(
        location,
        file -> {
          SkyGrid grid = file.grid();
          file.notices().forEach(notices);
          return grid;
        });
  }

  /** Returns the planes of a map as they are stored; see {@link SavedMap#map}. */
  public static ExtinctionMap read(Path location) {
    return SavedMap.read(location).map();
  }

  /** Returns the file that a location names, without the extension that it may ask for. */
  public static Path fileOf(Path location) {
    return ImageFile.fileOf(location);
  }
}
