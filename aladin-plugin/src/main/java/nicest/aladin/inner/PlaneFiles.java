package nicest.aladin.inner;

import cds.aladin.Aladin;
import cds.aladin.Plan;
import cds.aladin.PlanCatalog;
import java.io.File;
import java.lang.reflect.Field;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Optional;

/** The files that catalogue planes were loaded from, which Aladin's interface for plugins omits. */
final class PlaneFiles {
  private PlaneFiles() {}

  /** Returns the file that a plane itself records. One from a FITS table records none. */
  static Optional<Path> recorded(Plan plane) {
    return field(PlanCatalog.class, "url", plane)
        .map(String::valueOf)
        .filter(url -> url.startsWith("file:"))
        .map(url -> new File(url.substring("file:".length())))
        .filter(File::isFile)
        .map(File::toPath);
  }

  /**
   * Returns the newest of Aladin's recent files from whose name it would have made the plane's
   * label.
   */
  static Optional<String> likely(Aladin aladin, Plan plane) {
    String label = String.valueOf(plane.label).replaceFirst("~\\d+$", "");
    return field(aladin.configuration.getClass(), "lastFile", aladin.configuration)
        .filter(Collection.class::isInstance)
        .flatMap(
            recent ->
                ((Collection<?>) recent)
                    .stream()
                        .map(String::valueOf)
                        .filter(path -> (new File(path).getName() + ".").startsWith(label + "."))
                        .reduce((older, newer) -> newer));
  }

  private static Optional<Object> field(Class<?> type, String name, Object owner) {
    try {
      Field field = type.getDeclaredField(name);
      field.setAccessible(true);
      return type.isInstance(owner) ? Optional.ofNullable(field.get(owner)) : Optional.empty();
    } catch (ReflectiveOperationException otherVersion) {
      return Optional.empty();
    }
  }
}
