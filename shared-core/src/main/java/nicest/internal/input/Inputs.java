package nicest.internal.input;

import java.util.Optional;
import nicest.internal.base.Job;
import nicest.internal.base.NicestException;
import nicest.internal.input.archive.TwoMass;
import nicest.internal.input.file.TableFiles;
import nicest.internal.input.table.NamedTable;
import nicest.internal.settings.ArchiveSettings;
import nicest.internal.settings.FileSettings;
import nicest.internal.settings.Settings;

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

  /** Opens the files, or with {@code fetch=} downloads the science table. */
  public static Inputs open(Settings settings, Job job) {
    if (!settings.has(ArchiveSettings.FETCH)) {
      return open(settings);
    }
    if (settings.has(FileSettings.IN)) {
      throw NicestException.of(
          "Both %s and %s were given. Give one of them.", FileSettings.IN, ArchiveSettings.FETCH);
    }
    NamedTable control = settings.find(FileSettings.CONTROL).map(TableFiles::read).orElse(null);
    return new Inputs(new TwoMass(settings).fetch(job), control);
  }

  /** Returns settings that name the tables as their user does, for a map's header. */
  public Settings named(Settings settings) {
    return settings
        .with(FileSettings.IN, science.name())
        .with(FileSettings.CONTROL, control().map(NamedTable::name).orElse(""));
  }

  public NamedTable science() {
    return science;
  }

  public Optional<NamedTable> control() {
    return Optional.ofNullable(control);
  }
}
