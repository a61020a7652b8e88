package nicest.internal.input;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import nicest.internal.base.Job;
import nicest.internal.base.NicestException;
import nicest.internal.input.archive.TwoMass;
import nicest.internal.input.catalogue.CatalogueReader;
import nicest.internal.input.file.FileSets;
import nicest.internal.input.file.TableFiles;
import nicest.internal.input.table.NamedTable;
import nicest.internal.settings.ArchiveSettings;
import nicest.internal.settings.FileSettings;
import nicest.internal.settings.Setting;
import nicest.internal.settings.Settings;
import nicest.internal.settings.TableLabels;

/** The tables of a run. They must not change while a pipeline holds them. */
public final class Inputs implements AutoCloseable {
  private final NamedTable science;
  private final List<NamedTable> controls;
  private final Optional<NamedTable> exclusions;

  /** The settings by which a command would read the same tables, as far as they are known. */
  private final Settings files;

  /** The tables that were opened here, and not handed in. */
  private final List<NamedTable> opened;

  /** Takes the science table and the control table, which may be null. */
  public Inputs(NamedTable science, NamedTable control) {
    this(
        science,
        control == null ? Collections.emptyList() : Collections.singletonList(control),
        Optional.empty(),
        Settings.NONE,
        Collections.emptyList());
  }

  private Inputs(
      NamedTable science,
      List<NamedTable> controls,
      Optional<NamedTable> exclusions,
      Settings files,
      List<NamedTable> opened) {
    this.science = science;
    this.controls = Collections.unmodifiableList(new ArrayList<>(controls));
    this.exclusions = exclusions;
    this.files = files;
    this.opened = opened;
  }

  /** Opens the files that {@code in=} and {@code control=} name. */
  public static Inputs open(Settings settings) {
    return openFiles(settings, Job.silent());
  }

  /** Opens the files, or with {@code fetch=} downloads the science table. */
  public static Inputs open(Settings settings, Job job) {
    if (!settings.has(ArchiveSettings.FETCH)) {
      return openFiles(settings, job);
    }
    if (settings.has(FileSettings.IN)) {
      throw NicestException.of(
          "Both %s and %s were given. Give one of them.", FileSettings.IN, ArchiveSettings.FETCH);
    }
    return opening(() -> new TwoMass(settings).fetch(job), settings, job);
  }

  private static Inputs openFiles(Settings settings, Job job) {
    Path file = settings.get(FileSettings.IN);
    Inputs inputs = opening(() -> CatalogueReader.open(file, settings, job), settings, job);
    return inputs.from(FileSettings.IN, inputs.science.name());
  }

  /** Takes a science table that stays its caller's, and opens the files of {@code control=}. */
  public static Inputs open(NamedTable science, Settings settings) {
    List<NamedTable> controls = openControls(settings, Job.silent());
    return holding(science, controls, settings, controls);
  }

  /** The control files come first, so that a mistyped one is found before a long download. */
  private static Inputs opening(Supplier<NamedTable> source, Settings settings, Job job) {
    List<NamedTable> controls = openControls(settings, job);
    try {
      NamedTable science = source.get();
      List<NamedTable> opened = new ArrayList<>(controls);
      opened.add(science);
      return holding(science, controls, settings, opened);
    } catch (RuntimeException e) {
      controls.forEach(TableFiles::close);
      throw e;
    }
  }

  private static Inputs holding(
      NamedTable science, List<NamedTable> controls, Settings settings, List<NamedTable> opened) {
    String location =
        controls.size() == 1
            ? controls.get(0).name()
            : settings.text(FileSettings.CONTROL).orElse("");
    return new Inputs(science, controls, Optional.empty(), Settings.NONE, opened)
        .from(FileSettings.CONTROL, location);
  }

  /** Opens each file that {@code control=} stands for. The caller must close them. */
  public static List<NamedTable> openControls(Settings settings, Job job) {
    List<NamedTable> tables = new ArrayList<>();
    try {
      settings
          .find(FileSettings.CONTROL)
          .map(FileSets::expand)
          .ifPresent(
              files -> files.forEach(file -> tables.add(TableFiles.read(file, settings, job))));
      return tables;
    } catch (RuntimeException e) {
      tables.forEach(TableFiles::close);
      throw e;
    }
  }

  /** Returns these inputs with other control tables, whose stars count as one control field. */
  public Inputs withControls(List<NamedTable> tables) {
    return new Inputs(science, tables, exclusions, files.with(FileSettings.CONTROL, ""), opened);
  }

  /** Returns these inputs with a table of positions to leave out, in place of a file of them. */
  public Inputs withExclusions(NamedTable positions) {
    return new Inputs(science, controls, Optional.of(positions), files, opened);
  }

  /** Returns these inputs with the files, where known, that hold just the same stars. */
  public Inputs withFiles(Optional<Path> scienceFile, Optional<Path> controlFile) {
    return from(FileSettings.IN, scienceFile.map(Path::toString).orElse(""))
        .from(FileSettings.CONTROL, controlFile.map(Path::toString).orElse(""));
  }

  private Inputs from(Setting<Path> setting, String location) {
    return new Inputs(science, controls, exclusions, files.with(setting, location), opened);
  }

  /**
   * Returns the settings for a map's header, with the tables' files where those are known. A host's
   * label for a table is kept apart from them, because no command accepts it.
   */
  public Settings named(Settings settings) {
    Settings all =
        settings
            .with(files)
            .with(TableLabels.CATALOGUE, science.name())
            .with(
                TableLabels.CONTROL,
                controls.stream().map(NamedTable::name).collect(Collectors.joining(", ")));
    return controls.isEmpty() ? all.with(FileSettings.CONTROL, "") : all;
  }

  /** Tells whether the science table is known to be that of a file. */
  public boolean isFromFile() {
    return files.has(FileSettings.IN);
  }

  public NamedTable science() {
    return science;
  }

  /** Returns the first of the {@link #controls}. */
  public Optional<NamedTable> control() {
    return controls.stream().findFirst();
  }

  /** Returns the control tables; perhaps none. */
  public List<NamedTable> controls() {
    return controls;
  }

  /** Returns the loaded table of positions to leave out, if there is one. */
  public Optional<NamedTable> exclusions() {
    return exclusions;
  }

  /** Frees the tables that an {@code open} read. Those handed in are left to their owners. */
  @Override
  public void close() {
    opened.forEach(TableFiles::close);
  }
}
