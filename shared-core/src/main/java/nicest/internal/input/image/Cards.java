package nicest.internal.input.image;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import nicest.internal.base.NicestException;
import nicest.internal.base.Text;
import nom.tam.fits.Header;
import nom.tam.fits.HeaderCard;

/**
 * The values of a header, read strictly. The FITS library gives the default for a value that is no
 * number, and one of the values of a repeated keyword; here both are refused.
 */
final class Cards {
  private final Map<String, String> values = new TreeMap<>();
  private final Set<String> contradicted = new HashSet<>();

  /** Takes an image's header, and its file's first one, from which it may INHERIT. */
  Cards(Header header, Header primary) {
    header.iterator().forEachRemaining(this::add);
    if (header.getDuplicates() != null) {
      header.getDuplicates().forEach(this::add);
    }
    if (header != primary && header.getBooleanValue("INHERIT", false)) {
      new Cards(primary, primary).values.forEach(values::putIfAbsent);
    }
  }

  private void add(HeaderCard card) {
    if (card.isKeyValuePair() && card.getValue() != null && !card.getValue().trim().isEmpty()) {
      // PC001002 and PC01_02 are PC1_2.
      String key =
          card.getKey()
              .toUpperCase(Locale.ROOT)
              .replaceFirst("^(PC|CD)00(\\d)00(\\d)$", "$1$2_$3")
              .replaceFirst("^(PC|CD|PV|PS)0*(\\d+)_0*(\\d+)$", "$1$2_$3");
      String value = card.getValue().trim();
      String earlier = values.put(key, value);
      if (earlier != null && !earlier.equals(value) && parse(earlier) != parse(value)) {
        contradicted.add(key);
      }
    }
  }

  boolean has(String key) {
    return values.containsKey(key);
  }

  /** Returns the keywords that match a regular expression. */
  List<String> keys(String pattern) {
    return values.keySet().stream()
        .filter(key -> key.matches(pattern))
        .collect(Collectors.toList());
  }

  String text(String key, String absent) {
    require(!contradicted.contains(key), "it has %s twice, with different values", key);
    return values.getOrDefault(key, absent);
  }

  double number(String key) {
    require(has(key), "it has no %s", key);
    double value = parse(text(key, ""));
    require(Double.isFinite(value), "its %s is '%s', not a number", key, Text.plain(text(key, "")));
    return value;
  }

  double number(String key, double absent) {
    return has(key) ? number(key) : absent;
  }

  /** Returns NaN for text that is no number. */
  static double parse(String text) {
    return text.matches("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eEdD][-+]?\\d+)?")
        ? Double.parseDouble(text.replaceFirst("[dD]", "e"))
        : Double.NaN;
  }

  /** Refuses a faulty header, with the reason as a phrase. */
  static void require(boolean condition, String problem, Object... arguments) {
    if (!condition) {
      throw NicestException.of(problem + ". Correct the header, or give another image", arguments);
    }
  }

  /** Refuses a header that may be sound, but that cannot be followed exactly. */
  static void support(boolean condition, String problem, Object... arguments) {
    if (!condition) {
      throw NicestException.of(
          problem
              + ". Reproject the image to ICRS or galactic coordinates in TAN, SIN, ZEA, ARC, STG,"
              + " CAR, AIT or SFL",
          arguments);
    }
  }
}
