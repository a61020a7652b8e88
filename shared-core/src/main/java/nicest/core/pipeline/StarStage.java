package nicest.core.pipeline;

import java.util.EnumMap;
import java.util.Map;
import java.util.stream.IntStream;
import nicest.core.base.Job;
import nicest.core.base.NicestException;
import nicest.core.base.Text;
import nicest.core.catalogue.Catalogue;
import nicest.core.catalogue.Cut;
import nicest.core.settings.Report;
import nicest.core.settings.Settings;
import nicest.core.stars.StarExtinctions;
import nicest.core.table.CatalogueReader;
import nicest.core.table.ColumnChoice;

/** From tables to an extinction for each star. */
final class StarStage {
  private StarStage() {}

  static StarResult run(Inputs inputs, Settings settings, Job job) {
    Report.Builder report = new Report.Builder();
    ColumnChoice columns = ColumnChoice.forScience(inputs.science(), settings, report);
    Catalogue science = CatalogueReader.read(columns, job);
    if (IntStream.range(0, science.size())
        .noneMatch(
            star ->
                science.positions().has(star)
                    && Integer.bitCount(science.measuredBands(star)) >= 2)) {
      throw noUsableStar(inputs);
    }
    Calibration calibration = ControlStage.run(inputs, columns, science, settings, report, job);
    StarExtinctions stars =
        StarExtinctions.estimate(
            science, calibration.field(), calibration.law().ratios(science.bands()), job);
    if (reportCensus(stars, report) == 0) {
      throw noUsableStar(inputs);
    }
    return new StarResult(inputs, stars, calibration, columns.removesForeground(), report.build());
  }

  private static NicestException noUsableStar(Inputs inputs) {
    return new NicestException(
        inputs.science().name()
            + " has no usable star. A star needs a position and two bands that dust dims"
            + " differently, each with a magnitude from -5 to 30 and an error from 0 to 1. Check"
            + " the columns: lon=, lat=, mags= and errors=.");
  }

  private static int reportCensus(StarExtinctions stars, Report.Builder report) {
    String[] reasons = {
      "with fewer than two measured bands",
      "with only bands that dust dims alike",
      "with no position"
    };
    int[] counts = new int[reasons.length];
    int usable = 0;
    Map<Cut, Integer> cuts = new EnumMap<>(Cut.class);
    for (int star = 0; star < stars.size(); star++) {
      if (stars.isUsable(star)) {
        usable++;
      } else if (stars.catalogue().cut(star) != null) {
        cuts.merge(stars.catalogue().cut(star), 1, Integer::sum);
      } else if (stars.hasEstimate(star)) {
        counts[2]++;
      } else {
        counts[stars.bands(star) < 2 ? 0 : 1]++;
      }
    }
    StringBuilder text = new StringBuilder(Text.format("%,d usable of %,d", usable, stars.size()));
    for (int i = 0; i < reasons.length; i++) {
      text.append(counts[i] == 0 ? "" : Text.format("; %,d %s", counts[i], reasons[i]));
    }
    cuts.forEach((cut, count) -> text.append(Text.format("; %,d %s", count, cut.words())));
    report.fact("Stars", text.toString());
    return usable;
  }
}
