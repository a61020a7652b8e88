package nicest.internal.output.measure;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import nicest.internal.base.Message;
import nicest.internal.base.Text;
import nicest.internal.method.Method;
import nicest.internal.product.MapProduct;
import nicest.internal.recipe.Input;
import nicest.internal.recipe.Recipe;
import nicest.internal.science.map.ExtinctionMap;
import nicest.internal.science.map.Plane;
import nicest.internal.settings.Distance;
import nicest.internal.settings.FileSettings;
import nicest.internal.settings.MapSettings;
import nicest.internal.settings.Report;
import nicest.internal.settings.StarSettings;

/** The errors of a mass that no number of stars would lessen, and their sum with the noise. */
final class Budget {
  /** Planck's median A_K in the clearest tenth of fields around five nearby clouds. */
  private static final double RELATIVE_MAG = 0.14;

  /** The terms, in the order of a table's columns. */
  static final List<String> TERMS =
      Arrays.asList("Noise", "Zero", "Background", "Distance", "Scale");

  /** On Orion A, a background 10% denser adds about 15% to what a pixel reads above NICER. */
  private static final double BACKGROUND_RESPONSE = 1.5;

  private final ToDoubleFunction<IntToDoubleFunction> raised;
  private final double mass;
  private final Report.Builder lines = new Report.Builder();

  /** In solar masses; NaN where a term is not known. */
  final Map<String, Double> sizes = new LinkedHashMap<>();

  /** Takes what gives the mass if each pixel is raised by some amount. */
  Budget(
      MapProduct map,
      double noise,
      Conversion conversion,
      ToDoubleFunction<IntToDoubleFunction> raised) {
    this.raised = raised;
    mass = raised.applyAsDouble(pixel -> 0);
    add("Noise", noise, "from the scatter of the stars", "the map has no errors");
    zero(map, conversion.perAk);
    Optional<Method> method =
        Optional.of(map).filter(MapProduct::hasRecipe).map(ours -> ours.recipe().method());
    ExtinctionMap values = map.map();
    if (method.filter(ours -> ours.reads(MapSettings.BACKGROUND)).isPresent()) {
      double background =
          values.storedPlanes().contains(Plane.NICER)
              ? map.report().doubts().getOrDefault(Report.Doubt.BACKGROUND, Double.NaN)
              : Double.NaN;
      add(
          "Background",
          swing(
              background,
              pixel ->
                  BACKGROUND_RESPONSE
                      * Math.max(
                          0,
                          values.value(Plane.EXTINCTION, pixel)
                              - values.value(Plane.NICER, pixel))),
          Text.format("for %.1f%% in the density of background stars", 100 * background),
          "the map records no error of its background");
    } else {
      add(
          "Background",
          method.isPresent() ? 0 : Double.NaN,
          "as the method counts no stars",
          "the map records no error of its background");
    }
    Distance distance = conversion.distance;
    add(
        "Distance",
        2 * distance.error / distance.parsecs * mass,
        "for " + distance,
        Message.of(
            "give it with its error, as in %s",
            MeasureSettings.DISTANCE.is(
                Text.format("%.0f+-%.0fpc", distance.parsecs, distance.parsecs / 20))));
    double scale = method.map(Method::scaleError).orElse(Double.NaN);
    add(
        "Scale",
        swing(scale, pixel -> values.value(Plane.EXTINCTION, pixel)),
        Text.format("for %.0f%% in the method's scale, as found on Orion A", 100 * scale),
        "the map is from another program");
  }

  /**
   * Returns half of the change in the mass as each pixel goes from below to above its value, by a
   * share of some amount.
   */
  private double swing(double share, IntToDoubleFunction amount) {
    return Double.isNaN(share)
        ? share
        : (raised.applyAsDouble(pixel -> share * amount.applyAsDouble(pixel))
                - raised.applyAsDouble(pixel -> -share * amount.applyAsDouble(pixel)))
            / 2;
  }

  private void zero(MapProduct map, double perAk) {
    Recipe recipe = map.recipe();
    boolean relative =
        map.hasRecipe()
            && !recipe.input(Input.Role.CONTROL).isPresent()
            && !recipe.settings().has(StarSettings.CONTROL_REGION)
            && !recipe.settings().has(StarSettings.COLOURS);
    double zero = map.report().doubts().getOrDefault(Report.Doubt.ZERO, Double.NaN);
    if (relative) {
      add(
          "Zero",
          raised.applyAsDouble(pixel -> RELATIVE_MAG * perAk) - mass,
          Message.of(
              "upwards: with no %s the map lacks the dust of its clearest part, typically A_K = %s"
                  + " mag",
              FileSettings.CONTROL, RELATIVE_MAG),
          "");
    } else {
      add(
          "Zero",
          swing(zero, pixel -> perAk),
          Text.format(
              "for A_K = %.3f mag between parts of the control field; dust that covers all of it"
                  + " would add to the mass",
              zero),
          "the map records no error of its zero");
    }
  }

  private void add(String term, double suns, Object basis, Object whyUnknown) {
    sizes.put(term, Math.abs(suns));
    if (Double.isNaN(suns)) {
      lines.fact(term + " error", "not known: %s", whyUnknown);
    } else {
      lines.fact(
          term + " error", "%s Msun%s, %s", Text.number(Math.abs(suns), 2), share(suns), basis);
    }
  }

  private String share(double suns) {
    return mass > 0 && suns != 0 ? " (" + Text.number(100 * Math.abs(suns) / mass, 2) + "%)" : "";
  }

  /** Returns the known terms added in quadrature; NaN if there are none. */
  double total() {
    double sum =
        sizes.values().stream().filter(Double::isFinite).mapToDouble(size -> size * size).sum();
    return sum > 0 ? Math.sqrt(sum) : Double.NaN;
  }

  /** Returns words for the terms that the total lacks, to follow it. */
  String lacking() {
    List<String> unknown =
        TERMS.stream()
            .filter(term -> Double.isNaN(sizes.get(term)))
            .map(Text::lower)
            .collect(Collectors.toList());
    return unknown.isEmpty() ? "" : ", with no error for the " + Text.join(" or the ", unknown);
  }

  void report(Report.Builder report) {
    report.add(lines.build());
    report.result(
        "With all errors",
        "%s Msun%s%s",
        Text.withError(mass, total()),
        Double.isNaN(total()) ? "" : share(total()),
        lacking());
  }
}
