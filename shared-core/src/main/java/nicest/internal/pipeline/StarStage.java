package nicest.internal.pipeline;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import nicest.internal.base.Job;
import nicest.internal.base.NicestException;
import nicest.internal.base.Text;
import nicest.internal.input.table.CatalogueReader;
import nicest.internal.input.table.ColumnChoice;
import nicest.internal.science.catalogue.Catalogue;
import nicest.internal.science.catalogue.Cut;
import nicest.internal.science.stars.StarExtinctions;
import nicest.internal.settings.QualitySettings;
import nicest.internal.settings.Report;
import nicest.internal.settings.Settings;

/** From tables to an extinction for each star. */
final class StarStage {
  private StarStage() {}

  static StarResult run(Inputs inputs, Settings settings, Job job) {
    Report.Builder report = new Report.Builder();
    ColumnChoice columns = ColumnChoice.forScience(inputs.science(), settings, report);
    Catalogue science = CatalogueReader.read(columns, report, job);
    IntPredicate measured = star -> Integer.bitCount(science.measuredBands(star)) >= 2;
    if (IntStream.range(0, science.size()).noneMatch(measured.and(science.positions()::has))) {
      throw noUsableStar(inputs, census(science, measured), report);
    }
    CatalogueReview.science(inputs.science().name(), science, report);
    Calibration calibration = ControlStage.run(inputs, columns, science, settings, report, job);
    StarExtinctions stars = StarExtinctions.estimate(science, calibration::newEstimator, job);
    String census = census(science, stars::hasEstimate);
    if (IntStream.range(0, stars.size()).noneMatch(stars::isUsable)) {
      throw noUsableStar(inputs, census, report);
    }
    report.fact("Stars", census);
    if ((settings.has(QualitySettings.EXCLUDE) || settings.has(QualitySettings.EXCLUDE_TABLE))
        && IntStream.range(0, science.size())
            .mapToObj(science::cut)
            .noneMatch(cut -> cut == Cut.EXCLUDED || cut == Cut.LISTED)) {
      report.warn(
          "No star was excluded. Check the values in exclude=, or excludetable= and"
              + " excluderadius=.");
    }
    return new StarResult(inputs, stars, calibration, columns.removesForeground(), report.build());
  }

  private static NicestException noUsableStar(Inputs inputs, String census, Report.Builder report) {
    return new NicestException(
        (inputs.science().name()
                + " has no usable star ("
                + census
                + "). A star needs a position and two bands that dust dims differently, each with a"
                + " magnitude from -5 to 30 and an error from 0 to 1. Check any cuts, and the"
                + " columns (lon=, lat=, mags=, errors=): "
                + report.build().facts().get("Columns")
                + ". "
                + Text.join(" ", report.build().warnings()))
            .trim());
  }

  /** Counts the usable stars, and the others by reason. */
  private static String census(Catalogue stars, IntPredicate estimated) {
    List<String> reasons =
        new ArrayList<>(
            Arrays.asList(
                "with fewer than two measured bands",
                "with only bands that dust dims alike",
                "with no position"));
    int firstCut = reasons.size();
    Arrays.stream(Cut.values()).map(Cut::words).forEach(reasons::add);
    int[] counts = new int[reasons.size()];
    int usable = 0;
    for (int star = 0; star < stars.size(); star++) {
      if (stars.cut(star) != null) {
        counts[firstCut + stars.cut(star).ordinal()]++;
      } else if (!estimated.test(star)) {
        counts[Integer.bitCount(stars.measuredBands(star)) < 2 ? 0 : 1]++;
      } else if (stars.positions().has(star)) {
        usable++;
      } else {
        counts[2]++;
      }
    }
    StringBuilder text = new StringBuilder(Text.format("%,d usable of %,d", usable, stars.size()));
    for (int i = 0; i < counts.length; i++) {
      text.append(counts[i] == 0 ? "" : Text.format("; %,d %s", counts[i], reasons.get(i)));
    }
    return text.toString();
  }
}
