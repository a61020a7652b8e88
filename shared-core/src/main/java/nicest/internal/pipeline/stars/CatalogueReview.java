package nicest.internal.pipeline.stars;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import nicest.internal.base.Message;
import nicest.internal.base.Text;
import nicest.internal.input.catalogue.ColumnChoice;
import nicest.internal.science.catalogue.Band;
import nicest.internal.science.catalogue.Catalogue;
import nicest.internal.science.catalogue.Duplicates;
import nicest.internal.science.catalogue.MagnitudeSystem;
import nicest.internal.science.control.Samples;
import nicest.internal.science.stars.ControlModel;
import nicest.internal.science.stars.LimitingBand;
import nicest.internal.settings.Choice;
import nicest.internal.settings.ColumnSettings;
import nicest.internal.settings.FileSettings;
import nicest.internal.settings.MapSettings;
import nicest.internal.settings.QualitySettings;
import nicest.internal.settings.Report;
import nicest.internal.settings.Setting;

/** Warns of catalogues that would give a plausible wrong map. */
final class CatalogueReview {
  private static final List<Band> NEAR_INFRARED = Arrays.asList(Band.J, Band.H, Band.K);
  private static final int SAMPLE = 20_000;
  private static final int LEAST_FOR_COLOURS = 5;
  private static final int LEAST_TO_COMPARE = 100;

  /**
   * On the Vega system hardly a star is bluer; on the AB system a clear field has H-K near -0.3.
   */
  private static final double BLUEST_MEDIAN = -0.05;

  private static final double FEW_WITH_H_AND_K = 0.2;
  private static final double DEPTH_QUANTILE = 0.9;
  private static final double DEPTH_MAG = 0.75;
  private static final double REDDER_MAG = 0.05;
  private static final double DUPLICATE_FRACTION = 0.01;

  private CatalogueReview() {}

  /** Takes the stars among which to look for duplicates, and those whose colours are checked. */
  static void science(
      ColumnChoice columns, Catalogue stars, Catalogue sample, Report.Builder report) {
    String name = columns.source().name();
    colours(name, columns, ColumnSettings.SCIENCE.magnitudes, sample, report);
    double repeats = Duplicates.fraction(stars);
    if (repeats > DUPLICATE_FRACTION) {
      report.warn(
          "About %.0f%% of the stars in %s are duplicates of another, so they count twice and"
              + " the map's errors are too small. Remove them; for UKIDSS and VISTA,"
              + " %s does.",
          100 * repeats, name, QualitySettings.PRESET.is("strict"));
    }
  }

  static void control(
      String name,
      Catalogue control,
      ColumnChoice controlColumns,
      Catalogue science,
      ColumnChoice columns,
      Report.Builder report) {
    Optional<String> controlSurvey = controlColumns.survey();
    Optional<String> survey = columns.survey();
    colours(name, controlColumns, ColumnSettings.CONTROL.magnitudes, control, report);
    if (survey.isPresent() && controlSurvey.isPresent() && !survey.equals(controlSurvey)) {
      report.warn(
          "By their column names, the control field is from %s and the science field from %s."
              + " Their filters differ, which shifts the whole map. Use a control field from"
              + " the same survey.",
          controlSurvey.get(), survey.get());
    }
    int last = science.bands().size() - 1;
    double depth =
        quantile(science, star -> science.magnitude(last, star), DEPTH_QUANTILE, LEAST_TO_COMPARE);
    double controlDepth =
        quantile(control, star -> control.magnitude(last, star), DEPTH_QUANTILE, LEAST_TO_COMPARE);
    if (Math.abs(depth - controlDepth) > DEPTH_MAG) {
      report.warn(
          "The two fields differ in depth: nine stars in ten are brighter than %s = %.1f in the"
              + " control field, and %.1f in the science field. Fainter stars have other"
              + " colours, which shifts the map. Use the same survey and magnitude system, or"
              + " cut both with %s.",
          science.bands().get(last), controlDepth, depth, QualitySettings.RANGE);
    }
    double excess =
        medianColour(control, 0, last, LEAST_TO_COMPARE)
            - medianColour(science, 0, last, LEAST_TO_COMPARE);
    if (excess > REDDER_MAG * last) {
      report.warn(
          "The control field is redder than the science field, by %.2f in median %s-%s, so most"
              + " of the map is negative. Check that %s and %s are not exchanged and"
              + " share a magnitude system, or choose a clearer control field.",
          excess,
          science.bands().get(0),
          science.bands().get(last),
          FileSettings.IN,
          FileSettings.CONTROL);
    }
  }

  /** Says which band limits detection, unless that is plain. */
  static void limitingBand(ControlModel model, List<Band> bands, Report.Builder report) {
    if (!LimitingBand.isFixed(bands)) {
      report.fact(
          "Limiting band",
          "%s, whose counts fade as the usable stars' weight does; %s overrides its ratio",
          model.limitingBand(),
          MapSettings.KLAMBDA);
    } else if (bands.size() == NEAR_INFRARED.size()) {
      publishedBand(model, bands, report);
    }
  }

  /** JHK keeps the published H, which is wrong for a survey that has H or K only in places. */
  private static void publishedBand(ControlModel model, List<Band> bands, Report.Builder report) {
    Catalogue stars = model.counted();
    int both = 1 << bands.indexOf(Band.H) | 1 << bands.indexOf(Band.K);
    int[] usable =
        Arrays.stream(Samples.of(stars, SAMPLE))
            .map(stars::measuredBands)
            .filter(measured -> Integer.bitCount(measured) >= 2)
            .toArray();
    long count = Arrays.stream(usable).filter(measured -> (measured & both) == both).count();
    if (usable.length >= LEAST_TO_COMPARE && count < FEW_WITH_H_AND_K * usable.length) {
      Choice cure = MapSettings.KLAMBDA.is(Text.number(model.law().ratio(Band.J), 6));
      report.warn(
          Message.of(
              "Only %.0f%% of the usable stars have both H and K, so J limits them, and not H as is"
                  + " usual for JHK. NICEST as published then corrects too little, unless it has"
                  + " %s.",
              100.0 * count / usable.length, cure),
          cure);
    }
  }

  private static void colours(
      String name,
      ColumnChoice columns,
      Setting<?> setting,
      Catalogue stars,
      Report.Builder report) {
    int[] bands =
        NEAR_INFRARED.stream().mapToInt(stars.bands()::indexOf).filter(band -> band >= 0).toArray();
    for (int i = 0; i + 1 < bands.length; i++) {
      double median = medianColour(stars, bands[i], bands[i + 1], LEAST_FOR_COLOURS);
      if (median - abOffset(columns, bands[i], bands[i + 1]) < BLUEST_MEDIAN) {
        report.warn(
            "The median %s-%s in %s is %.2f, bluer than stars are. %s",
            stars.bands().get(bands[i]),
            stars.bands().get(bands[i + 1]),
            name,
            median,
            columns.system() == MagnitudeSystem.AB
                ? Message.of("Bands may be swapped: check %s.", setting)
                : Message.of(
                    "Either bands are swapped (check %s), or the magnitudes are on the AB system,"
                        + " and then the control field or typed colours must be too; say so with"
                        + " %s.",
                    setting, ColumnSettings.SCIENCE.system.is("ab")));
        return;
      }
    }
  }

  /** Returns what a table's magnitude system adds to the Vega colour of two of its bands. */
  static double abOffset(ColumnChoice columns, int blue, int red) {
    return columns.system() == MagnitudeSystem.AB
        ? columns.bands().get(blue).abMinusVega().orElse(Double.NaN)
            - columns.bands().get(red).abMinusVega().orElse(Double.NaN)
        : 0;
  }

  private static double medianColour(Catalogue stars, int blue, int red, int least) {
    return quantile(
        stars, star -> stars.magnitude(blue, star) - stars.magnitude(red, star), 0.5, least);
  }

  /** Returns a quantile over evenly spread rows; NaN if fewer than {@code least} have a value. */
  private static double quantile(
      Catalogue stars, IntToDoubleFunction value, double fraction, int least) {
    int[] rows =
        Arrays.stream(Samples.of(stars, SAMPLE))
            .filter(star -> Double.isFinite(value.applyAsDouble(star)))
            .toArray();
    return rows.length < least ? Double.NaN : Samples.quantile(rows, value, fraction);
  }
}
