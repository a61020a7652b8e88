package nicest.internal.settings;

import java.util.Arrays;
import java.util.List;
import nicest.internal.science.catalogue.Catalogue;
import nicest.internal.science.sky.Frame;

/** The settings that name a table's columns by hand. Each table has its own set. */
public final class ColumnSettings {
  /** In place of a column: there is none, or it is not to be used. */
  public static final String NONE = "none";

  public static final ColumnSettings SCIENCE = new ColumnSettings(Group.COLUMNS, "");
  public static final ColumnSettings CONTROL = new ColumnSettings(Group.CONTROL_COLUMNS, "control");

  /** The unit of positions that are plain numbers. Hours are for the longitude only. */
  public enum PositionUnit {
    DEG,
    RAD,
    HOURS
  }

  private final Setting<PositionUnit> unit;
  private final Setting<String> lon;
  private final Setting<String> lat;
  private final Setting<Frame> frame;
  private final Setting<List<String>> magnitudes;
  private final Setting<List<String>> errors;
  private final Setting<String> parallax;
  private final Setting<String> parallaxError;

  private ColumnSettings(Group group, String prefix) {
    String found = "recognised";
    Syntax<String> column = Syntax.text("COLUMN");
    Syntax<List<String>> columns = column.list(2, Catalogue.MAX_BANDS);
    lon =
        Setting.optional(
            group,
            prefix + "lon",
            "Longitude",
            column,
            found,
            "The column of right ascension or galactic longitude: its name, or $1 for the first.");
    lat =
        Setting.optional(
            group,
            prefix + "lat",
            "Latitude",
            column,
            found,
            "The column of declination or galactic latitude.");
    frame =
        Setting.optional(
            group,
            prefix + "inframe",
            "Frame of the positions",
            Syntax.choice(Frame.class),
            found,
            "The frame of those two columns.");
    unit =
        Setting.optional(
            group,
            prefix + "posunit",
            "Unit of the positions",
            Syntax.choice(PositionUnit.class),
            "as the table states; otherwise degrees",
            "The unit of positions that are plain numbers. With hours, the latitude is in"
                + " degrees.");
    magnitudes =
        Setting.optional(
            group,
            prefix + "mags",
            "Magnitudes",
            columns,
            found,
            "A magnitude column for each of the bands, in their order. An entry may be auto.");
    errors =
        Setting.optional(
            group,
            prefix + "errors",
            "Errors",
            columns,
            found,
            "An error column for each of the bands. An entry may be auto or none.");
    parallax =
        Setting.optional(
            group,
            prefix + "parallax",
            "Parallax",
            column.withUsage("COLUMN|none"),
            found,
            "The parallax column, used with distance; in mas unless it states a unit. With none, no"
                + " star is removed.");
    parallaxError =
        Setting.optional(
            group,
            prefix + "parallaxerror",
            "Parallax error",
            column.withUsage("COLUMN|none"),
            found,
            "The column of its error. With none, errors are taken as 10%.");
  }

  public Setting<String> lon() {
    return lon;
  }

  public Setting<String> lat() {
    return lat;
  }

  public Setting<PositionUnit> unit() {
    return unit;
  }

  public Setting<Frame> frame() {
    return frame;
  }

  public Setting<List<String>> magnitudes() {
    return magnitudes;
  }

  public Setting<List<String>> errors() {
    return errors;
  }

  public Setting<String> parallax() {
    return parallax;
  }

  public Setting<String> parallaxError() {
    return parallaxError;
  }

  List<Setting<?>> all() {
    return this == SCIENCE
        ? Arrays.asList(lon, lat, frame, unit, magnitudes, errors, parallax, parallaxError)
        : Arrays.asList(magnitudes, errors, parallax, parallaxError);
  }
}
