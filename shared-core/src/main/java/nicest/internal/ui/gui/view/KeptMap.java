package nicest.internal.ui.gui.view;

import java.nio.file.Path;
import java.util.Optional;
import nicest.internal.base.NicestException;
import nicest.internal.input.image.SavedMap;
import nicest.internal.output.MapProduct;
import nicest.internal.output.picture.PlaneNames;
import nicest.internal.science.map.Plane;
import nicest.internal.ui.gui.source.Run;

/** A map that the window holds: one that it made, one that it opened, or the difference of two. */
public final class KeptMap {
  private final MapProduct product;
  private final String origin;
  private final Optional<Run> run;
  private final Optional<SavedMap> saved;
  private final Optional<Path> file;

  private KeptMap(
      MapProduct product,
      String origin,
      Optional<Run> run,
      Optional<SavedMap> saved,
      Optional<Path> file) {
    this.saved = saved;
    this.product = product;
    this.origin = origin;
    this.run = run;
    this.file = file;
  }

  public static KeptMap made(Run run) {
    return new KeptMap(
        run.result(),
        run.extract().table().name(),
        Optional.of(run),
        Optional.empty(),
        Optional.empty());
  }

  public static KeptMap opened(SavedMap saved, Path file) {
    if (!saved.isOurs() || saved.plane() != Plane.EXTINCTION) {
      throw NicestException.of(
          "%s is not a whole map saved by NICEST. Set it against a map in the tab Compare, or draw"
              + " it with the command nicest plot.",
          file);
    }
    MapProduct product =
        new MapProduct(
            saved.map(),
            PlaneNames.caption(Plane.EXTINCTION, saved.recipe()),
            saved.applied(),
            saved.report());
    return new KeptMap(
        product,
        file.getFileName().toString(),
        Optional.empty(),
        Optional.of(saved),
        Optional.of(file));
  }

  /** Takes a picture that is worked out from two maps, and words that say from which. */
  public static KeptMap derived(MapProduct product, String origin) {
    return new KeptMap(product, origin, Optional.empty(), Optional.empty(), Optional.empty());
  }

  public MapProduct product() {
    return product;
  }

  /** Returns the table or the file that it came from. */
  public String origin() {
    return origin;
  }

  /** Returns its run, if it was made here. */
  public Optional<Run> run() {
    return run;
  }

  /** Returns what its file holds, if it was opened. */
  public Optional<SavedMap> saved() {
    return saved;
  }

  /** Returns its file, if it was opened. */
  public Optional<Path> file() {
    return file;
  }

  /** Tells whether it is a map of extinction, which can be saved, sent and measured. */
  public boolean isExtinction() {
    return run.isPresent() || file.isPresent();
  }
}
