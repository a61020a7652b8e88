package nicest.internal.experiment.validate;

import java.awt.Color;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nicest.internal.base.Job;
import nicest.internal.base.Text;
import nicest.internal.output.picture.Chart;
import nicest.internal.output.picture.Levels;
import nicest.internal.science.beam.KernelShape;

/** Figs. 1-4, and the bias that errors give (Eq. 33). */
public final class StepFigures {
  private static final Color[] COLOURS = {Chart.BLUE, Chart.ORANGE, Chart.GREEN, Chart.PURPLE};
  private static final double[] NOISES = {0.05, 0.13, 0.2, 0.3};
  private static final double SLAB_AK = 0.5;
  private static final int MIDDLE = StripExperiment.PLACES.length / 2;

  private StepFigures() {}

  /** Returns the smoothers under the titles of their panels. */
  static Map<String, List<StepCase>> cases() {
    Map<String, List<StepCase>> cases = new LinkedHashMap<>();
    cases.put(
        "Fig. 1: mean of the nearest stars",
        IntStream.of(1, 3, 9)
            .mapToObj(n -> StepCase.neighbours(StepCase.Averaging.NEAREST, n))
            .collect(Collectors.toList()));
    cases.put(
        "Fig. 2: median of the nearest stars",
        IntStream.of(1, 3, 9)
            .mapToObj(n -> StepCase.neighbours(StepCase.Averaging.MEDIAN, n))
            .collect(Collectors.toList()));
    cases.put(
        "Fig. 3: NICER",
        DoubleStream.of(0.5, 1, 2)
            .mapToObj(sigma -> StepCase.gaussian(StepCase.Averaging.NICER, sigma))
            .collect(Collectors.toList()));
    cases.put(
        "Fig. 4: NICEST",
        DoubleStream.of(0.5, 1, 2)
            .mapToObj(sigma -> StepCase.gaussian(StepCase.Averaging.NICEST, sigma))
            .collect(Collectors.toList()));
    for (StepCase.Averaging method :
        Arrays.asList(StepCase.Averaging.NICER, StepCase.Averaging.NICEST)) {
      cases.put(
          method + " with the other kernels",
          Stream.concat(
                  Stream.of(KernelShape.TOPHAT, KernelShape.EPANECHNIKOV, KernelShape.TRIANGULAR)
                      .map(shape -> StepCase.kernel(shape.title, method, shape, 5)),
                  Stream.of(StepCase.adaptive(method)))
              .collect(Collectors.toList()));
    }
    return cases;
  }

  public static void run(int draws, long seed, Findings findings, Job job) {
    findings.heading(
        "Step cloud, A_K = 0.1 | 0.9 (Figs. 1-4), "
            + Text.count(draws, "draw")
            + ". At the step Eq. 15 gives 0.320; the truth is 0.5.");
    findings.row(
        "%-50s %16s %7s   %s", "", "at the step", "exact", "greatest gap to: exact    Eq. 4");
    List<Findings.Panel> panels = new ArrayList<>();
    cases()
        .forEach(
            (title, cases) -> panels.add(chart(title, cases, draws, seed, findings, job)::paint));
    findings.picture("step", panels);
    errorBias(draws, seed, findings, job);
  }

  private static Chart chart(
      String title, List<StepCase> cases, int draws, long seed, Findings findings, Job job) {
    List<StripExperiment.Cut> cuts =
        StripExperiment.step()
            .run(
                cases.stream().map(StepCase::recipe).collect(Collectors.toList()),
                draws,
                seed,
                job);
    Chart chart =
        new Chart(title, "Distance from the step", "Mean A_K (mag)").range(-4.2, 4.2, 0, 1);
    double[] x = StripExperiment.PLACES;
    for (int i = 0; i < cases.size(); i++) {
      StepCase one = cases.get(i);
      Means measured = cuts.get(i).extinction;
      double[] exact = one.exact(cuts.get(i));
      double[] manyStars = one.manyStars(cuts.get(i));
      chart
          .dashed("", x, one.ideal(cuts.get(i)), COLOURS[i])
          .line("", x, Double.isNaN(exact[0]) ? manyStars : exact, COLOURS[i])
          .markers(one.label, x, measured.means(), COLOURS[i]);
      findings.row(
          "%-50s %7.3f +- %.3f %7.3f %24.3f %8.3f",
          one.recipe(),
          measured.mean(MIDDLE),
          measured.error(MIDDLE),
          exact[MIDDLE],
          gap(measured.means(), exact),
          gap(measured.means(), manyStars));
    }
    return chart
        .line("theory", new double[0], new double[0], Chart.GREY)
        .dashed("no star hidden", new double[0], new double[0], Chart.GREY);
  }

  /** Returns the greatest difference between two curves. */
  static double gap(double[] a, double[] b) {
    return IntStream.range(0, a.length).mapToDouble(i -> Math.abs(a[i] - b[i])).max().getAsDouble();
  }

  /** Returns the bias of Eq. 34 on a uniform slab, with about 250 stars per beam. */
  static double slabBias(double noise, int draws, long seed, Job job) {
    Means cut =
        new StripExperiment(x -> SLAB_AK, noise)
            .run(
                Collections.singletonList(
                    "kernel=tophat fwhm=24arcmin pixel=4arcmin size=68arcmin,176arcmin"),
                draws,
                seed,
                job)
            .get(0)
            .extinction;
    return cut.mean(MIDDLE) - SLAB_AK;
  }

  private static void errorBias(int draws, long seed, Findings findings, Job job) {
    findings.heading(
        "The bias from the stars' errors (Eq. 33), on a uniform cloud of A_K = " + SLAB_AK + ".");
    findings.row("%10s %10s %22s %10s", "star error", "Eq. 33", "without the last term", "Eq. 34");
    double[] corrected =
        Arrays.stream(NOISES).map(noise -> slabBias(noise, draws, seed, job)).toArray();
    double[] plain = new double[NOISES.length];
    for (int i = 0; i < NOISES.length; i++) {
      double term = StepTheory.BETA * NOISES[i] * NOISES[i];
      plain[i] = corrected[i] + term;
      findings.row("%10.2f %10.4f %22.4f %10.4f", NOISES[i], term, plain[i], corrected[i]);
    }
    double[] x = Levels.multiples(0, 0.31, 0.01);
    Chart chart =
        new Chart("The bias from the stars' errors", "Error of one star's A_K (mag)", "Bias (mag)")
            .line(
                "Eq. 33",
                x,
                Arrays.stream(x).map(noise -> StepTheory.BETA * noise * noise).toArray(),
                Chart.GREY)
            .markers("without the last term", NOISES, plain, Chart.ORANGE)
            .markers("Eq. 34", NOISES, corrected, Chart.BLUE);
    findings.picture("error-bias", Collections.singletonList(chart::paint));
  }
}
