package nicest.internal.input.catalogue;

import nicest.internal.base.Message;
import nicest.internal.base.Text;
import nicest.internal.science.catalogue.ListMatches;
import nicest.internal.settings.Choice;
import nicest.internal.settings.QualitySettings;
import nicest.internal.settings.Report;
import nicest.internal.settings.Settings;

/** Warns of a match radius that is too small for the positions' errors. */
public final class MatchReview {
  private MatchReview() {}

  /** Takes the sum over all the slices of a catalogue. */
  public static void review(ListMatches matches, Settings settings, Report.Builder report) {
    if (matches.missesMany()) {
      double arcsec = settings.get(QualitySettings.EXCLUDE_RADIUS).deg() * 3600;
      String wider = Text.number(ListMatches.WIDER * arcsec, 4);
      Choice cure = QualitySettings.EXCLUDE_RADIUS.is(wider + "arcsec");
      report.warn(
          Message.of(
              "The exclusion list matches %s within %s arcsec, but %,d within %s arcsec, far more"
                  + " than chance explains. Most likely the positions are less exact than the"
                  + " radius, and listed stars remain in the map. Give %s.",
              Text.count(matches.matched, "star"),
              Text.number(arcsec, 4),
              matches.withinWider(),
              wider,
              cure),
          cure);
    }
  }
}
