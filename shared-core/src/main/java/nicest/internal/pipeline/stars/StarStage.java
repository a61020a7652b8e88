package nicest.internal.pipeline.stars;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import nicest.internal.base.Job;
import nicest.internal.input.catalogue.ColumnChoice;
import nicest.internal.input.table.NamedTable;
import nicest.internal.method.IdleSettings;
import nicest.internal.recipe.Input;
import nicest.internal.recipe.Recipe;
import nicest.internal.science.members.MemberModel;
import nicest.internal.science.stars.ControlModel;
import nicest.internal.science.stars.StarExtinctions;
import nicest.internal.science.stars.StarTraits;
import nicest.internal.settings.Choices;
import nicest.internal.settings.ColumnSettings;
import nicest.internal.settings.Distance;
import nicest.internal.settings.FileSettings;
import nicest.internal.settings.QualitySettings;
import nicest.internal.settings.Report;
import nicest.internal.settings.Setting;
import nicest.internal.settings.Settings;
import nicest.internal.settings.StarSettings;

/** From tables to an extinction for each star. A catalogue in memory is the case of one slice. */
final class StarStage {
  final ColumnChoice columns;
  final ControlModel control;
  final boolean hasControlTable;
  final MemberModel members;
  final Report.Builder report;
  final Recipe recipe;

  /** Does the work, and hands the sink each slice's estimates for maps, and traits. */
  StarStage(
      Slices slices,
      List<NamedTable> controls,
      Choices choices,
      Report.Builder report,
      BiConsumer<StarExtinctions, StarTraits> sink,
      Job job) {
    Settings settings = choices.given();
    this.report = report;
    hasControlTable = !controls.isEmpty();
    columns = slices.columns();
    ControlStage controlStage = new ControlStage(slices, controls, choices, report, job);
    control = controlStage.model();
    members =
        new MemberModel(
            control,
            choices.find(StarSettings.DISTANCE).map(known -> known.parsecs).orElse(Double.NaN),
            controls.size() == 1);
    ClassReview classes = new ClassReview(control.populations());
    BandContrastReview contrasts = new BandContrastReview();
    StarCensus census = new StarCensus();
    slices.forEach(
        slice -> {
          StarExtinctions stars =
              StarExtinctions.estimate(
                  slice, control::newEstimator, job.part("Estimating each star", Double.NaN));
          census.add(slice, stars::hasEstimate);
          classes.add(stars);
          StarExtinctions mapped = control.bandContrast().apply(stars);
          contrasts.add(stars, mapped);
          sink.accept(mapped, members.of(stars));
        });
    census.demandStars(columns, report);
    classes.report(columns.bands(), report);
    controlStage.review(control);
    census.report(settings, report);
    contrasts.report(report);
    dropIdle(controlStage.stars(), choices, report);
    List<Input> inputs = new ArrayList<>(Collections.singleton(slices.describe()));
    controlStage.stars().flatMap(stars -> stars.describe(job)).ifPresent(inputs::add);
    columns.exclusionList().ifPresent(inputs::add);
    columns.parallaxList().ifPresent(inputs::add);
    recipe = new Recipe(choices, inputs);
  }

  /** Drops the per-star settings that these tables have no use for. */
  private void dropIdle(Optional<ControlStars> stars, Choices choices, Report.Builder report) {
    ColumnSettings own = ColumnSettings.SCIENCE;
    ColumnSettings other = ColumnSettings.CONTROL;
    boolean controlFluxes = stars.filter(ControlStars::hasFluxes).isPresent();
    Map<Object, List<Setting<?>>> wants = new LinkedHashMap<>();
    if (!hasControlTable) {
      wants.put(FileSettings.CONTROL, other.all());
    }
    if (!stars.isPresent()) {
      wants.put(
          "control stars, and typed colours have none", Arrays.asList(StarSettings.CONTROL_CLIP));
    }
    if (!choices.given().has(StarSettings.DISTANCE)) {
      wants.put(
          StarSettings.DISTANCE,
          Arrays.asList(
              own.parallax,
              own.parallaxError,
              other.parallax,
              other.parallaxError,
              StarSettings.PARALLAX_TABLE));
    }
    if (!columns.parallaxList().isPresent()) {
      wants.put(StarSettings.PARALLAX_TABLE, Arrays.asList(StarSettings.PARALLAX_RADIUS));
    }
    wants.put(StarSettings.DISTANCE.is(Distance.FIT), Arrays.asList(StarSettings.DISTANCE_REGION));
    if (!stars.filter(ControlStars::removesForeground).isPresent()) {
      wants.put(
          "a column of parallaxes",
          columns.removesForeground()
              ? Arrays.asList(other.parallaxError)
              : Arrays.asList(own.parallaxError, other.parallax, other.parallaxError));
    }
    if (!controlFluxes) {
      wants.put(
          "columns of fluxes",
          columns.hasFluxes()
              ? Arrays.asList(other.fluxUnit)
              : Arrays.asList(own.fluxUnit, other.fluxUnit));
    }
    if (!columns.exclusionList().isPresent()) {
      wants.put(QualitySettings.EXCLUDE_TABLE, Arrays.asList(QualitySettings.EXCLUDE_RADIUS));
    }
    wants.forEach(
        (wanted, settings) -> IdleSettings.dropWithout(wanted, settings, choices, report));
  }
}
