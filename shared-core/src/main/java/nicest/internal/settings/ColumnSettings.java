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

  public final Setting<PositionUnit> unit;
  public final Setting<String> lon;
  public final Setting<String> lat;
  public final Setting<Frame> frame;
  public final Setting<List<String>> magnitudes;
  public final Setting<List<String>> errors;
  public final Setting<String> parallax;
  public final Setting<String> parallaxError;
  public final Setting<String> classes;

  private ColumnSettings(Group group, String prefix) {
    String found = "recognised";
    Syntax<String> column = Syntax.text("COLUMN");
    Syntax<List<String>> columns = column.list(2, Catalogue.MAX_BANDS);
    lon =
        Setting.of(group, prefix + "lon", "Longitude", column)
            .whenAbsent(found)
            .help(
                "The column of right ascension or galactic longitude: its name, or $1 for the"
                    + " first.");
    lat =
        Setting.of(group, prefix + "lat", "Latitude", column)
            .whenAbsent(found)
            .help("The column of declination or galactic latitude.");
    frame =
        Setting.of(group, prefix + "inframe", "Frame of the positions", Syntax.choice(Frame.class))
            .whenAbsent(found)
            .help("The frame of those two columns.");
    unit =
        Setting.of(
                group,
                prefix + "posunit",
                "Unit of the positions",
                Syntax.choice(PositionUnit.class))
            .whenAbsent("as the table states; otherwise degrees")
            .help(
                "The unit of positions that are plain numbers. With hours, the latitude is in"
                    + " degrees.");
    magnitudes =
        Setting.of(group, prefix + "mags", "Magnitudes", columns)
            .whenAbsent(found)
            .help(
                "A magnitude column for each of the bands, in their order. An entry may be auto.");
    errors =
        Setting.of(group, prefix + "errors", "Errors", columns)
            .whenAbsent(found)
            .help("An error column for each of the bands. An entry may be auto or none.");
    parallax =
        Setting.of(group, prefix + "parallax", "Parallax", column.withUsage("COLUMN|none"))
            .whenAbsent(found)
            .help(
                "The parallax column, used with distance; in mas unless it states a unit. With"
                    + " none, no star is removed.");
    parallaxError =
        Setting.of(
                group, prefix + "parallaxerror", "Parallax error", column.withUsage("COLUMN|none"))
            .whenAbsent(found)
            .help("The column of its error. With none, errors are taken as 10%.");
    classes =
        Setting.of(group, prefix + "classes", "Classes", column)
            .whenAbsent(prefix.isEmpty() ? "one class" : "the column that classes names")
            .help(
                "A column that sorts the sources into a few classes, such as stars and galaxies."
                    + " Each class gets its own unreddened colours.");
  }

  public List<Setting<?>> all() {
    return Arrays.asList(
        lon, lat, frame, unit, magnitudes, errors, parallax, parallaxError, classes);
  }
}
