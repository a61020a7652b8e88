package nicest.internal.product;

import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import nicest.internal.base.Message;
import nicest.internal.base.Text;
import nicest.internal.method.Methods;
import nicest.internal.recipe.Input;
import nicest.internal.recipe.Recipe;
import nicest.internal.science.beam.Kernel;
import nicest.internal.science.map.ExtinctionMap;
import nicest.internal.science.map.Plane;
import nicest.internal.settings.Report;

/**
 * A finished map with the account of its making: all that is needed to save, draw, measure, compare
 * or send it. It was made here, or read from a file, or is an image of another kind with words of
 * its own.
 */
public class MapProduct {
  private final ExtinctionMap map;
  private final Recipe recipe;
  private final Report report;
  private final Legend main;
  private final Optional<Kernel> beam;
  private final Optional<Path> file;

  /** Takes a map that NICEST made. */
  public MapProduct(ExtinctionMap map, Recipe recipe, Report report) {
    this(
        map,
        recipe,
        report,
        Legend.of(Plane.EXTINCTION, map.quantity(), recipe),
        recipe.beam(),
        Optional.empty());
  }

  /** Takes any other image, such as another program's, a difference or a residual. */
  public MapProduct(ExtinctionMap map, Legend legend, Optional<Kernel> beam, Report report) {
    this(map, Recipe.NONE, report, legend, beam, Optional.empty());
  }

  protected MapProduct(MapProduct other) {
    this(other.map, other.recipe, other.report, other.main, other.beam, other.file);
  }

  private MapProduct(
      ExtinctionMap map,
      Recipe recipe,
      Report report,
      Legend main,
      Optional<Kernel> beam,
      Optional<Path> file) {
    this.map = map;
    this.recipe = recipe;
    this.report = report;
    this.main = main;
    this.beam = beam;
    this.file = file;
  }

  /** Takes a bare map and its caption. */
  public static MapProduct captioned(ExtinctionMap map, String caption) {
    return new MapProduct(
        map,
        new Legend(caption, map.quantity().symbol(), Plane.EXTINCTION.unit),
        Optional.empty(),
        Report.NONE);
  }

  /** Returns this map as the content of a file. */
  public final MapProduct savedIn(Path location) {
    return new MapProduct(map, recipe, report, main, beam, Optional.of(location));
  }

  public final MapProduct warningFirst(List<Message> more) {
    return new MapProduct(map, recipe, report.warningFirst(more), main, beam, file);
  }

  /** Returns one plane as a map of its own, with the planes that tell how far it can be trusted. */
  public final MapProduct only(Plane plane) {
    map.require(plane);
    if (plane == Plane.EXTINCTION) {
      return this;
    }
    Map<Plane, float[]> planes = new EnumMap<>(Plane.class);
    Stream.of(Plane.ERROR, Plane.NOISE, Plane.FWHM, Plane.LIMIT)
        .filter(map.storedPlanes()::contains)
        .forEach(kept -> planes.put(kept, map.values(kept)));
    planes.put(Plane.EXTINCTION, map.values(plane));
    return new MapProduct(
        new ExtinctionMap(map.grid(), map.quantity(), planes),
        plane == Plane.NICER && hasRecipe() ? recipe.with(Methods.NICER) : recipe,
        report,
        legend(plane),
        beam,
        file);
  }

  public final ExtinctionMap map() {
    return map;
  }

  public final Recipe recipe() {
    return recipe;
  }

  /** Tells whether this is a map of extinction that NICEST made. */
  public final boolean hasRecipe() {
    return recipe != Recipe.NONE;
  }

  /** Tells whether it is a map of extinction, ours or from a file, and so has a mass. */
  public final boolean isExtinction() {
    return hasRecipe() || file.isPresent() && main.symbol.equals(map.quantity().symbol());
  }

  /** Returns the report of the run that made it, per-star work included. */
  public final Report report() {
    return report;
  }

  public final Legend legend(Plane plane) {
    return plane == Plane.EXTINCTION ? main : Legend.of(plane, map.quantity(), recipe);
  }

  /** Returns one line that says how the map was made. */
  public final String caption() {
    return main.caption;
  }

  /** Returns its peak and its resolution in a line; empty for an image that is no extinction. */
  public final String headline() {
    int peak = map.peak();
    return !isExtinction() || peak < 0
        ? ""
        : Text.format(
            "Peak %s = %.2f mag%s",
            map.quantity().symbol(),
            map.value(Plane.EXTINCTION, peak),
            hasRecipe() ? ", " + recipe.method().beamWords(recipe.settings()) : "");
  }

  /** Returns the beam; empty if it varies over the map, or is not known. */
  public final Optional<Kernel> beam() {
    return beam;
  }

  /** Returns the file that it was read from. */
  public final Optional<Path> file() {
    return file;
  }

  /** Returns the name of that file, or else of the catalogue. */
  public final String origin() {
    return file.map(path -> String.valueOf(path.getFileName()))
        .orElseGet(() -> recipe.input(Input.Role.CATALOGUE).map(Input::name).orElse(""));
  }
}
