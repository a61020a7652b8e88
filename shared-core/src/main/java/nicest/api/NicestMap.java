package nicest.api;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import nicest.internal.base.NicestException;
import nicest.internal.base.Text;
import nicest.internal.output.Outputs;
import nicest.internal.pipeline.MapResult;
import nicest.internal.pipeline.ResultTables;
import nicest.internal.recipe.AllSettings;
import nicest.internal.science.map.ExtinctionMap;
import nicest.internal.science.map.Plane;
import nicest.internal.science.sky.Frame;
import nicest.internal.settings.FileSettings;
import nicest.internal.settings.Setting;
import nicest.internal.settings.Settings;
import uk.ac.starlink.table.StarTable;

/**
 * A finished map, with its stars and the choices that were made for it. It is immutable.
 *
 * <p>A plane is named as its FITS extension is, such as "ERROR"; the map itself is "EXTINCTION".
 * Pixels count from 0, and one with no estimate is NaN.
 */
public final class NicestMap {
  private final MapResult result;
  private final ExtinctionMap map;
  private final Supplier<StarTable> rows;

  NicestMap(MapResult result, Supplier<StarTable> rows) {
    this.rows = rows;
    this.result = result;
    map = result.map();
  }

  /**
   * Lists the planes, which depend on the method.
   *
   * @return their names, "EXTINCTION" first
   */
  public List<String> planes() {
    return map.storedPlanes().stream().map(Plane::name).collect(Collectors.toList());
  }

  /**
   * Copies a plane.
   *
   * @param plane one of {@link #planes}
   * @return its values as {@code [y][x]}, in the order of the FITS image
   * @throws MappingException if the map has no such plane
   */
  public float[][] pixels(String plane) {
    return map.rows(find(plane));
  }

  /**
   * Reads a plane at a place on the sky.
   *
   * @param plane one of {@link #planes}
   * @param raDeg the ICRS right ascension, whatever the map's frame is
   * @param decDeg the ICRS declination
   * @return the value of the pixel that holds the place; NaN off the map
   * @throws MappingException if the map has no such plane
   */
  public double valueAt(String plane, double raDeg, double decDeg) {
    Plane found = find(plane);
    return Math.abs(decDeg) <= 90
        ? map.valueAt(found, Frame.ICRS.direction(raDeg, decDeg))
        : Double.NaN;
  }

  /**
   * Gives the map as a table.
   *
   * @return a row for each filled pixel, with its position and a column for each plane
   */
  public StarTable pixelTable() {
    return ResultTables.pixels(result);
  }

  /**
   * Gives each star's extinction, as {@code nicest stars} does. A file of more than five million
   * cells is opened again for this, until the table is closed.
   *
   * @return every row and column of the catalogue, then {@code nicer_ext}, {@code nicer_err} and
   *     more
   * @throws MappingException if such a file has changed since it was mapped
   */
  public StarTable starTable() {
    return MappingException.guard(
        () -> ResultTables.append(rows.get(), ResultTables.starColumns(result)));
  }

  /**
   * Gives the settings that repeat this map.
   *
   * @return by name, those that were given and took effect, and those chosen from the data
   */
  public Map<String, String> settings() {
    Settings recipe = result.recipe().settings();
    Map<String, String> texts = new LinkedHashMap<>();
    AllSettings.SCIENCE.stream()
        .filter(recipe::has)
        .forEach(setting -> texts.put(setting.name(), recipe.text(setting).get()));
    return texts;
  }

  /**
   * Describes the run.
   *
   * @return the lines that {@code nicest map} prints; their wording may change between releases
   */
  public List<String> summary() {
    return result.report().summary();
  }

  /**
   * Tells what could make this map mislead.
   *
   * @return whole sentences that name a cause and a cure; often none
   */
  public List<String> warnings() {
    return result.report().warnings();
  }

  /**
   * Saves every plane, with the settings in the header.
   *
   * @param file compressed if its name ends in .gz, and replaced only by a complete new one
   * @throws MappingException if it cannot be written, or is one of the input files
   */
  public void writeFits(Path file) {
    write(FileSettings.OUT, file);
  }

  /**
   * Saves a picture with axes and a colour bar: as PNG, or as PDF or SVG if the name ends so.
   *
   * @param file replaced only by a complete new one
   * @throws MappingException if it cannot be written, or is one of the input files
   */
  public void writePng(Path file) {
    write(FileSettings.PNG, file);
  }

  private void write(Setting<Path> output, Path file) {
    MappingException.guard(
        () -> {
          Settings files = result.settings().with(output, file.toString());
          Outputs.checkMap(files);
          return Outputs.write(result, files);
        });
  }

  private Plane find(String name) {
    return MappingException.guard(
        () ->
            map.storedPlanes().stream()
                .filter(plane -> plane.name().equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(
                    () ->
                        NicestException.of(
                            "This map has no plane \"%s\". Its planes are %s.",
                            name, Text.join(", ", planes()))));
  }
}
