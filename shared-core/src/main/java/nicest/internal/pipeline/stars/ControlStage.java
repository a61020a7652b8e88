package nicest.internal.pipeline.stars;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nicest.internal.base.Job;
import nicest.internal.base.Message;
import nicest.internal.base.NicestException;
import nicest.internal.base.Text;
import nicest.internal.input.catalogue.CatalogueReader;
import nicest.internal.input.catalogue.ColumnChoice;
import nicest.internal.input.table.NamedTable;
import nicest.internal.science.catalogue.Band;
import nicest.internal.science.catalogue.Catalogue;
import nicest.internal.science.catalogue.ReddeningLaw;
import nicest.internal.science.control.ColourMixture;
import nicest.internal.science.control.ControlField;
import nicest.internal.science.control.Intrinsic;
import nicest.internal.science.control.LeastReddened;
import nicest.internal.science.stars.ControlModel;
import nicest.internal.settings.ColumnSettings;
import nicest.internal.settings.FileSettings;
import nicest.internal.settings.Report;
import nicest.internal.settings.Setting;
import nicest.internal.settings.Settings;
import nicest.internal.settings.StarSettings;

/** Finds the unreddened colours: on a control table, as typed, or in the field itself. */
final class ControlStage {
  private static final int FEW_STARS = 100;

  /** Field stars have a mean H-K of 0.1 to 0.25 in 2MASS; this is 0.2 mag of A_K beyond that. */
  private static final double REDDENED_H_K = 0.33;

  private final Slices science;
  private final Optional<NamedTable> table;
  private final Settings settings;
  private final Report.Builder report;
  private final List<Band> bands;
  private ColumnChoice controlColumns;
  private Catalogue control;

  ControlStage(
      Slices science, Optional<NamedTable> table, Settings settings, Report.Builder report) {
    this.science = science;
    this.table = table;
    this.settings = settings;
    this.report = report;
    bands = science.columns().bands();
  }

  ControlModel model(Job job) {
    ReddeningLaw law = settings.get(StarSettings.LAW);
    report.fact(
        "Law",
        "%s: A_band/A_K = %s",
        law.title(),
        bands.stream()
            .map(band -> Text.number(law.ratio(band), 4) + " (" + band + ")")
            .collect(Collectors.joining(", ")));
    boolean mixed = settings.get(StarSettings.INTRINSIC) == Intrinsic.MIXTURE;
    if (!mixed && settings.has(StarSettings.COMPONENTS)) {
      throw NicestException.of(
          "%s counts the parts of a mixture. Give %s, or leave it out.",
          StarSettings.COMPONENTS, StarSettings.INTRINSIC.is("mixture"));
    }
    boolean typed =
        Stream.of(StarSettings.COLOURS, StarSettings.SCATTER, StarSettings.CORRELATION)
            .anyMatch(settings::has);
    ControlField field = typed ? typed(mixed) : measured(law, job);
    return new ControlModel(
        law,
        bands,
        field,
        mixed ? Optional.of(mixture(job)) : Optional.empty(),
        Optional.ofNullable(control),
        science::sample);
  }

  /** Warns of a control table that does not suit the science stars, once those have been read. */
  void compareFields() {
    if (table.isPresent()) {
      CatalogueReview.control(
          table.get().name(),
          control,
          controlColumns.survey(),
          science.sample(),
          science.columns().survey(),
          report);
    }
  }

  private ControlField measured(ReddeningLaw law, Job job) {
    String origin;
    if (table.isPresent()) {
      controlColumns = ColumnChoice.forControl(table.get(), science.columns(), settings, report);
      control = CatalogueReader.read(controlColumns, report, job);
      origin = table.get().name();
    } else {
      job.report("Choosing a control field", Double.NaN);
      Catalogue stars = science.sample();
      Census census = new Census();
      census.add(stars, star -> Integer.bitCount(stars.measuredBands(star)) >= 2);
      census.demandStars(science.columns(), report);
      control = LeastReddened.select(stars, law.ratios(bands));
      origin = control == stars ? "the field as a whole" : "the least reddened part of the field";
      report.warn(
          "No control field was given, so extinctions are relative to %s: any dust there is missing"
              + " from them. Give %s for absolute values.",
          origin, FileSettings.CONTROL);
    }
    ControlField field =
        NicestException.withCure(
            () -> ControlField.measure(control),
            Message.of(
                "Give a larger %s, fewer %s, other %s, or %s and %s.",
                FileSettings.CONTROL,
                StarSettings.BANDS,
                ColumnSettings.SCIENCE.magnitudes,
                StarSettings.COLOURS,
                StarSettings.SCATTER));
    reportColours(Text.count(field.stars(), "star") + " from " + origin, field);
    warn(field);
    return field;
  }

  private ColourMixture mixture(Job job) {
    ColourMixture mixture =
        NicestException.withCure(
            () -> ColourMixture.fit(control, settings.find(StarSettings.COMPONENTS), job),
            Message.of(
                "Give fewer %s, or a larger %s.", StarSettings.COMPONENTS, FileSettings.CONTROL));
    report.record(settings, StarSettings.COMPONENTS, String.valueOf(mixture.size()));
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
    report.fact(
        "Mixture", "%s: %s", Text.count(mixture.size(), "component"), Text.join(", ", parts));
    return mixture;
  }

  private ControlField typed(boolean mixed) {
    if (table.isPresent()) {
      throw NicestException.of(
          "Both a control field and typed colours were given. Leave out %s, or %s, %s and %s.",
          FileSettings.CONTROL,
          StarSettings.COLOURS,
          StarSettings.SCATTER,
          StarSettings.CORRELATION);
    }
    if (mixed) {
      throw NicestException.of(
          "%s is fitted to control stars, and typed colours have none. Give %s in place of %s and"
              + " %s, or leave out %s.",
          StarSettings.INTRINSIC.is("mixture"),
          FileSettings.CONTROL,
          StarSettings.COLOURS,
          StarSettings.SCATTER,
          StarSettings.INTRINSIC);
    }
    int n = bands.size() - 1;
    String names =
        IntStream.range(0, n).mapToObj(this::colourName).collect(Collectors.joining(","));
    int pairs = n * (n - 1) / 2;
    double[] means = values(StarSettings.COLOURS, n, names);
    double[] scatters = values(StarSettings.SCATTER, n, names);
    double[] correlations =
        settings.has(StarSettings.CORRELATION)
            ? values(StarSettings.CORRELATION, pairs, "each pair of " + names)
            : new double[pairs];
    ControlField field =
        NicestException.withCure(
            () -> ControlField.of(means, scatters, correlations),
            Message.of(
                "Give a %s above 0, and a %s nearer to 0.",
                StarSettings.SCATTER, StarSettings.CORRELATION));
    reportColours("typed", field);
    return field;
  }

  private String colourName(int colour) {
    return bands.get(colour) + "-" + bands.get(colour + 1);
  }

  private double[] values(Setting<List<Double>> setting, int count, String meaning) {
    List<Double> values = settings.find(setting).orElse(Collections.emptyList());
    if (values.size() != count) {
      throw NicestException.of(
          "Typed colours need %s in %s, for %s; there are %d.",
          Text.count(count, "value"), setting, meaning, values.size());
    }
    return values.stream().mapToDouble(value -> value).toArray();
  }

  private void reportColours(String origin, ControlField field) {
    report.fact("Control field", origin);
    report.fact(
        "Control colours",
        IntStream.range(0, field.colours())
            .mapToObj(
                i ->
                    Text.format(
                        "%s = %.3f (scatter %.3f)", colourName(i), field.mean(i), field.scatter(i)))
            .collect(Collectors.joining(", ")));
  }

  private void warn(ControlField field) {
    if (field.stars() < FEW_STARS) {
      report.warn(
          "The control field has only %s with every band, so the zero of the map and its errors are"
              + " uncertain. Use one with a few hundred or more.",
          Text.count(field.stars(), "star"));
    }
    for (int i = 0; i < field.colours(); i++) {
      if (bands.get(i).equals(Band.H)
          && bands.get(i + 1).equals(Band.K)
          && field.mean(i) > REDDENED_H_K) {
        report.warn(
            "The control field looks reddened: its mean H-K is %.2f, where clear fields have"
                + " 0.1 to 0.25. The map reads low by the dust in it. Choose a clearer control"
                + " field.",
            field.mean(i));
      }
    }
  }
}
