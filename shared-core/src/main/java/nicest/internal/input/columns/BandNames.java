package nicest.internal.input.columns;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nicest.internal.base.Text;
import nicest.internal.science.catalogue.Band;

/** Ranks the columns that might hold one band, by their labels alone. Lower is likelier. */
final class BandNames {
  static final int NO_MATCH = Integer.MAX_VALUE;

  /** UKIDSS and VISTA put a number after these: jAperMag3, K_1APERMAG3, Jap3. */
  private static final String APERTURE = "1?(?:apermag|ap|mag)";

  /** What may stand on either side of the band in a longer name, such as aper_total_flux_F200W. */
  private static final String WORDS =
      "(?:magnitude|mag|flux|density|flx|fnu|ab|vega|band|phot|mean|median|instrumental|irac|nir|ir"
          + "|total|tot|corr|psf|auto|kron|isophotal|iso|model|templfit|sersic|unif|\\dfwhm"
          + "|aper\\d{0,2}|ap\\d?|circ\\d){0,6}";

  /** The ways to measure, best for colours first. A name that says nothing is better still. */
  private static final List<String> MEASURES =
      Arrays.asList("tot", "psf", "mean", "templfit", "2fwhm", "auto", "aper70");

  private static final Pattern PLAIN =
      Pattern.compile(
          "(magnitude|mag|flux|density|flx|fnu|ab|vega|band|instrumental|irac|n?ir|[fs])*");
  private static final Pattern OTHER_UCD =
      Pattern.compile("(stat|meta|pos|phys|time|src|phot\\.color|error|code).*");
  private static final Pattern MAGNITUDE_UNIT = Pattern.compile("|.*mag.*|vega|ab");
  private static final Pattern EUCLID = Pattern.compile("euclid|nisp|\\dfwhm|templfit");
  private static final Map<String, Pattern> COMPILED = new ConcurrentHashMap<>();

  /** A word by which a column is about a band, and yet is not its brightness. */
  private static final Pattern ABOUT =
      Pattern.compile(
          ".|.*(err|sig|unc|lim|flag|flg|mask|bkg|snr|std|rms|var|diff).*"
              // Uncertainty and quality.
              + "|sn|sd|mad|scatter|e\\d|[ed](flux|mag)|qual.*|chi.*|resid.*|weight|wht|cov|ok|sat"
              // Bounds.
              + "|ul|min|max|upper|lower|hi|lo|high|low|p\\d\\d|depth"
              // Calibration.
              + "|(mag|flux)?(bg|sky|zp|zpt|zero)(mag|flux)?|background|local|corr|apcor|offset"
              // Derived and modelled values.
              + "|(mag)?abs(mag)?|absolute|intrinsic|ext|extinction|excess|colou?r|delta|ratio"
              + "|frac.*|log|init|true|input|sim|pred.*|synth.*|syn"
              // Other measurements, and the lines of hydrogen.
              + "|radius|peak|amp.*|num|count|nobs|alpha|beta");

  private static final String BRIGHTNESS = "(mag|flux|mpro(pm)?)";
  private static final Pattern FILTER =
      Pattern.compile("(f\\d{3,4}[wmn]2?|w[1-4]|[yjh]|ks?)" + BRIGHTNESS + "?");
  private static final int LONG_NAME = 10;
  private static final int FLUX = 30;
  private static final int ARRAY = 100;

  /** A pattern for the band within a key, which is in lower case with no punctuation. */
  final String spelling;

  private final Band band;
  private final Pattern spelled;
  private final boolean euclidTable;
  private final List<Pattern> forms = new ArrayList<>();

  /** Takes whether the table is Euclid's, whose flux_h is not the H of other surveys. */
  BandNames(Band band, boolean euclidTable) {
    this.band = band;
    this.euclidTable = euclidTable;
    spelling = "(?:" + spelling(Text.lower(band.toString()).replace("_", "")) + ")";
    spelled = compiled(spelling);
  }

  /** A file may have hundreds of tables, each searched for every filter. */
  private static Pattern compiled(String pattern) {
    return COMPILED.computeIfAbsent(pattern, Pattern::compile);
  }

  private static String spelling(String name) {
    int irac = Arrays.asList("i1", "i2", "i3", "i4").indexOf(name);
    if (irac >= 0) {
      return "(?:i|irac|ch)" + (irac + 1) + "|" + Arrays.asList("36", "45", "58", "80").get(irac);
    }
    int roman =
        Arrays.asList("f062", "f087", "f106", "f129", "f146", "f158", "f184", "f213").indexOf(name);
    if (roman >= 0) {
      // F158M is a filter of NIRISS.
      return "[f" + "rzyjwhfk".charAt(roman) + "]" + name.substring(1) + "(?!m(?!ag))";
    }
    return "k".equals(name) ? "ks?" : isEuclid(name) ? name + "?" : name;
  }

  private static boolean isEuclid(String name) {
    return "ye".equalsIgnoreCase(name)
        || "je".equalsIgnoreCase(name)
        || "he".equalsIgnoreCase(name);
  }

  /** Tells whether a column's name marks it as Euclid's. */
  boolean isEuclids(ColumnLabel label) {
    return EUCLID.matcher(label.words).find()
        || label.words.matches("(.+_)?flux(err)?_[yjh]_(sersic|unif)")
        || euclidTable && label.words.matches("(flux|mag)(err)?_[yjh](_sersic|_unif|_psf)?");
  }

  /** Tells whether a column's UCD names the band. */
  boolean isInUcd(ColumnLabel label) {
    return (Band.J.equals(band) || Band.H.equals(band) || Band.K.equals(band))
        && label.ucd.contains("em.ir.")
        && Arrays.asList(label.ucd.split(";")).contains("em.ir." + Text.lower(band.toString()));
  }

  int rank(ColumnLabel label) {
    boolean mentioned =
        spelled.matcher(label.key).find()
            || isInUcd(label)
            || label.ucd.startsWith("phot_") && spelled.matcher(label.ucd).find();
    if (!mentioned
        || label.isMask()
        || OTHER_UCD.matcher(label.ucd).matches()
        || !isOfThisCamera(label)) {
      return NO_MATCH;
    }
    Brightness.Kind kind = new Brightness(label).kind;
    int rank =
        kind == Brightness.Kind.FLUX
            ? fluxRank(label)
            : MAGNITUDE_UNIT.matcher(label.unit).matches() ? magnitudeRank(label, kind) : NO_MATCH;
    return rank == NO_MATCH
        ? rank
        : rank + (label.info.isArray() ? ARRAY : 0) + (label.isDereddened() ? 2 * ARRAY : 0);
  }

  private boolean isOfThisCamera(ColumnLabel label) {
    String name = Text.lower(band.toString());
    if (isEuclid(name)) {
      return isEuclids(label) || label.key.contains(name);
    }
    return !Arrays.asList("y", "j", "h").contains(name) || !isEuclids(label);
  }

  private int magnitudeRank(ColumnLabel label, Brightness.Kind kind) {
    String b = spelling;
    if (forms.isEmpty()) {
      Stream.of(
              // Best first. WISE's w1mpro is fitted, and its w1mag is from an aperture.
              b + "mpro",
              b + "mpropm",
              // Jmag, j_m, jAperMag3, mag_J.
              b + "(?:band)?(?:mag|m|magnitude|" + APERTURE + "3)|(?:mag|m|magnitude)" + b,
              // The bare band: J.
              b + "(?:band)?",
              // jPsfMag.
              b + "(?:psfmag|magpsf|psf)",
              // Any other aperture: jAperMag1.
              b + APERTURE + "\\d")
          .map(BandNames::compiled)
          .forEach(forms::add);
    }
    int rank = firstMatch(forms, label.key);
    if (rank != NO_MATCH) {
      return rank;
    }
    if (label.isA("phot.mag") && isInUcd(label)
        || label.ucd.startsWith("phot_") && label.ucd.matches("phot_(jhn|ir|mag)_" + b)) {
      return forms.size() + (label.isMain() ? 0 : 1);
    }
    // A single letter beside "phot" or "mean" could be anything.
    return kind == Brightness.Kind.MAGNITUDE || band.toString().length() > 2
        ? longName(label, "", LONG_NAME)
        : NO_MATCH;
  }

  private int fluxRank(ColumnLabel label) {
    int rank = longName(label, "[fs]?", FLUX);
    if (rank == NO_MATCH && label.key.matches(spelling + "rate")) {
      return 2 * FLUX;
    }
    return rank == NO_MATCH && label.ucd.startsWith("phot.flux") && isInUcd(label)
        ? 2 * FLUX + (label.isMain() ? 1 : 2)
        : rank;
  }

  private int longName(ColumnLabel label, String initial, int best) {
    if (!spelled.matcher(label.key).find()) {
      return NO_MATCH;
    }
    Matcher match =
        compiled("(" + initial + WORDS + ")" + spelling + "(" + WORDS + ")").matcher(label.key);
    if (!match.matches()) {
      return isInParts(label) ? best + 2 + MEASURES.size() : NO_MATCH;
    }
    String rest = match.group(1) + match.group(2);
    return PLAIN.matcher(rest).matches()
        ? best
        : best
            + 1
            + IntStream.range(0, MEASURES.size())
                .filter(i -> rest.contains(MEASURES.get(i)))
                .findFirst()
                .orElse(MEASURES.size());
  }

  /**
   * Tells whether a name has this band and no other as a word, says that it is a magnitude or a
   * flux, and has no word against that. The rest may be anything, such as a table's prefix.
   */
  private boolean isInParts(ColumnLabel label) {
    List<String> words = new ArrayList<>(Arrays.asList(label.words.split("_")));
    return label.words.matches(".*" + BRIGHTNESS + ".*")
        && words.removeIf(word -> word.matches(spelling + BRIGHTNESS + "?"))
        && words.stream()
            .noneMatch(
                word ->
                    ABOUT.matcher(word).matches()
                        || FILTER.matcher(word).matches()
                        || word.matches("\\d+"));
  }

  static int firstMatch(List<Pattern> patterns, String key) {
    for (int i = 0; i < patterns.size(); i++) {
      if (patterns.get(i).matcher(key).matches()) {
        return i;
      }
    }
    return NO_MATCH;
  }
}
