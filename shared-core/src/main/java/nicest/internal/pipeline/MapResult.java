package nicest.internal.pipeline;

import java.util.BitSet;
import java.util.Optional;
import nicest.internal.input.table.NamedTable;
import nicest.internal.output.fits.MapWriter;
import nicest.internal.science.map.ExtinctionMap;
import nicest.internal.science.map.ForegroundFraction;
import nicest.internal.science.stars.Response;
import nicest.internal.settings.FileSettings;
import nicest.internal.settings.Report;
import nicest.internal.settings.Settings;

/** A map, with the stars and the choices behind it. */
public final class MapResult {
  private final StarResult stars;
  private final ExtinctionMap map;
  private final BitSet rejected;
  private final Settings settings;
  private final Settings applied;
  private final String caption;
  private final EstimatorChoice choice;
  private final Report report;

  MapResult(
      StarResult stars,
      ExtinctionMap map,
      BitSet rejected,
      Settings settings,
      Settings applied,
      String caption,
      EstimatorChoice choice,
      Report report) {
    this.stars = stars;
    this.map = map;
    this.rejected = rejected;
    this.settings = settings;
    this.applied = applied;
    this.caption = caption;
    this.choice = choice;
    this.report = report;
  }

  public StarResult stars() {
    return stars;
  }

  public ExtinctionMap map() {
    return map;
  }

  /** Tells whether a row of the science table was left out as an outlier. */
  public boolean isRejected(int star) {
    return rejected.get(star);
  }

  /** Returns the settings as they were given. */
  public Settings settings() {
    return settings;
  }

  /** Returns the report of the whole run, per-star work included. */
  public Report report() {
    return report;
  }

  /** Returns what {@code foreground=auto} found; empty if it did not look. */
  public Optional<ForegroundFraction> foreground() {
    return choice.measuredForeground();
  }

  /** Returns what {@code method=calibrated} learnt; empty for the other methods. */
  public Optional<Response> response() {
    return choice.estimator().response();
  }

  /** Returns the settings that took effect, given or derived: what the FITS header records. */
  public Settings recipe() {
    return applied.with(report.derived());
  }

  /** Returns one line that says how the map was made. */
  public String caption() {
    return caption;
  }

  /**
   * Returns a writer for the map. Its header names the tables as their user does, and leaves out
   * settings that were not applied.
   */
  public MapWriter writer() {
    Inputs inputs = stars.inputs();
    Settings named =
        applied
            .with(FileSettings.IN, inputs.science().name())
            .with(FileSettings.CONTROL, inputs.control().map(NamedTable::name).orElse(""));
    return new MapWriter(map, named, report);
  }
}
