package nicest.internal.experiment.validate;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import nicest.internal.base.Job;
import nicest.internal.base.Text;
import nicest.internal.experiment.simulate.MapCloud;
import nicest.internal.input.Inputs;
import nicest.internal.output.measure.MeasureSettings;
import nicest.internal.output.measure.Measurement;
import nicest.internal.pipeline.MapResult;
import nicest.internal.pipeline.Pipeline;
import nicest.internal.product.MapProduct;
import nicest.internal.science.map.ExtinctionMap;
import nicest.internal.science.sky.Direction;
import nicest.internal.science.sky.SkyGrid;
import nicest.internal.settings.Settings;

/** Weighs a known cloud again and again, and compares the scatter with the stated errors. */
public final class MassTrial {
  private static final double STARS_PER_DEG2 = 3000;
  private static final String BEAM = "fwhm=6arcmin pixel=3arcmin";
  private static final String THRESHOLD = "0.5";
  private static final List<String> METHODS =
      Arrays.asList("nicer", "nicest", "calibrated", "calibrated unseen=off", "counted", "best");
  private static final List<String> FIGURES =
      Arrays.asList("mass", "mass above " + THRESHOLD, "area above " + THRESHOLD);

  private MassTrial() {}

  /**
   * Measures a circle in the middle of the cloud. Its whole mass is compared with that of the true
   * cloud, and what lies above the threshold with the smoothed truth.
   */
  public static void run(MapCloud cloud, int draws, long seed, Findings findings, Job job) {
    SkyGrid field = cloud.grid();
    Direction centre = field.centre();
    Settings circle =
        Settings.NONE
            .with(MeasureSettings.DISTANCE, "300pc")
            .with(
                MeasureSettings.REGION,
                Text.format(
                    "circle:%.4f,%.4f,%.4fdeg",
                    field.frame.lonDeg(centre),
                    field.frame.latDeg(centre),
                    0.4 * field.pixel().deg() * Math.min(field.width, field.height)));
    Settings above = circle.with(MeasureSettings.THRESHOLD, THRESHOLD);
    CloudExperiment experiment = new CloudExperiment(cloud, STARS_PER_DEG2, 0, seed);
    Settings beam = Draws.settings(BEAM);
    ExtinctionMap smoothed =
        experiment.run(Collections.singletonList(beam), 1, job).get(0).truthMap();
    Measurement dense = Measurement.of(MapProduct.captioned(smoothed, ""), above, job);
    double[] truths = {
      Measurement.of(MapProduct.captioned(cloud.map(), ""), circle, job).mass,
      dense.mass,
      dense.area()
    };
    int cells = METHODS.size() * truths.length;
    List<List<Means>> batches =
        Draws.run(
            "Weighing the cloud",
            draws,
            seed,
            () -> Arrays.asList(new Means(cells), new Means(cells)),
            (random, tally, inner) -> {
              Inputs inputs = experiment.observe(random);
              Pipeline pipeline = new Pipeline();
              for (int m = 0; m < METHODS.size(); m++) {
                MapResult result =
                    pipeline.map(
                        inputs, beam.with(Draws.settings("method=" + METHODS.get(m))), inner);
                Measurement all = Measurement.of(result, circle, inner);
                Measurement part = Measurement.of(result, above, inner);
                double[] values = {all.mass, part.mass, part.area()};
                double[] errors = {all.massError, part.massError, part.areaError};
                for (int f = 0; f < truths.length; f++) {
                  tally.get(0).add(m * truths.length + f, 100 * (values[f] / truths[f] - 1));
                  tally.get(1).add(m * truths.length + f, 100 * errors[f] / truths[f]);
                }
              }
            },
            job);
    List<Means> tally = Draws.merge(batches, Means::merge);
    findings.heading(
        Text.format(
            "A known cloud's mass, in per cent of the truth: %s, %.0f stars/deg2, %s.",
            Text.count(draws, "draw"), STARS_PER_DEG2, BEAM));
    findings.row("%-22s %-15s %8s %8s %13s", "method", "", "bias", "scatter", "stated error");
    for (int cell = 0; cell < cells; cell++) {
      findings.row(
          "%-22s %-15s %8.2f %8.2f %13.2f",
          METHODS.get(cell / truths.length),
          FIGURES.get(cell % truths.length),
          tally.get(0).mean(cell),
          tally.get(0).scatter(cell),
          tally.get(1).mean(cell));
    }
  }
}
