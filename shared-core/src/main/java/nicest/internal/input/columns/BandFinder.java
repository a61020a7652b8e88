package nicest.internal.input.columns;

import static nicest.internal.input.columns.BandNames.NO_MATCH;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nicest.internal.input.table.CellValues;
import nicest.internal.science.catalogue.Band;
import nicest.internal.science.catalogue.MagnitudeSystem;
import uk.ac.starlink.table.StarTable;

/** Recognises magnitudes and fluxes, and pairs each with its own error. */
public final class BandFinder {
  /** Patterns are matched to a name in lower case with no punctuation: J_m is "jm". */
  private static final String ERROR = "(?:e|err|error|sig|sigma|unc|uncertainty)";

  /** The letter of a near-infrared band with an error's marks: an error that names its band. */
  private static final String NAMED_ERROR = ERROR + "?(j|h|ks?)(m|mag)?(sigcom|" + ERROR + ")?";

  private static final List<String> INNER_MARKS =
      Arrays.asList("err", "error", "unc", "sig", "sigma", "uncertainty");
  private static final List<Band> JHK = Arrays.asList(Band.J, Band.H, Band.K);

  private final StarTable table;
  private final List<ColumnLabel> labels;
  private final boolean euclid;
  private final Map<Band, List<Integer>> likeliest = new HashMap<>();

  BandFinder(StarTable table, List<ColumnLabel> labels) {
    this.table = table;
    this.labels = labels;
    euclid =
        labels.stream()
            .anyMatch(
                label -> label.words.startsWith("flux_vis") || label.words.startsWith("mag_vis"));
  }

  /**
   * Returns the likeliest columns of magnitudes, or failing those of fluxes: one, none, or several
   * that only the user can choose among.
   */
  public List<Integer> magnitudes(Band band) {
    return magnitudes(band, MagnitudeSystem.UNSTATED);
  }

  /** Does the same, and prefers one system where a table has both. */
  public List<Integer> magnitudes(Band band, MagnitudeSystem wanted) {
    List<Integer> best = likeliest(band);
    if (best.size() < 2) {
      return best;
    }
    if (hasEpochs(band)) {
      return narrow(best, column -> labels.get(column).key.endsWith("1"));
    }
    MagnitudeSystem system =
        wanted == MagnitudeSystem.UNSTATED && band.isOfSpaceCamera() ? MagnitudeSystem.AB : wanted;
    List<Integer> filled = narrow(best, this::isFilled);
    boolean labelled =
        filled.stream().allMatch(column -> brightness(column).system() != MagnitudeSystem.UNSTATED);
    return labelled ? narrow(filled, column -> brightness(column).system() == system) : filled;
  }

  private static List<Integer> narrow(List<Integer> columns, Predicate<Integer> test) {
    List<Integer> kept = columns.stream().filter(test).collect(Collectors.toList());
    return kept.isEmpty() ? columns : kept;
  }

  /** Tells whether any sampled cell could be a measurement. */
  public boolean isFilled(int column) {
    double most =
        brightness(column).kind == Brightness.Kind.FLUX
            ? Double.MAX_VALUE
            : 35 / brightness(column).magnitudesPerUnit();
    return CellValues.sample(table, column).stream()
        .mapToDouble(CellValues::number)
        .anyMatch(value -> value > 0 && value < most);
  }

  public Brightness brightness(int column) {
    return new Brightness(labels.get(column));
  }

  /** Returns the known filter that a column's label names, however unlikely a choice it is. */
  public Optional<Band> bandOf(int column) {
    return Band.known().stream()
        .filter(band -> new BandNames(band, euclid).rank(labels.get(column)) != NO_MATCH)
        .findFirst();
  }

  /** Tells whether a column is marked as Euclid's, whose Y, J and H are not the usual ones. */
  public boolean isEuclids(int column) {
    return new BandNames(Band.J, euclid).isEuclids(labels.get(column));
  }

  /**
   * Tells whether a band was measured at two epochs, as Kmag1 and Kmag2 of the UKIDSS Galactic
   * Plane Survey are. Where every band is so numbered, the numbers may be apertures.
   */
  public boolean hasEpochs(Band band) {
    List<Integer> best = likeliest(band);
    return best.size() == 2
        && labels.get(best.get(0)).tag.equals(labels.get(best.get(1)).tag)
        && best.stream()
            .map(column -> labels.get(column).key)
            .sorted()
            .collect(Collectors.joining(" "))
            .matches("(.+mag)1 (?:\\1)2")
        && JHK.stream()
            .flatMap(other -> likeliest(other).stream())
            .anyMatch(column -> labels.get(column).key.matches(".*(mag|3)"));
  }

  private synchronized List<Integer> likeliest(Band band) {
    List<Integer> best = likeliest.get(band);
    if (best == null) {
      BandNames names = new BandNames(band, euclid);
      best =
          best(
              column ->
                  isSomethingElse(band, names, labels.get(column))
                      ? NO_MATCH
                      : names.rank(labels.get(column)));
      likeliest.put(band, best);
    }
    return best;
  }

  /** A bare y beside an x is a place on the detector, and J_e beside a J is its error. */
  private boolean isSomethingElse(Band band, BandNames names, ColumnLabel label) {
    String name = band.toString();
    if ("y".equals(label.key) || "z".equals(label.key)) {
      return label.unit.isEmpty() && labels.stream().anyMatch(other -> "x".equals(other.key));
    }
    return name.length() == 2
        && name.endsWith("E")
        && band.isOfSpaceCamera()
        && !names.isEuclids(label)
        && !likeliest(Band.named(name.substring(0, 1))).isEmpty();
  }

  /** Returns the likeliest error columns of a magnitude or a flux, which may have any name. */
  public List<Integer> errors(Band band, int magnitude) {
    ColumnLabel own = labels.get(magnitude);
    // An error that names only the band belongs to the band's usual magnitude, not to any other.
    boolean usual = likeliest(band).contains(magnitude);
    boolean alone = usual && likeliest(band).size() == 1;
    BandNames names = new BandNames(band, euclid);
    List<Pattern> forms = errorForms(own.key, names.spelling);
    String plainTag = own.tag.replace("vega", "").replace("ab", "");
    return best(
        column -> {
          ColumnLabel label = labels.get(column);
          if (column == magnitude
              || label.isA("phot.mag")
              || label.isMask()
              || label.info.isArray() != own.info.isArray()) {
            return NO_MATCH;
          }
          int form = BandNames.firstMatch(forms, label.key);
          boolean sameTag = label.tag.equals(own.tag);
          int rank;
          if (form == NO_MATCH) {
            // A table's prefix may stand before the mark: t1_e_Jmag.
            boolean marked =
                isMarkedWithin(own.key, label.key)
                    || label.words.contains("_e_")
                        && own.words.equals(label.words.replaceFirst("_e_", "_"));
            rank = sameTag && marked ? 1 : unnamedRank(names, magnitude, column, alone);
          } else {
            boolean fits =
                (form == 0 || usual)
                    && (sameTag || label.tag.equals(plainTag) || alone && label.tag.isEmpty());
            rank = fits ? 4 * form + (sameTag ? 0 : 2) : NO_MATCH;
          }
          return rank != NO_MATCH && isOtherKind(magnitude, column, rank == 0) ? NO_MATCH : rank;
        });
  }

  /** A flux's error goes with no magnitude. A magnitude's goes only with a flux of its own name. */
  private boolean isOtherKind(int value, int error, boolean ownName) {
    Brightness.Kind kind = brightness(value).kind;
    return (!ownName || kind == Brightness.Kind.MAGNITUDE)
        && brightness(error).kind
            == (kind == Brightness.Kind.FLUX ? Brightness.Kind.MAGNITUDE : Brightness.Kind.FLUX);
  }

  private static List<Pattern> errorForms(String ownKey, String b) {
    String key = Pattern.quote(ownKey);
    return Stream.of(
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
            // The 2MASS error that leaves out systematic terms, and DOLPHOT's long name.
            b + "cmsig|magnitudeuncertainty" + b,
            // The error of a flux whose own name is just the band.
            "(?:flux"
                + ERROR
                + "|"
                + ERROR
                + "flux|ferr)"
                + b
                + "|"
                + b
                + "(?:flux"
                + ERROR
                + "|"
                + ERROR
                + "flux|ferr)")
        .map(Pattern::compile)
        .collect(Collectors.toList());
  }

  /** Tells whether a name is another with a mark inside, as in FLUXERR_H_2FWHM_APER. */
  private static boolean isMarkedWithin(String own, String key) {
    if (key.equals(own)) {
      return false;
    }
    for (String mark : INNER_MARKS) {
      for (int at = key.indexOf(mark); at >= 0; at = key.indexOf(mark, at + 1)) {
        if (own.equals(key.substring(0, at) + key.substring(at + mark.length()))) {
          return true;
        }
      }
    }
    // VIRAC2's phot_ks_std_mag, e200w beside f200w, DOLPHOT's F200W_RATERR, and F200W_eflux.
    return key.equals(own.replace("mean", "std"))
        || key.equals(own.replaceFirst("^f(?=\\d{3})", "e"))
        || key.equals(own.replace("rate", "raterr"))
        || key.equals(own.replace("flux", "eflux"));
  }

  /** No name fits: ranks a column that its UCD calls an error, by its band or its place. */
  private int unnamedRank(BandNames names, int magnitude, int column, boolean alone) {
    ColumnLabel label = labels.get(column);
    boolean next = column == magnitude + 1;
    if (!label.isA("stat.error") && !label.isA("error")) {
      return next && isBareError(column) && everyBandIsFollowedByOne() ? 23 : NO_MATCH;
    }
    if (names.isInUcd(label) && (alone || next)) {
      return next ? 20 : 21;
    }
    return next
            && !label.ucd.contains("em.")
            && (label.unit.contains("mag") || label.unit.contains("jy"))
            && !label.key.matches(NAMED_ERROR)
        ? 22
        : NO_MATCH;
  }

  private boolean isBareError(int column) {
    return column < labels.size() && labels.get(column).key.matches(ERROR + "\\d?");
  }

  private boolean everyBandIsFollowedByOne() {
    List<Integer> columns =
        JHK.stream().flatMap(band -> likeliest(band).stream()).collect(Collectors.toList());
    return columns.size() > 1 && columns.stream().allMatch(column -> isBareError(column + 1));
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
