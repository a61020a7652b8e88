package nicest.internal.experiment.deep;

import java.util.Random;

/**
 * The kinds of source in a {@link DeepSurvey}. Their counts and AB colours are round numbers, like
 * those of faint dwarfs and of field galaxies, and come from no model or catalogue.
 */
enum DeepSource {
  STAR(250, 0.2, new double[] {0.1, -0.18, -0.75, -0.35}, new double[] {0.1, 0.07, 0.1, 0.06}),
  GALAXY(200, 0.3, new double[] {0.3, 0.2, 0.05, -0.2}, new double[] {0.25, 0.2, 0.35, 0.2});

  /** The range of unreddened F200W. Brighter sources would saturate. */
  private static final double BRIGHTEST_MAG = 17;

  private static final double FAINTEST_MAG = 28.5;
  private static final int F200W = 2;

  /** The share of each colour's variance that all of a source's colours have in common. */
  private static final double SHARED = 0.3;

  final double perArcmin2;
  private final double alpha;
  private final double[] colours;
  private final double[] scatters;

  DeepSource(double perArcmin2, double alpha, double[] colours, double[] scatters) {
    this.perArcmin2 = perArcmin2;
    this.alpha = alpha;
    this.colours = colours;
    this.scatters = scatters;
  }

  /** Returns a source's AB magnitudes with no dust. */
  double[] draw(Random random) {
    double least = Math.pow(10, alpha * (BRIGHTEST_MAG - FAINTEST_MAG));
    double wanted = FAINTEST_MAG + Math.log10(least + (1 - least) * random.nextDouble()) / alpha;
    double shared = Math.sqrt(SHARED) * random.nextGaussian();
    double[] magnitudes = new double[colours.length + 1];
    for (int i = 0; i < colours.length; i++) {
      double own = Math.sqrt(1 - SHARED) * random.nextGaussian();
      magnitudes[i + 1] = magnitudes[i] - colours[i] - scatters[i] * (shared + own);
    }
    double shift = wanted - magnitudes[F200W];
    for (int band = 0; band < magnitudes.length; band++) {
      magnitudes[band] += shift;
    }
    return magnitudes;
  }
}
