package nicest.internal.ui.gui.form;

import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import nicest.internal.recipe.Input;
import nicest.internal.ui.gui.source.MissingSource;
import nicest.internal.ui.gui.source.Source;
import nicest.internal.ui.gui.source.TableNote;

/** What the form holds for one table. */
final class FormState {
  static final FormState DEFAULT = new FormState(TableNote.NEW, Collections.emptyMap());

  /** The names under which a session keeps the loaded tables that are chosen. */
  private static final Map<Input.Role, String> KEYS = new EnumMap<>(Input.Role.class);

  static {
    KEYS.put(Input.Role.CONTROL, "controlsource");
    KEYS.put(Input.Role.EXCLUSIONS, "excludesource");
    KEYS.put(Input.Role.PARALLAXES, "parallaxsource");
  }

  final Map<String, String> texts;
  final Map<Input.Role, Source> companions;

  /** Takes the fields' texts by their names, and the loaded tables that are chosen. */
  FormState(Map<String, String> texts, Map<Input.Role, Source> companions) {
    this.texts = texts;
    this.companions = companions;
  }

  /** Returns what a table has in its note. */
  static FormState keptBy(Source table) {
    Map<String, String> texts = TableNote.read(table);
    Map<Input.Role, Source> companions = new EnumMap<>(Input.Role.class);
    KEYS.forEach(
        (role, key) ->
            Optional.ofNullable(texts.remove(key))
                .ifPresent(name -> companions.put(role, new MissingSource(name))));
    return new FormState(texts, companions);
  }

  /** Puts this in a table's note. The names with a point in them belong to its maps. */
  void keepIn(Source table) {
    Map<String, String> all = new LinkedHashMap<>(texts);
    companions.forEach(
        (role, source) ->
            all.put(
                KEYS.get(role),
                source instanceof MissingSource
                    ? ((MissingSource) source).name()
                    : source.label()));
    TableNote.write(table, name -> !name.contains("."), all);
  }
}
