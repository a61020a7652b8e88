package nicest.internal.pipeline.stars;

import java.util.Optional;
import java.util.function.Consumer;
import nicest.internal.base.Job;
import nicest.internal.input.catalogue.ColumnChoice;
import nicest.internal.input.table.NamedTable;
import nicest.internal.science.stars.ControlModel;
import nicest.internal.science.stars.StarExtinctions;
import nicest.internal.settings.Report;
import nicest.internal.settings.Settings;

/** From tables to an extinction for each star. A catalogue in memory is the case of one slice. */
final class StarStage {
  final ColumnChoice columns;
  final ControlModel control;
  final Report.Builder report;

  /** Does the work, and hands each slice's estimates to the sink. */
  StarStage(
      Slices slices,
      Optional<NamedTable> controlTable,
      Settings settings,
      Report.Builder report,
      Consumer<StarExtinctions> sink,
      Job job) {
    this.report = report;
    columns = slices.columns();
    ControlStage controlStage = new ControlStage(slices, controlTable, settings, report);
    control = controlStage.model(job);
    Census census = new Census();
    slices.forEach(
        slice -> {
          StarExtinctions stars =
              StarExtinctions.estimate(
                  slice, control::newEstimator, job.part("Estimating each star", Double.NaN));
          census.add(slice, stars::hasEstimate);
          sink.accept(stars);
        });
    census.demandStars(columns, report);
    controlStage.compareFields();
    census.report(settings, report);
  }
}
