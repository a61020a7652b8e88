package nicest.internal.science.catalogue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import nicest.internal.base.NicestException;
import nicest.internal.base.Text;

/** The ratios A_band / A_K. A band that a law lacks is refused, never borrowed from another law. */
public final class ReddeningLaw {
  private static final List<ReddeningLaw> PUBLISHED =
      Collections.unmodifiableList(
          Arrays.asList(
              // Indebetouw et al. give no optical ratio; theirs is Rieke and Lebofsky's.
              published(
                  "indebetouw",
                  "Indebetouw et al. 2005",
                  0.112,
                  "J:2.50,H:1.55,I1:0.56,I2:0.43,I3:0.43,I4:0.43"),
              published("rieke", "Rieke & Lebofsky 1985", 0.112, "J:2.52,H:1.56"),
              published(
                  "nishiyama",
                  "Nishiyama et al. 2009",
                  0.062,
                  "J:3.02,H:1.73,I1:0.50,I2:0.39,I3:0.36,I4:0.43"),
              published("wang", "Wang & Chen 2019", 0.078, "J:3.12,H:1.68,W1:0.50,W2:0.33")));

  private static final String FIT = "fit";

  private final String key;
  private final String title;
  private final Map<Band, Double> ratios;

  private ReddeningLaw(String key, String title, Map<Band, Double> ratios) {
    this.key = key;
    this.title = title;
    this.ratios = ratios;
  }

  private static ReddeningLaw published(String key, String title, double akOverAv, String list) {
    Map<Band, Double> ratios = parseRatios(list);
    ratios.put(Band.V, 1 / akOverAv);
    return new ReddeningLaw(key, title, ratios);
  }

  /** Returns the names of the published laws, the default first. */
  public static List<String> names() {
    return PUBLISHED.stream().map(law -> law.key).collect(Collectors.toList());
  }

  /** Reads the name of a published law, or ratios such as {@code J:2.5,H:1.55,V:8.9}. */
  public static ReddeningLaw parse(String text) {
    if (text.matches("(?i)fit(:(?!fit).+)?")) {
      ReddeningLaw base =
          text.length() == FIT.length()
              ? PUBLISHED.get(0)
              : parse(text.substring(FIT.length() + 1).trim());
      return new ReddeningLaw(FIT + ":" + base.key, base.title, base.ratios);
    }
    for (ReddeningLaw law : PUBLISHED) {
      if (law.key.equalsIgnoreCase(text)) {
        return law;
      }
    }
    return new ReddeningLaw(text, "custom (" + text + ")", parseRatios(text));
  }

  private static Map<Band, Double> parseRatios(String list) {
    Map<Band, Double> ratios = new LinkedHashMap<>();
    for (String item : list.split(",", -1)) {
      String[] parts = item.split(":", -1);
      if (parts.length != 2 || !parts[1].trim().matches("\\d{1,3}(\\.\\d*)?|\\.\\d+")) {
        throw NicestException.of(
            "give one of %s, or ratios A_band/A_K such as J:2.5,H:1.55", Text.join(", ", names()));
      }
      if (ratios.put(Band.named(parts[0]), Double.valueOf(parts[1])) != null) {
        throw NicestException.of("band %s is given twice; give it once", parts[0]);
      }
    }
    if (ratios.computeIfAbsent(Band.K, band -> 1.0) != 1 || ratios.getOrDefault(Band.V, 2.0) <= 1) {
      throw new NicestException(
          "the ratios are A_band/A_K, so K must be 1 and V above 1; divide yours by that of K");
    }
    return ratios;
  }

  /** Tells whether the ratios are to be fitted. Until then they are those of the base law. */
  public boolean isToBeFitted() {
    return key.startsWith(FIT + ":");
  }

  /**
   * Returns a fixed law with these ratios A_band / A_K, rounded to four decimals, and this law's
   * A_V / A_K if it has one. Its text gives exactly the same law again.
   */
  public ReddeningLaw withRatios(List<Band> bands, double[] values, String newTitle) {
    List<String> items = new ArrayList<>();
    for (int i = 0; i < values.length; i++) {
      if (!(values[i] >= 0 && values[i] < 1000)) {
        throw NicestException.of(
            "A_%s/A_K came to %.2f, which no dust has.", bands.get(i), values[i]);
      }
      items.add(bands.get(i) + ":" + Text.number(Math.rint(values[i] * 1e4) / 1e4, 8));
    }
    if (ratios.containsKey(Band.V) && !bands.contains(Band.V)) {
      items.add("V:" + Text.number(ratio(Band.V), 7));
    }
    String text = Text.join(",", items);
    return new ReddeningLaw(text, newTitle, parseRatios(text));
  }

  /** Returns A_band / A_K. */
  public double ratio(Band band) {
    Double ratio = ratios.get(band);
    if (ratio == null) {
      throw new NicestException(
          Text.format(
              "The reddening law, %s, has no A_%s/A_K. Choose a law that has it, or give your own"
                  + " ratios, as in J:2.5,H:1.55,%2$s:RATIO.",
              title, band));
    }
    return ratio;
  }

  /** Returns A_band / A_K for each band. */
  public double[] ratios(List<Band> bands) {
    return bands.stream().mapToDouble(this::ratio).toArray();
  }

  /** Returns the band that limits detection: the second least dimmed, since any two will do. */
  public Band limitingBand(List<Band> bands) {
    List<Band> sorted = new ArrayList<>(bands);
    sorted.sort(Comparator.comparingDouble(this::ratio));
    return sorted.get(1);
  }

  /** Returns the law's source, for people to read. */
  public String title() {
    return title;
  }

  /** Returns the text that {@link #parse} reads. */
  @Override
  public String toString() {
    return key;
  }
}
