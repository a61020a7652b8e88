package nicest.api;

import java.nio.file.Path;
import java.util.Collections;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import nicest.internal.base.Job;
import nicest.internal.input.Inputs;
import nicest.internal.input.file.TableFiles;
import nicest.internal.input.table.NamedTable;
import nicest.internal.pipeline.MapResult;
import nicest.internal.pipeline.Pipeline;
import nicest.internal.recipe.AllSettings;
import nicest.internal.settings.FileSettings;
import nicest.internal.settings.Settings;
import uk.ac.starlink.table.StarTable;

/**
 * A catalogue and the settings to map it with. It is immutable: each {@code with} returns a copy.
 *
 * <pre>{@code
 * NicestMap map =
 *     Nicest.of(Paths.get("cloud.fits"))
 *         .withControl(Paths.get("control.fits"))
 *         .with("fwhm", "5arcmin")
 *         .map();
 * map.writeFits(Paths.get("map.fits"));
 * }</pre>
 *
 * <p>No argument may be null.
 */
public final class Nicest {
  /** The tables that were handed in. Files are named in the settings. */
  private final Optional<StarTable> catalogue;

  private final Optional<StarTable> control;
  private final Settings settings;

  private Nicest(Optional<StarTable> catalogue, Optional<StarTable> control, Settings settings) {
    this.catalogue = catalogue;
    this.control = control;
    this.settings = settings;
  }

  /**
   * Starts from a file, which {@link #map} reads and closes.
   *
   * @param catalogue a table in any format that {@code nicest map} reads
   * @return a recipe with default settings and no control field
   */
  public static Nicest of(Path catalogue) {
    return new Nicest(
        Optional.empty(),
        Optional.empty(),
        Settings.NONE.with(FileSettings.IN, catalogue.toString()));
  }

  /**
   * Starts from a STIL table, which must not change while its map is in use.
   *
   * @param catalogue the stars' positions, magnitudes and errors
   * @return a recipe with default settings and no control field
   */
  public static Nicest of(StarTable catalogue) {
    return new Nicest(Optional.of(catalogue), Optional.empty(), Settings.NONE);
  }

  /**
   * Sets the control field. Without one, a map is relative to the clearest part of its field.
   *
   * @param stars a file of unreddened stars from the same survey, or a pattern or list of files
   * @return the changed copy
   */
  public Nicest withControl(Path stars) {
    return new Nicest(
        catalogue, Optional.empty(), settings.with(FileSettings.CONTROL, stars.toString()));
  }

  /**
   * Sets the control field from a STIL table.
   *
   * @param stars unreddened stars from the same survey
   * @return the changed copy
   */
  public Nicest withControl(StarTable stars) {
    return new Nicest(catalogue, Optional.of(stars), settings.with(FileSettings.CONTROL, ""));
  }

  /**
   * Changes a setting.
   *
   * @param name a setting that {@code nicest map} and {@code nicest stars} share, other than {@code
   *     in}, {@code control}, {@code out} and {@code settings}
   * @param value as on the command line, such as "5arcmin"; empty for the default
   * @return the changed copy
   * @throws MappingException if there is no such setting, or the value is not valid
   */
  public Nicest with(String name, String value) {
    return MappingException.guard(
        () ->
            new Nicest(
                catalogue,
                control,
                settings.with(Settings.named(name, AllSettings.SCIENCE), value)));
  }

  /**
   * Makes the map, in memory and on all cores.
   *
   * @return the map, whose {@linkplain NicestMap#warnings warnings} should be shown to its user
   * @throws MappingException if the tables or the settings give no map
   * @throws java.util.concurrent.CancellationException if the calling thread is interrupted
   */
  public NicestMap map() {
    Thread caller = Thread.currentThread();
    Job job =
        Job.reportingTo(
            (stage, fraction) -> {
              if (caller.isInterrupted()) {
                throw new CancellationException();
              }
            });
    return MappingException.guard(
        () -> {
          job.report("Opening the tables", 0);
          try (Inputs opened =
              catalogue.isPresent()
                  ? Inputs.open(named(catalogue.get(), "catalogue"), settings)
                  : Inputs.open(settings, job)) {
            Inputs inputs =
                control.isPresent()
                    ? opened.withControls(
                        Collections.singletonList(named(control.get(), "control field")))
                    : opened;
            MapResult result = new Pipeline().map(inputs, settings, job);
            return new NicestMap(
                result,
                catalogue.isPresent()
                    ? inputs.science()::table
                    : KeptRows.of(inputs.science(), settings.get(FileSettings.IN)));
          }
        });
  }

  private static NamedTable named(StarTable table, String otherwise) {
    return TableFiles.withRandomAccess(Objects.toString(table.getName(), otherwise), table);
  }
}
