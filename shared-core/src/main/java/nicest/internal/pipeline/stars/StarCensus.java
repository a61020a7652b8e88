package nicest.internal.pipeline.stars;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.IntPredicate;
import nicest.internal.base.Job;
import nicest.internal.base.Message;
import nicest.internal.base.NicestException;
import nicest.internal.base.Text;
import nicest.internal.input.catalogue.ColumnChoice;
import nicest.internal.input.catalogue.MatchReview;
import nicest.internal.science.catalogue.Catalogue;
import nicest.internal.science.catalogue.Cut;
import nicest.internal.science.catalogue.ListMatches;
import nicest.internal.settings.ColumnSettings;
import nicest.internal.settings.QualitySettings;
import nicest.internal.settings.Report;
import nicest.internal.settings.Settings;

/** Counts the usable stars, and the others by the reason that they are not. */
final class StarCensus {
  static final Message COLUMN_SETTINGS =
      Message.join(
          ", ",
          Arrays.asList(
              ColumnSettings.SCIENCE.lon,
              ColumnSettings.SCIENCE.lat,
              ColumnSettings.SCIENCE.magnitudes,
              ColumnSettings.SCIENCE.errors));

  private static final Map<Cut, Message> CUTS = new EnumMap<>(Cut.class);

  static {
    CUTS.put(Cut.FOREGROUND, Message.plain("in front of the cloud"));
    CUTS.put(Cut.CONTAMINATED, Message.plain("flagged as contaminated"));
    CUTS.put(Cut.EXTENDED, Message.plain("in or on an extended source"));
    CUTS.put(Cut.MINOR_PLANET, Message.plain("flagged as minor planets"));
    CUTS.put(Cut.NOISE, Message.plain("classed as noise or saturated"));
    CUTS.put(Cut.DUPLICATE, Message.plain("flagged as duplicates"));
    CUTS.put(Cut.LARGE_ERROR, Message.of("cut by %s", QualitySettings.MAX_ERROR));
    CUTS.put(Cut.MAGNITUDE, Message.of("cut by %s", QualitySettings.RANGE));
    CUTS.put(Cut.EXCLUDED, Message.plain("marked in the exclude column"));
    CUTS.put(Cut.LISTED, Message.of("listed in %s", QualitySettings.EXCLUDE_TABLE));
  }

  private final long[] cuts = new long[Cut.values().length];
  private ListMatches matches = ListMatches.NONE;
  private long rows;
  private long usable;
  private long fewBands;
  private long alikeBands;
  private long unplaced;

  void add(Catalogue stars, IntPredicate estimated) {
    rows += stars.size();
    matches = matches.plus(stars.listMatches());
    Job.inSteps(0, stars.size(), (start, end) -> count(stars, estimated, start, end));
  }

  private void count(Catalogue stars, IntPredicate estimated, int start, int end) {
    for (int star = start; star < end; star++) {
      if (stars.cut(star) != null) {
        cuts[stars.cut(star).ordinal()]++;
      } else if (estimated.test(star)) {
        usable += stars.positions().has(star) ? 1 : 0;
        unplaced += stars.positions().has(star) ? 0 : 1;
      } else if (Integer.bitCount(stars.measuredBands(star)) < 2) {
        fewBands++;
      } else if (!stars.positions().has(star)) {
        unplaced++;
      } else {
        alikeBands++;
      }
    }
  }

  /** Refuses a catalogue with no usable star, with what has been warned of so far. */
  void demandStars(ColumnChoice columns, Report.Builder report) {
    if (usable == 0) {
      Message cause =
          Message.of(
              "%s has no usable star (%s). A star needs a position and two bands that dust dims"
                  + " differently, each with a magnitude from -5 to 30 (35 if AB) and an error from"
                  + " 0 to 1. Check any cuts, and the columns (%s): %s.",
              columns.source().name(), words(), COLUMN_SETTINGS, Text.join(", ", columns.names()));
      List<Message> parts = report.build().findings();
      parts.add(0, cause);
      throw new NicestException(Message.join(" ", parts), null);
    }
  }

  void report(Settings settings, Report.Builder report) {
    report.result("Stars", "%s", words());
    MatchReview.review(matches, settings, report);
    if ((settings.has(QualitySettings.EXCLUDE) || settings.has(QualitySettings.EXCLUDE_TABLE))
        && cuts[Cut.EXCLUDED.ordinal()] + cuts[Cut.LISTED.ordinal()] == 0) {
      report.warn(
          "No star was excluded. Check the values in %s, or %s and %s.",
          QualitySettings.EXCLUDE, QualitySettings.EXCLUDE_TABLE, QualitySettings.EXCLUDE_RADIUS);
    }
  }

  private Message words() {
    List<Message> parts = new ArrayList<>();
    parts.add(Message.of("%,d usable of %,d", usable, rows));
    BiConsumer<Long, Object> reason =
        (count, words) -> {
          if (count > 0) {
            parts.add(Message.of("%,d %s", count, words));
          }
        };
    reason.accept(fewBands, "with fewer than two measured bands");
    reason.accept(alikeBands, "with only bands that dust dims alike");
    reason.accept(unplaced, "with no position");
    CUTS.forEach((cut, words) -> reason.accept(cuts[cut.ordinal()], words));
    return Message.join("; ", parts);
  }
}
