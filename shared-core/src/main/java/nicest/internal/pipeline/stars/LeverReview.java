package nicest.internal.pipeline.stars;

import java.util.List;
import nicest.internal.base.NicestException;
import nicest.internal.base.Text;
import nicest.internal.science.catalogue.Band;
import nicest.internal.science.catalogue.ReddeningLaw;
import nicest.internal.science.stars.Lever;
import nicest.internal.science.stars.LimitingBand;
import nicest.internal.science.stars.StarExtinctions;
import nicest.internal.settings.Report;
import nicest.internal.settings.Settings;
import nicest.internal.settings.StarSettings;

/** Chooses the least lever that a mapped star needs, and counts the stars that lack it. */
final class LeverReview {
  private long estimated;
  private long leftOut;

  /** Two bands, and JHK as published, keep every star unless the user says otherwise. */
  static double choose(
      ReddeningLaw law, List<Band> bands, Settings settings, Report.Builder report) {
    return LimitingBand.isFixed(bands)
        ? settings.find(StarSettings.LEAST_LEVER).orElse(0.0)
        : report.choose(
            settings,
            StarSettings.LEAST_LEVER,
            () -> Text.number(Lever.usual(law.ratios(bands)), 3));
  }

  /** Counts a slice, given its estimates and those of them that maps use. */
  void add(StarExtinctions all, StarExtinctions mapped) {
    for (int star = 0; all != mapped && star < all.size(); star++) {
      estimated += all.isUsable(star) ? 1 : 0;
      leftOut += all.isUsable(star) && !mapped.isUsable(star) ? 1 : 0;
    }
  }

  void report(Report.Builder report) {
    if (leftOut > 0 && leftOut == estimated) {
      throw NicestException.of(
          "Every star has only bands that dust dims nearly alike. Give a lower %s, or other %s.",
          StarSettings.LEAST_LEVER, StarSettings.BANDS);
    }
    if (leftOut > 0) {
      report.result(
          "Not mapped",
          "%s of those, with only bands that dust dims nearly alike; %s maps them",
          Text.format("%,d", leftOut),
          StarSettings.LEAST_LEVER.is("0"));
    }
  }
}
