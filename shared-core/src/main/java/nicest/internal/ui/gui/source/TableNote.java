package nicest.internal.ui.gui.source;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import nicest.internal.base.Text;
import nicest.internal.method.Methods;
import nicest.internal.settings.CommandText;

/**
 * The texts of the window's fields for one table, as the {@code name=value} words that its host
 * keeps in a saved session. A name that this version does not know is passed over.
 *
 * <p>A table with no note is new, and starts at the best method. A note that names no method is
 * from a release that had none, and stands for the commands' default.
 */
public final class TableNote {
  /** The texts of a new table. */
  public static final Map<String, String> NEW =
      Collections.singletonMap(Methods.METHOD.name(), Methods.BEST.value());

  private TableNote() {}

  public static Map<String, String> read(Source source) {
    return source.note().isEmpty()
        ? new LinkedHashMap<>(NEW)
        : textsOf(CommandText.split(source.note()));
  }

  public static Map<String, String> textsOf(List<String> words) {
    Map<String, String> texts = new LinkedHashMap<>();
    words.stream()
        .map(word -> word.split("=", 2))
        .filter(pair -> pair.length == 2)
        .forEach(pair -> texts.put(pair[0], pair[1]));
    return texts;
  }

  /** Replaces the texts of some names, and keeps the others. */
  public static void write(Source source, Predicate<String> replaced, Map<String, String> texts) {
    Map<String, String> all = new TreeMap<>(read(source));
    all.keySet().removeIf(replaced);
    all.putAll(texts);
    all.putIfAbsent(Methods.METHOD.name(), Methods.METHOD.defaultText().get());
    source.keepNote(
        all.equals(NEW)
            ? ""
            : all.entrySet().stream()
                .map(entry -> entry.getKey() + "=" + entry.getValue())
                .map(word -> word.matches("[\\w=.,:+-]+") ? word : Text.quoted(word))
                .collect(Collectors.joining(" ")));
  }
}
