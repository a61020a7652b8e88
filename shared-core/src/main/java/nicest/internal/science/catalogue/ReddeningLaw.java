package nicest.internal.science.catalogue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import nicest.internal.base.NicestException;
import nicest.internal.base.Text;

/**
 * The ratios A_band / A_K, from a table or from a curve. A band that a law lacks is refused, never
 * borrowed from another law.
 */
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
  private static final String GORDON = "gordon";
  private static final String WANG_CURVE = "wangcurve";
  private static final String POWER = "power";
  private static final String NUMBER = "\\d{1,3}(\\.\\d*)?|\\.\\d+";

  private final String key;

  /** The law's source, for people to read. */
  public final String title;

  private final Map<Band, Double> ratios;

  /** What gives the bands that have no ratio of their own. */
  private final Optional<ExtinctionCurve> curve;

  private ReddeningLaw(
      String key, String title, Map<Band, Double> ratios, Optional<ExtinctionCurve> curve) {
    this.key = key;
    this.title = title;
    this.ratios = ratios;
    this.curve = curve;
  }

  private static ReddeningLaw published(String key, String title, double akOverAv, String list) {
    Map<Band, Double> ratios = relativeToK(parseRatios(list));
    ratios.put(Band.V, 1 / akOverAv);
    return new ReddeningLaw(key, title, ratios, Optional.empty());
  }

  private static ReddeningLaw ofCurve(String key, String title, ExtinctionCurve curve) {
    return new ReddeningLaw(
        key,
        title,
        curve.reachesV
            ? Collections.singletonMap(Band.V, curve.visualRatio())
            : Collections.emptyMap(),
        Optional.of(curve));
  }

  /** Returns the names of the published tables of ratios, the default first. */
  public static List<String> names() {
    return PUBLISHED.stream().map(law -> law.key).collect(Collectors.toList());
  }

  /** Returns laws for a form to offer, the default first. */
  public static List<String> offered() {
    List<String> all = names();
    Collections.addAll(all, GORDON, WANG_CURVE, POWER + ":2.0", FIT);
    return all;
  }

  /** Returns the forms that {@link #parse} reads, for the help. */
  public static String usage() {
    return Text.join("|", names()) + "|gordon[:RV]|wangcurve|power:INDEX|fit[:LAW]|BAND:RATIO,...";
  }

  /**
   * Reads the name of a law, or ratios such as {@code J:2.5,H:1.55,V:8.9}, or both, as in {@code
   * power:2,V:9}. Before any of these, {@code fit:} asks for the ratios to be fitted.
   */
  public static ReddeningLaw parse(String text) {
    if (text.matches("(?i)fit(:(?!\\s*fit).+)?")) {
      ReddeningLaw base =
          text.length() == FIT.length()
              ? PUBLISHED.get(0)
              : parse(text.substring(FIT.length() + 1).trim());
      return new ReddeningLaw(FIT + ":" + base.key, base.title, base.ratios, base.curve);
    }
    String[] parts = text.split(",", 2);
    Optional<ReddeningLaw> named = named(Text.lower(parts[0].trim()));
    if (!named.isPresent()) {
      return new ReddeningLaw(
          text, "custom (" + text + ")", relativeToK(parseRatios(text)), Optional.empty());
    }
    return parts.length == 1 ? named.get() : named.get().amended(parts[1].trim());
  }

  private static Optional<ReddeningLaw> named(String name) {
    String[] parts = name.split("\\s*:\\s*", 2);
    if (POWER.equals(parts[0])) {
      double index =
          parameter(parts, 0.5, 4, "the index of the power law, from 0.5 to 4, as in power:2.0");
      return Optional.of(
          ofCurve(name, "Power law of index " + parts[1], ExtinctionCurve.power(index)));
    }
    if (GORDON.equals(parts[0])) {
      double rv =
          parts.length == 1
              ? 3.1
              : parameter(parts, 2.3, 5.6, "an R_V from 2.3 to 5.6, as in gordon:5.5");
      return Optional.of(
          ofCurve(
              name,
              "Gordon et al. 2023 (R_V = " + Text.number(rv, 4) + ")",
              ExtinctionCurve.gordon(rv)));
    }
    if (WANG_CURVE.equals(name)) {
      return Optional.of(ofCurve(name, "Wang & Chen 2019 (curve)", ExtinctionCurve.wangChen()));
    }
    return PUBLISHED.stream().filter(law -> law.key.equals(name)).findFirst();
  }

  private static double parameter(String[] parts, double least, double most, String wanted) {
    double value =
        parts.length == 2 && parts[1].matches(NUMBER) ? Double.parseDouble(parts[1]) : Double.NaN;
    if (!(value >= least && value <= most)) {
      throw NicestException.of("give %s", wanted);
    }
    return value;
  }

  private ReddeningLaw amended(String list) {
    Map<Band, Double> all = new LinkedHashMap<>(ratios);
    all.putAll(parseRatios(list));
    return new ReddeningLaw(
        key + "," + list,
        title + " with " + list,
        curve.isPresent() ? all : relativeToK(all),
        curve);
  }

  private static Map<Band, Double> parseRatios(String list) {
    Map<Band, Double> ratios = new LinkedHashMap<>();
    for (String item : list.split(",", -1)) {
      String[] parts = item.split(":", -1);
      if (parts.length != 2 || !parts[1].trim().matches(NUMBER)) {
        throw NicestException.of(
            "give one of %s, or ratios A_band/A_K such as J:2.5,H:1.55",
            Text.join(", ", offered()));
      }
      if (ratios.put(Band.named(parts[0]), Double.valueOf(parts[1])) != null) {
        throw NicestException.of("band %s is given twice; give it once", parts[0]);
      }
    }
    if (ratios.getOrDefault(Band.V, 2.0) <= 1) {
      throw notRelativeToK();
    }
    return ratios;
  }

  private static Map<Band, Double> relativeToK(Map<Band, Double> ratios) {
    if (ratios.computeIfAbsent(Band.K, band -> 1.0) != 1) {
      throw notRelativeToK();
    }
    return ratios;
  }

  private static NicestException notRelativeToK() {
    return new NicestException(
        "the ratios are A_band/A_K, so K must be 1 and V above 1; divide yours by that of K");
  }

  /** Tells whether the ratios are to be fitted. Until then they are those of the base law. */
  public boolean isToBeFitted() {
    return key.startsWith(FIT + ":");
  }

  /** Tells whether ratios come from the bands' wavelengths. */
  public boolean isCurve() {
    return curve.isPresent();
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
      // On a curve, another survey's K is not quite the K of A_K, and keeps the curve's ratio.
      if (!isCurve() || !Band.K.equals(bands.get(i))) {
        items.add(bands.get(i) + ":" + Text.number(Math.rint(values[i] * 1e4) / 1e4, 8));
      }
    }
    if (ratios.containsKey(Band.V) && !bands.contains(Band.V)) {
      items.add("V:" + Text.number(ratio(Band.V), 7));
    }
    if (isCurve()) {
      items.add(0, key.substring(isToBeFitted() ? FIT.length() + 1 : 0).split(",")[0]);
    }
    ReddeningLaw law = parse(Text.join(",", items));
    return new ReddeningLaw(law.key, newTitle, law.ratios, law.curve);
  }

  /** Tells whether the law gives a band's ratio. */
  public boolean has(Band band) {
    return ratios.containsKey(band) || isCurve() && curve.get().covers(band.microns().orElse(0));
  }

  /** Returns A_band / A_K. */
  public double ratio(Band band) {
    if (!has(band)) {
      throw NicestException.of(
          "The reddening law, %s, has no A_%s/A_K%s", title, band, advice(band));
    }
    Double ratio = ratios.get(band);
    return ratio == null ? curve.get().ratio(band.microns().getAsDouble()) : ratio;
  }

  private String advice(Band band) {
    String added = Text.format("add your own ratio, as in %s,%s:RATIO.", key, band);
    if (Band.V.equals(band)) {
      return ". Choose a law that has it, or " + added;
    }
    if (!band.microns().isPresent()) {
      return Text.format(
          ". Give the band's wavelength, as in %s:2.12um, with a law that is a curve; or %s",
          band, added);
    }
    return isCurve()
        ? Text.format(
            ": it ends at %s and %s microns. Leave the band out, choose %s, or %s",
            curve.get().bluest, curve.get().reddest, GORDON, added)
        : Text.format(
            ". Choose a law that is a curve (%s, %s or %s:2.0), or %s",
            GORDON, WANG_CURVE, POWER, added);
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

  /** Returns warnings of the bands whose fixed ratio is poor in a cloud that reaches this A_K. */
  public List<String> cautions(List<Band> bands, double deepestAk) {
    List<Band> fromCurve =
        bands.stream().filter(band -> !ratios.containsKey(band)).collect(Collectors.toList());
    List<String> found = new ArrayList<>();
    RatioCautions.wide(bands, this, deepestAk).ifPresent(found::add);
    RatioCautions.icy(fromCurve, deepestAk).ifPresent(found::add);
    if (isCurve() && !curve.get().reachesV) {
      RatioCautions.beyondPowerLaw(fromCurve).ifPresent(found::add);
    }
    return found;
  }

  /** Returns the text that {@link #parse} reads. */
  @Override
  public String toString() {
    return key;
  }
}
