package nicest.internal.science.catalogue;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import nicest.internal.base.NicestException;
import nicest.internal.base.Text;

/**
 * A photometric band. Any name is allowed, given a law that has it or a wavelength. Bands of one
 * name are equal, so the K of 2MASS and of UKIDSS differ only to a law that is a curve.
 */
public final class Band {
  public static final Band J = new Band(Filter.usual("J"), "");
  public static final Band H = new Band(Filter.usual("H"), "");
  public static final Band K = new Band(Filter.usual("K"), "");
  public static final Band V = new Band(Filter.usual("V"), "");

  /** By wavelength; a band that has none comes first. */
  public static final Comparator<Band> BLUEST_FIRST =
      Comparator.comparingDouble(band -> band.microns().orElse(0));

  private final Filter filter;

  /** The wavelength or the instrument as its user gave it, or empty. */
  private final String declared;

  private Band(Filter filter, String declared) {
    this.filter = filter;
    this.declared = declared;
  }

  /**
   * Returns the band of this name, in any letter case. Ks is K, and IRAC1 is I1. A wavelength or an
   * instrument may follow, as in NB:2.12um or K:ukidss.
   */
  public static Band named(String text) {
    String[] parts = text.trim().split("\\s*[:@]\\s*", 2);
    String upper = parts[0].toUpperCase(Locale.ROOT);
    if (!upper.matches("[A-Z][A-Z0-9_]{0,15}")) {
      throw NicestException.of(
          "\"%s\" is not a band; give a short name such as J, H, K, I1 or F200W", text);
    }
    String name =
        "KS".equals(upper)
            ? "K"
            : upper.length() == 1
                ? upper
                : upper
                    .replaceFirst("^IRAC(?=[1-4]$)", "I")
                    .replaceFirst("^([YJH])_E$", "$1E")
                    .replaceFirst(
                        "^(R(?=062$)|Z(?=087$)|Y(?=106$)|J(?=129$)|W(?=146$)|H(?=158$)|K(?=213$))",
                        "F");
    if (parts.length == 1) {
      return new Band(Filter.usual(name), "");
    }
    String declared = Text.lower(parts[1]);
    return new Band(
        Filter.of(declared, name)
            .orElseGet(() -> Filter.usual(name).at(parseMicrons(name, declared))),
        declared);
  }

  private static double parseMicrons(String name, String text) {
    Matcher match =
        Pattern.compile("(\\d+\\.?\\d*|\\.\\d+)\\s*(nm|[u\u00b5\u03bc]m|microns?|)").matcher(text);
    double microns =
        match.matches()
            ? Double.parseDouble(match.group(1)) / ("nm".equals(match.group(2)) ? 1000 : 1)
            : Double.NaN;
    if (!(microns >= 0.3 && microns <= 32)) {
      throw NicestException.of(
          "after %s, give a wavelength from 0.3 to 32 microns, as in %1$s:2.12um; J, H and K also"
              + " take 2mass, ukidss or vista",
          name);
    }
    return microns;
  }

  /** Returns the bands of the table of filters, bluest first. */
  public static List<Band> known() {
    return Filter.all().stream()
        .map(filter -> new Band(filter, ""))
        .distinct()
        .sorted(BLUEST_FIRST)
        .collect(Collectors.toList());
  }

  /** Returns this band as an instrument has it, unless its user has said which it is. */
  public Band seenBy(String instrument) {
    return declared.isEmpty()
        ? Filter.of(instrument, filter.name).map(own -> new Band(own, "")).orElse(this)
        : this;
  }

  public OptionalDouble microns() {
    return known(filter.microns);
  }

  /** Returns the approximate width of the passband over its wavelength. */
  public OptionalDouble relativeWidth() {
    return known(filter.width);
  }

  /** Returns what must be added to a Vega magnitude to make it an AB one. */
  public OptionalDouble abMinusVega() {
    return known(filter.abMinusVega);
  }

  private static OptionalDouble known(double value) {
    return Double.isNaN(value) ? OptionalDouble.empty() : OptionalDouble.of(value);
  }

  /** Tells whether this is a filter of JWST, HST, Euclid or Roman. */
  public boolean isOfSpaceCamera() {
    return Arrays.asList("nircam", "wfc3", "euclid", "roman").contains(filter.instrument);
  }

  /** Returns the text that {@link #named} reads, with any wavelength that was given. */
  public String declaration() {
    return declared.isEmpty() ? filter.name : filter.name + ":" + declared;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Band && ((Band) other).filter.name.equals(filter.name);
  }

  @Override
  public int hashCode() {
    return filter.name.hashCode();
  }

  @Override
  public String toString() {
    return filter.name;
  }
}
