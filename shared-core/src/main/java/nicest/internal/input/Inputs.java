package nicest.internal.input;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import nicest.internal.base.Job;
import nicest.internal.base.NicestException;
import nicest.internal.input.archive.NearbyControl;
import nicest.internal.input.archive.TwoMass;
import nicest.internal.input.catalogue.CatalogueReader;
import nicest.internal.input.file.FileSets;
import nicest.internal.input.file.TableFiles;
import nicest.internal.input.table.NamedTable;
import nicest.internal.recipe.Input;
import nicest.internal.settings.ArchiveSettings;
import nicest.internal.settings.FileSettings;
import nicest.internal.settings.Settings;

/**
 * The tables of a run. They must not change while a pipeline holds them. Inputs of the same tables
 * are equal.
 */
public final class Inputs implements AutoCloseable {
  private final NamedTable science;
  private final List<NamedTable> controls;
  private final Map<Input.Role, NamedTable> loaded;

  /** The tables that were opened here, and not handed in. */
  private final List<NamedTable> opened;

  /** Takes the science table and the control table, which may be null. */
  public Inputs(NamedTable science, NamedTable control) {
    this(
        science,
        control == null ? Collections.emptyList() : Collections.singletonList(control),
        Collections.emptyMap(),
        Collections.emptyList());
  }

  private Inputs(
      NamedTable science,
      List<NamedTable> controls,
      Map<Input.Role, NamedTable> loaded,
      List<NamedTable> opened) {
    this.science = science;
    this.controls = Collections.unmodifiableList(new ArrayList<>(controls));
    this.loaded = loaded;
    this.opened = opened;
  }

  /** Opens the files that {@code in=} and {@code control=} name. */
  public static Inputs open(Settings settings) {
    return open(settings, Job.silent());
  }

  /** Opens the files, or with {@code fetch=} downloads the science table. */
  public static Inputs open(Settings settings, Job job) {
    boolean fetched = settings.has(ArchiveSettings.FETCH);
    if (fetched && settings.has(FileSettings.IN)) {
      throw NicestException.of(
          "Both %s and %s were given. Give one of them.", FileSettings.IN, ArchiveSettings.FETCH);
    }
    if (fetched && NearbyControl.isAsked(settings)) {
      TwoMass field = new TwoMass(settings);
      NamedTable stars = field.fetch(job);
      return new Inputs(
          stars,
          new NearbyControl().fetch(settings.text(FileSettings.CONTROL).get(), field, stars, job));
    }
    // The control files come first, so that a mistyped one is found before a long download.
    List<NamedTable> controls = openControls(settings, job);
    try {
      List<NamedTable> opened = new ArrayList<>(controls);
      opened.add(
          fetched
              ? new TwoMass(settings).fetch(job)
              : CatalogueReader.open(settings.get(FileSettings.IN), settings, job));
      return new Inputs(opened.get(controls.size()), controls, Collections.emptyMap(), opened);
    } catch (RuntimeException e) {
      controls.forEach(TableFiles::close);
      throw e;
    }
  }

  /** Takes a science table that stays its caller's, and opens the files of {@code control=}. */
  public static Inputs open(NamedTable science, Settings settings) {
    List<NamedTable> controls = openControls(settings, Job.silent());
    return new Inputs(science, controls, Collections.emptyMap(), controls);
  }

  /** Opens each file that {@code control=} stands for. The caller must close them. */
  public static List<NamedTable> openControls(Settings settings, Job job) {
    if (NearbyControl.isAsked(settings)) {
      throw NicestException.of(
          "%s looks for a control field around a download. Give %s in place of %s, or a file of"
              + " control stars.",
          FileSettings.CONTROL.is(NearbyControl.WORD),
          ArchiveSettings.FETCH.is("2mass"),
          FileSettings.IN);
    }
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
    return new Inputs(science, tables, loaded, opened);
  }

  /**
   * Returns these inputs with a table of positions to leave out or of parallaxes, in place of a
   * file of them.
   */
  public Inputs with(Input.Role role, NamedTable table) {
    Map<Input.Role, NamedTable> more = new EnumMap<>(Input.Role.class);
    more.putAll(loaded);
    more.put(role, table);
    return new Inputs(science, controls, Collections.unmodifiableMap(more), opened);
  }

  /**
   * Describes the tables of one role for a recipe. Several files are known by the setting that
   * lists them.
   */
  public static Input describe(
      Input.Role role, List<NamedTable> tables, Settings settings, String fingerprint) {
    Settings origin =
        tables.size() > 1
            ? settings.only(role.setting::equals)
            : Settings.NONE.with(
                role.setting, tables.get(0).location().map(Path::toString).orElse(""));
    if (role == Input.Role.CATALOGUE) {
      origin = origin.with(settings.only(ArchiveSettings.FETCH::equals));
    }
    return new Input(
        role,
        tables.stream().map(NamedTable::name).collect(Collectors.joining(", ")),
        origin,
        fingerprint);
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

  /** Returns the tables that stand in for such files. */
  public Map<Input.Role, NamedTable> loaded() {
    return loaded;
  }

  /** Frees the tables that an {@code open} read. Those handed in are left to their owners. */
  @Override
  public void close() {
    opened.forEach(TableFiles::close);
  }

  private List<Object> tables() {
    return Arrays.asList(science, controls, loaded);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Inputs && ((Inputs) other).tables().equals(tables());
  }

  @Override
  public int hashCode() {
    return tables().hashCode();
  }
}
