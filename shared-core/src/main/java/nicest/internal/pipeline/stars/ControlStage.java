package nicest.internal.pipeline.stars;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import nicest.internal.base.Job;
import nicest.internal.base.Message;
import nicest.internal.base.NicestException;
import nicest.internal.base.Text;
import nicest.internal.input.table.NamedTable;
import nicest.internal.science.catalogue.Band;
import nicest.internal.science.catalogue.Catalogue;
import nicest.internal.science.catalogue.MagnitudeSystem;
import nicest.internal.science.catalogue.ReddeningLaw;
import nicest.internal.science.control.ColourGradient;
import nicest.internal.science.control.ColourMixture;
import nicest.internal.science.control.ControlField;
import nicest.internal.science.control.Intrinsic;
import nicest.internal.science.control.MainBody;
import nicest.internal.science.control.Populations;
import nicest.internal.science.control.Samples;
import nicest.internal.science.control.Unreddened;
import nicest.internal.science.control.Zero;
import nicest.internal.science.stars.ControlModel;
import nicest.internal.settings.Choices;
import nicest.internal.settings.ColumnSettings;
import nicest.internal.settings.FileSettings;
import nicest.internal.settings.Report;
import nicest.internal.settings.Settings;
import nicest.internal.settings.StarSettings;

/** Finds the unreddened colours: on control tables, as typed, or in the field itself. */
final class ControlStage {
  private static final int FEW_STARS = 100;

  /** Field stars have a mean H-K of 0.1 to 0.25 in 2MASS; this is 0.2 mag of A_K beyond that. */
  private static final double REDDENED_H_K = 0.33;

  /** Galaxies redden that mean too, but leave a quarter of the brightest tenth bluer than this. */
  private static final double REDDENED_BRIGHT_H_K = 0.17;

  private static final int SAMPLE = 20_000;

  private final Slices science;
  private final List<NamedTable> tables;
  private final Choices choices;
  private final Settings settings;
  private final Report.Builder report;
  private final Job job;
  private final List<Band> bands;
  private final boolean mixed;
  private Optional<ControlStars> control = Optional.empty();

  ControlStage(
      Slices science, List<NamedTable> tables, Choices choices, Report.Builder report, Job job) {
    this.science = science;
    this.tables = tables;
    this.choices = choices;
    settings = choices.given();
    this.report = report;
    this.job = job;
    bands = science.columns().bands();
    mixed = settings.get(StarSettings.INTRINSIC) == Intrinsic.MIXTURE;
  }

  ControlModel model() {
    ReddeningLaw law = science.columns().law;
    LawReview.describe(law, bands, report);
    if (!mixed && settings.has(StarSettings.COMPONENTS)) {
      throw NicestException.of(
          "%s counts the parts of a mixture. Give %s, or leave it out.",
          StarSettings.COMPONENTS, StarSettings.INTRINSIC.is("mixture"));
    }
    Populations populations = TypedColours.areGiven(settings) ? typed() : measured();
    ControlModel model =
        new ControlModel(
            law,
            bands,
            populations,
            control.map(ControlStars::catalogue),
            science::sample,
            BandContrastReview.choose(law, bands, choices));
    if (!law.isToBeFitted()) {
      return model;
    }
    job.report("Fitting the reddening law", Double.NaN);
    return LawReview.fit(model, science.sample(), choices, report);
  }

  /** Returns the control stars; empty for typed colours. */
  Optional<ControlStars> stars() {
    return control;
  }

  /** Holds the model against the science stars, once those have been read. */
  void review(ControlModel model) {
    control.ifPresent(ControlStars::compareWithField);
    if (control.filter(ControlStars::isGiven).isPresent()) {
      report.doubt(Report.Doubt.ZERO, ZeroReview.scatter(model.controlExtinctions(job).get()));
    }
    if (model.zeroCorrection().isPresent()) {
      ZeroReview.gradient(model, science.sample(), report);
    }
    if (!science.columns().law.isToBeFitted()) {
      LawReview.check(model, settings, report);
    }
    LawReview.cautions(model, science.sample(), report);
    CatalogueReview.limitingBand(model, bands, report);
  }

  private Populations typed() {
    List<String> colours =
        IntStream.range(0, bands.size() - 1)
            .mapToObj(this::colourName)
            .collect(Collectors.toList());
    ControlField field =
        TypedColours.read(
            colours, !tables.isEmpty() || settings.has(StarSettings.CONTROL_REGION), settings);
    report.fact("Control field", "typed");
    report.fact("Control colours", words(field));
    return new Populations(Unreddened.of(field), Collections.emptyMap());
  }

  private Populations measured() {
    ControlStars stars = new ControlStars(science, tables, choices, report, job);
    control = Optional.of(stars);
    if (!stars.isGiven()) {
      report.alarm(
          "No control field was given, so extinctions are relative to %s: any dust there is missing"
              + " from them%s. Give %s for absolute values.",
          stars.origin(),
          isGradient() ? ", as is any that rises evenly across the field" : "",
          FileSettings.CONTROL);
    }
    Catalogue tame = stars.tame;
    Unreddened together = describe(tame);
    if (isGradient() && !together.gradient.isPresent()) {
      throw NicestException.of(
          "The control stars, from %s, are too few or cover too little sky for %s across this"
              + " field. Give a %s with patches around the field, or %s.",
          stars.origin(),
          StarSettings.ZERO.is("gradient"),
          FileSettings.CONTROL,
          StarSettings.ZERO.is("constant"));
    }
    report.fact(
        "Control field", Text.count(together.field.stars, "star") + " from " + stars.origin());
    report.fact("Control colours", words(together.field));
    together.mixture.ifPresent(mixture -> report.fact("Mixture", words(mixture)));
    Map<String, Unreddened> classes = new LinkedHashMap<>();
    for (String label : ClassReview.measurable(tame)) {
      Unreddened own = describe(tame.select(star -> tame.classOf(star).equals(label)));
      classes.put(label, own);
      report.fact(
          "Class " + Text.plain(label),
          "%s: %s%s",
          Text.count(own.field.stars, "control source"),
          words(own.field),
          own.mixture.map(mixture -> "; " + words(mixture)).orElse(""));
    }
    if (classes.isEmpty()) {
      // Each class has a number of its own, which no one setting could repeat.
      together.mixture.ifPresent(
          mixture -> choices.record(StarSettings.COMPONENTS, String.valueOf(mixture.size())));
    }
    warn(together.field, tame);
    return new Populations(together, classes);
  }

  private boolean isGradient() {
    return settings.get(StarSettings.ZERO) == Zero.GRADIENT;
  }

  private Unreddened describe(Catalogue stars) {
    // A curved surface through the field's own stars could follow the cloud.
    Optional<ColourGradient> gradient =
        isGradient()
            ? ColourGradient.fit(
                stars, new MainBody(science.sample().positions()).sample(), control.get().isGiven())
            : Optional.empty();
    return Unreddened.of(
        stars,
        gradient,
        this::measure,
        flat -> mixed ? Optional.of(mixture(flat)) : Optional.empty());
  }

  private ControlField measure(Catalogue stars) {
    return NicestException.withCure(
        () -> ControlField.measure(stars),
        Message.of(
            "Give a larger %s, fewer %s, other %s, or %s and %s.",
            FileSettings.CONTROL,
            StarSettings.BANDS,
            ColumnSettings.SCIENCE.magnitudes,
            StarSettings.COLOURS,
            StarSettings.SCATTER));
  }

  private ColourMixture mixture(Catalogue stars) {
    return NicestException.withCure(
        () -> ColourMixture.fit(stars, settings.find(StarSettings.COMPONENTS), job),
        Message.of(
            "Give fewer %s, or a larger %s.", StarSettings.COMPONENTS, FileSettings.CONTROL));
  }

  private static String words(ColourMixture mixture) {
    List<String> parts = new ArrayList<>();
    for (int k = 0; k < mixture.size(); k++) {
      ControlField part = mixture.component(k);
      parts.add(
          Text.format(
              "%.0f%% at %s",
              100 * mixture.share(k),
              IntStream.range(0, part.colours())
                  .mapToObj(i -> Text.format("%.2f", part.mean(i)))
                  .collect(Collectors.joining(", ", "(", ")"))));
    }
    return Text.count(mixture.size(), "component") + ": " + Text.join(", ", parts);
  }

  private String colourName(int colour) {
    return bands.get(colour) + "-" + bands.get(colour + 1);
  }

  private String words(ControlField field) {
    return IntStream.range(0, field.colours())
        .mapToObj(
            i ->
                Text.format(
                    "%s = %.3f (scatter %.3f)", colourName(i), field.mean(i), field.scatter(i)))
        .collect(Collectors.joining(", "));
  }

  private void warn(ControlField field, Catalogue stars) {
    if (field.stars < FEW_STARS) {
      report.warn(
          "The control field has only %s with every band, so the zero of the map and its errors are"
              + " uncertain. Use one with a few hundred or more.",
          Text.count(field.stars, "star"));
    }
    for (int i = 0; i < field.colours(); i++) {
      double offset = CatalogueReview.abOffset(science.columns(), i, i + 1);
      double vega = field.mean(i) - offset;
      if (bands.get(i).equals(Band.H)
          && bands.get(i + 1).equals(Band.K)
          && vega > REDDENED_H_K
          && brightBlue(stars, i) - offset > REDDENED_BRIGHT_H_K) {
        report.alarm(
            "The control field looks reddened: its mean H-K is %.2f%s, where clear fields have"
                + " 0.1 to 0.25. The map reads low by the dust in it. Choose a clearer control"
                + " field.",
            vega, science.columns().system() == MagnitudeSystem.AB ? " on the Vega system" : "");
      }
    }
  }

  /** Returns the lower quartile of a colour among the brightest tenth of some stars. */
  private static double brightBlue(Catalogue stars, int colour) {
    int[] rows = Arrays.stream(Samples.of(stars, SAMPLE)).filter(stars::isComplete).toArray();
    double bright = Samples.quantile(rows, star -> stars.magnitude(colour, star), 0.1);
    return Samples.quantile(
        rows,
        star -> stars.magnitude(colour, star) <= bright ? stars.colour(colour, star) : Double.NaN,
        0.25);
  }
}
