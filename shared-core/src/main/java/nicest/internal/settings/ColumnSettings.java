package nicest.internal.settings;

import java.util.Arrays;
import java.util.List;
import nicest.internal.base.Text;
import nicest.internal.science.catalogue.Catalogue;
import nicest.internal.science.catalogue.MagnitudeSystem;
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

  /** The unit of fluxes. */
  public enum FluxUnit {
    NJY(1e-9, "nJy"),
    UJY(1e-6, "uJy"),
    MJY(1e-3, "mJy"),
    JY(1, "Jy");

    public final double janskys;
    public final String symbol;

    FluxUnit(double janskys, String symbol) {
      this.janskys = janskys;
      this.symbol = symbol;
    }
  }

  public final Setting<MagnitudeSystem> system;
  public final Setting<FluxUnit> fluxUnit;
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
                    + " first. For one split over columns, list them, as in $1:$2:$3.");
    lat =
        Setting.of(group, prefix + "lat", "Latitude", column)
            .whenAbsent(found)
            .help("The column of declination or galactic latitude; or its parts, any sign first.");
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
                "A column of magnitudes or fluxes for each of the bands, in their order. An entry"
                    + " may be auto, or the first element of an array as in Jmag[0].");
    errors =
        Setting.of(group, prefix + "errors", "Errors", columns)
            .whenAbsent(found)
            .help("An error column for each of the bands. An entry may be auto or none.");
    system =
        Setting.of(
                group,
                prefix + "magsystem",
                "Magnitude system",
                Syntax.choice(
                    Arrays.asList(MagnitudeSystem.VEGA, MagnitudeSystem.AB),
                    value -> Text.lower(value.name())))
            .whenAbsent(
                prefix.isEmpty()
                    ? "as the table states; AB for fluxes"
                    : "as the table states; otherwise as magsystem")
            .help(
                "The system that the magnitudes and any typed colours are on. Fluxes are converted"
                    + " to it, and it chooses between columns that are given on both.");
    fluxUnit =
        Setting.of(group, prefix + "fluxunit", "Unit of the fluxes", Syntax.choice(FluxUnit.class))
            .whenAbsent(
                prefix.isEmpty()
                    ? "as the table states"
                    : "as the table states; otherwise as fluxunit")
            .help(
                "The unit of fluxes. With it, every band's column holds fluxes unless it is"
                    + " labelled as magnitudes.");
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
        lon,
        lat,
        frame,
        unit,
        magnitudes,
        errors,
        system,
        fluxUnit,
        parallax,
        parallaxError,
        classes);
  }
}
