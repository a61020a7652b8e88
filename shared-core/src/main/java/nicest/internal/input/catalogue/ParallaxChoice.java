package nicest.internal.input.catalogue;

import java.util.Optional;
import nicest.internal.base.NicestException;
import nicest.internal.input.columns.ColumnLookup;
import nicest.internal.input.file.TableFiles;
import nicest.internal.input.table.NamedTable;
import nicest.internal.settings.Choices;
import nicest.internal.settings.ColumnSettings;
import nicest.internal.settings.Distance;
import nicest.internal.settings.Report;
import nicest.internal.settings.Setting;
import nicest.internal.settings.Settings;
import nicest.internal.settings.StarSettings;

/** Chooses where a table's parallaxes come from: its own columns, or those of a second table. */
final class ParallaxChoice {
  private ParallaxChoice() {}

  /**
   * Returns the cut for a science table; empty if there are no parallaxes.
   *
   * @param loaded a table that stands in for the file of {@code parallaxtable=}
   */
  static Optional<ParallaxCut> forScience(
      ColumnLookup own, Optional<NamedTable> loaded, Choices choices, Report.Builder report) {
    Settings settings = choices.given();
    Optional<NamedTable> second =
        loaded.isPresent()
            ? loaded
            : settings.find(StarSettings.PARALLAX_TABLE).map(TableFiles::readPositions);
    Optional<Distance> distance = choices.find(StarSettings.DISTANCE);
    if (!distance.isPresent()) {
      if (loaded.isPresent() && !choices.isDropped(StarSettings.DISTANCE)) {
        report.warn(
            "The parallaxes of %s were not used, because they need %s.",
            loaded.get().name(), StarSettings.DISTANCE);
      }
      return Optional.empty();
    }
    ColumnLookup lookup = second.map(ColumnLookup::new).orElse(own);
    Optional<ParallaxCut> cut = choose(lookup, ColumnSettings.SCIENCE, choices);
    if (!cut.isPresent() && (distance.get().isToBeFitted() || second.isPresent())) {
      throw NicestException.of(
          "%s needs parallaxes, and none were read from %s. Name their column in %s, or give a"
              + " table of them, such as Gaia's, in %s.",
          second.isPresent() ? StarSettings.PARALLAX_TABLE : StarSettings.DISTANCE.is(Distance.FIT),
          lookup.source.name(),
          ColumnSettings.SCIENCE.parallax,
          StarSettings.PARALLAX_TABLE);
    }
    if (cut.isPresent()) {
      report.fact("Parallax cut", cut.get().describe(lookup.finder));
    } else if (Setting.AUTO.equals(
        settings.find(ColumnSettings.SCIENCE.parallax).orElse(Setting.AUTO))) {
      report.fact("Parallax cut", "none, for want of parallaxes");
    }
    second.ifPresent(
        table -> cut.get().matchTo(table, settings.get(StarSettings.PARALLAX_RADIUS), report));
    return cut;
  }

  /** Returns the cut for the control table of a science table that has one. */
  static Optional<ParallaxCut> forControl(
      ColumnLookup lookup, ParallaxCut science, Choices choices, Report.Builder report) {
    Optional<ParallaxCut> cut = choose(lookup, ColumnSettings.CONTROL, choices);
    report.fact(
        "Control cut",
        cut.map(found -> found.describe(lookup.finder)).orElse("none, for want of parallaxes"));
    if (!cut.isPresent()
        && !science.input().isPresent()
        && !choices.given().has(ColumnSettings.CONTROL.parallax)) {
      report.warn(
          "%s has no parallax column, so the control field keeps its nearby stars. Name one in %s,"
              + " or give none.",
          lookup.source.name(), ColumnSettings.CONTROL.parallax);
    }
    return cut;
  }

  private static Optional<ParallaxCut> choose(
      ColumnLookup lookup, ColumnSettings names, Choices choices) {
    Settings settings = choices.given();
    int parallax =
        lookup.choose(
            settings.find(names.parallax).orElse(Setting.AUTO),
            lookup.finder::parallaxes,
            "parallax",
            names.parallax);
    if (parallax < 0) {
      return Optional.empty();
    }
    int error =
        lookup.choose(
            settings.find(names.parallaxError).orElse(Setting.AUTO),
            () -> lookup.finder.parallaxErrors(parallax),
            "parallax error",
            names.parallaxError);
    choices.record(names.parallax, lookup.finder.reference(parallax));
    choices.record(
        names.parallaxError, error < 0 ? ColumnSettings.NONE : lookup.finder.reference(error));
    return Optional.of(
        new ParallaxCut(
            lookup.finder, parallax, error, choices.find(StarSettings.DISTANCE).get().parsecs));
  }
}
