package nicest.internal.pipeline.stars;

import java.util.List;
import nicest.internal.base.NicestException;
import nicest.internal.base.Text;
import nicest.internal.science.catalogue.Band;
import nicest.internal.science.catalogue.ReddeningLaw;
import nicest.internal.science.stars.BandContrast;
import nicest.internal.science.stars.LimitingBand;
import nicest.internal.science.stars.StarExtinctions;
import nicest.internal.settings.Choices;
import nicest.internal.settings.Report;
import nicest.internal.settings.StarSettings;

/** Chooses the least contrast that a mapped star needs, and counts the stars that lack it. */
final class BandContrastReview {
  private long estimated;
  private long leftOut;

  /** Two bands, and JHK as published, keep every star unless the user says otherwise. */
  static double choose(ReddeningLaw law, List<Band> bands, Choices choices) {
    return LimitingBand.isFixed(bands)
        ? choices.given().find(StarSettings.LEAST_LEVER).orElse(0.0)
        : choices.choose(
            StarSettings.LEAST_LEVER, () -> Text.number(BandContrast.usual(law.ratios(bands)), 3));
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
