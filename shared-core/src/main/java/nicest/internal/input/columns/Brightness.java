package nicest.internal.input.columns;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import nicest.internal.base.Text;
import nicest.internal.input.table.CellValues;
import nicest.internal.science.catalogue.MagnitudeSystem;

/** What a column of photometry, or of its errors, says that it holds. */
public final class Brightness {
  /** The kinds of quantity. */
  public enum Kind {
    MAGNITUDE,
    FLUX,
    /** An error as a percentage of its flux. */
    PERCENT,
    UNSTATED
  }

  private static final double AB_JANSKYS = 3630.78;

  /** A power of ten or a plain factor before a unit: 10-3, 10**(-6), 1e-3, 0.01 or 10. */
  private static final Pattern FACTOR =
      Pattern.compile(
          "(?:10(?:\\*\\*|\\^)?\\(?([-+]\\d{1,2})\\)?|(\\d*\\.?\\d+(?:e[-+]?\\d+)?))?[ *.x]*(.*)");

  private static final Pattern JANSKYS =
      Pattern.compile("(|m|milli|u|\u03bc|mu|micro|n|nano|p)[- ]?(?:jy|janskys?)");
  private static final Pattern MAGGIES = Pattern.compile("(n|nano)?(?:mgy|magg(?:y|ies))");
  private static final Pattern FLUX_UNIT =
      Pattern.compile(
          ".*(jy|jansky|mgy|magg|erg).*|(w|ct|counts?|adu|dn|e-?|electrons?|photons?|ph)([^a-z].*)?");
  private static final Pattern FLUX_NAME =
      Pattern.compile(".*(flux|fnu|flx|_rate(_|$)).*|f_f\\d{3}.*|(e_)?fw[1-4]");
  private static final Pattern MAGNITUDE_NAME =
      Pattern.compile(".*(mag|log|toab|vega|(^|_)ab(_|$)).*|(j|h|ks?)_m(_.*)?|.*mpro(_?pm)?");
  private static final Pattern AB = Pattern.compile("(?<![a-z])ab(?![a-z])|abmag|magab(?![a-z])");

  private static final Pattern AB_IN_PROSE = Pattern.compile("\\bAB(\\b|mag|MAG)");

  private final ColumnLabel label;
  public final Kind kind;
  private final double factor;
  private final String unit;

  Brightness(ColumnLabel label) {
    this.label = label;
    Matcher scaled = FACTOR.matcher(label.unit);
    boolean found = scaled.matches();
    unit = found ? scaled.group(3) : label.unit;
    factor =
        found && scaled.group(1) != null
            ? Math.pow(10, Integer.parseInt(scaled.group(1)))
            : found && scaled.group(2) != null ? Double.parseDouble(scaled.group(2)) : 1;
    kind = findKind();
  }

  /** The unit decides, then the name, then the UCD. */
  private Kind findKind() {
    if (FLUX_UNIT.matcher(unit).matches()) {
      return Kind.FLUX;
    }
    if ("%".equals(unit) || "percent".equals(unit)) {
      return Kind.PERCENT;
    }
    if (unit.contains("mag")
        || "ab".equals(unit)
        || "vega".equals(unit)
        || MAGNITUDE_NAME.matcher(label.words).matches()) {
      return Kind.MAGNITUDE;
    }
    if (FLUX_NAME.matcher(label.words).matches()
        || label.ucd.contains("phot.flux")
        || label.ucd.contains("phot_flux")) {
      return Kind.FLUX;
    }
    return label.ucd.contains("phot.mag") ? Kind.MAGNITUDE : Kind.UNSTATED;
  }

  public boolean hasUnit() {
    return !unit.isEmpty();
  }

  /** Returns the magnitudes in one unit of a column that holds them: 0.001 for mmag. */
  public double magnitudesPerUnit() {
    return factor
        * (unit.matches("(m|milli)-?mag.*") ? 0.001 : unit.matches("(c|centi)mag.*") ? 0.01 : 1);
  }

  /** Returns the janskys in one unit, by the stated unit or a catalogue's custom; otherwise NaN. */
  public double janskysPerUnit() {
    if (!hasUnit()) {
      return label.key.matches(".*(\\dfwhm|templfit).*")
          ? 1e-6
          : label.key.matches(".*(aper(total|[357]0)|isophotal)flux.*") ? 1 : Double.NaN;
    }
    Matcher janskys = JANSKYS.matcher(unit);
    if (janskys.matches()) {
      return factor * (label.writtenUnit.endsWith("MJy") ? 1e6 : prefix(janskys.group(1)));
    }
    Matcher maggies = MAGGIES.matcher(unit);
    if (maggies.matches()) {
      return factor * AB_JANSKYS * (maggies.group(1) == null ? 1 : 1e-9);
    }
    String letters = unit.replaceAll("[^a-z2]", "");
    if (letters.matches("erg(cm2|s|hz){3}")) {
      return factor * 1e23;
    }
    return letters.matches("w(m2hz|hzm2)") ? factor * 1e26 : Double.NaN;
  }

  private static double prefix(String prefix) {
    if (prefix.isEmpty()) {
      return 1;
    }
    return prefix.matches("m|milli")
        ? 1e-3
        : prefix.matches("n|nano") ? 1e-9 : "p".equals(prefix) ? 1e-12 : 1e-6;
  }

  /** Returns the system that a column of magnitudes states, or that its survey uses. */
  public MagnitudeSystem system() {
    String own = label.words + " " + unit;
    if (AB.matcher(own).find()) {
      return MagnitudeSystem.AB;
    }
    if (own.contains("vega")) {
      return MagnitudeSystem.VEGA;
    }
    String description = CellValues.text(label.info.getDescription());
    boolean ab = AB_IN_PROSE.matcher(description).find();
    if (ab != Text.lower(description).contains("vega")) {
      return ab ? MagnitudeSystem.AB : MagnitudeSystem.VEGA;
    }
    return "2MASS".equals(label.survey()) || label.key.matches(".*mpro(pm)?")
        ? MagnitudeSystem.VEGA
        : MagnitudeSystem.UNSTATED;
  }
}
