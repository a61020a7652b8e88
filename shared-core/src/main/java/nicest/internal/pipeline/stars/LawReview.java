package nicest.internal.pipeline.stars;

import java.util.List;
import java.util.stream.Collectors;
import nicest.internal.base.Message;
import nicest.internal.base.NicestException;
import nicest.internal.base.Text;
import nicest.internal.science.catalogue.Band;
import nicest.internal.science.catalogue.Catalogue;
import nicest.internal.science.catalogue.ReddeningLaw;
import nicest.internal.science.control.Samples;
import nicest.internal.science.law.ExcessSlope;
import nicest.internal.science.law.LawFit;
import nicest.internal.science.stars.ControlModel;
import nicest.internal.science.stars.Star;
import nicest.internal.science.stars.StarEstimator;
import nicest.internal.settings.Choice;
import nicest.internal.settings.Choices;
import nicest.internal.settings.Report;
import nicest.internal.settings.Settings;
import nicest.internal.settings.StarSettings;

/** Fits the reddening law if that is asked for, and otherwise checks it against the stars. */
final class LawReview {
  /** A fitted slope whose errors pass this share of it is no better than a published one. */
  private static final double POOR = 0.1;

  private static final int SAMPLE = 5000;
  private static final double DEEPEST = 0.99;

  private LawReview() {}

  static void describe(ReddeningLaw law, List<Band> bands, Report.Builder report) {
    report.fact(
        "Law",
        "%s: A_band/A_K = %s",
        law.title,
        bands.stream()
            .map(band -> Text.number(law.ratio(band), 4) + " (" + band + ")")
            .collect(Collectors.joining(", ")));
  }

  /** Returns the model with the law that the stars show in place of its own. */
  static ControlModel fit(
      ControlModel model, Catalogue science, Choices choices, Report.Builder report) {
    ReddeningLaw base = model.law();
    List<Band> bands = science.bands();
    if (bands.size() < 3) {
      throw NicestException.of(
          "%s compares two colours, and %s give only one. Give three %s or more, or a fixed law.",
          StarSettings.LAW.is("fit"), Text.join(" and ", bands), StarSettings.BANDS);
    }
    double[] ratios = base.ratios(bands);
    LawFit fit = LawFit.measure(science, model.controlStars(), model.populations(), ratios);
    String anchors = Text.join(" and ", fit.anchors());
    if (!fit.unmeasured().isEmpty()) {
      throw NicestException.of(
          "%s finds too few reddened stars measured in %s as well as in %s: it needs some dozens"
              + " behind A_K = 0.2 or more. Give a fixed %s, or other %s.",
          StarSettings.LAW.is("fit"),
          Text.join(", ", fit.unmeasured()),
          anchors,
          StarSettings.LAW,
          StarSettings.BANDS);
    }
    double[] fitted = ratios.clone();
    fit.slopes().forEach(slope -> fitted[slope.band()] = slope.ratio());
    ReddeningLaw law =
        NicestException.withCure(
            () -> base.withRatios(bands, fitted, "fitted (scale of " + base.title + ")"),
            Message.of("Check the columns, or give a fixed %s.", StarSettings.LAW));
    describe(law, bands, report);
    // The header gets the ratios in place of the word, so that they repeat the run.
    choices.replace(StarSettings.LAW, law.toString());
    fit.slopes().forEach(slope -> review(slope, bands.get(slope.band()), report));
    report.fact(
        "Law's scale",
        "colours cannot give it, so %s keep the ratios of %s; %s repeats this run",
        anchors,
        base.title,
        StarSettings.LAW.is(law.toString()));
    return model.withLaw(law, fit.slopes());
  }

  private static void review(ExcessSlope slope, Band band, Report.Builder report) {
    report.result(
        "Slope for " + band,
        "%s = %.3f +- %.3f, and +- %.2f for %s mag in the unreddened colours; from %s at A_K ="
            + " %.2f, less %,d with discs or odd colours",
        name(slope),
        slope.value(),
        slope.error,
        slope.doubt(),
        Text.number(slope.colourDoubtMag(), 2),
        Text.count(slope.stars, "star"),
        slope.meanExtinction(),
        slope.leftOut);
    double error = Math.hypot(slope.error, slope.doubt());
    if (error > POOR * Math.max(1, Math.abs(slope.value()))) {
      report.warn(
          "The fitted %s is uncertain by %.2f, because the reddened stars are few or the cloud is"
              + " thin. A published %s may be nearer the truth.",
          name(slope), error, StarSettings.LAW);
    }
  }

  /** Warns if the stars clearly contradict a law that was not fitted to them. */
  static void check(ControlModel model, Settings settings, Report.Builder report) {
    List<String> gaps =
        model.slopes().stream()
            .filter(ExcessSlope::contradictsLaw)
            .map(
                slope ->
                    Text.format(
                        "%s = %.2f +- %.2f where it has %.2f",
                        name(slope), slope.value(), slope.error, slope.expected()))
            .collect(Collectors.toList());
    if (!gaps.isEmpty()) {
      Choice cure =
          StarSettings.LAW.is(settings.has(StarSettings.LAW) ? "fit:" + model.law() : "fit");
      report.warn(
          Message.of(
              "The reddened stars contradict the law in use, %s: they give %s. The map's scale is"
                  + " then off. Give %s, or check that the control field suits the field.",
              model.law().title, Text.join("; ", gaps), cure),
          cure);
    }
  }

  /** Warns of bands that no fixed ratio describes as deep into the cloud as its stars show. */
  static void cautions(ControlModel model, Catalogue science, Report.Builder report) {
    StarEstimator estimator = model.newEstimator();
    Star cursor = new Star(science.bands().size());
    double deepest =
        Samples.quantile(
            Samples.of(science, SAMPLE),
            star ->
                estimator.estimate(cursor.load(science, star))
                    ? estimator.extinction() - Math.sqrt(estimator.variance())
                    : Double.NaN,
            DEEPEST);
    model.law().cautions(science.bands(), deepest).forEach(report::warn);
  }

  private static String name(ExcessSlope slope) {
    return "E(" + slope.upName + ")/E(" + slope.acrossName + ")";
  }
}
