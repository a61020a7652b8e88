package nicest.internal.input.columns;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import nicest.internal.base.Text;
import nicest.internal.input.table.CellValues;
import uk.ac.starlink.table.ColumnInfo;
import uk.ac.starlink.table.StarTable;
import uk.ac.starlink.table.Tables;

/** What a column's name, unit and UCD say, free of letter case and punctuation. */
public final class ColumnLabel {
  public static final String DEEP_SURVEY = "UKIDSS or VISTA";

  private static final Pattern ELEMENT = Pattern.compile("(.+)(\\[\\d+])");
  private static final Pattern UNIT_IN_NAME =
      Pattern.compile("(.+?)\\s*[(\\[]\\s*([a-z:\u00b0\u03bc ]+)[)\\]]");
  private static final Pattern UNIT_WORD = Pattern.compile("[num\u03bc]?jy|microjy|mmag|nmgy");
  private static final Pattern SURVEY =
      Pattern.compile(
          "2mass|tmass|twomass|2m|tm|psc|ukidss|ukirt|gps|gcs|las|vista|vvv|vhs|vmc|allwise|wise|glimpse|gaia|e?dr\\d|ab|vega"
              + "|jwst|nircam|nrc|hst|wfc3|wfc3ir|roman|wfi|euclid|nisp|spitzer");
  private static final Pattern WHEELS =
      Pattern.compile(
          Stream.of("f150w2 (f162m|f164n)", "f322w2 (f323n)", "f444w (f405n|f466n|f470n)")
              .map(both -> both.replaceAll("(\\S+) (\\S+)", "$1[-_/]?$2|$2[-_/]?$1"))
              .collect(Collectors.joining("|")));
  private static final Pattern JOIN_SUFFIX = Pattern.compile("[12xy]");
  private static final Pattern PUNCTUATION = Pattern.compile("[^\\p{L}0-9]+");
  private static final Pattern BRACKETED = Pattern.compile("^-+$|^[\"'(\\[](.+)[\"')\\]]$");

  /** Words that name no band, so that a y after them is the band Y. */
  private static final String BANDLESS =
      "(mag|m|flux|f|err(or)?|e|sig(ma)?|unc|aper\\d*|auto|psf|ab|vega)*";

  /** The name as the table has it, less any number of an element. */
  final String name;

  /** The name's words, in lower case and joined by underscores. */
  final String words;

  /** The words run together, less the tag and any unit. */
  public final String key;

  /** The words that name a survey, a side of a cross-match or an element of an array. */
  public final String tag;

  /** The unit in lower case, from the metadata or from the name; or empty. */
  public final String unit;

  /** The same in its own letter case, if it is from the metadata. */
  final String writtenUnit;

  /** The UCD in lower case, or empty. */
  final String ucd;

  /** The frame that astropy recorded for a part of a SkyCoord, or empty. */
  final String astropyFrame;

  final ColumnInfo info;

  private ColumnLabel(ColumnInfo info, AstropyHeader astropy) {
    this.info = info;
    String full = CellValues.text(info.getName());
    Matcher element = ELEMENT.matcher(full);
    name = element.matches() ? element.group(1) : full;
    astropyFrame = astropy.frame(name);
    String fromAstropy = astropy.unit(name);
    writtenUnit =
        BRACKETED
            .matcher(fromAstropy.isEmpty() ? CellValues.text(info.getUnitString()) : fromAstropy)
            .replaceAll("$1");
    String stated = Text.lower(writtenUnit);
    String lower = oneFilter(Text.lower(name));
    Matcher bracket = UNIT_IN_NAME.matcher(lower);
    if (bracket.matches() && !SURVEY.matcher(bracket.group(2)).matches()) {
      stated = stated.isEmpty() ? bracket.group(2).trim() : stated;
      lower = bracket.group(1);
    }
    ucd = Text.lower(CellValues.text(info.getUCD()));
    words = PUNCTUATION.matcher(lower).replaceAll(" ").trim().replace(' ', '_');
    String[] parts = words.split("_");
    StringBuilder kept = new StringBuilder();
    StringBuilder tags = new StringBuilder();
    for (int i = 0; i < parts.length; i++) {
      boolean joined =
          i > 0
              && i == parts.length - 1
              && JOIN_SUFFIX.matcher(parts[i]).matches()
              && !parts[i - 1].matches("irac|ch|w|i")
              && !("y".equals(parts[i]) && kept.toString().matches(BANDLESS));
      if (i > 0 && UNIT_WORD.matcher(parts[i]).matches()) {
        stated = stated.isEmpty() ? parts[i] : stated;
      } else {
        (joined || SURVEY.matcher(parts[i]).matches() ? tags : kept).append(parts[i]);
      }
    }
    unit = stated;
    key = kept.toString();
    tag = tags + full.substring(name.length());
  }

  /**
   * Where a name has both of NIRCam's wheels, keeps the one that sets the band. A bare pair is a
   * colour.
   */
  private static String oneFilter(String name) {
    Matcher pair = WHEELS.matcher(name);
    String single =
        pair.find() && !pair.group().equals(name) ? pair.replaceFirst("$1$2$3$4$5$6") : name;
    return single.contains("clear")
        ? single.replaceAll("clearp?[-_/]?(?=f\\d{3})|(?<=f\\d{3}[wmn]2?)[-_/]?clearp?", "")
        : single;
  }

  /** Returns the label of each column. */
  static List<ColumnLabel> of(StarTable table) {
    AstropyHeader astropy = new AstropyHeader(table);
    return Arrays.stream(Tables.getColumnInfos(table))
        .map(info -> new ColumnLabel(info, astropy))
        .collect(Collectors.toList());
  }

  /** Tells whether the UCD's first word is the given one. */
  boolean isA(String word) {
    return ucd.equals(word) || ucd.startsWith(word + ";");
  }

  boolean isMain() {
    return ucd.contains("meta.main") || ucd.endsWith("_main");
  }

  /** Tells whether this is the mask that astropy writes beside a column. */
  boolean isMask() {
    return name.endsWith(Masks.SUFFIX);
  }

  /**
   * Tells whether the column says that extinction was taken out of it, as Euclid's _unif fluxes do
   * by their name.
   */
  public boolean isDereddened() {
    return words.matches(
            "(.*_)?(unif|[a-z]*(dered|unred|unext|deext)[a-z]*|(ext|ebv|dust)_?corr[a-z]*)(_.*)?|(j|h|ks?)_?mag_?[0o]|(j|h|ks?)_?0_?mag")
        || Text.lower(CellValues.text(info.getDescription()))
            .matches(
                "(?s)(?!.*\\b(not|un-?corrected|no)\\b).*(de-?reddened|(extinction|reddening)[-"
                    + " ]corrected|corrected for (galactic |interstellar"
                    + " )?(extinction|reddening)).*");
  }

  /** Tells whether the cells are numbers, so that one that is NaN is blank. */
  public boolean isNumeric() {
    return Number.class.isAssignableFrom(info.getContentClass());
  }

  /** Returns the survey that a magnitude column's name points to, or null. */
  public String survey() {
    if (key.matches(".*(apermag|ap|mag)\\d|phot(z|y|j|h|ks)meanmag")
        || tag.matches(".*(uki|gps|gcs|las|vista|vvv|vhs|vmc).*")) {
      return DEEP_SURVEY;
    }
    return key.matches("(j|h|ks?)m") || tag.contains("mass") ? "2MASS" : null;
  }

  /** Returns "ukidss" or "vista" if the name tells them apart, as K and Ks do; otherwise empty. */
  public String camera() {
    if (tag.matches(".*(vista|vvv|vhs|vmc).*")
        || key.matches("ks1?(apermag|ap|mag)\\d|phot(z|y|j|h|ks)meanmag")) {
      return "vista";
    }
    return tag.matches(".*(uki|gps|gcs|las).*") || key.matches("k1?(apermag|ap|mag)\\d")
        ? "ukidss"
        : "";
  }
}
