package nicest.core.pipeline;

import java.util.Optional;
import nicest.core.settings.FileSettings;
import nicest.core.settings.Settings;
import nicest.core.table.NamedTable;
import nicest.core.table.TableFiles;

/** The tables of a run. They must not change while a {@link Pipeline} holds them. */
public final class Inputs {
  private final NamedTable science;
  private final NamedTable control;

  /** Takes the science table and the control table, which may be null. */
  public Inputs(NamedTable science, NamedTable control) {
    this.science = science;
    this.control = control;
  }

  /** Opens the files that {@code in=} and {@code control=} name. */
  public static Inputs open(Settings settings) {
    return new Inputs(
        TableFiles.read(settings.get(FileSettings.IN)),
        settings.find(FileSettings.CONTROL).map(TableFiles::read).orElse(null));
  }

  public NamedTable science() {
    return science;
  }

  public Optional<NamedTable> control() {
    return Optional.ofNullable(control);
  }
}
