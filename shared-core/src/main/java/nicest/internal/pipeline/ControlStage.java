package nicest.internal.pipeline;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nicest.internal.base.Job;
import nicest.internal.base.NicestException;
import nicest.internal.base.Text;
import nicest.internal.input.table.CatalogueReader;
import nicest.internal.input.table.ColumnChoice;
import nicest.internal.input.table.NamedTable;
import nicest.internal.science.catalogue.Catalogue;
import nicest.internal.science.catalogue.ReddeningLaw;
import nicest.internal.science.control.ColourMixture;
import nicest.internal.science.control.ControlField;
import nicest.internal.science.control.Intrinsic;
import nicest.internal.science.control.LeastReddened;
import nicest.internal.settings.Report;
import nicest.internal.settings.Setting;
import nicest.internal.settings.Settings;
import nicest.internal.settings.StarSettings;

/** Finds the unreddened colours: on a control table, as typed, or in the field itself. */
final class ControlStage {
  private static final int FEW_STARS = 100;

  /** Field stars have a mean H-K of 0.1 to 0.25 in 2MASS; this is 0.2 mag of A_K beyond that. */
  private static final double REDDENED_H_K = 0.33;

  private ControlStage() {}

  static Calibration run(
      Inputs inputs,
      ColumnChoice columns,
      Catalogue science,
      Settings settings,
      Report.Builder report,
      Job job) {
    ReddeningLaw law = settings.get(StarSettings.LAW);
    double[] ratios = law.ratios(science.bands());
    report.fact(
        "Law",
        law.title()
            + ": A_band/A_K = "
            + science.bands().stream()
                .map(band -> Text.number(law.ratio(band), 4) + " (" + band + ")")
                .collect(Collectors.joining(", ")));
    boolean mixed = settings.get(StarSettings.INTRINSIC) == Intrinsic.MIXTURE;
    if (!mixed && settings.has(StarSettings.COMPONENTS)) {
      throw new NicestException(
          "components= counts the parts of a mixture. Give intrinsic=mixture, or leave it out.");
    }
    if (Stream.of(StarSettings.COLOURS, StarSettings.SCATTER, StarSettings.CORRELATION)
        .anyMatch(settings::has)) {
      if (inputs.control().isPresent()) {
        throw new NicestException(
            "Both a control field and typed colours were given. Leave out control=, or colours=,"
                + " scatter= and correlation=.");
      }
      if (mixed) {
        throw new NicestException(
            "intrinsic=mixture is fitted to control stars, and typed colours have none. Give"
                + " control= in place of colours= and scatter=, or leave out intrinsic=.");
      }
      ControlField field = typed(science, settings);
      reportColours("typed", field, science, report);
      return new Calibration(law, field, null, null, science);
    }
    Catalogue control;
    if (inputs.control().isPresent()) {
      NamedTable table = inputs.control().get();
      ColumnChoice controlColumns = ColumnChoice.forControl(table, columns, settings, report);
      control = CatalogueReader.read(controlColumns, report, job);
      CatalogueReview.control(
          table.name(), control, controlColumns.survey(), science, columns.survey(), report);
    } else {
      job.report("Choosing a control field", Double.NaN);
      control = LeastReddened.select(science, ratios);
    }
    ControlField field = ControlField.measure(control);
    String automatic =
        control == science ? "the field as a whole" : "the least reddened part of the field";
    if (!inputs.control().isPresent()) {
      report.warn(
          "No control field was given, so extinctions are relative to "
              + automatic
              + ": any dust there is missing from them. Give control= for absolute values.");
    }
    reportColours(
        Text.count(field.stars(), "star")
            + " from "
            + inputs.control().map(NamedTable::name).orElse(automatic),
        field,
        science,
        report);
    warn(field, science, report);
    return new Calibration(
        law, field, mixed ? mixture(control, settings, report, job) : null, control, science);
  }

  private static ColourMixture mixture(
      Catalogue control, Settings settings, Report.Builder report, Job job) {
    ColourMixture mixture = ColourMixture.fit(control, settings.find(StarSettings.COMPONENTS), job);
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
    report.fact("Mixture", Text.count(mixture.size(), "component") + ": " + Text.join(", ", parts));
    return mixture;
  }

  private static ControlField typed(Catalogue science, Settings settings) {
    int n = science.bands().size() - 1;
    String names =
        IntStream.range(0, n).mapToObj(science::colourName).collect(Collectors.joining(","));
    int pairs = n * (n - 1) / 2;
    return ControlField.of(
        values(settings, StarSettings.COLOURS, n, names),
        values(settings, StarSettings.SCATTER, n, names),
        settings.has(StarSettings.CORRELATION)
            ? values(settings, StarSettings.CORRELATION, pairs, "each pair of " + names)
            : new double[pairs]);
  }

  private static double[] values(
      Settings settings, Setting<List<Double>> setting, int count, String meaning) {
    List<Double> values = settings.find(setting).orElse(Collections.emptyList());
    if (values.size() != count) {
      throw new NicestException(
          Text.format(
              "Typed colours need %s in %s=, for %s; there are %d.",
              Text.count(count, "value"), setting, meaning, values.size()));
    }
    return values.stream().mapToDouble(value -> value).toArray();
  }

  private static void reportColours(
      String origin, ControlField field, Catalogue science, Report.Builder report) {
    report.fact("Control field", origin);
    report.fact(
        "Control colours",
        IntStream.range(0, field.colours())
            .mapToObj(
                i ->
                    Text.format(
                        "%s = %.3f (scatter %.3f)",
                        science.colourName(i), field.mean(i), field.scatter(i)))
            .collect(Collectors.joining(", ")));
  }

  private static void warn(ControlField field, Catalogue science, Report.Builder report) {
    if (field.stars() < FEW_STARS) {
      report.warn(
          "The control field has only "
              + Text.count(field.stars(), "star")
              + " with every band, so the zero of the map and its errors are uncertain. Use one"
              + " with a few hundred or more.");
    }
    for (int i = 0; i < field.colours(); i++) {
      if ("H-K".equals(science.colourName(i)) && field.mean(i) > REDDENED_H_K) {
        report.warn(
            Text.format(
                "The control field looks reddened: its mean H-K is %.2f, where clear fields have"
                    + " 0.1 to 0.25. The map reads low by the dust in it. Choose a clearer control"
                    + " field.",
                field.mean(i)));
      }
    }
  }
}
