package nicest.internal.input.columns;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import nicest.internal.base.Text;
import nicest.internal.input.table.CellValues;
import nicest.internal.science.catalogue.Band;
import uk.ac.starlink.table.StarTable;

/** Recognises magnitudes, and pairs each with its own error. */
public final class BandFinder {
  /** Patterns are matched to a name in lower case with no punctuation: J_m is "jm". */
  private static final String ERROR = "(?:e|err|error|sig|sigma|unc|uncertainty)";

  /** UKIDSS and VISTA put a number after these: jAperMag3, K_1APERMAG3, Jap3. */
  private static final String APERTURE = "1?(?:apermag|ap|mag)";

  private static final int NO_MATCH = Integer.MAX_VALUE;

  /** The letter of a near-infrared band with an error's marks: an error that names its band. */
  private static final String NAMED_ERROR = ERROR + "?(j|h|ks?)(m|mag)?(sigcom|" + ERROR + ")?";

  /** For each band: its spellings in names, and its UCD1+ word. */
  private static final String[][] KNOWN = {
    {"J", "j", "em.ir.j"},
    {"H", "h", "em.ir.h"},
    {"K", "ks?", "em.ir.k"},
    {"I1", "i1|irac1|ch1|36", ""},
    {"I2", "i2|irac2|ch2|45", ""},
    {"I3", "i3|irac3|ch3|58", ""},
    {"I4", "i4|irac4|ch4|80", ""}
  };

  private final StarTable table;
  private final List<ColumnLabel> labels;

  BandFinder(StarTable table, List<ColumnLabel> labels) {
    this.table = table;
    this.labels = labels;
  }

  private static String known(Band band, int field, String otherwise) {
    return Arrays.stream(KNOWN)
        .filter(row -> row[0].equals(band.toString()))
        .map(row -> row[field])
        .findFirst()
        .orElse(otherwise);
  }

  private static String spellings(Band band) {
    return "(?:" + known(band, 1, Text.lower(band.toString()).replace("_", "")) + ")";
  }

  private static boolean namesBand(ColumnLabel label, Band band) {
    return Arrays.asList(label.ucd.split(";")).contains(known(band, 2, ""))
        && !known(band, 2, "").isEmpty();
  }

  /**
   * Returns the likeliest magnitude columns: one, none, or several that only the user can choose
   * among.
   */
  public List<Integer> magnitudes(Band band) {
    IntUnaryOperator rank = magnitudeRank(band);
    List<Integer> best = best(rank);
    if (best.size() < 2) {
      return best;
    }
    List<Integer> filled =
        best.stream()
            .filter(
                column ->
                    CellValues.sample(table, column).stream()
                        .mapToDouble(CellValues::number)
                        .anyMatch(m -> m > 0 && m < 30))
            .collect(Collectors.toList());
    return filled.isEmpty() ? best : filled;
  }

  private IntUnaryOperator magnitudeRank(Band band) {
    String b = spellings(band);
    List<Pattern> forms =
        patterns(
            // Best first. Jmag, j_m, w1mpro, jAperMag3, mag_J.
            b + "(?:band)?(?:mag|m|magnitude|mpro|" + APERTURE + "3)|(?:mag|m|magnitude)" + b,
            // The bare band: J.
            b + "(?:band)?",
            // jPsfMag.
            b + "(?:psfmag|magpsf|psf)",
            // Any other aperture: jAperMag1.
            b + APERTURE + "\\d");
    return column -> {
      ColumnLabel label = labels.get(column);
      boolean magnitudeUcd = label.isA("phot.mag");
      if (!label.unit.matches("|.*mag.*|vega|ab")
          || label.ucd.matches("(stat|meta|pos|phys|time|src|phot\\.color|error|code).*")) {
        return NO_MATCH;
      }
      int rank = firstMatch(forms, label.key);
      if (rank == NO_MATCH
          && (magnitudeUcd && namesBand(label, band)
              || label.ucd.matches("phot_(jhn|ir|mag)_" + b))) {
        return forms.size() + (label.isMain() ? 0 : 1);
      }
      return rank;
    };
  }

  /** Returns the likeliest error columns of a magnitude column, which may have any name. */
  public List<Integer> errors(Band band, int magnitude) {
    ColumnLabel own = labels.get(magnitude);
    IntUnaryOperator rank = magnitudeRank(band);
    boolean recognised = rank.applyAsInt(magnitude) != NO_MATCH;
    // An error that names only the band belongs to the band's usual magnitude, not to any other.
    boolean usual = recognised && best(rank).contains(magnitude);
    boolean alone = usual && best(rank).size() == 1;
    String key = Pattern.quote(own.key);
    String b = spellings(band);
    List<Pattern> forms =
        patterns(
            // Best first. The magnitude's own name, marked: e_Jmag, j_msigcom, jAperMag3Err.
            "(?:d|" + ERROR + ")" + key + "|" + key + "(?:sigcom|" + ERROR + ")",
            // The band, marked: eJ, magerr_J, J_err, w1sigmpro.
            "(?:d|s|"
                + ERROR
                + "|mag"
                + ERROR
                + "|"
                + ERROR
                + "mag|merr)"
                + b
                + "(?:m|mag)?|"
                + b
                + "(?:band)?(?:m|mag)?(?:sigcom|sigmpro|"
                + ERROR
                + ")|"
                + b
                + ERROR
                + "mag",
            // The 2MASS error that leaves out systematic terms.
            b + "cmsig");
    return best(
        column -> {
          ColumnLabel label = labels.get(column);
          if (column == magnitude
              || label.isA("phot.mag")
              || label.ucd.contains("phot.flux") && !label.unit.contains("mag")) {
            return NO_MATCH;
          }
          int form = firstMatch(forms, label.key);
          boolean sameTag = label.tag.equals(own.tag);
          if (form != NO_MATCH
              && (form == 0 || usual)
              && (sameTag || alone && label.tag.isEmpty())) {
            return 2 * form + (sameTag ? 0 : 1);
          }
          // No name fits: take a column that its UCD calls an error, by its band or its place.
          if (!label.isA("stat.error") && !label.isA("error") || form != NO_MATCH) {
            return NO_MATCH;
          }
          boolean next = column == magnitude + 1;
          if (namesBand(label, band) && (alone || next)) {
            return next ? 10 : 11;
          }
          return next
                  && !label.ucd.contains("em.")
                  && label.unit.contains("mag")
                  && !label.key.matches(NAMED_ERROR)
              ? 12
              : NO_MATCH;
        });
  }

  private static List<Pattern> patterns(String... forms) {
    return Arrays.stream(forms).map(Pattern::compile).collect(Collectors.toList());
  }

  private static int firstMatch(List<Pattern> forms, String key) {
    return IntStream.range(0, forms.size())
        .filter(i -> forms.get(i).matcher(key).matches())
        .findFirst()
        .orElse(NO_MATCH);
  }

  private List<Integer> best(IntUnaryOperator rank) {
    int[] ranks = IntStream.range(0, labels.size()).map(rank).toArray();
    int least = Arrays.stream(ranks).min().orElse(NO_MATCH);
    return IntStream.range(0, ranks.length)
        .filter(column -> least != NO_MATCH && ranks[column] == least)
        .boxed()
        .collect(Collectors.toList());
  }
}
