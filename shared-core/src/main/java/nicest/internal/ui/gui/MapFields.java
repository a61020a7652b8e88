package nicest.internal.ui.gui;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.WeakHashMap;
import nicest.internal.settings.Setting;
import nicest.internal.settings.Settings;
import nicest.internal.ui.gui.source.FetchedSource;
import nicest.internal.ui.gui.source.Run;
import nicest.internal.ui.gui.source.Source;
import nicest.internal.ui.gui.source.TableNote;
import nicest.internal.ui.gui.widget.SettingFields;

/**
 * The fields that belong to the map on show and not to the form, such as the distance for measuring
 * and the figure's title. The maps of one table share them, and its host keeps them in a saved
 * session.
 */
final class MapFields {
  private final Map<Setting<?>, SettingFields> fields = new LinkedHashMap<>();
  private final Map<Object, Map<String, String>> remembered = new WeakHashMap<>();
  private final Set<Setting<?>> carried = new HashSet<>();
  private Object owner = this;
  private boolean switching;

  void add(SettingFields holder, List<Setting<?>> settings) {
    settings.forEach(setting -> fields.put(setting, holder));
    holder.onEdit(this::remember);
  }

  /**
   * Adds fields that keep their texts for an owner that has none, so that maps of several tables
   * can look alike.
   */
  void addCarried(SettingFields holder, List<Setting<?>> settings) {
    settings.forEach(setting -> fields.put(setting, holder));
    carried.addAll(settings);
  }

  /** Returns what a run's fields belong to: its table, or the one download that it mapped. */
  static Object ownerOf(Run run) {
    return run.science() instanceof FetchedSource ? run.extract : run.science();
  }

  /** Shows the texts of a table, or of a map that has none. */
  void follow(Object next) {
    if (!next.equals(owner)) {
      owner = next;
      Map<String, String> texts =
          new HashMap<>(
              remembered.getOrDefault(
                  next,
                  next instanceof Source ? TableNote.read((Source) next) : Collections.emptyMap()));
      // What a saved session holds is shown once. After that the style goes from map to map.
      boolean saved =
          !remembered.containsKey(next)
              && carried.stream()
                  .anyMatch(setting -> texts.containsKey(fields.get(setting).key(setting)));
      carried.stream()
          .filter(setting -> !saved)
          .forEach(
              setting ->
                  texts.put(fields.get(setting).key(setting), fields.get(setting).text(setting)));
      show(texts);
      fields.values().forEach(holder -> holder.showDerived(Settings.NONE));
    }
  }

  /** Empties the fields, if they are those of a table. */
  void reset(Source table) {
    if (table.equals(owner)) {
      show(Collections.emptyMap());
    }
  }

  private void show(Map<String, String> texts) {
    switching = true;
    fields.forEach(
        (setting, holder) -> holder.set(setting, texts.getOrDefault(holder.key(setting), "")));
    switching = false;
    remember();
  }

  private void remember() {
    if (!switching) {
      Map<String, String> texts = new LinkedHashMap<>();
      fields.forEach((setting, holder) -> texts.put(holder.key(setting), holder.text(setting)));
      Set<String> names = new HashSet<>(texts.keySet());
      texts.values().removeIf(String::isEmpty);
      remembered.put(owner, texts);
      if (owner instanceof Source) {
        TableNote.write((Source) owner, names::contains, texts);
      }
    }
  }
}
