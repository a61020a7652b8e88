package nicest.internal.pipeline.stars;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.IntToDoubleFunction;
import nicest.internal.base.Job;
import nicest.internal.input.catalogue.ColumnChoice;
import nicest.internal.input.table.NamedTable;
import nicest.internal.science.members.MemberModel;
import nicest.internal.science.stars.ControlModel;
import nicest.internal.science.stars.StarExtinctions;
import nicest.internal.settings.Report;
import nicest.internal.settings.Settings;
import nicest.internal.settings.StarSettings;

/** From tables to an extinction for each star. A catalogue in memory is the case of one slice. */
final class StarStage {
  final ColumnChoice columns;
  final ControlModel control;
  final boolean hasControlTable;
  final MemberModel members;
  final Report.Builder report;

  /**
   * Does the work, and hands the sink each slice's estimates for maps, and likenesses to members.
   */
  StarStage(
      Slices slices,
      List<NamedTable> controls,
      Settings settings,
      Report.Builder report,
      BiConsumer<StarExtinctions, IntToDoubleFunction> sink,
      Job job) {
    this.report = report;
    hasControlTable = !controls.isEmpty();
    columns = slices.columns();
    ControlStage controlStage = new ControlStage(slices, controls, settings, report, job);
    control = controlStage.model();
    members = new MemberModel(control, settings.find(StarSettings.DISTANCE).orElse(Double.NaN));
    ClassReview classes = new ClassReview(control.populations());
    LeverReview levers = new LeverReview();
    Census census = new Census();
    slices.forEach(
        slice -> {
          StarExtinctions stars =
              StarExtinctions.estimate(
                  slice, control::newEstimator, job.part("Estimating each star", Double.NaN));
          census.add(slice, stars::hasEstimate);
          classes.add(stars);
          StarExtinctions mapped = control.lever().apply(stars);
          levers.add(stars, mapped);
          sink.accept(mapped, members.of(stars));
        });
    census.demandStars(columns, report);
    classes.report(columns.bands(), report);
    controlStage.review(control);
    census.report(settings, report);
    levers.report(report);
  }
}
