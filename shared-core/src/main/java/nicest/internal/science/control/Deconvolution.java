package nicest.internal.science.control;

import java.util.Arrays;
import java.util.List;
import nicest.internal.base.Job;
import nicest.internal.science.catalogue.Catalogue;

/** Expectation-maximisation of a mixture, on a sample of the control stars that have every band. */
final class Deconvolution {
  /** A density given to every colour, so that a stray source cannot claim a component. */
  private static final double STRAY_DENSITY = 1e-4;

  private static final double LEAST_MEMBERSHIP = 1e-4;

  /** The fit has settled when a round gains less log-likelihood than this for each star. */
  private static final double SETTLED = 2e-5;

  /** Twins part slowly at first, which must not pass for having settled. */
  private static final int LEAST_ROUNDS = 15;

  private final double[][] colours;
  private final double[][] variances;
  private final Job job;

  /** Takes the share of the stars to use, which may be above 1. */
  Deconvolution(Catalogue control, double share, Job job) {
    this.job = job;
    int bands = control.bands().size();
    int[] stars =
        Arrays.stream(Samples.share(control, share)).filter(control::isComplete).toArray();
    colours = new double[stars.length][bands - 1];
    variances = new double[stars.length][bands];
    for (int i = 0; i < stars.length; i++) {
      int star = stars[i];
      Arrays.setAll(colours[i], colour -> control.colour(colour, star));
      Arrays.setAll(variances[i], band -> Math.pow(control.error(band, star), 2));
    }
  }

  int stars() {
    return colours.length;
  }

  /** Improves the components in place, and returns their log-likelihood before the last round. */
  double improve(List<MixtureComponent> components, int mostRounds) {
    MixtureComponent[] parts = components.toArray(new MixtureComponent[0]);
    double likelihood = Double.NEGATIVE_INFINITY;
    for (int round = 0; round < mostRounds; round++) {
      job.report("Fitting the control colours", Double.NaN);
      double before = likelihood;
      likelihood = round(parts);
      if (round >= LEAST_ROUNDS && likelihood - before < SETTLED * stars()) {
        break;
      }
    }
    return likelihood;
  }

  private double round(MixtureComponent[] parts) {
    double[] densities = new double[parts.length];
    double likelihood = 0;
    for (int star = 0; star < colours.length; star++) {
      double total = STRAY_DENSITY;
      for (int k = 0; k < parts.length; k++) {
        densities[k] = parts[k].density(colours[star], variances[star]);
        total += densities[k];
      }
      likelihood += Math.log(total);
      for (int k = 0; k < parts.length; k++) {
        if (densities[k] > LEAST_MEMBERSHIP * total) {
          parts[k].count(densities[k] / total);
        }
      }
    }
    Arrays.stream(parts).forEach(part -> part.update(stars()));
    return likelihood;
  }
}
