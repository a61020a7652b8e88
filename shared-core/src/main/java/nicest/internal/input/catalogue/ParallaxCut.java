package nicest.internal.input.catalogue;

import java.io.IOException;
import java.util.stream.IntStream;
import nicest.internal.base.NicestException;
import nicest.internal.base.Text;
import nicest.internal.input.columns.ColumnFinder;
import nicest.internal.input.table.CellBlock;
import nicest.internal.science.catalogue.Catalogue;
import nicest.internal.settings.ColumnSettings;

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

  /** Takes the columns, with -1 for no error column. */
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

  /** Gives a star its parallax, and tells whether that puts it in front of the cloud. */
  boolean read(CellBlock cells, int row, Catalogue.Builder stars, int star) throws IOException {
    double value = cells.number(row, parallax) * parallaxToMas;
    double sigma =
        error < 0 ? ASSUMED_RELATIVE_ERROR * value : cells.number(row, error) * errorToMas;
    if (!(sigma > 0 && Math.abs(value) < LARGEST_MAS)) {
      return false;
    }
    stars.setParallax(star, value, sigma);
    return value - SIGMAS * sigma > cloudMas;
  }

  IntStream columns() {
    return IntStream.of(parallax, error).filter(column -> column >= 0);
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
