package nicest.internal.ui.gui;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import nicest.internal.base.NicestException;
import nicest.internal.base.Text;
import nicest.internal.recipe.SettingsFile;
import nicest.internal.ui.gui.form.InputForm;
import nicest.internal.ui.gui.source.FetchedSource;
import nicest.internal.ui.gui.source.Request;
import nicest.internal.ui.gui.source.Run;
import nicest.internal.ui.gui.source.Source;
import nicest.internal.ui.gui.source.Sources;

/** Tells whether a map still answers what the form asks for. */
final class Staleness {
  private Staleness() {}

  /** Returns why a run is out of date, in a few words; empty if it is not. */
  static Optional<String> of(Run run, InputForm form, Sources sources) {
    Optional<String> ofTable = ofTable(run, form, sources);
    if (ofTable.isPresent()) {
      return ofTable;
    }
    Request made = run.request;
    Request asked;
    try {
      asked = form.request();
    } catch (NicestException e) {
      return Optional.of("a setting has been edited");
    }
    List<String> changed = new ArrayList<>();
    InputForm.COMPANIONS.forEach(
        (role, label) -> {
          if (!Objects.equals(asked.companions.get(role), made.companions.get(role))) {
            changed.add(label);
          }
        });
    SettingsFile.SAVED.stream()
        .filter(setting -> asked.settings.differ(setting, made.settings))
        .forEach(setting -> changed.add(setting.label()));
    if (changed.isEmpty() && !asked.hasFilesOf(made)) {
      return Optional.of("a file that its settings name has changed");
    }
    return changed.isEmpty()
        ? made.changedSource().map(source -> source.label() + " has changed")
        : Optional.of("the form has another " + Text.join(", ", changed));
  }

  /** Returns why a run's stars are not those of the form's table; empty if they are. */
  static Optional<String> ofTable(Run run, InputForm form, Sources sources) {
    Source science = run.science();
    if (!(science instanceof FetchedSource) && !sources.tables().contains(science)) {
      return Optional.of("its table has been discarded");
    }
    if (!science.equals(form.science())) {
      return Optional.of("the form shows another table");
    }
    return run.request
        .changedSource()
        .filter(science::equals)
        .map(source -> "its table has changed");
  }
}
