package nicest.internal.ui.gui.source;

import java.nio.file.Path;
import java.util.Optional;
import nicest.internal.base.Job;
import nicest.internal.settings.ColumnSettings;
import nicest.internal.settings.Settings;
import uk.ac.starlink.table.EmptyStarTable;
import uk.ac.starlink.table.StarTable;

/**
 * Stars that a host offers: a table or a part of one. Sources that stand for the same stars are
 * equal.
 */
public interface Source {
  /** Returns what the user calls it. It is shown as plain text. */
  String label();

  /** Returns the table, quickly, for recognising its columns; empty if that cannot be known yet. */
  Optional<StarTable> header();

  /**
   * Gets the stars as they are now, off the event thread. It may return the very extract that it
   * returned before if nothing has changed, which spares the per-star work.
   *
   * @param names the settings that name this source's columns
   */
  Extract extract(Settings settings, ColumnSettings names, Job job);

  /** Makes the next extract a new one. */
  default void forget() {}

  /**
   * Hears that the user has just chosen it, which fixes whatever it takes from the host's present
   * state.
   */
  default void chosen() {}

  /** Returns a control for choosing one of the header's columns. */
  default ColumnSelector columnSelector() {
    return new ColumnList(header().orElseGet(EmptyStarTable::new));
  }

  /** Tells whether another source is a part of the same table, and so has the same columns. */
  default boolean sharesColumnsWith(Source other) {
    return equals(other);
  }

  /** Returns the file that the stars may have come from. */
  default Optional<Path> file() {
    return Optional.empty();
  }

  /**
   * Returns, quickly, a value that stays equal until the user changes the stars. A map whose source
   * has changed is out of date.
   */
  default Object state() {
    return "";
  }

  /** Tells whether a saved map or session, which recorded this name, may have meant this source. */
  default boolean answersTo(String name) {
    return label().equals(name);
  }

  /** Returns the text that {@link #keepNote} was given, perhaps before a session was saved. */
  default String note() {
    return "";
  }

  /** Keeps the state of the form with the table, where the host can save it; empty for none. */
  default void keepNote(String text) {}

  /** Returns where the host loaded the table from, as it spells it. No save may overwrite that. */
  default Optional<String> location() {
    return file().map(Path::toString);
  }
}
