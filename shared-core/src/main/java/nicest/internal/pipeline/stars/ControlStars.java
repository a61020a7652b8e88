package nicest.internal.pipeline.stars;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nicest.internal.base.Job;
import nicest.internal.base.Message;
import nicest.internal.base.NicestException;
import nicest.internal.base.Text;
import nicest.internal.input.Inputs;
import nicest.internal.input.catalogue.CatalogueReader;
import nicest.internal.input.catalogue.ColumnChoice;
import nicest.internal.input.table.NamedTable;
import nicest.internal.recipe.Input;
import nicest.internal.science.catalogue.Catalogue;
import nicest.internal.science.control.FieldSample;
import nicest.internal.science.control.LeastReddened;
import nicest.internal.science.control.WildStars;
import nicest.internal.science.control.Zero;
import nicest.internal.science.region.SkyRegion;
import nicest.internal.science.sky.Direction;
import nicest.internal.settings.Choices;
import nicest.internal.settings.ColumnSettings;
import nicest.internal.settings.FileSettings;
import nicest.internal.settings.Report;
import nicest.internal.settings.Settings;
import nicest.internal.settings.StarSettings;

/**
 * The stars that stand for no dust: those of control tables or regions, or the field's clearest.
 */
final class ControlStars {
  private static final int NAMED = 3;

  private final Slices science;
  private final List<NamedTable> tables;
  private final Settings settings;
  private final Report.Builder report;
  private final List<ColumnChoice> columns = new ArrayList<>();
  private final Optional<SkyRegion> region;
  private final Catalogue found;

  /** The stars whose colours are measured. */
  final Catalogue tame;

  ControlStars(
      Slices science, List<NamedTable> tables, Choices choices, Report.Builder report, Job job) {
    this.science = science;
    this.tables = tables;
    settings = choices.given();
    this.report = report;
    region = settings.find(StarSettings.CONTROL_REGION);
    if (region.isPresent() && !tables.isEmpty()) {
      throw NicestException.of(
          "Both %s and %s were given. Give one of them.",
          FileSettings.CONTROL, StarSettings.CONTROL_REGION);
    }
    found =
        region.isPresent()
            ? inside(region.get())
            : tables.isEmpty() ? choose(job) : read(choices, job);
    tame = withoutWildStars(isGradient() ? found.select(found.positions()::has) : found);
  }

  /** Returns the stars for all else: the field's own catalogue where it is its own control. */
  Catalogue catalogue() {
    return isWholeField() ? found : tame;
  }

  boolean hasFluxes() {
    return columns.stream().anyMatch(ColumnChoice::hasFluxes);
  }

  boolean removesForeground() {
    return columns.stream().anyMatch(ColumnChoice::removesForeground);
  }

  /** Says where the stars that the user chose came from, and what they were. */
  Optional<Input> describe(Job job) {
    if (!isGiven()) {
      return Optional.empty();
    }
    String fingerprint = FieldSample.fingerprint(found, job);
    return Optional.of(
        region.isPresent()
            ? new Input(
                Input.Role.CONTROL_REGION,
                region.get().text(),
                settings.only(StarSettings.CONTROL_REGION::equals),
                fingerprint)
            : Inputs.describe(Input.Role.CONTROL, tables, settings, fingerprint));
  }

  /** Tells whether the user chose the stars. */
  boolean isGiven() {
    return !tables.isEmpty() || region.isPresent();
  }

  private boolean isWholeField() {
    return !isGiven() && found == science.sample();
  }

  private boolean isGradient() {
    return settings.get(StarSettings.ZERO) == Zero.GRADIENT;
  }

  /** Returns where they come from, in words. */
  String origin() {
    if (region.isPresent()) {
      return "the field's part " + Text.plain(region.get().description());
    }
    if (!isGiven()) {
      return isWholeField()
          ? "the field as a whole"
          : isGradient() ? "the clear parts of the field" : "the least reddened part of the field";
    }
    return tables.stream().limit(NAMED).map(NamedTable::name).collect(Collectors.joining(", "))
        + (tables.size() > NAMED ? " and " + (tables.size() - NAMED) + " more" : "");
  }

  private Catalogue choose(Job job) {
    job.report("Choosing a control field", Double.NaN);
    Catalogue stars = science.sample();
    StarCensus census = new StarCensus();
    census.add(stars, star -> Integer.bitCount(stars.measuredBands(star)) >= 2);
    census.demandStars(science.columns(), report);
    return LeastReddened.select(
        stars, science.columns().law.ratios(stars.bands()), settings.get(StarSettings.ZERO));
  }

  private Catalogue inside(SkyRegion clear) {
    Predicate<Direction> holds = clear.in(science.columns().frame());
    List<Catalogue> parts = new ArrayList<>();
    science.forEach(
        slice ->
            parts.add(
                slice.select(
                    star ->
                        slice.positions().has(star) && holds.test(slice.positions().get(star)))));
    Catalogue stars = Catalogue.join(parts);
    if (stars.size() == 0) {
      throw NicestException.of(
          "No star of %s lies in %s. Move it into the field; a shape with no icrs: or galactic:"
              + " before it is taken as %s.",
          science.columns().source().name(),
          StarSettings.CONTROL_REGION.is(clear.text()),
          Text.lower(science.columns().frame().name()));
    }
    return stars;
  }

  private Catalogue read(Choices choices, Job job) {
    List<Catalogue> parts = new ArrayList<>();
    Settings first = Settings.NONE;
    ColumnSettings names = ColumnSettings.CONTROL;
    for (NamedTable table : tables) {
      ColumnChoice own = ColumnChoice.forControl(table, science.columns(), choices, report);
      Settings chosen = choices.chosen();
      if (!columns.isEmpty() && !chosen.equals(first)) {
        throw NicestException.of(
            "The control tables %s and %s differ in their columns. Give tables of one kind, or name"
                + " the columns that all have in %s and %s.",
            tables.get(0).name(),
            table.name(),
            ColumnSettings.CONTROL.magnitudes,
            ColumnSettings.CONTROL.errors);
      }
      first = chosen;
      columns.add(own);
      if (isGradient()) {
        demandPositions(own);
      }
      Catalogue stars = CatalogueReader.read(own, report, job);
      parts.add(stars);
      if (Stream.of(names.lon, names.lat, names.frame, names.unit).anyMatch(settings::has)) {
        own.positionDoubts().forEach(report::warn);
        if (own.hasPositions()
            && IntStream.range(0, stars.size()).noneMatch(stars.positions()::has)) {
          report.warn("No star of %s has a valid position. Check %s.", table.name(), names.unit);
        }
      }
    }
    return parts.size() == 1 ? parts.get(0) : Catalogue.join(parts);
  }

  private void demandPositions(ColumnChoice own) {
    if (!own.hasPositions()) {
      throw NicestException.of(
          "%s needs the control stars' positions, and none were read from %s. Name their columns in"
              + " %s and %s. %s",
          StarSettings.ZERO.is("gradient"),
          own.source().name(),
          ColumnSettings.CONTROL.lon,
          ColumnSettings.CONTROL.lat,
          Message.join(" ", own.positionDoubts()));
    }
    report.fact("Control places", own.positionNames());
    own.positionDoubts().forEach(report::warn);
  }

  private Catalogue withoutWildStars(Catalogue stars) {
    Optional<Double> clip = settings.get(StarSettings.CONTROL_CLIP);
    Optional<WildStars> wild =
        clip.map(sigmas -> new WildStars(stars, sigmas)).filter(few -> few.count() > 0);
    if (!wild.isPresent()) {
      return stars;
    }
    report.warn(
        "The control field has %s with colours over %s sigma from the rest, which would make its"
            + " scatter %.1f times as large. They were left out; %s keeps them.",
        Text.count(wild.get().count(), "wild star"),
        Text.number(clip.get(), 6),
        wild.get().inflation(),
        StarSettings.CONTROL_CLIP.is("off"));
    return stars.select(star -> !wild.get().has(star));
  }

  /** Warns of control tables that do not suit the science stars, once those have been read. */
  void compareWithField() {
    if (!isGiven()) {
      return;
    }
    CatalogueReview.control(
        origin(),
        tame,
        columns.isEmpty() ? science.columns() : columns.get(0),
        science.sample(),
        science.columns(),
        report);
    if (!isGradient() && columns.stream().allMatch(own -> own.positionDoubts().isEmpty())) {
      ZeroReview.latitude(tame, science.sample(), report);
    }
  }
}
