package nicest.internal.ui.gui.form;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import nicest.internal.settings.Settings;
import nicest.internal.ui.gui.source.MissingSource;
import nicest.internal.ui.gui.source.Source;
import nicest.internal.ui.gui.source.TableNote;

/** What the form holds for one table. */
final class FormState {
  static final FormState DEFAULT = new FormState(TableNote.NEW, Optional.empty(), Optional.empty());

  private static final String CONTROL = "controlsource";
  private static final String EXCLUDED = "excludesource";

  final Map<String, String> texts;
  final Optional<Source> control;
  final Optional<Source> excluded;

  /** Takes the fields' texts by their names, and the loaded tables that are chosen. */
  FormState(Map<String, String> texts, Optional<Source> control, Optional<Source> excluded) {
    this.texts = texts;
    this.control = control;
    this.excluded = excluded;
  }

  static FormState of(Settings settings, Optional<Source> control, Optional<Source> excluded) {
    return new FormState(TableNote.textsOf(settings.words()), control, excluded);
  }

  /** Returns what a table has in its note. */
  static FormState keptBy(Source table) {
    Map<String, String> texts = TableNote.read(table);
    Optional<Source> control = Optional.ofNullable(texts.remove(CONTROL)).map(MissingSource::new);
    return new FormState(
        texts, control, Optional.ofNullable(texts.remove(EXCLUDED)).map(MissingSource::new));
  }

  /** Puts this in a table's note. The names with a point in them belong to its maps. */
  void keepIn(Source table) {
    Map<String, String> all = new LinkedHashMap<>(texts);
    control.ifPresent(source -> all.put(CONTROL, name(source)));
    excluded.ifPresent(source -> all.put(EXCLUDED, name(source)));
    TableNote.write(table, name -> !name.contains("."), all);
  }

  private static String name(Source source) {
    return source instanceof MissingSource ? ((MissingSource) source).name() : source.label();
  }
}
