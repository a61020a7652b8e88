package nicest.internal.experiment.validate;

import java.util.Random;
import java.util.stream.IntStream;
import nicest.internal.experiment.simulate.Survey;
import nicest.internal.science.catalogue.Catalogue;

/** The true J, H and K of unreddened sources. */
interface Population {
  double[] draw(Random random);

  /** Returns the stars of Sect. 4, with counts of slope 0.34 down to a K magnitude. */
  static Population stars(double faintest) {
    return random -> star(powerLaw(faintest, Survey.ALPHA, random), random);
  }

  /**
   * Returns stars whose counts bend from a slope near 0.45 to one near 0.15, with a clump at K =
   * 12.
   */
  static Population bentCounts(double faintest) {
    return random -> {
      if (random.nextDouble() < 0.04) {
        return star(12 + 0.3 * random.nextGaussian(), random);
      }
      double k;
      do {
        k = powerLaw(faintest, 0.15, random);
      } while (random.nextDouble() * (1 + Math.pow(10, 0.3 * (13 - k))) > 1);
      return star(k, random);
    };
  }

  /**
   * Returns a deep field: tight stellar colours, and 40% of redder galaxies with steeper counts.
   */
  static Population starsAndGalaxies(double faintest) {
    return random -> {
      boolean galaxy = random.nextDouble() < 0.4;
      double k = powerLaw(faintest, galaxy ? 0.4 : 0.25, random);
      double h =
          k + (galaxy ? 0.75 + 0.15 * random.nextGaussian() : 0.18 + 0.06 * random.nextGaussian());
      return new double[] {
        h + (galaxy ? 0.8 + 0.18 * random.nextGaussian() : 0.52 + 0.1 * random.nextGaussian()), h, k
      };
    };
  }

  /** Returns the stars of a JHK catalogue that have all three bands. */
  static Population of(Catalogue real) {
    int[] complete = IntStream.range(0, real.size()).filter(real::isComplete).toArray();
    return random -> {
      int star = complete[random.nextInt(complete.length)];
      return new double[] {
        real.magnitude(0, star), real.magnitude(1, star), real.magnitude(2, star)
      };
    };
  }

  static double powerLaw(double faintest, double alpha, Random random) {
    return faintest + Math.log10(1 - random.nextDouble()) / alpha;
  }

  static double[] star(double k, Random random) {
    double shared = random.nextGaussian();
    double h = k + 0.15 + 0.05 * shared + 0.056 * random.nextGaussian();
    return new double[] {h + 0.55 + 0.16 * shared, h, k};
  }
}
