package nicest.internal.input.columns;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import nicest.internal.base.Text;
import nicest.internal.input.table.CellValues;
import uk.ac.starlink.table.ColumnInfo;

/** What a column's name, unit and UCD say, free of letter case and punctuation. */
public final class ColumnLabel {
  public static final String DEEP_SURVEY = "UKIDSS or VISTA";

  private static final Pattern UNIT_IN_NAME =
      Pattern.compile("(.+?)\\s*[(\\[]\\s*([a-z:\u00b0 ]+)[)\\]]");
  private static final Pattern SURVEY =
      Pattern.compile(
          "2mass|tmass|twomass|2m|tm|psc|ukidss|ukirt|gps|gcs|las|vista|vvv|vhs|vmc|allwise|wise|glimpse|gaia|e?dr\\d|ab|vega");
  private static final Pattern JOIN_SUFFIX = Pattern.compile("[12xy]");

  /** The name's words, in lower case and joined by underscores. */
  final String words;

  /** The words run together, less the tag. */
  final String key;

  /** The words that name a survey or a side of a cross-match. */
  public final String tag;

  /** The unit in lower case, from the metadata or from brackets in the name; or empty. */
  public final String unit;

  /** The UCD in lower case, or empty. */
  final String ucd;

  public ColumnLabel(ColumnInfo info) {
    String name = Text.lower(CellValues.text(info.getName()));
    String stated =
        Text.lower(CellValues.text(info.getUnitString()))
            .replaceAll("^-+$|^[\"'(\\[](.+)[\"')\\]]$", "$1");
    Matcher bracket = UNIT_IN_NAME.matcher(name);
    if (bracket.matches()) {
      boolean survey = SURVEY.matcher(bracket.group(2)).matches();
      stated = stated.isEmpty() && !survey ? bracket.group(2).trim() : stated;
      name = survey ? name : bracket.group(1);
    }
    unit = stated;
    ucd = Text.lower(CellValues.text(info.getUCD()));
    words = name.replaceAll("[^\\p{L}0-9]+", "_").replaceAll("^_|_$", "");
    String[] parts = words.split("_");
    StringBuilder kept = new StringBuilder();
    StringBuilder tags = new StringBuilder();
    for (int i = 0; i < parts.length; i++) {
      boolean joined =
          i > 0
              && i == parts.length - 1
              && JOIN_SUFFIX.matcher(parts[i]).matches()
              && !parts[i - 1].matches("irac|ch|w|i");
      (joined || SURVEY.matcher(parts[i]).matches() ? tags : kept).append(parts[i]);
    }
    key = kept.toString();
    tag = tags.toString();
  }

  /** Tells whether the UCD's first word is the given one. */
  boolean isA(String word) {
    return ucd.equals(word) || ucd.startsWith(word + ";");
  }

  boolean isMain() {
    return ucd.contains("meta.main") || ucd.endsWith("_main");
  }

  /** Returns the survey that a magnitude column's name points to, or null. */
  public String survey() {
    if (key.matches(".*(apermag|ap|mag)\\d")
        || tag.matches(".*(uki|gps|gcs|las|vista|vvv|vhs|vmc).*")) {
      return DEEP_SURVEY;
    }
    return key.matches("(j|h|ks?)m") || tag.contains("mass") ? "2MASS" : null;
  }
}
