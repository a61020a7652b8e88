package nicest.internal.input.catalogue;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nicest.internal.base.NicestException;
import nicest.internal.base.Selection;
import nicest.internal.base.Text;
import nicest.internal.input.columns.Brightness;
import nicest.internal.input.columns.ColumnLookup;
import nicest.internal.input.table.CellValues;
import nicest.internal.settings.ColumnSettings;
import nicest.internal.settings.ColumnSettings.FluxUnit;
import nicest.internal.settings.Report;
import nicest.internal.settings.Settings;

/**
 * Finds the unit of each of a table's fluxes: as given, as stated, or as assumed with a warning.
 */
final class FluxUnits {
  /** Fluxes with no unit whose median is below this are taken to be in Jy, and others in uJy. */
  private static final double LEAST_MICROJANSKYS = 1e-3;

  private final ColumnLookup lookup;
  private final ColumnSettings names;
  private final Optional<FluxUnit> given;

  /** The janskys in the unit of fluxes that state none; NaN until there is a reason to choose. */
  private double usual;

  /** Whether the user has given that unit, or been told of it. */
  private boolean known;

  private boolean assumed;

  /**
   * Takes the columns of the table's fluxes and, for a control table, its science table's units.
   */
  FluxUnits(
      ColumnLookup lookup,
      IntStream fluxes,
      ColumnSettings names,
      Settings settings,
      Optional<FluxUnits> science) {
    this.lookup = lookup;
    this.names = names;
    given = settings.find(names.fluxUnit);
    known = given.isPresent() || science.map(other -> other.known).orElse(false);
    usual =
        given
            .map(unit -> unit.janskys)
            .orElseGet(
                () ->
                    fluxes
                        .mapToDouble(column -> brightness(column).janskysPerUnit())
                        .filter(janskys -> janskys > 0)
                        .findFirst()
                        .orElse(science.map(other -> other.usual).orElse(Double.NaN)));
  }

  /**
   * DOLPHOT's rates are by default fluxes in units of Vega's, and unWISE's FW1 in billionths of
   * that.
   */
  boolean isVegaRate(int column) {
    return !given.isPresent()
        && !brightness(column).hasUnit()
        && lookup.finder.reference(column).matches("(?i).*_rate|fw[1-4]");
  }

  /** Returns the Vega magnitude of one unit of such a flux. */
  double vegaZero(int column, Report.Builder report) {
    if (lookup.finder.reference(column).matches("(?i)fw[1-4]")) {
      return 22.5;
    }
    if (names == ColumnSettings.SCIENCE) {
      report.warn(
          "The rates in %s were taken to be in units of Vega's flux, which is DOLPHOT's default. If"
              + " it was run for AB magnitudes, as with NIRCAMvega = 0, give %s. Either way the"
              + " control field must be from the same kind of run.",
          lookup.source.name(), names.fluxUnit.is("Jy"));
    }
    return 0;
  }

  /** Returns the janskys in one unit of a flux, whose error column may be -1. */
  double janskys(int value, int error, Report.Builder report) {
    if (given.isPresent()) {
      return usual;
    }
    if (brightness(value).hasUnit() || brightness(value).janskysPerUnit() > 0) {
      return stated(value);
    }
    if (error >= 0
        && brightness(error).kind == Brightness.Kind.FLUX
        && brightness(error).hasUnit()) {
      return stated(error);
    }
    if (Double.isNaN(usual)) {
      boolean small = typical(lookup, value) < LEAST_MICROJANSKYS;
      usual = (small ? FluxUnit.JY : FluxUnit.UJY).janskys;
    }
    if (!known) {
      report.warn(
          "Fluxes in %s state no unit, and were taken to be in %s. The colours are right if all are"
              + " in one unit, whichever it is; give it with %s to get the magnitudes right too.",
          lookup.source.name(), symbol(usual), names.fluxUnit);
    }
    known = true;
    assumed = true;
    return usual;
  }

  /** Returns the unit of an error that states one, over that of its flux. */
  double relative(int error, double janskys) {
    return given.isPresent() ? 1 : stated(error) / janskys;
  }

  /** Returns words for the unit that was assumed, if one was. */
  Stream<String> assumption() {
    return assumed ? Stream.of("fluxes in " + symbol(usual)) : Stream.empty();
  }

  static String symbol(double janskys) {
    return Arrays.stream(FluxUnit.values())
        .filter(unit -> Math.abs(unit.janskys / janskys - 1) < 1e-6)
        .map(unit -> unit.symbol)
        .findFirst()
        .orElse(Text.format("%.3g Jy", janskys));
  }

  /** Judges by a column's values: marks for missing ones are few, and hardly a star is below 1. */
  static boolean looksLikeFluxes(ColumnLookup lookup, int column) {
    double[] distinct = Arrays.stream(positive(lookup, column)).distinct().toArray();
    return Arrays.stream(distinct).filter(value -> value > 40 || value < 1).count()
        >= Math.max(10, distinct.length / 10);
  }

  /**
   * Tells whether most errors are above 0.36, which in magnitudes is a detection at 3 sigma. Marks
   * for lost stars, such as 9.999 and 99, do not count.
   */
  static boolean looksLikeFluxErrors(ColumnLookup lookup, int column) {
    double[] errors = Arrays.stream(positive(lookup, column)).filter(error -> error < 9).toArray();
    return errors.length >= 10 && Selection.median(errors, errors.length) > 0.36;
  }

  /** Returns the median of a column's sampled values above zero; NaN if it has none. */
  private static double typical(ColumnLookup lookup, int column) {
    double[] sample = positive(lookup, column);
    return sample.length == 0 ? Double.NaN : Selection.median(sample, sample.length);
  }

  private static double[] positive(ColumnLookup lookup, int column) {
    return CellValues.sample(lookup.source.table(), column).stream()
        .mapToDouble(CellValues::number)
        .filter(value -> value > 0)
        .toArray();
  }

  private double stated(int column) {
    double janskys = brightness(column).janskysPerUnit();
    if (!(janskys > 0)) {
      throw NicestException.of(
          "Column %s of %s holds fluxes in \"%s\", which cannot be converted to janskys. Give"
              + " magnitudes or flux densities in %s, or the true unit in %s.",
          lookup.finder.reference(column),
          lookup.source.name(),
          lookup.finder.label(column).unit,
          names.magnitudes,
          names.fluxUnit);
    }
    return janskys;
  }

  private Brightness brightness(int column) {
    return lookup.finder.photometry.brightness(column);
  }
}
