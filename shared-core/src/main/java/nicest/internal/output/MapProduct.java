package nicest.internal.output;

import nicest.internal.output.fits.MapWriter;
import nicest.internal.output.picture.Pictured;
import nicest.internal.output.picture.PlaneNames;
import nicest.internal.science.map.ExtinctionMap;
import nicest.internal.science.map.Plane;
import nicest.internal.settings.Report;
import nicest.internal.settings.Settings;

/** A map with the account of its making: all that is needed to save, draw, measure or send it. */
public class MapProduct implements Pictured {
  private final ExtinctionMap map;
  private final String caption;
  private final Settings applied;
  private final Report report;

  /** Takes the settings that were given and took effect; the report has the derived ones. */
  public MapProduct(ExtinctionMap map, String caption, Settings applied, Report report) {
    this.map = map;
    this.caption = caption;
    this.applied = applied;
    this.report = report;
  }

  protected MapProduct(MapProduct other) {
    this(other.map, other.caption, other.applied, other.report);
  }

  @Override
  public final ExtinctionMap map() {
    return map;
  }

  /** Returns one line that says how the map was made. */
  public final String caption() {
    return caption;
  }

  @Override
  public final String caption(Plane plane) {
    return plane == Plane.EXTINCTION ? caption : PlaneNames.caption(plane, recipe());
  }

  /** Returns the report of the whole run, per-star work included. */
  public final Report report() {
    return report;
  }

  /** Returns the settings that took effect, given or derived: what the FITS header records. */
  @Override
  public final Settings recipe() {
    return applied.with(report.derived());
  }

  public final MapWriter writer() {
    return new MapWriter(map, applied, report);
  }
}
