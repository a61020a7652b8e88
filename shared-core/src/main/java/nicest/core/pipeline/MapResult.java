package nicest.core.pipeline;

import java.util.BitSet;
import nicest.core.base.Text;
import nicest.core.fits.MapWriter;
import nicest.core.map.ExtinctionMap;
import nicest.core.settings.FileSettings;
import nicest.core.settings.MapSettings;
import nicest.core.settings.Report;
import nicest.core.settings.Settings;
import nicest.core.table.NamedTable;

/** A map, with the stars and the choices behind it. */
public final class MapResult {
  private final StarResult stars;
  private final ExtinctionMap map;
  private final BitSet rejected;
  private final Settings settings;
  private final Report report;

  MapResult(
      StarResult stars, ExtinctionMap map, BitSet rejected, Settings settings, Report report) {
    this.stars = stars;
    this.map = map;
    this.rejected = rejected;
    this.settings = settings;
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

  /** Returns one line that says how the map was made. */
  public String caption() {
    return Text.format(
        "%s, FWHM %s, %s law",
        settings.get(MapSettings.METHOD),
        settings
            .with(report.derived())
            .get(MapSettings.FWHM)
            .toString()
            .replaceFirst("(?=[a-z])", " "),
        stars.calibration().law().title());
  }

  /** Returns a writer for the map, whose header names the tables as their user does. */
  public MapWriter writer() {
    Inputs inputs = stars.inputs();
    Settings named =
        settings
            .with(FileSettings.IN, inputs.science().name())
            .with(FileSettings.CONTROL, inputs.control().map(NamedTable::name).orElse(""));
    return new MapWriter(map, named, report);
  }
}
