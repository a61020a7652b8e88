package nicest.internal.input.catalogue;

import java.io.IOException;
import java.util.Optional;
import java.util.stream.IntStream;
import nicest.internal.base.NicestException;
import nicest.internal.base.Text;
import nicest.internal.input.columns.ColumnFinder;
import nicest.internal.input.columns.Masks;
import nicest.internal.input.columns.PositionReader;
import nicest.internal.input.table.CellBlock;
import nicest.internal.input.table.NamedTable;
import nicest.internal.recipe.Input;
import nicest.internal.science.catalogue.Catalogue;
import nicest.internal.science.sky.Angle;
import nicest.internal.science.sky.Direction;
import nicest.internal.settings.ColumnSettings;
import nicest.internal.settings.Report;
import nicest.internal.settings.StarSettings;

/**
 * Finds the stars in front of the cloud: parallax - 3 error &gt; 1 / distance. A star with no
 * parallax stays, since those behind the cloud are the ones that Gaia cannot see.
 */
final class ParallaxCut {
  private static final double SIGMAS = 3;
  private static final double ASSUMED_RELATIVE_ERROR = 0.1;

  /** Proxima Centauri has 768 mas; more than this spells a missing value. */
  private static final double LARGEST_MAS = 800;

  private final int parallax;
  private final int error;
  private final double parallaxToMas;
  private final double errorToMas;
  private final double cloudMas;

  /**
   * The rows of a second table, with their parallaxes and errors; null where the stars have their
   * own.
   */
  private SortedPositions listed;

  private double[][] listedMas;
  private double radiusRad;
  private Input input;

  /** Takes the columns, with -1 for no error column. At a distance of NaN, no star is cut. */
  ParallaxCut(ColumnFinder finder, int parallax, int error, double distancePc) {
    this.parallax = parallax;
    this.error = error;
    parallaxToMas = masPerUnit(finder, parallax, 1);
    errorToMas = error < 0 ? 1 : masPerUnit(finder, error, parallaxToMas);
    cloudMas = 1000 / distancePc;
  }

  private static double masPerUnit(ColumnFinder finder, int column, double unstated) {
    String unit = finder.label(column).unit;
    if (unit.isEmpty()) {
      return unstated;
    }
    if (unit.matches("mas|marcsec|milli-?arcsec(onds?)?|angle\\[mas]")) {
      return 1;
    }
    if (unit.matches("arcs(ec(onds?)?)?|\"")) {
      return 1000;
    }
    if (unit.matches("uas|uarcsec")) {
      return 0.001;
    }
    throw NicestException.of(
        "The unit of column %s is \"%s\", and a parallax must be in mas, uas or arcsec. Name"
            + " another column, or give %s.",
        finder.reference(column), unit, ColumnSettings.SCIENCE.parallax.is("none"));
  }

  /**
   * Takes the parallaxes from the nearest row of the table that has the columns, which is not the
   * stars' own.
   */
  void matchTo(NamedTable table, Angle radius, Report.Builder report) {
    listed = new SortedPositions(table, StarSettings.PARALLAX_TABLE, report);
    input = listed.describe(Input.Role.PARALLAXES, table);
    radiusRad = radius.rad();
    listedMas = new double[2][(int) table.table().getRowCount()];
    CellBlock cells = new Masks(table.table()).apply(table.table()::getCell);
    try {
      for (int row = 0; row < listedMas[0].length; row++) {
        listedMas[0][row] = value(cells, row);
        listedMas[1][row] = sigma(cells, row);
      }
    } catch (IOException e) {
      throw NamedTable.unreadable(table.name(), e);
    }
    report.fact(
        "Parallaxes",
        "%s from %s, matched within %s",
        Text.count(listed.size(), "position"),
        table.name(),
        radius);
  }

  /** Returns the second table, if there is one. */
  Optional<Input> input() {
    return Optional.ofNullable(input);
  }

  boolean knowsDistance() {
    return !Double.isNaN(cloudMas);
  }

  private double value(CellBlock cells, int row) throws IOException {
    return cells.number(row, parallax) * parallaxToMas;
  }

  private double sigma(CellBlock cells, int row) throws IOException {
    return error < 0
        ? ASSUMED_RELATIVE_ERROR * value(cells, row)
        : cells.number(row, error) * errorToMas;
  }

  /** Gives a star its parallax, and tells whether that puts it in front of the cloud. */
  boolean read(
      CellBlock cells,
      int row,
      Optional<PositionReader> positions,
      Catalogue.Builder stars,
      int star)
      throws IOException {
    if (listed == null) {
      return set(value(cells, row), sigma(cells, row), stars, star);
    }
    Direction point = positions.get().read(cells, row);
    int match = point == null ? -1 : listed.nearest(point, radiusRad, 0);
    return match >= 0 && set(listedMas[0][match], listedMas[1][match], stars, star);
  }

  private boolean set(double value, double sigma, Catalogue.Builder stars, int star) {
    if (!(sigma > 0 && Math.abs(value) < LARGEST_MAS)) {
      return false;
    }
    stars.setParallax(star, value, sigma);
    return value - SIGMAS * sigma > cloudMas;
  }

  IntStream columns() {
    return IntStream.of(parallax, error).filter(column -> column >= 0 && listed == null);
  }

  /** Writes the rule, for the report. */
  String describe(ColumnFinder finder) {
    return Text.format(
        "%s - %.0f x %s > %s mas",
        finder.reference(parallax),
        SIGMAS,
        error < 0 ? "10%" : finder.reference(error),
        Text.number(cloudMas, 4));
  }
}
