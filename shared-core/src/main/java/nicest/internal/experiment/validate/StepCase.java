package nicest.internal.experiment.validate;

import java.util.stream.IntStream;
import nicest.internal.base.Gaussian;
import nicest.internal.base.Text;
import nicest.internal.science.beam.KernelShape;

/** One smoother on the step cloud: its settings, and what theory expects of it. */
final class StepCase {

  /** A curve across the step. The FWHM is the mean local one, for a window that has it. */
  private interface Curve {
    double at(StepTheory theory, double x, double fwhm);
  }

  final String label;
  private final String recipe;
  private final Curve exact;
  private final Curve manyStars;
  private final Curve ideal;

  private StepCase(String label, String recipe, Curve exact, Curve manyStars, Curve ideal) {
    this.label = label;
    this.recipe = recipe;
    this.exact = exact;
    this.manyStars = manyStars;
    this.ideal = ideal;
  }

  /** The methods that have a theory here, by their names. */
  enum Averaging {
    NICER,
    NICEST,
    NEAREST,
    MEDIAN
  }

  static StepCase neighbours(Averaging method, int count) {
    Curve curve =
        (theory, x, fwhm) ->
            method == Averaging.MEDIAN
                ? theory.nearestMedian(x, count)
                : theory.nearestMean(x, count);
    return new StepCase(
        "N = " + count,
        "method=" + Text.lower(method.name()) + " neighbours=" + count,
        curve,
        (theory, x, fwhm) -> Double.NaN,
        curve);
  }

  static StepCase gaussian(Averaging method, double sigma) {
    return kernel(
        "\u03c3 = " + Text.number(sigma, 3),
        method,
        KernelShape.GAUSSIAN,
        sigma * Gaussian.FWHM_PER_SIGMA);
  }

  static StepCase kernel(String label, Averaging method, KernelShape shape, double width) {
    Profile kernel = Profile.of(shape, width);
    double beta = method == Averaging.NICEST ? StepTheory.BETA : 0;
    return new StepCase(
        label,
        Text.lower(
            Text.format("method=%s kernel=%s fwhm=%sarcmin", method, shape, Text.number(width, 5))),
        (theory, x, fwhm) -> theory.movingAverage(x, kernel, beta),
        (theory, x, fwhm) -> theory.manyStars(x, kernel, beta),
        (theory, x, fwhm) -> theory.movingAverage(x, kernel, 0));
  }

  /**
   * There is no exact curve for a width that the stars decide: Eq. 4 at the mean width stands in.
   */
  static StepCase adaptive(Averaging method) {
    double beta = method == Averaging.NICEST ? StepTheory.BETA : 0;
    return new StepCase(
        "adaptive",
        "method=" + Text.lower(method.name()) + " smoothing=adaptive",
        (theory, x, fwhm) -> Double.NaN,
        (theory, x, fwhm) -> theory.manyStars(x, Profile.of(KernelShape.GAUSSIAN, fwhm), beta),
        (theory, x, fwhm) -> theory.manyStars(x, Profile.of(KernelShape.GAUSSIAN, fwhm), 0));
  }

  String recipe() {
    return recipe;
  }

  /** Returns the expected mean at each of {@link StripExperiment#PLACES}; NaN if not known. */
  double[] exact(StripExperiment.Cut cut) {
    return trace(exact, StepTheory.HIDING, cut);
  }

  /** Returns Eq. 4; NaN for a method without a kernel. */
  double[] manyStars(StripExperiment.Cut cut) {
    return trace(manyStars, StepTheory.HIDING, cut);
  }

  /** Returns what the plain average would read if the cloud hid no star. */
  double[] ideal(StripExperiment.Cut cut) {
    return trace(ideal, StepTheory.UNIFORM, cut);
  }

  private static double[] trace(Curve curve, StepTheory theory, StripExperiment.Cut cut) {
    return IntStream.range(0, StripExperiment.PLACES.length)
        .mapToDouble(i -> curve.at(theory, StripExperiment.PLACES[i], cut.fwhm(i)))
        .toArray();
  }
}
