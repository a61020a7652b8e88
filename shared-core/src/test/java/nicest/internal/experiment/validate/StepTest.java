package nicest.internal.experiment.validate;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import nicest.internal.base.Job;
import nicest.internal.science.beam.KernelShape;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class StepTest {
  private static final int MIDDLE = StripExperiment.PLACES.length / 2;

  @Test
  void theTheoryGivesEquation15AtTheStepAndTheTruthFarFromIt() {
    double eq15 =
        (0.1 * Math.pow(10, -0.0527) + 0.9 * Math.pow(10, -0.4743))
            / (Math.pow(10, -0.0527) + Math.pow(10, -0.4743));
    Profile kernel = Profile.of(KernelShape.GAUSSIAN, 2);
    assertEquals(eq15, StepTheory.HIDING.manyStars(0, kernel, 0), 1e-4);
    assertEquals(eq15, StepTheory.HIDING.movingAverage(0, kernel, 0), 1e-3);
    assertEquals(eq15, StepTheory.HIDING.nearestMean(0, 5), 1e-3);
    assertEquals(0.5, StepTheory.HIDING.manyStars(0, kernel, StepTheory.BETA), 1e-9);
    assertEquals(0.5, StepTheory.UNIFORM.nearestMedian(0, 5), 1e-3);
    assertEquals(0.9, StepTheory.HIDING.nearestMedian(20, 9), 1e-3);
    assertEquals(
        StepTheory.HIDING.nearestMean(0.7, 1), StepTheory.HIDING.nearestMedian(0.7, 1), 1e-3);
  }

  /** Without the NICEST weight, its curves would be NICER's: 0.17 lower at the step. */
  @Tag("monte-carlo")
  @Test
  void everySmootherFollowsItsAnalyticCurve() {
    List<StepCase> cases = StepFigures.cases().values().stream().flatMap(List::stream).toList();
    List<StripExperiment.Cut> cuts =
        StripExperiment.step()
            .run(cases.stream().map(StepCase::recipe).toList(), 16, 50, Job.silent());
    for (int i = 0; i < cases.size(); i++) {
      Means measured = cuts.get(i).extinction;
      double[] exact = cases.get(i).exact(cuts.get(i));
      boolean adaptive = Double.isNaN(exact[0]);
      double[] expected = adaptive ? cases.get(i).manyStars(cuts.get(i)) : exact;
      // Eq. 4 lacks the bias of Eq. 32, which is about 0.18 / N.
      double slack = adaptive ? 0.03 : 0.003;
      for (int place = 0; place < expected.length; place++) {
        assertEquals(
            expected[place],
            measured.mean(place),
            4 * measured.error(place) + slack,
            cases.get(i).recipe());
      }
      assertTrue(measured.error(MIDDLE) < 0.012);
    }
  }

  /**
   * Without its last term Eq. 34 would read 0.049 high; with the term but not the weight, as low.
   */
  @Tag("monte-carlo")
  @Test
  void theLastTermOfEquation34CancelsTheBiasOfEquation33() {
    assertEquals(0, StepFigures.slabBias(0.2, 32, 51, Job.silent()), 0.005);
  }
}
