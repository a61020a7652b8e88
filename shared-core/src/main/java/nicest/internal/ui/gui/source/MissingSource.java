package nicest.internal.ui.gui.source;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import nicest.internal.base.Job;
import nicest.internal.base.NicestException;
import nicest.internal.settings.ColumnSettings;
import nicest.internal.settings.Settings;
import uk.ac.starlink.table.StarTable;

/**
 * Stands for a table that was chosen but is not loaded. A run refuses it, so that no other choice
 * takes its place unnoticed.
 */
public final class MissingSource implements Source {
  private final String name;

  public MissingSource(String name) {
    this.name = name;
  }

  /** Returns the one candidate that a name stands for; if there is none or several, a stand-in. */
  public static Source resolve(String name, List<Source> candidates) {
    List<Source> found =
        candidates.stream()
            .filter(source -> source.label().equals(name))
            .collect(Collectors.toList());
    if (found.isEmpty()) {
      found =
          candidates.stream().filter(source -> source.answersTo(name)).collect(Collectors.toList());
    }
    return found.stream().map(Source::label).distinct().count() == 1
        ? found.get(0)
        : new MissingSource(name);
  }

  /** Returns the name under which the table was known. */
  public String name() {
    return name;
  }

  @Override
  public String label() {
    return "Not loaded: " + name;
  }

  @Override
  public Optional<StarTable> header() {
    return Optional.empty();
  }

  @Override
  public Extract extract(Settings settings, ColumnSettings names, Job job) {
    throw NicestException.of("The table \"%s\" is not loaded. Load it, or choose another.", name);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof MissingSource && ((MissingSource) other).name.equals(name);
  }

  @Override
  public int hashCode() {
    return name.hashCode();
  }
}
