package nicest.internal.ui.gui;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import nicest.internal.base.Message;
import nicest.internal.input.archive.NearbyControl;
import nicest.internal.product.MapProduct;
import nicest.internal.recipe.Input;
import nicest.internal.recipe.Recipe;
import nicest.internal.recipe.SettingsFile;
import nicest.internal.settings.ArchiveSettings;
import nicest.internal.ui.gui.form.InputForm;
import nicest.internal.ui.gui.source.FetchedSource;
import nicest.internal.ui.gui.source.MissingSource;
import nicest.internal.ui.gui.source.Run;
import nicest.internal.ui.gui.source.Source;

/** Puts the recipe of a saved map in the form, and says where the window cannot repeat that map. */
final class OpenedRecipe {
  private final MapProduct map;
  private final String catalogue;
  private Optional<Source> table = Optional.empty();

  OpenedRecipe(MapProduct map) {
    this.map = map;
    catalogue =
        map.recipe()
            .input(Input.Role.CATALOGUE)
            .map(Input::name)
            .orElse("the catalogue of " + map.origin());
  }

  boolean isOf(MapProduct other) {
    return map == other;
  }

  /**
   * Fills in the form. The first time, it is also turned to the map's table; later the user has
   * chosen one.
   */
  void fill(InputForm form) {
    Recipe recipe = map.recipe();
    if (!table.isPresent()) {
      form.select(
          recipe.settings().has(ArchiveSettings.FETCH)
              ? new FetchedSource()
              : new MissingSource(catalogue));
    }
    table = Optional.of(form.science());
    Map<Input.Role, Source> companions = new EnumMap<>(Input.Role.class);
    recipe.inputs().stream()
        .filter(
            input ->
                input.role == Input.Role.CONTROL
                    || InputForm.COMPANIONS.containsKey(input.role) && !input.isRepeatable())
        .forEach(input -> companions.put(input.role, new MissingSource(input.name())));
    if (NearbyControl.isAsked(recipe.settings())) {
      companions.put(Input.Role.CONTROL, form.nearby);
    }
    form.write(recipe.given().only(SettingsFile.SAVED::contains), companions);
    form.showDerived(map);
  }

  /** Returns a warning for each of a saved map's inputs that no file holds. */
  static List<Message> doubts(MapProduct map) {
    return map.recipe().inputs().stream()
        .filter(input -> map.file().isPresent() && !input.isRepeatable())
        .map(
            input ->
                Message.of(
                    "This map was made with \"%s\", whose rows no file held just as they were used."
                        + " Make map repeats it only if those very rows are loaded and chosen.",
                    input.name()))
        .collect(Collectors.toList());
  }

  /** Returns a warning for each input that was not the same for a run with the map's settings. */
  List<Message> departures(Run run) {
    boolean same =
        table.filter(run.science()::equals).isPresent() || run.science().answersTo(catalogue);
    return run.result().recipe().changedSince(map.recipe()).stream()
        .filter(input -> same)
        .map(
            input ->
                Message.of(
                    "This map does not repeat %s: the stars of \"%s\" are not those that it was"
                        + " made with. Check for a subset, a filter or an edited file.",
                    map.origin(), input.name()))
        .collect(Collectors.toList());
  }
}
