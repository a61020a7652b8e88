package nicest.internal.ui.gui.form;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import nicest.internal.settings.CommandText;
import nicest.internal.settings.Settings;
import nicest.internal.ui.gui.source.MissingSource;
import nicest.internal.ui.gui.source.Source;

/**
 * What the form holds for one table. As text it is {@code name=value} words, which saved sessions
 * keep; a name that this version does not know is passed over.
 */
final class FormState {
  static final FormState DEFAULT =
      new FormState(Collections.emptyMap(), Optional.empty(), Optional.empty());

  private static final String CONTROL = "controlsource";
  private static final String EXCLUDED = "excludesource";

  private final Map<String, String> texts;
  private final Optional<Source> control;
  private final Optional<Source> excluded;

  /** Takes the fields' texts by their names, and the loaded tables that are chosen. */
  FormState(Map<String, String> texts, Optional<Source> control, Optional<Source> excluded) {
    this.texts = texts;
    this.control = control;
    this.excluded = excluded;
  }

  static FormState of(Settings settings, Optional<Source> control, Optional<Source> excluded) {
    return new FormState(textsOf(settings.words()), control, excluded);
  }

  static FormState parse(String text) {
    Map<String, String> texts = textsOf(CommandText.split(text));
    Optional<Source> control = Optional.ofNullable(texts.remove(CONTROL)).map(MissingSource::new);
    return new FormState(
        texts, control, Optional.ofNullable(texts.remove(EXCLUDED)).map(MissingSource::new));
  }

  static Map<String, String> textsOf(List<String> words) {
    Map<String, String> texts = new LinkedHashMap<>();
    words.stream()
        .map(word -> word.split("=", 2))
        .filter(pair -> pair.length == 2)
        .forEach(pair -> texts.put(pair[0], pair[1]));
    return texts;
  }

  Map<String, String> texts() {
    return texts;
  }

  Optional<Source> control() {
    return control;
  }

  Optional<Source> excluded() {
    return excluded;
  }

  /** Returns the text that {@link #parse} reads; empty for the defaults. */
  String text() {
    Map<String, String> all = new LinkedHashMap<>(texts);
    control.ifPresent(source -> all.put(CONTROL, name(source)));
    excluded.ifPresent(source -> all.put(EXCLUDED, name(source)));
    return all.entrySet().stream()
        .map(entry -> entry.getKey() + "=" + entry.getValue())
        .map(
            word ->
                word.matches("[\\w=.,:+-]+")
                    ? word
                    : '"' + word.replaceAll("[\"\\\\]", "\\\\$0") + '"')
        .collect(Collectors.joining(" "));
  }

  private static String name(Source source) {
    return source instanceof MissingSource ? ((MissingSource) source).name() : source.label();
  }
}
