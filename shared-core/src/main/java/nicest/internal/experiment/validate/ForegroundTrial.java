package nicest.internal.experiment.validate;

import nicest.internal.base.Job;
import nicest.internal.base.Text;
import nicest.internal.experiment.simulate.MapCloud;
import nicest.internal.pipeline.Pipeline;
import nicest.internal.science.field.ForegroundFraction;
import nicest.internal.science.sky.Angle;
import nicest.internal.settings.Settings;

/** Observes a cloud with many stars, and sees what {@code foreground=auto} makes of them. */
public final class ForegroundTrial {
  private static final double STARS = 300_000;
  private static final double[] FRACTIONS = {0, 0.05, 0.2};
  private static final int DRAWS_PER_TRIAL = 50;

  /** The map itself is not looked at, so it is kept small. */
  private static final int PIXELS_ACROSS = 16;

  private ForegroundTrial() {}

  public static void run(MapCloud cloud, int draws, long seed, Findings findings, Job job) {
    double density = STARS / cloud.areaDeg2();
    int count = Math.max(2, draws / DRAWS_PER_TRIAL);
    findings.heading(
        Text.format(
            "foreground=auto, with %s stars per deg2, %s.",
            Text.number(density, 3), Text.count(count, "draw")));
    findings.row("%6s %8s %8s %13s %9s", "true", "mean", "scatter", "stated error", "too thin");
    for (double foreground : FRACTIONS) {
      CloudExperiment experiment = new CloudExperiment(cloud, density, foreground, seed);
      Settings settings =
          Draws.settings(
              "foreground=auto clip=off pixel="
                  + Angle.ofDeg(Math.sqrt(cloud.areaDeg2()) / PIXELS_ACROSS));
      Means found =
          Draws.run(
                  "Counting foreground stars",
                  count,
                  seed,
                  () -> new Means(2),
                  (random, means, inner) ->
                      new Pipeline()
                          .map(experiment.observe(random), settings, inner)
                          .foreground()
                          .filter(ForegroundFraction::isReliable)
                          .ifPresent(
                              fraction -> {
                                means.add(0, fraction.fraction());
                                means.add(1, fraction.error());
                              }),
                  job)
              .stream()
              .reduce(Means::merge)
              .get();
      findings.row(
          "%6.2f %8.4f %8.4f %13.4f %9d",
          foreground, found.mean(0), found.scatter(0), found.mean(1), count - found.count(0));
    }
  }
}
