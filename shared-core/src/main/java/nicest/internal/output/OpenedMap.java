package nicest.internal.output;

import java.nio.file.Path;
import nicest.internal.input.image.MapReader;
import nicest.internal.input.image.MapRecipe;
import nicest.internal.method.Methods;
import nicest.internal.output.picture.Pictured;
import nicest.internal.output.picture.PlaneNames;
import nicest.internal.science.map.ExtinctionMap;
import nicest.internal.science.map.Plane;
import nicest.internal.settings.MapSettings;
import nicest.internal.settings.Settings;

/** A map from a file, ours or another program's. */
public final class OpenedMap implements Pictured {
  private final String name;
  private final ExtinctionMap map;
  private final Settings recipe;

  private OpenedMap(String name, ExtinctionMap map, Settings recipe) {
    this.name = name;
    this.map = map;
    this.recipe = recipe;
  }

  public static OpenedMap read(Path file) {
    return new OpenedMap(
        String.valueOf(file.getFileName()), MapReader.read(file), MapRecipe.read(file));
  }

  public String name() {
    return name;
  }

  @Override
  public ExtinctionMap map() {
    return map;
  }

  @Override
  public Settings recipe() {
    return recipe;
  }

  @Override
  public String caption(Plane plane) {
    return recipe.has(Methods.METHOD) ? PlaneNames.caption(plane, recipe) : name;
  }

  @Override
  public String symbol(Plane plane) {
    return recipe.has(MapSettings.QUANTITY) ? Pictured.super.symbol(plane) : "value";
  }

  @Override
  public String unit(Plane plane) {
    return recipe.has(MapSettings.QUANTITY) ? plane.unit() : "";
  }
}
